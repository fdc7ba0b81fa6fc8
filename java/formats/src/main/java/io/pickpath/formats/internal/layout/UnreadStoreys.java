package io.pickpath.formats.internal.layout;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.formats.internal.cells.NumberParser;
import io.pickpath.formats.internal.table.ColumnValues;
import io.pickpath.formats.internal.table.Doubt;
import io.pickpath.formats.internal.table.Survey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What {@link Flattening} notices, under a header that is not known. */
final class UnreadStoreys implements Doubt {
  private static final Pattern UPSTAIRS =
      Pattern.compile(
          "(?i)\\b(mezz|upstairs|(first|second|upper|1st|2nd) floor|obergescho|entresol)");

  @Override
  public Optional<InputProblem> raise(Survey table) {
    if (table.has(LocationTable.STOREY) || table.has(Flattening.HEIGHT)) {
      return Optional.empty();
    }
    return Doubt.headers(table, column -> fitsStorey(table, column)).stream()
        .findFirst()
        .map(
            header ->
                InputProblem.of(
                        InputProblem.Kind.COLUMN,
                        ("the column "
                                + quote(header)
                                + " may hold storeys or heights, but all locations")
                            + " are routed as if on one floor. For a mezzanine, give the layout"
                            + " 'storeys' and name that column as the 'storey'; for the shelves of"
                            + " a rack, as the 'level'.")
                    .about(null, header));
  }

  /** Names of storeys, or a few numbers that start at the ground or differ at one point. */
  private static boolean fitsStorey(Survey table, ColumnValues column) {
    if (column.isCategories() && column.distinct().stream().anyMatch(UPSTAIRS.asPredicate())) {
      return true;
    }
    if (!column.isCategories() || !column.isFull() || !column.isAll(NumberParser::isNumber)) {
      return false;
    }
    List<ColumnValues> place =
        Stream.of(
                LocationTable.AISLE,
                LocationTable.NODE,
                LocationTable.X,
                LocationTable.Y,
                LocationTable.POINT,
                LocationTable.LEVEL)
            .flatMap(role -> table.column(role).stream())
            .toList();
    Map<List<String>, String> valueAt = new HashMap<>();
    for (int i = 0; i < column.values().size(); i++) {
      int row = i;
      String value = column.values().get(row);
      String first =
          valueAt.putIfAbsent(place.stream().map(part -> part.values().get(row)).toList(), value);
      if (ColumnValues.isZero(value) || (first != null && !first.equals(value))) {
        return true;
      }
    }
    return false;
  }
}
