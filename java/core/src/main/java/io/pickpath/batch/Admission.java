package io.pickpath.batch;

import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.PickpathException;
import io.pickpath.Route;
import io.pickpath.RouteResult;
import io.pickpath.Stock;
import io.pickpath.internal.Budget;
import io.pickpath.internal.Limits;
import io.pickpath.internal.carts.AdmittedOrder;
import io.pickpath.internal.carts.Load;
import io.pickpath.internal.carts.LoadedCart;
import io.pickpath.internal.carts.ReleaseWaves;
import io.pickpath.internal.stock.Reserving;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Sorts a wave into the orders that can be batched and those that fit no cart or have no route. */
final class Admission {
  private static final int MAX_ORDERS = 1_000_000;

  private final CartRules rules;
  private final CartRouter router;
  private final List<Order> wave;
  private final List<AdmittedOrder> admitted = new ArrayList<>();
  private final Set<String> shortItems = new HashSet<>();

  /** The route of each order alone, once known; by place in the wave, as are those refused. */
  private final @Nullable Total[] alone;

  private final Map<Integer, UnbatchedOrder> refused = new TreeMap<>();

  @SuppressWarnings("ArrayRecordComponent")
  private record Fitting(int arrival, @Nullable Load[] loads) {}

  Admission(CartRules rules, CartRouter router, List<Order> wave) {
    this.rules = rules;
    this.router = router;
    this.wave = wave;
    Limits.requireAtMost(wave.size(), MAX_ORDERS, "orders in the wave", "split the wave");
    alone = new Total[wave.size()];
    Set<String> ids = new HashSet<>(2 * wave.size());
    for (Order order : wave) {
      if (!ids.add(order.id())) {
        throw new InvalidInputException(
            "order "
                + Limits.quote(order.id())
                + " is in the wave twice; put all its lines in one order");
      }
    }
  }

  /** Those admitted, as they arrived. An order is routed only if nothing else tells its bins. */
  List<AdmittedOrder> admit(Budget budget, DoubleConsumer progress) {
    List<Fitting> inDoubt = new ArrayList<>();
    for (int arrival = 0; arrival < wave.size(); arrival++) {
      try {
        @Nullable Load[] loads = rules.loads(wave.get(arrival));
        AdmittedOrder order = rules.admitUnrouted(wave.get(arrival), arrival, loads);
        if (order == null) {
          inDoubt.add(new Fitting(arrival, loads));
        } else {
          admitted.add(order);
        }
      } catch (InvalidInputException misfit) {
        refuse(arrival, misfit);
      }
    }
    inDoubt.sort(Comparator.comparingDouble(order -> wave.get(order.arrival()).urgency()));
    router.routeEach(
        inDoubt.stream().map(order -> List.of(wave.get(order.arrival()))).toList(),
        rules.stock == null ? null : Reserving.view(rules.stock.copy()),
        budget,
        (result, at) -> admit(inDoubt.get(at), result),
        progress);
    admitted.sort(AdmittedOrder.BY_ARRIVAL);
    return isOneWave()
        ? admitted
        : ReleaseWaves.split(admitted, order -> releaseOf(orderOf(order)));
  }

  /** Whether every order admitted is released before any is due. */
  boolean isOneWave() {
    double last = admitted.stream().mapToDouble(order -> releaseOf(orderOf(order))).max().orElse(0);
    return admitted.stream().allMatch(order -> orderOf(order).urgency() >= last);
  }

  private static double releaseOf(Order order) {
    return order.release().orElse(Double.NEGATIVE_INFINITY);
  }

  /** The routes of these orders, each alone. Those not yet known are found within the budget. */
  Total singly(List<AdmittedOrder> orders, Budget budget, DoubleConsumer progress) {
    List<AdmittedOrder> unrouted =
        orders.stream().filter(order -> alone[(int) order.arrival()] == null).toList();
    router.routeEach(
        unrouted.stream().map(order -> List.of(orderOf(order))).toList(),
        null,
        budget,
        (result, at) -> alone[(int) unrouted.get(at).arrival()] = Total.of(result.route()),
        progress);
    return orders.stream()
        .map(order -> alone[(int) order.arrival()])
        .reduce(Total.NONE, Total::plus);
  }

  /**
   * Sets aside what an earlier cart must not take from the orders on these: their lines that only
   * some rows can serve, their share of the items that are short, and everything if carts may
   * differ in the bins that they reach. There is enough of all else.
   */
  Reservations reserve(List<LoadedCart> carts, PickRouter with, Stock stock) {
    Reservations reservations = new Reservations(rules, stock);
    List<AdmittedOrder> aboard = LoadedCart.ordersOn(carts);
    aboard.sort(AdmittedOrder.BY_URGENCY);
    for (AdmittedOrder each : aboard) {
      Order order = orderOf(each);
      Lines atRisk = order.lines().only(line -> isAtRisk(order.lines(), line));
      if (atRisk.lines() > 0) {
        reservations.hold(with, order, atRisk);
      }
    }
    return reservations;
  }

  Order orderOf(AdmittedOrder order) {
    return wave.get((int) order.arrival());
  }

  List<UnbatchedOrder> refused() {
    return List.copyOf(refused.values());
  }

  private boolean isAtRisk(Lines lines, int line) {
    return !lines.item(line).isEmpty()
        && (lines.isRestricted(line)
            || (!shortItems.isEmpty() && shortItems.contains(itemKey(lines, line)))
            || !rules.floor.isAllReachable());
  }

  /** A stock finds an item in any letter case. */
  private static String itemKey(Lines lines, int line) {
    return lines.item(line).strip().toUpperCase(Locale.ROOT);
  }

  private void admit(Fitting fitting, RouteResult result) {
    int arrival = fitting.arrival();
    if (!result.isRouted()) {
      refuse(arrival, result.error().orElseThrow());
      return;
    }
    Order order = wave.get(arrival);
    Route route = result.route();
    route.shortages().keySet().forEach(line -> shortItems.add(itemKey(order.lines(), line)));
    alone[arrival] = Total.of(route);
    admitted.add(rules.admit(order, arrival, fitting.loads(), route));
  }

  private void refuse(int arrival, PickpathException error) {
    refused.put(arrival, new UnbatchedOrder(wave.get(arrival), error));
  }
}
