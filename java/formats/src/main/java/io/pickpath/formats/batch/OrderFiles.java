package io.pickpath.formats.batch;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.batch.OrderFormat;
import io.pickpath.formats.internal.batch.OrderLines;
import io.pickpath.formats.internal.text.Messages;
import java.nio.file.Path;

/** Reads a wave of orders from a CSV or .xlsx table. */
public final class OrderFiles {
  private OrderFiles() {}

  /**
   * Reads a table with the columns {@code order} and {@code location} and, if wanted, {@code
   * weight} and {@code volume}, each of the whole line, and {@code due}, {@code priority}, {@code
   * start} and {@code end}. The lines of an order need not be adjacent.
   *
   * @throws InvalidInputException with file, line, value and remedy, if the file cannot be used
   */
  public static OrderTable read(Path file) {
    return read(file, TableOptions.defaults());
  }

  /** As {@link #read(Path)}, with options for the table. */
  public static OrderTable read(Path file, TableOptions options) {
    return read(Source.of(file), options);
  }

  /** As {@link #read(Path, TableOptions)}, from a URL, a resource or a stream. */
  public static OrderTable read(Source file, TableOptions options) {
    OrderLines lines = OrderLines.read(file, options, OrderFormat.AS_GIVEN);
    if (!lines.faults().isEmpty()) {
      throw Messages.error(lines.faults().values().iterator().next());
    }
    return new OrderTable(lines);
  }
}
