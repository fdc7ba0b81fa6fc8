package io.pickpath.formats.internal.layout;

import static io.pickpath.formats.internal.table.Role.LOCATION;
import static io.pickpath.formats.internal.text.Messages.count;
import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.table.BadRowException;
import io.pickpath.formats.internal.table.Role;
import io.pickpath.formats.internal.table.TableKind;
import io.pickpath.formats.internal.table.TableReader;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table of locations. A row that has no place, or a faulty one, is left out with a warning, so it
 * costs only the lists that pick from it. If half the rows are faulty, the file is refused.
 */
final class LocationTable implements AutoCloseable {
  private static final String OF_AXES =
      "coord coords cord coordinate coordinates koordinate koord coordonnee coordenada coordinaat"
          + " coordinata pos position loc location bin map centre center axis value m mm cm ft in"
          + " meters metres feet";
  static final Role X = axis("x");
  static final Role Y = axis("y");
  static final Role POINT =
      Role.point("point", "coordinates", "coords", "xy", "xyz", "koordinaten", "geometry", "wkt");

  static final Role AISLE =
      Role.text("aisle", "aislename", "aisleid", "aisleno", "aislenumber", "aislecode", "gang")
          .alsoBy("gasse allee pasillo corsia")
          .with("loc location bin");
  static final Role NODE = Role.text("node", "nodeid", "nodename");
  static final Role STOREY =
      Role.text("storey", "floor", "floorlevel", "story", "etage", "geschoss", "stockwerk")
          .alsoBy("mezzanine mezz deck hall halle building planta piso verdieping")
          .with("loc location bin");
  static final Role LEVEL =
      Role.text("level", "shelflevel", "racklevel", "binlevel", "lvl", "ebene", "niveau", "nivel")
          .alsoBy("shelf tier")
          .with("loc location bin");

  private static final int MOST_NAMED = 20;
  private static final int MOST_FAULTS = 5;

  /** Places the current row's location. */
  interface Placer {
    /** Returns false if the row gives no place. */
    boolean place(String code);
  }

  final TableReader rows;
  private final Source file;
  private final TableOptions options;
  private final boolean usesPoint;
  private final Piles piles = new Piles();
  private final List<String> unplaced = new ArrayList<>();
  private final List<InputProblem> faults = new ArrayList<>();
  private int firstUnplacedLine;
  private int unplacedCount;
  private int faultCount;

  LocationTable(Source file, TableOptions options, List<Role> further) {
    this(file, options, further, List.of());
  }

  /** The watched roles change no route, so no header of theirs is at fault. */
  LocationTable(Source file, TableOptions options, List<Role> further, List<Role> watched) {
    this.file = file;
    this.options = options;
    TableKind kind = TableKind.of(LOCATION).optional(further.toArray(new Role[0]));
    kind = watched.contains(Flattening.HEIGHT) ? kind.doubting(new UnreadStoreys()) : kind;
    rows =
        TableReader.open(
            file, options, kind.optional(X, Y, POINT).watched(watched.toArray(new Role[0])));
    usesPoint =
        rows.has(POINT) && (options.columns().containsKey("point") || !rows.has(X) || !rows.has(Y));
  }

  static Role axis(String name) {
    return Role.number(name, name + "coordinate", name + "coord", name + "pos", "pos" + name)
        .alone()
        .with(OF_AXES);
  }

  boolean hasPoints() {
    return usesPoint || (rows.has(X) && rows.has(Y));
  }

  /** Returns whether the current row has neither an x nor a y. */
  boolean lacksCoordinates() {
    return rows.isUnknown(POINT) && rows.isUnknown(X) && rows.isUnknown(Y);
  }

  InvalidInputException lacks(String needs) {
    return Messages.error(
        Kind.COLUMN,
        file,
        rows.line(),
        ("the columns " + Messages.quoteAll(rows.headers()) + " do not say where a location is. ")
            + (needs + " 'x' and 'y', or 'point' with both. Name other headers."));
  }

  /** Returns the current row's x and y, or null if it lacks one. */
  double @Nullable [] point(String code) {
    if (usesPoint ? rows.isUnknown(POINT) : rows.isUnknown(X) || rows.isUnknown(Y)) {
      return null;
    }
    double[] point = usesPoint ? rows.point(POINT) : new double[] {rows.number(X), rows.number(Y)};
    piles.note(code, point[0], point[1], rows.line());
    return point;
  }

  void forEach(Placer placer) {
    int placed = 0;
    while (rows.advance()) {
      try {
        rows.checkRow();
        String code = rows.requiredText(LOCATION);
        if (placer.place(code)) {
          placed++;
        } else if (unplacedCount++ < MOST_NAMED) {
          firstUnplacedLine = unplaced.isEmpty() ? rows.line() : firstUnplacedLine;
          unplaced.add(quote(code));
        }
      } catch (BadRowException e) {
        if (faultCount++ < MOST_FAULTS) {
          faults.add(e.problem());
        }
      }
    }
    if (faultCount > 0 && faultCount >= placed) {
      throw Messages.error(faults.get(0));
    }
    warnOfRowsLeftOut();
    piles.warn(file, options.problems());
    if (placed + unplacedCount == 0) {
      warn(0, "no rows below the header, so it lists no location.");
    }
  }

  private void warnOfRowsLeftOut() {
    String consequence = " The row is left out, so a list that picks from it will fail.";
    for (InputProblem fault : faults) {
      String description = fault.description().replaceFirst("\\.?$", ".");
      options.problems().accept(fault.describedAs(description + consequence));
    }
    if (faultCount > MOST_FAULTS) {
      warn(0, "left out " + count(faultCount - MOST_FAULTS, "more faulty row") + ".");
    }
    if (unplacedCount > 0) {
      warn(
          firstUnplacedLine,
          ("no place is given for " + count(unplacedCount, "location") + ": ")
              + (String.join(", ", unplaced) + (unplacedCount > MOST_NAMED ? ", ..." : "."))
              + " A pick from such a location counts as unknown, unless a location rule covers"
              + " it.");
    }
  }

  private void warn(int line, String message) {
    options.problems().accept(Messages.problem(file, line, message));
  }

  @Override
  public void close() {
    rows.close();
  }
}
