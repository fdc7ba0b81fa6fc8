package example.host;

import io.pickpath.PickList;
import io.pickpath.Route;
import io.pickpath.Stop;
import io.pickpath.Stock;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Cart;
import io.pickpath.batch.CartPick;
import io.pickpath.batch.Order;
import io.pickpath.plugin.RoutingService;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Hands out work within the caller's transaction. Nothing is kept between calls, so a rollback has
 * nothing to undo here, and any node of a cluster may serve the next picker.
 */
record Dispatch(Database db, RoutingService routing) {
  /** Routes one order alone, and reserves the rows that its route takes. */
  Route release(String order, String picker) throws SQLException {
    List<OrderLine> lines = lockOpenOrders().get(order);
    PickList.Builder list = PickList.builder();
    for (OrderLine line : lines) {
      list.addItem(line.item(), line.quantity()).onlyFrom(row -> StockUnits.serves(row, line));
    }
    Route route = routing.route("main", list.build(), StockUnits.free(db));
    for (Stop stop : route.stops()) {
      StockUnits.reserve(db, stop, lines.get(stop.lineIndex()));
    }
    assign(order, picker);
    return route;
  }

  /** The most urgent open order, with those that add least to its walk. */
  Optional<Cart> nextCart(String picker) throws SQLException {
    Map<String, List<OrderLine>> open = lockOpenOrders();
    List<Order> orders = open.values().stream().map(Dispatch::order).toList();
    Stock stock = StockUnits.free(db);
    BatchPlan plan = routing.batch("main", orders, carts -> carts.totes(2).stock(stock).next(1));
    for (Cart cart : plan.carts()) {
      for (CartPick pick : cart.picks()) {
        StockUnits.reserve(db, pick.stop(), open.get(pick.order().id()).get(pick.lineIndex()));
      }
      for (Order order : cart.orders()) {
        assign(order.id(), picker);
      }
    }
    return plan.carts().stream().findFirst();
  }

  /** The database holds the lock until the transaction ends. */
  private Map<String, List<OrderLine>> lockOpenOrders() throws SQLException {
    db.query("SELECT 1 FROM dispatch_lock WHERE warehouse = 'main' FOR UPDATE", row -> 1);
    return OrderLine.open(db).stream()
        .collect(Collectors.groupingBy(OrderLine::order, LinkedHashMap::new, Collectors.toList()));
  }

  private static Order order(List<OrderLine> lines) {
    Order.Builder order = Order.builder(lines.get(0).order()).due(lines.get(0).due());
    for (OrderLine line : lines) {
      order.item(line.item(), line.quantity()).onlyFrom(row -> StockUnits.serves(row, line));
    }
    return order.build();
  }

  private void assign(String order, String picker) throws SQLException {
    db.update("UPDATE pick_order SET picker = ? WHERE id = ?", picker, order);
  }
}
