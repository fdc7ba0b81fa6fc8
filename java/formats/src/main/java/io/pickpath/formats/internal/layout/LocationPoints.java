package io.pickpath.formats.internal.layout;

import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import java.util.ArrayList;
import java.util.List;

/** Reads where a table's locations lie, for those who have no layout yet. */
public final class LocationPoints {
  /** A location. Its aisle and its storey are empty if they are not given. */
  public record Bin(String code, double x, double y, String aisle, String storey) {
    public Bin(String code, double x, double y) {
      this(code, x, y, "", "");
    }
  }

  private LocationPoints() {}

  /** Returns the locations that have an x and a y, in file order. */
  public static List<Bin> read(Source file, TableOptions options) {
    try (LocationTable table = new LocationTable(file, options, List.of())) {
      if (!table.hasPoints()) {
        throw table.lacks("A draft needs");
      }
      List<Bin> bins = new ArrayList<>();
      table.forEach(
          code -> {
            double[] point = table.point(code);
            return point != null && bins.add(new Bin(code, point[0], point[1]));
          });
      return bins;
    }
  }
}
