package example.host;

import io.pickpath.Stock;
import io.pickpath.StockRow;
import io.pickpath.Stop;
import java.sql.SQLException;
import java.util.Map;

/** All the glue between this host's stock and pickpath. */
final class StockUnits {
  private record Unit(int id, String lot, String owner) {}

  /** What is free, first expired first out. Each row carries the host's own unit. */
  static Stock free(Database db) throws SQLException {
    Stock.Builder stock = Stock.builder();
    db.query(
        "SELECT item, bin, quantity - reserved, best_before, id, lot, owner FROM stock_unit",
        row -> {
          long rank = row.getDate(4).toLocalDate().toEpochDay();
          Unit unit = new Unit(row.getInt(5), row.getString(6), row.getString(7));
          return stock.add(row.getString(1), row.getString(2), row.getInt(3), rank, unit);
        });
    return stock.build();
  }

  /** The host's rule: only the order's own goods, and the lot that the line may demand. */
  static boolean serves(StockRow row, OrderLine line) {
    Unit unit = row.reference(Unit.class);
    return unit.owner.equals(line.owner()) && (line.lot() == null || line.lot().equals(unit.lot));
  }

  static void reserve(Database db, Stop stop, OrderLine line) throws SQLException {
    for (Map.Entry<StockRow, Double> part : stop.rows().entrySet()) {
      int id = part.getKey().reference(Unit.class).id;
      db.update("UPDATE stock_unit SET reserved = reserved + ? WHERE id = ?", part.getValue(), id);
      db.update("INSERT INTO pick VALUES (?, ?, ?)", line.id(), id, part.getValue());
    }
  }
}
