package io.pickpath.formats.internal.table;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file or a worksheet. */
interface RowSource extends Closeable {
  /** Returns the next row that is not blank, or null at the end. */
  @Nullable TableRow next() throws IOException;

  /** Whether the kind of file settles that "1.234" has a decimal point. */
  boolean impliesDecimalPoint();
}
