package example.wms;

import io.pickpath.AisleLayout;
import io.pickpath.Warehouse;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** Builds a warehouse from the host's own tables. */
@Repository
class WarehouseTables {
  private final JdbcTemplate database;

  WarehouseTables(JdbcTemplate database) {
    this.database = database;
  }

  Warehouse read() {
    AisleLayout.Builder layout = AisleLayout.builder();
    database.query(
        "SELECT name, x FROM aisle ORDER BY x",
        row -> {
          layout.aisle(row.getString("name"), row.getDouble("x"));
        });
    database.query(
        "SELECT name, y FROM cross_aisle ORDER BY y",
        row -> {
          layout.crossAisle(row.getString("name"), row.getDouble("y"));
        });
    Warehouse.Builder warehouse = Warehouse.builder(layout.depot("N", 0).build());
    database.query(
        "SELECT code, aisle, y FROM bin ORDER BY code",
        row -> {
          warehouse.location(row.getString("code"), row.getString("aisle"), row.getDouble("y"));
        });
    return warehouse.build();
  }
}
