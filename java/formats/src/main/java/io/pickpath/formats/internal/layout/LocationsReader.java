package io.pickpath.formats.internal.layout;

import io.pickpath.AisleLayout;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import io.pickpath.Layout;
import io.pickpath.Warehouse;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.table.Column;
import io.pickpath.formats.internal.table.TableReader;
import io.pickpath.formats.internal.text.Messages;
import java.util.List;

/** Reads a table of locations. A row's aisle or node counts if it has one, else its x and y. */
final class LocationsReader {
  private static final Column AISLE =
      Column.text("aisle", "aislename", "aisleid", "aisleno", "aislenumber", "aislecode", "gang");
  private static final Column NODE = Column.text("node", "nodeid", "nodename");
  private static final Column X = Column.number("x", "xcoordinate", "xcoord", "xpos", "posx");
  private static final Column Y = Column.number("y", "ycoordinate", "ycoord", "ypos", "posy");

  private LocationsReader() {}

  static void read(Source file, TableOptions options, Layout layout, Warehouse.Builder warehouse) {
    boolean hasAisles = layout instanceof AisleLayout;
    Column named = hasAisles ? AISLE : NODE;
    try (TableReader table =
        TableReader.open(file, options, List.of(Column.LOCATION), List.of(named, X, Y))) {
      boolean hasPoints = table.has(X) && table.has(Y);
      if (!hasPoints && !(table.has(named) && (!hasAisles || table.has(Y)))) {
        throw Messages.error(
            Kind.COLUMN,
            file,
            table.line(),
            "the columns "
                + Messages.quoteAll(table.headers())
                + " do not say where a location is. This layout needs "
                + (hasAisles ? "'aisle' and 'y'" : "'node'")
                + ", or 'x' and 'y'. Name other headers.");
      }
      StrayPoints strays = new StrayPoints(layout);
      int headerLine = table.line();
      while (table.next()) {
        Runnable add = row(table, hasAisles, hasPoints, warehouse, strays);
        try {
          add.run();
        } catch (InvalidInputException e) {
          throw table.error(String.valueOf(e.getMessage()));
        }
      }
      strays.warn(file, options.problems());
      if (table.line() == headerLine) {
        options
            .problems()
            .accept(
                Messages.problem(file, 0, "no rows below the header, so it lists no location."));
      }
    }
  }

  private static Runnable row(
      TableReader table,
      boolean hasAisles,
      boolean hasPoints,
      Warehouse.Builder warehouse,
      StrayPoints strays) {
    Column named = hasAisles ? AISLE : NODE;
    String code = table.requiredText(Column.LOCATION);
    if (hasPoints && table.text(named).isEmpty()) {
      double x = table.number(X);
      double y = table.number(Y);
      return () -> {
        warehouse.locationNear(code, x, y);
        strays.note(code, x, y, table.line());
      };
    }
    String name = table.requiredText(named);
    if (!hasAisles) {
      return () -> warehouse.locationAtNode(code, name);
    }
    double y = table.number(Y);
    return () -> warehouse.location(code, name, y);
  }
}
