package io.pickpath.formats.internal.layout;

import io.pickpath.AisleLayout;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import io.pickpath.Layout;
import io.pickpath.Warehouse;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.cells.Damage;
import io.pickpath.formats.internal.table.BadRowException;
import io.pickpath.formats.internal.table.Role;
import io.pickpath.formats.internal.table.TableReader;
import io.pickpath.formats.internal.text.Messages;
import java.util.List;
import java.util.function.Consumer;

/** Reads a table of locations. A row's aisle or node counts if it has one, else its x and y. */
final class LocationsReader {
  private static final Role AISLE =
      Role.text("aisle", "aislename", "aisleid", "aisleno", "aislenumber", "aislecode", "gang")
          .alsoBy("gasse allee pasillo corsia")
          .with("loc location bin");
  private static final Role NODE = Role.text("node", "nodeid", "nodename");

  private final LocationTable table;
  private final TableReader rows;
  private final Warehouse.Builder warehouse;
  private final boolean hasAisles;
  private final boolean toAisles;

  /** A drafted layout has names of its own for the aisles. */
  private final boolean byPointAlone;

  private final Role along;
  private final Role named;
  private final StrayPoints strays;

  private LocationsReader(
      LocationTable table,
      TableOptions options,
      Layout layout,
      boolean attaches,
      Warehouse.Builder warehouse) {
    this.table = table;
    this.warehouse = warehouse;
    rows = table.rows;
    hasAisles = layout instanceof AisleLayout;
    toAisles = hasAisles && (attaches || options.attachToAisles());
    byPointAlone = attaches && table.hasPoints();
    along = along(layout);
    named = hasAisles ? AISLE : NODE;
    strays = new StrayPoints(layout);
  }

  static void read(
      Source file,
      TableOptions options,
      Layout layout,
      boolean attaches,
      Warehouse.Builder warehouse) {
    boolean hasAisles = layout instanceof AisleLayout;
    Role named = hasAisles ? AISLE : NODE;
    try (LocationTable table = new LocationTable(file, options, List.of(named))) {
      if (!table.hasPoints()
          && !(table.rows.has(named) && (!hasAisles || table.rows.has(along(layout))))) {
        throw table.lacks(
            "This layout needs "
                + (hasAisles ? "'aisle' and '" + Axes.of(layout).along() + "'" : "'node'")
                + ", or");
      }
      if (options.attachToAisles() && !hasAisles) {
        String note =
            "the layout is a graph and has no aisles, so locations join the nearest edge.";
        options.problems().accept(Messages.problem(file, 0, note));
      }
      if (hasAisles && !table.hasPoints()) {
        table.rows.continueIfNamedOnce(AISLE, Role.LOCATION);
      }
      LocationsReader reader = new LocationsReader(table, options, layout, attaches, warehouse);
      table.forEach(reader::place);
      reader.strays.warn(file, options.problems());
    }
  }

  private static Role along(Layout layout) {
    return Axes.of(layout).isTurned() ? LocationTable.X : LocationTable.Y;
  }

  private boolean place(String code) {
    // An aisle may be named NA or "-", so such a name is tried first.
    boolean isDoubtful = rows.isUnknown(named);
    String name = rows.label(named);
    if (!byPointAlone
        && !name.isEmpty()
        && !Damage.isNull(name)
        && !(hasAisles && rows.isUnknown(along))) {
      try {
        placeByName(code, rows.text(named));
        return true;
      } catch (BadRowException e) {
        if (!isDoubtful) {
          throw e;
        }
      }
    }
    double[] point = table.hasPoints() ? table.point(code) : null;
    if (point != null) {
      add(code, () -> addNear(code, point[0], point[1]));
      strays.note(code, point[0], point[1], rows.line());
    }
    return point != null;
  }

  private void placeByName(String code, String name) {
    double y = hasAisles ? rows.number(along) : 0;
    Consumer<String> at =
        place ->
            add(
                code,
                () -> {
                  if (hasAisles) {
                    warehouse.location(code, place, y);
                  } else {
                    warehouse.locationAtNode(code, place);
                  }
                });
    try {
      at.accept(name);
    } catch (BadRowException e) {
      // A column of numbers may show aisle 7 as 7.0.
      if (!name.matches("\\d+[.,]0+")) {
        throw e;
      }
      at.accept(name.replaceFirst("[.,]0+", ""));
    }
  }

  private void addNear(String code, double x, double y) {
    if (toAisles) {
      warehouse.locationNearAisle(code, x, y);
    } else {
      warehouse.locationNear(code, x, y);
    }
  }

  /** A code with two places, or one too many, spoils more than its own row. */
  private void add(String code, Runnable adding) {
    try {
      adding.run();
    } catch (InvalidInputException e) {
      String message = String.valueOf(e.getMessage());
      boolean isOfRow = message.startsWith("location") && !message.contains(" is given twice");
      throw isOfRow
          ? rows.error(Kind.VALUE, Role.LOCATION, message)
          : rows.error(
              message + (Damage.explain(code).isEmpty() ? "" : "." + Damage.explain(code)));
    }
  }
}
