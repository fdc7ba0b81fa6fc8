package example.wms;

import io.pickpath.AisleLayout;
import io.pickpath.Warehouse;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;

/** Builds a warehouse from the host's own tables, through plain JDBC. */
final class WarehouseTables {
  private WarehouseTables() {}

  static Warehouse read(DataSource database) throws SQLException {
    try (Connection connection = database.getConnection();
        Statement query = connection.createStatement()) {
      AisleLayout.Builder layout = AisleLayout.builder();
      ResultSet row = query.executeQuery("SELECT name, x FROM aisle");
      while (row.next()) {
        layout.aisle(row.getString("name"), row.getDouble("x"));
      }
      row = query.executeQuery("SELECT name, y FROM cross_aisle");
      while (row.next()) {
        layout.crossAisle(row.getString("name"), row.getDouble("y"));
      }
      Warehouse.Builder warehouse = Warehouse.builder(layout.depot("N", 0).build());
      row = query.executeQuery("SELECT code, aisle, y FROM bin");
      while (row.next()) {
        warehouse.location(row.getString("code"), row.getString("aisle"), row.getDouble("y"));
      }
      return warehouse.build();
    }
  }
}
