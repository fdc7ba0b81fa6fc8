package io.pickpath.formats;

import io.pickpath.InvalidInputException;
import java.nio.file.Path;

/** Reads pick lists from a CSV or .xlsx table. */
public final class PickFiles {
  private PickFiles() {}

  /**
   * Reads a table with the column {@code location} and, if wanted, {@code list}, {@code priority},
   * {@code start} and {@code end}. The lines of a list need not be adjacent. A faulty row costs
   * only its own list: see {@link NamedList#problem}.
   *
   * @throws InvalidInputException with file, line, value and remedy, if the file cannot be used
   */
  public static PickTable read(Path file) {
    return read(file, TableOptions.defaults());
  }

  /** As {@link #read(Path)}, with options for the table. */
  public static PickTable read(Path file, TableOptions options) {
    return read(Source.of(file), options);
  }

  /** As {@link #read(Path, TableOptions)}, from a URL, a resource or a stream. */
  public static PickTable read(Source file, TableOptions options) {
    return new PickTable(PickLines.read(file, options, PickLines.OF_LOCATIONS));
  }

  /**
   * Reads lists to be routed on a stock. In place of a {@code location}, a line gives an {@code
   * item} and a {@code quantity}, which is 1 if left out. A line may still have a location, with or
   * without an item.
   */
  public static PickTable readItems(Source file, TableOptions options) {
    return new PickTable(PickLines.read(file, options, PickLines.OF_ITEMS));
  }

  /**
   * Reads a history for slotting: lines with an {@code item}, and a list's start and end. With a
   * column {@code date}, the oldest list comes first.
   */
  public static PickTable readHistory(Source file, TableOptions options) {
    return new PickTable(PickLines.read(file, options, PickLines.OF_HISTORY));
  }
}
