package io.pickpath.formats.internal.table;

import static io.pickpath.formats.internal.text.Messages.quote;
import static io.pickpath.formats.internal.text.Messages.quoteAll;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that a reader asks for, and where a header has them. */
final class WantedColumns {
  /** The positions of the cells that name a column equally well. */
  private record Found(Match match, List<Integer> positions) {}

  private final Source file;
  private final List<Column> required;
  private final List<Column> all;
  private final Map<String, String> mapped = new HashMap<>();

  WantedColumns(
      Source file, List<Column> required, List<Column> optional, Map<String, String> mappings) {
    this.file = file;
    this.required = required;
    all = Stream.concat(required.stream(), optional.stream()).toList();
    List<String> names = all.stream().map(Column::name).toList();
    mappings.forEach(
        (name, header) -> {
          String own = names.stream().filter(name::equalsIgnoreCase).findFirst().orElse(null);
          if (own == null) {
            throw Messages.error(
                file,
                ("a header is mapped to " + quote(name) + ", but the columns read from this file")
                    + (" are " + quoteAll(names) + ". Write the mapping as COLUMN=HEADER.")
                    + Names.suggestion(name, names));
          }
          mapped.put(own, header);
        });
  }

  TableRow fullHeader() {
    return new TableRow(
        1,
        all.stream()
            .map(column -> mapped.getOrDefault(column.name(), column.name()))
            .toArray(String[]::new));
  }

  /** Returns the column without which a row says nothing. */
  Column key() {
    return required.stream()
        .filter(column -> column.type() == Column.Type.TEXT)
        .findFirst()
        .orElse(required.get(0));
  }

  /** Returns the column that names a row's list or order, unless the user has ruled that out. */
  @Nullable Column group() {
    for (Column column : all) {
      if (column.type() == Column.Type.GROUP && !"".equals(mapped.get(column.name()))) {
        return column;
      }
    }
    return null;
  }

  @Nullable Column missingIn(TableRow row, Match least) {
    for (Column column : required) {
      if (find(row, column, least).positions.isEmpty()) {
        return column;
      }
    }
    return null;
  }

  /** Returns how many of the columns the row names. */
  long countIn(TableRow row) {
    return all.stream().filter(c -> !find(row, c, Match.PARTS).positions.isEmpty()).count();
  }

  /** Returns the position of each wanted column that the header has, and says what is doubtful. */
  IdentityHashMap<Column, Integer> positions(TableRow header, Consumer<InputProblem> warnings) {
    IdentityHashMap<Column, Integer> positions = new IdentityHashMap<>();
    for (Match least : List.of(Match.ALIAS, Match.PARTS, Match.LOOSE)) {
      for (Column column : least == Match.LOOSE ? required : all) {
        if (!positions.containsKey(column)) {
          place(header, column, least, positions, warnings);
        }
      }
    }
    for (Column column : all) {
      if (positions.containsKey(column)) {
        continue;
      }
      if (required.contains(column) || !mapped.getOrDefault(column.name(), "").isEmpty()) {
        throw missing(header, column, "");
      }
      for (int at = 0; at < header.width() && !mapped.containsKey(column.name()); at++) {
        if (!positions.containsValue(at) && resembles(header.cell(at), column)) {
          warnings.accept(notTaken(header, column, at, ""));
        }
      }
    }
    return positions;
  }

  private void place(
      TableRow header,
      Column column,
      Match least,
      Map<Column, Integer> positions,
      Consumer<InputProblem> warnings) {
    Found found = find(header, column, least);
    List<Integer> free = new ArrayList<>(found.positions);
    if (least != Match.ALIAS) {
      free.removeAll(positions.values());
    }
    if (free.size() == 1) {
      positions.put(column, free.get(0));
      if (found.match == Match.LOOSE) {
        String taken = "the column " + quote(Names.clean(header.cell(free.get(0))));
        warnings.accept(
            problem(
                header,
                column,
                null,
                taken
                    + " is taken for "
                    + quote(column.name())
                    + ". If that is wrong, name the right header."));
      }
    } else if (free.size() > 1 && (least == Match.ALIAS || required.contains(column))) {
      String names = quoteAll(free.stream().map(header::cell).map(Names::clean).toList());
      throw Messages.error(
          problem(
              header,
              column,
              null,
              ("the columns " + names + " could each be the " + column.name())
                  + ". Rename all but one, or name the column's header."));
    }
  }

  private static boolean resembles(String header, Column column) {
    boolean mayDecide = column.isShared() || column.type() == Column.Type.GROUP;
    return Names.isSlipFor(header, column.name().toLowerCase(Locale.ROOT))
        || (mayDecide
            && !column.companions().isEmpty()
            && Match.of(header, column, Match.LOOSE) != Match.NONE);
  }

  private Found find(TableRow row, Column column, Match least) {
    String header = mapped.get(column.name());
    if (header != null) {
      return new Found(Match.EXACT, header.isEmpty() ? List.of() : named(row, header));
    }
    Match best = least;
    List<Integer> positions = new ArrayList<>();
    for (int at = 0; at < row.width(); at++) {
      Match match = Match.of(row.cell(at), column, least);
      if (match.compareTo(best) >= 0 && !isMapped(row, at)) {
        if (match != best) {
          positions.clear();
          best = match;
        }
        positions.add(at);
      }
    }
    List<Integer> sameCase = positions.size() > 1 ? named(row, column.name()) : List.of();
    return new Found(best, best == Match.EXACT && sameCase.size() == 1 ? sameCase : positions);
  }

  private boolean isMapped(TableRow row, int position) {
    return mapped.values().stream().anyMatch(header -> named(row, header).contains(position));
  }

  /** Returns the cells with this text; failing those, the ones with it in another letter case. */
  private static List<Integer> named(TableRow row, String header) {
    String name = Names.clean(header);
    List<Integer> exact = new ArrayList<>();
    List<Integer> anyCase = new ArrayList<>();
    for (int at = 0; at < row.width(); at++) {
      String cell = Names.clean(row.cell(at));
      if (cell.equalsIgnoreCase(name)) {
        (cell.equals(name) ? exact : anyCase).add(at);
      }
    }
    return exact.isEmpty() ? anyCase : exact;
  }

  /** Returns the position of an unused header that means the column too, or -1. */
  int rival(TableRow header, Column column, Collection<Integer> used) {
    for (int at = 0; at < header.width() && !mapped.containsKey(column.name()); at++) {
      if (!used.contains(at) && Match.of(header.cell(at), column, Match.PARTS) != Match.NONE) {
        return at;
      }
    }
    return -1;
  }

  /** Whether the header means the column for certain, and not just by its parts. */
  boolean isCertain(TableRow header, Column column) {
    return required.contains(column) || !find(header, column, Match.ALIAS).positions.isEmpty();
  }

  InputProblem notTaken(TableRow header, Column column, int position, String why) {
    String name = Names.clean(header.cell(position));
    return problem(
        header,
        column,
        name,
        ("the column " + quote(name) + " is not taken for " + quote(column.name()) + why)
            + ". If it should be, name that header.");
  }

  InvalidInputException emptyFile() {
    return Messages.error(
        file,
        "the file is empty. It needs a header row with " + quote(required.get(0).name()) + ".");
  }

  InvalidInputException missingFrom(TableRow header, String note) {
    Column missing = missingIn(header, Match.LOOSE);
    return missing(header, missing == null ? key() : missing, note);
  }

  private InvalidInputException missing(TableRow header, Column column, String note) {
    List<String> names = header.cleanCells();
    String sought = mapped.getOrDefault(column.name(), column.name());
    return Messages.error(
        problem(
            header,
            column,
            null,
            ("no column " + quote(sought) + " among " + quoteAll(names) + ".")
                + (Names.suggestion(sought, names) + note + " Name the column's header.")));
  }

  private InputProblem problem(
      TableRow header, Column column, @Nullable String meant, String text) {
    return Messages.problem(Kind.COLUMN, file, header.line(), text).about(column.name(), meant);
  }
}
