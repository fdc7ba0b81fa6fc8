package io.pickpath.formats.internal.table;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.cells.DateOrder;
import io.pickpath.formats.internal.cells.MomentParser;
import io.pickpath.formats.internal.cells.NumberParser;
import io.pickpath.formats.internal.cells.PointText;
import io.pickpath.formats.internal.cells.StoredValue;
import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * One file's parsers, which have learnt its decimal mark and order of dates from its first rows.
 */
final class CellParsers {
  private static final Pattern WITH_POINT = Pattern.compile("-?\\d+\\.\\d+");

  final NumberParser numbers;

  /** A point's text comes from a program, whatever the decimal mark of the columns beside it. */
  final NumberParser coordinates;

  private final IdentityHashMap<Role, MomentParser> moments = new IdentityHashMap<>();
  private final TableOptions options;
  private final DataRows rows;

  CellParsers(Source file, TableOptions options, DataRows rows) {
    this.options = options;
    this.rows = rows;
    boolean impliesPoint = rows.source.impliesDecimalPoint();
    char fallback =
        options.fallbackDecimalMark().filter(mark -> !impliesPoint).orElse(NumberParser.UNKNOWN);
    char presumed = file.rows().isPresent() ? '.' : options.decimalMark().orElse(fallback);
    numbers = new NumberParser(presumed, impliesPoint);
    coordinates = new NumberParser(presumed, impliesPoint);
    List<Map.Entry<Role, Integer>> columns =
        rows.positions.entrySet().stream()
            .filter(e -> !e.getKey().holdsCodes() && !rows.mapping.isWatched(e.getKey()))
            .map(e -> Map.entry(e.getKey(), e.getValue()))
            .sorted(Comparator.comparing(Map.Entry::getValue))
            .toList();
    // A program's number has a decimal point, whatever the texts beside it have.
    if (file.rows().isPresent()
        && rows.sample.stream()
            .anyMatch(
                row ->
                    columns.stream()
                        .anyMatch(at -> WITH_POINT.matcher(row.cell(at.getValue())).matches()))) {
      numbers.learn("0.5");
    }
    columns.stream()
        .filter(e -> e.getKey().isMoment())
        .forEach(e -> learnMoments(e.getKey(), e.getValue()));
    for (TableRow row : rows.sample) {
      for (Map.Entry<Role, Integer> role : columns) {
        if (row.stored(role.getValue()) == null) {
          learn(role.getKey(), Names.clean(row.cell(role.getValue())));
        }
      }
    }
    char named = options.decimalMark().orElse(numbers.mark());
    if (numbers.mark() != NumberParser.UNKNOWN && numbers.mark() != named) {
      options
          .problems()
          .accept(
              Messages.problem(
                  file,
                  0,
                  ("its numbers have the decimal mark '" + numbers.mark() + "', so they are read")
                      + (" with that and not with '" + named + "'.")));
    }
  }

  private void learn(Role role, String text) {
    switch (role.type()) {
      case MOMENT, DEADLINE -> moments(role).learnMark(text);
      case POINT -> learnFromPoint(text);
      default -> numbers.learn(text);
    }
  }

  private void learnFromPoint(String text) {
    if (coordinates.mark() == NumberParser.UNKNOWN) {
      List<String> parts = PointText.split(text);
      parts.forEach(coordinates::learn);
      if (!parts.isEmpty()
          && text.startsWith(",", text.indexOf(parts.get(0)) + parts.get(0).length())
          && parts.get(0).contains(".")) {
        // A comma that parts the values is no decimal mark.
        coordinates.learn("0.5");
      }
    }
  }

  private void learnMoments(Role role, int position) {
    moments(role)
        .learn(rows.sample, position)
        .ifPresent(
            doubt -> rows.mapping.warn(doubt.describedAs(role.name() + " " + doubt.description())));
  }

  MomentParser moments(Role role) {
    DateOrder named =
        options.yearFirst()
            ? DateOrder.YEAR_FIRST
            : options
                .dayFirst()
                .map(day -> day ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST)
                .orElse(null);
    return moments.computeIfAbsent(
        role, first -> new MomentParser(numbers, named, role.type() == Role.Type.DEADLINE));
  }

  /** Returns a cell as it is understood, with numbers and dates in one plain form. */
  String understood(TableRow row, int position) {
    String text = row.label(position);
    StoredValue stored = row.stored(position);
    try {
      for (Role role : rows.positions.keySet()) {
        if (rows.positions.getOrDefault(role, -1) == position && role.isMoment()) {
          return moments(role).show(moments(role).parse(text, stored));
        } else if (rows.positions.getOrDefault(role, -1) == position && role.isNumeric()) {
          double number =
              stored != null && stored.isNumber() ? stored.number() : numbers.parse(text);
          return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
      }
      return text;
    } catch (InvalidInputException unreadable) {
      return text + " (not understood)";
    }
  }
}
