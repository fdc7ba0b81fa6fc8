package io.pickpath.formats.batch;

import io.pickpath.batch.CartKind;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.batch.CartRows;
import java.util.List;

/** Reads the kinds of cart from a CSV or .xlsx table. */
public final class CartFiles {
  private CartFiles() {}

  /**
   * Reads a table with the column {@code cart} and, as needed, {@code count}, {@code totes}, {@code
   * toteWeight}, {@code toteVolume}, {@code maxWeight} and {@code maxVolume}. An empty cell sets no
   * limit.
   *
   * @throws InvalidInputException with file, line, value and remedy, if any row cannot be used
   */
  public static List<CartKind> read(Source file, TableOptions options) {
    return CartRows.read(file, options).kinds("", "");
  }

  /**
   * As {@link #read(Source, TableOptions)}, and converts the limits to the units that the orders'
   * headers name, such as from "Max weight (g)" to "Weight (kg)".
   */
  public static List<CartKind> read(Source file, TableOptions options, OrderTable orders) {
    return CartRows.read(file, options).kinds(orders.lines);
  }
}
