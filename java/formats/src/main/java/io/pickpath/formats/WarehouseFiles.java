package io.pickpath.formats;

import io.pickpath.InvalidInputException;
import io.pickpath.Layout;
import io.pickpath.Warehouse;
import io.pickpath.formats.internal.layout.LayoutWriter;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import java.io.Writer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads a warehouse from a layout (JSON) and a table of locations (CSV or .xlsx). */
public final class WarehouseFiles {
  private WarehouseFiles() {}

  /**
   * Reads a warehouse, finding the table's encoding, delimiter and columns from the file.
   *
   * @param locations null if the layout's location rules cover every code
   * @throws InvalidInputException with file, line, value and remedy, if a file cannot be used
   */
  public static Warehouse read(Path layout, @Nullable Path locations) {
    return read(layout, locations, TableOptions.defaults());
  }

  /** As {@link #read(Path, Path)}, with options for the table of locations. */
  public static Warehouse read(Path layout, @Nullable Path locations, TableOptions options) {
    return read(Source.of(layout), locations == null ? null : Source.of(locations), options);
  }

  /** As {@link #read(Path, Path, TableOptions)}, from URLs, resources or streams. */
  public static Warehouse read(Source layout, @Nullable Source locations, TableOptions options) {
    return NamedWarehouse.read(layout, locations, options).warehouse();
  }

  /**
   * Writes a layout as the JSON that {@link #read} reads, and leaves {@code out} open.
   *
   * @throws java.io.UncheckedIOException if writing fails
   */
  public static void writeLayout(Layout layout, Writer out) {
    LayoutWriter.write(layout, out);
  }
}
