package io.pickpath.formats.internal.layout;

import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.table.Role;
import io.pickpath.formats.internal.table.TableReader;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.internal.names.Codes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads where a table's locations lie, for those who have no layout yet. */
public final class LocationPoints {
  /** A location. Its aisle and its storey are empty if they are not given. */
  public record Bin(String code, double x, double y, String aisle, String storey) {
    public Bin(String code, double x, double y) {
      this(code, x, y, "", "");
    }
  }

  private LocationPoints() {}

  /** Returns the locations that have an x and a y, in file order, each from its first row. */
  public static List<Bin> read(Source file, TableOptions options) {
    List<Role> roles = List.of(LocationTable.AISLE, LocationTable.STOREY);
    try (LocationTable table = new LocationTable(file, options, roles)) {
      if (!table.hasPoints()) {
        throw table.lacks("A draft needs");
      }
      Map<String, Bin> bins = new LinkedHashMap<>();
      Map<String, String> aisles = new HashMap<>();
      Map<String, String> storeys = new HashMap<>();
      Map<String, Integer> withoutStorey = new LinkedHashMap<>();
      table.forEach(
          code -> {
            double[] point = bins.containsKey(code) ? null : table.point(code);
            if (point != null) {
              String aisle = name(table.rows, LocationTable.AISLE, aisles);
              String storey = name(table.rows, LocationTable.STOREY, storeys);
              bins.put(code, new Bin(code, point[0], point[1], aisle, storey));
              if (storey.isEmpty()) {
                withoutStorey.put(code, table.rows.line());
              }
            }
            return bins.containsKey(code);
          });
      if (!storeys.isEmpty() && !withoutStorey.isEmpty()) {
        List<String> codes = new ArrayList<>(withoutStorey.keySet());
        String message =
            ("no storey is given for " + Messages.count(codes.size(), "location") + ": ")
                + (Messages.quoteAll(codes) + ". ")
                + (storeys.size() > 1
                    ? "They are left out of the draft, and a list that picks from one will fail."
                    : "They are drafted on the one storey that is named.")
                + " Name each location's storey.";
        options
            .problems()
            .accept(Messages.problem(file, withoutStorey.values().iterator().next(), message));
      }
      return bins.values().stream()
          .filter(bin -> storeys.size() < 2 || !bin.storey().isEmpty())
          .toList();
    }
  }

  /** Spellings that differ only in case or leading zeros are one name, spelt as it was first. */
  private static String name(TableReader rows, Role role, Map<String, String> spellings) {
    String name = rows.isUnknown(role) ? "" : LocationsReader.whole(rows.label(role));
    return name.isEmpty() ? "" : spellings.computeIfAbsent(Codes.plain(name), first -> name);
  }
}
