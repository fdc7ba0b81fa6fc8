package example.host;

import java.nio.charset.StandardCharsets;
import java.io.IOException;
import java.io.InputStream;
import io.pickpath.batch.Cart;
import io.pickpath.batch.Order;
import io.pickpath.plugin.RoutingService;
import java.io.PrintStream;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;

/** A few minutes of a shift, on a database in memory. */
public final class Shift {
  private record Pick(String bin, String what) {}

  private Shift() {}

  public static void main(String[] args) throws IOException, SQLException {
    run(System.out);
  }

  public static void run(PrintStream out) throws IOException, SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:h2:mem:");
        RoutingService routing = RoutingService.open()) {
      connection.setAutoCommit(false);
      Database db = new Database(connection);
      try (InputStream site = Shift.class.getResourceAsStream("/site.sql")) {
        db.update(new String(site.readAllBytes(), StandardCharsets.UTF_8));
      }
      db.commit();
      Bins bins = new Bins(db, routing);
      bins.load();
      Dispatch dispatch = new Dispatch(db, routing);

      out.println("O1 is released, " + dispatch.release("O1", "picker 1").length() + " m");
      db.commit();
      out.println("Its picks, for a picker at C-19 who ends at the dock:");
      List<Pick> picks = picks(db, "O1");
      for (Pick pick :
          routing.sequence("main", picks, Pick::bin, walk -> walk.start("C-19").end("DOCK"))) {
        out.println("  " + pick.bin + ": " + pick.what);
      }

      out.println("A cart: " + describe(dispatch.nextCart("picker 2").orElseThrow(), db));
      db.rollBack();
      out.println("Rolled back: " + reserved(db) + " pieces reserved");
      out.println("Again: " + describe(dispatch.nextCart("picker 3").orElseThrow(), db));
      db.commit();

      out.println("Putaway from the dock: " + bins.putaway("DOCK", 2));
      bins.add("C-02", "C", 2);
      out.println("With the new bin C-02: " + bins.putaway("DOCK", 2));
    }
  }

  private static List<Pick> picks(Database db, String order) throws SQLException {
    return db.query(
        "SELECT bin, p.quantity || ' ' || u.item || ' of unit ' || u.id || ', lot ' || u.lot"
            + " || ', for line ' || l.id FROM pick p JOIN stock_unit u ON u.id = p.stock_unit"
            + " JOIN order_line l ON l.id = p.order_line WHERE pick_order = ? ORDER BY l.id, u.id",
        row -> new Pick(row.getString(1), row.getString(2)),
        order);
  }

  private static String describe(Cart cart, Database db) throws SQLException {
    List<String> orders = cart.orders().stream().map(Order::id).toList();
    return orders + ", " + cart.route().length() + " m; " + reserved(db) + " pieces reserved";
  }

  private static int reserved(Database db) throws SQLException {
    return db.query("SELECT SUM(reserved) FROM stock_unit", row -> row.getInt(1)).get(0);
  }
}
