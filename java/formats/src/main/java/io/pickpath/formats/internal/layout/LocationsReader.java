package io.pickpath.formats.internal.layout;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import io.pickpath.Warehouse;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.cells.Damage;
import io.pickpath.formats.internal.table.BadRowException;
import io.pickpath.formats.internal.table.Role;
import io.pickpath.formats.internal.table.TableReader;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import io.pickpath.internal.names.CodeIndex;
import io.pickpath.internal.names.Codes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a table of locations. A row's aisle or node counts if it has one, else its x and y. */
final class LocationsReader {
  private final LocationTable table;
  private final TableReader rows;
  private final Warehouse.Builder warehouse;
  private final boolean attachesToAisles;
  private final boolean levelsCount;
  private final List<Placer> storeys = new ArrayList<>();
  private final CodeIndex storeyNames = new CodeIndex();
  private final Set<String> levels = new HashSet<>();
  private final @Nullable Flattening flattening;

  private LocationsReader(
      LocationTable table,
      TableOptions options,
      List<StoreyPlan> plans,
      boolean levelsCount,
      Warehouse.Builder warehouse) {
    this.table = table;
    this.levelsCount = levelsCount;
    this.warehouse = warehouse;
    rows = table.rows;
    attachesToAisles = options.attachToAisles();
    flattening = plans.size() == 1 ? new Flattening(rows) : null;
    for (StoreyPlan plan : plans) {
      storeyNames.putIfAbsent(plan.name(), storeys.size());
      storeys.add(new Placer(plan));
    }
  }

  /** Returns the shelf levels that its locations have, as {@link Codes#plain} spells them. */
  static Set<String> read(
      Source file,
      TableOptions options,
      List<StoreyPlan> plans,
      boolean levelsCount,
      Warehouse.Builder warehouse) {
    List<Role> roles = new ArrayList<>();
    List<Role> watched = new ArrayList<>();
    plans.stream().map(LocationsReader::named).distinct().forEach(roles::add);
    (plans.size() > 1 ? roles : watched).add(LocationTable.STOREY);
    (levelsCount ? roles : watched).add(LocationTable.LEVEL);
    if (plans.size() == 1) {
      watched.add(Flattening.HEIGHT);
    }
    try (LocationTable table = new LocationTable(file, options, roles, watched)) {
      requireColumns(file, table, plans);
      if (options.attachToAisles() && plans.stream().noneMatch(StoreyPlan::hasAisles)) {
        String note =
            "the layout is a graph and has no aisles, so locations join the nearest edge.";
        options.problems().accept(Messages.problem(file, 0, note));
      }
      if (plans.stream().allMatch(StoreyPlan::hasAisles) && !table.hasPoints()) {
        table.rows.continueIfNamedOnce(LocationTable.AISLE, Role.LOCATION);
      }
      LocationsReader reader = new LocationsReader(table, options, plans, levelsCount, warehouse);
      table.forEach(reader::place);
      reader.storeys.forEach(storey -> storey.strays.warn(file, options.problems()));
      if (reader.flattening != null) {
        reader.flattening.warn(file, options.problems());
      }
      return reader.levels.stream().map(Codes::plain).collect(Collectors.toSet());
    }
  }

  private static void requireColumns(Source file, LocationTable table, List<StoreyPlan> plans) {
    TableReader rows = table.rows;
    if (!table.hasPoints()
        && plans.stream()
            .noneMatch(
                plan -> rows.has(named(plan)) && (!plan.hasAisles() || rows.has(along(plan))))) {
      StoreyPlan first = plans.get(0);
      throw table.lacks(
          "This layout needs "
              + (first.hasAisles() ? "'aisle' and " + quote(along(first).name()) : "'node'")
              + ", or");
    }
    if (plans.size() > 1 && !rows.has(LocationTable.STOREY)) {
      throw Messages.error(
          Messages.problem(
                  Kind.COLUMN,
                  file,
                  rows.line(),
                  ("none of the columns " + Messages.quoteAll(rows.headers()))
                      + " says which storey a location is on, and the layout has several. Add a"
                      + " column 'storey', or name its header.")
              .about("storey", null));
    }
  }

  private static Role named(StoreyPlan plan) {
    return plan.hasAisles() ? LocationTable.AISLE : LocationTable.NODE;
  }

  private static Role along(StoreyPlan plan) {
    return Axes.of(plan.layout()).isTurned() ? LocationTable.X : LocationTable.Y;
  }

  private boolean place(String code) {
    if (storeys.size() > 1 && rows.label(LocationTable.STOREY).isEmpty() && givesNoPlace()) {
      return false;
    }
    Placer storey = storeys.size() == 1 ? storeys.get(0) : storeyOfRow(code);
    storey.plan.enter(warehouse);
    if (!storey.place(code)) {
      return false;
    }
    String level = level();
    if (!level.isEmpty() && levelsCount) {
      add(code, () -> warehouse.level(code, level));
      levels.add(level);
    }
    return true;
  }

  private boolean givesNoPlace() {
    return rows.isUnknown(LocationTable.NODE) && table.lacksCoordinates();
  }

  private String level() {
    return rows.isUnknown(LocationTable.LEVEL) ? "" : whole(rows.label(LocationTable.LEVEL));
  }

  private Placer storeyOfRow(String code) {
    String name = rows.text(LocationTable.STOREY);
    long storey = storeyNames.find(name);
    storey = storey != CodeIndex.ABSENT ? storey : storeyNames.findIgnoringZeros(whole(name));
    if (storey != CodeIndex.ABSENT) {
      return storeys.get((int) storey);
    }
    String fault =
        name.isEmpty()
            ? " has no storey."
            : (" is on storey " + quote(name) + ", which the layout does not have.")
                + Names.suggestion(name, storeyNames.codes());
    throw rows.error(
        Kind.VALUE,
        LocationTable.STOREY,
        ("location " + quote(code) + fault)
            + (" Give one of " + Messages.quoteAll(storeyNames.codes()) + "."));
  }

  /** A column of numbers may show aisle 7 as 7.0. */
  static String whole(String name) {
    return name.length() > 2 && name.endsWith("0") && name.matches("-?\\d+[.,]0+")
        ? name.replaceFirst("[.,]0+", "")
        : name;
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

  /** Places the rows of one storey. */
  private final class Placer {
    final StoreyPlan plan;
    final StrayPoints strays;
    private final Role along;
    private final Role named;

    Placer(StoreyPlan plan) {
      this.plan = plan;
      strays = new StrayPoints(plan.layout());
      along = along(plan);
      named = named(plan);
    }

    boolean place(String code) {
      // A drafted layout has names of its own for the aisles.
      boolean byPointAlone = plan.attaches() && table.hasPoints();
      // An aisle may be named NA or "-", so such a name is tried first.
      boolean isDoubtful = rows.isUnknown(named);
      String name = rows.label(named);
      if (!byPointAlone
          && !name.isEmpty()
          && !Damage.isNull(name)
          && !(plan.hasAisles() && rows.isUnknown(along))) {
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
        note(code, (float) point[0], point[1]);
      }
      return point != null;
    }

    private void placeByName(String code, String name) {
      try {
        addAt(code, name);
      } catch (BadRowException e) {
        if (whole(name).equals(name)) {
          throw e;
        }
        addAt(code, whole(name));
      }
    }

    private void addAt(String code, String name) {
      if (plan.hasAisles()) {
        double y = rows.number(along);
        add(code, () -> warehouse.location(code, name, y));
        note(code, name, y);
      } else {
        // A graph may hold its storeys in its own nodes, so nothing is flattened here.
        add(code, () -> warehouse.locationAtNode(code, name));
      }
    }

    private void note(String code, Object across, double y) {
      if (flattening != null) {
        flattening.note(code, across, y, level());
      }
    }

    private void addNear(String code, double x, double y) {
      if (plan.hasAisles() && (plan.attaches() || attachesToAisles)) {
        warehouse.locationNearAisle(code, x, y);
      } else {
        warehouse.locationNear(code, x, y);
      }
    }
  }
}
