package io.pickpath.formats.internal.cells;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a text file or a worksheet. */
public interface RowSource extends Closeable {
  /** Returns the next row that holds anything, or null at the end. */
  @Nullable TableRow next() throws IOException;

  /** Whether the kind of file settles that "1.234" has a decimal point. */
  default boolean impliesDecimalPoint() {
    return false;
  }

  /** Whether a row with fewer cells than the header was cut off. Worksheets omit empty cells. */
  default boolean writesEmptyCells() {
    return false;
  }

  /** Reads up to {@code count} rows. */
  default List<TableRow> take(int count) throws IOException {
    List<TableRow> rows = new ArrayList<>();
    for (TableRow row; rows.size() < count && (row = next()) != null; ) {
      rows.add(row);
    }
    return rows;
  }

  @Override
  default void close() throws IOException {}

  static RowSource of(List<TableRow> rows) {
    Iterator<TableRow> rest = rows.iterator();
    return () -> rest.hasNext() ? rest.next() : null;
  }
}
