package example.host;

import java.sql.SQLException;
import java.util.List;

/** A line with what it needs of its order. The lot is null if any will do. */
record OrderLine(int id, String order, String owner, int due, String item, int quantity, String lot) {
  /** The lines of the orders that no picker has yet. */
  static List<OrderLine> open(Database db) throws SQLException {
    return db.query(
        "SELECT l.id, o.id, owner, due, item, quantity, lot FROM order_line l"
            + " JOIN pick_order o ON o.id = l.pick_order WHERE picker IS NULL ORDER BY l.id",
        row ->
            new OrderLine(
                row.getInt(1),
                row.getString(2),
                row.getString(3),
                row.getInt(4),
                row.getString(5),
                row.getInt(6),
                row.getString(7)));
  }
}
