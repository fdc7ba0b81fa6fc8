package example.host;

import io.pickpath.AisleLayout;
import io.pickpath.Warehouse;
import io.pickpath.plugin.RoutingService;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;

/** The floor and its bins. */
record Bins(Database db, RoutingService routing) {
  void load() throws SQLException {
    AisleLayout.Builder layout = AisleLayout.builder();
    db.query("SELECT name, x FROM aisle", row -> layout.aisle(row.getString(1), row.getDouble(2)));
    db.query(
        "SELECT name, y FROM cross_aisle",
        row -> layout.crossAisle(row.getString(1), row.getDouble(2)));
    Warehouse.Builder bins = Warehouse.builder(layout.depot("A", 0).build());
    db.query(
        "SELECT code, aisle, y FROM bin",
        row -> bins.location(row.getString(1), row.getString(2), row.getDouble(3)));
    Warehouse warehouse = bins.build();
    routing.put("main", warehouse, router -> router.timeLimit(Duration.ofSeconds(5)));
  }

  /** The new warehouse shares the compiled floor, and takes over the options. */
  void add(String code, String aisle, double y) throws SQLException {
    Warehouse larger = routing.router("main").warehouse().toBuilder().location(code, aisle, y).build();
    db.update("INSERT INTO bin VALUES (?, ?, ?)", code, aisle, y);
    db.commit();
    routing.put("main", larger);
  }

  /** The empty bins that are nearest to where the goods stand. */
  List<String> putaway(String from, int count) throws SQLException {
    List<String> empty =
        db.query(
            "SELECT code FROM bin WHERE code <> ? AND code NOT IN (SELECT bin FROM stock_unit)",
            row -> row.getString(1),
            from);
    return routing.router("main").warehouse().nearest(from, empty, count);
  }
}
