package io.pickpath.formats.batch;

import static io.pickpath.formats.internal.text.Messages.quote;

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
   * start} and {@code end}. The lines of an order need not be adjacent. A faulty row costs only its
   * own order, with a warning: see {@link OrderTable#problems}.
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
    return table(OrderLines.read(file, options, OrderFormat.AS_GIVEN), options);
  }

  /**
   * Reads orders to be planned on a stock. In place of a {@code location}, a line gives an {@code
   * item} and a {@code quantity}, which is 1 if left out.
   */
  public static OrderTable readItems(Source file, TableOptions options) {
    return table(OrderLines.read(file, options, OrderFormat.OF_ITEMS), options);
  }

  private static OrderTable table(OrderLines lines, TableOptions options) {
    if (lines.orders().isEmpty() && !lines.faults().isEmpty()) {
      throw Messages.error(lines.faults().values().iterator().next());
    }
    lines
        .faults()
        .forEach(
            (order, fault) ->
                options
                    .problems()
                    .accept(
                        fault.describedAs(
                            fault.description()
                                + " The order "
                                + quote(order.id())
                                + " is left out.")));
    return new OrderTable(lines);
  }
}
