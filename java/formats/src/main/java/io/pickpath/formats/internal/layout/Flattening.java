package io.pickpath.formats.internal.layout;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.json.JsonValue;
import io.pickpath.formats.internal.output.Decimals;
import io.pickpath.formats.internal.table.Role;
import io.pickpath.formats.internal.table.TableReader;
import io.pickpath.formats.internal.text.Messages;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Notices a table of locations that lie on several storeys, where the layout has one. Their routes
 * would look right and leave out the stairs. Three signs count: a column of storeys, a column of
 * heights that the shelf levels do not explain, and {@link StackedCodes}.
 */
final class Flattening {
  static final Role HEIGHT =
      LocationTable.axis("z").alsoBy("elevation altitude height hoehe hohe hauteur altura hoogte");

  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,12}([.,]\\d+)?");
  private static final int MOST_NAMED = 5;
  private static final String REMEDY =
      ", but the layout has one storey, so all are routed as if on one floor. If some lie on a"
          + " mezzanine or in another hall, give the layout 'storeys' and 'links'";

  private final TableReader rows;
  private final Set<String> storeys = new LinkedHashSet<>();
  private final Map<String, DoubleSummaryStatistics> heightsByLevel = new HashMap<>();
  private final Map<List<Object>, DoubleSummaryStatistics> heightsByRack = new HashMap<>();
  private final StackedCodes stacked = new StackedCodes();
  private int secondStoreyLine;

  Flattening(TableReader rows) {
    this.rows = rows;
  }

  /** A rule's field for the storey is a sign too, since it changes no place. */
  static void warnOfRule(JsonValue rule, Consumer<InputProblem> warnings) {
    if (RuleReader.hasField(rule, "storey|story|floor|mezzanine|hall")) {
      String sign = "the codes of this location rule name a storey";
      warnings.accept(rule.get("pattern").error(sign + REMEDY + ".").problem());
    }
  }

  /** Notes the current row, whose point is an aisle or an x, and a y. */
  void note(String code, Object across, double along, String level) {
    stacked.note(code, across, along, level, rows.line());
    if (storeys.size() <= MOST_NAMED
        && !rows.isUnknown(LocationTable.STOREY)
        && storeys.add(rows.label(LocationTable.STOREY))
        && storeys.size() == 2) {
      secondStoreyLine = rows.line();
    }
    // Heights place nothing, so they are read apart from the table's numbers and fault no row.
    String height = rows.label(HEIGHT);
    if (!height.isEmpty() && NUMBER.matcher(height).matches()) {
      double value = Double.parseDouble(height.replace(',', '.'));
      // The codes of one rack's shelves differ near their end.
      List<Object> rack = List.of(across, along, code.substring(0, (code.length() + 1) / 2));
      heightsByLevel.computeIfAbsent(level, key -> new DoubleSummaryStatistics()).accept(value);
      heightsByRack.computeIfAbsent(rack, key -> new DoubleSummaryStatistics()).accept(value);
    }
  }

  void warn(Source file, Consumer<InputProblem> warnings) {
    if (storeys.size() > 1) {
      List<String> named = storeys.stream().limit(MOST_NAMED).toList();
      String sign =
          ("the column " + quote(rows.header(LocationTable.STOREY)) + " names several storeys (")
              + (Messages.quoteAll(named) + (storeys.size() > MOST_NAMED ? ", ...)" : ")"));
      warnings.accept(Messages.problem(file, secondStoreyLine, sign + REMEDY + "."));
    } else if (hasStrayHeights()) {
      DoubleSummaryStatistics all = new DoubleSummaryStatistics();
      heightsByLevel.values().forEach(all::combine);
      String sign =
          ("the column " + quote(rows.header(HEIGHT)) + " puts locations at heights from ")
              + (Decimals.format(all.getMin()) + " to " + Decimals.format(all.getMax()));
      String shelves = "; if these are shelves of one rack, make it the column 'level'.";
      warnings.accept(Messages.problem(file, 0, sign + REMEDY + shelves));
    } else if (storeys.isEmpty()) {
      stacked
          .find()
          .ifPresent(
              pair ->
                  warnings.accept(Messages.problem(file, pair.line(), sign(pair) + REMEDY + ".")));
    }
  }

  private static String sign(StackedCodes.Pair pair) {
    return (quote(pair.first()) + " and " + quote(pair.second()))
        + " lie at one point, like others, and their codes are not those of one rack's shelves";
  }

  /** Shelves explain the heights if each level has a range of its own, or the racks all overlap. */
  private boolean hasStrayHeights() {
    int levels = heightsByLevel.size();
    return (levels < 2 || bands(heightsByLevel.values()) < levels)
        && bands(heightsByRack.values()) > 1
        && !isSizeOfBin();
  }

  /** The number of ranges that are left when those that overlap are joined. */
  private static int bands(Collection<DoubleSummaryStatistics> ranges) {
    int bands = 0;
    double top = Double.NEGATIVE_INFINITY;
    for (DoubleSummaryStatistics range :
        ranges.stream()
            .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getMin))
            .toList()) {
      bands += range.getMin() > top ? 1 : 0;
      top = Math.max(top, range.getMax());
    }
    return bands;
  }

  /** Beside a width or a depth, a height is the bin's own size. */
  private boolean isSizeOfBin() {
    return rows.header(HEIGHT).matches("(?iu)h.*|alt.*|bin.h.*")
        && rows.headers().stream()
            .anyMatch(name -> name.matches("(?i).*(width|depth|breite|tiefe|largeur|ancho).*"));
  }
}
