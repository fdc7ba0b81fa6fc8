package io.pickpath.formats.internal.table;

import static io.pickpath.formats.internal.text.Messages.quote;
import static io.pickpath.formats.internal.text.Messages.quoteAll;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.internal.cells.Damage;
import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Names;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One of the user's conditions on the rows to read: {@code HEADER=A|B} or {@code HEADER!=A}. */
public final class RowFilter {
  private static final int MOST_REMEMBERED = 20;

  /** A database writes 5 as 5.00. Three zeros may be thousands, except after a zero. */
  private static final Pattern IDLE_DECIMALS = Pattern.compile("(?<=\\d)[.,]00?$|(?<=^0)[.,]0+$");

  private final String header;
  private final boolean keepsListed;
  private final List<String> values;
  private final Set<String> listed = new HashSet<>();

  /** The first few values of the column, each with whether it is listed. */
  private final Map<String, Boolean> seen = new LinkedHashMap<>();

  private boolean hasMatched;
  private int position;

  RowFilter(String condition) {
    header = requireValid(condition);
    int equals = condition.indexOf('=');
    keepsListed = !condition.startsWith("!=", equals - 1);
    values = Stream.of(condition.substring(equals + 1).split("\\|", -1)).map(Names::clean).toList();
    values.forEach(value -> listed.add(comparable(value)));
  }

  /** Returns the condition's header, and refuses a text that is no condition. */
  public static String requireValid(String condition) {
    String before = condition.substring(0, Math.max(0, condition.indexOf('=')));
    String header = Names.clean(before.replaceFirst("!$", ""));
    if (header.isEmpty()) {
      throw new InvalidInputException(
          quote(condition) + " is no filter. Write HEADER=A|B or HEADER!=A, such as Status=OK.");
    }
    return header;
  }

  String header() {
    return header;
  }

  int position() {
    return position;
  }

  RowFilter at(int position) {
    this.position = position;
    return this;
  }

  boolean keeps(TableRow row) {
    String value = row.label(row.origin(position));
    Boolean isListed = seen.get(value);
    if (isListed == null) {
      isListed = listed.contains(comparable(value));
      hasMatched |= isListed;
      if (seen.size() < MOST_REMEMBERED) {
        seen.put(value, isListed);
      }
    }
    return isListed == keepsListed;
  }

  private static String comparable(String value) {
    String plain = value.endsWith("0") ? IDLE_DECIMALS.matcher(value).replaceFirst("") : value;
    return Damage.isNull(plain) ? "" : Names.narrow(plain).toLowerCase(Locale.ROOT);
  }

  /** After the last row: says so if no row was kept, or if a value looks misspelt. */
  Optional<String> doubt() {
    List<String> others =
        seen.keySet().stream().filter(v -> !listed.contains(comparable(v))).toList();
    for (String value : values) {
      String suggestion = Names.suggestion(value, others);
      boolean isMisspelt = !hasMatched && !Names.hasDigit(value) && !suggestion.isEmpty();
      for (String other : others) {
        if (!Names.hasDigit(value)
            && !Names.key(value).isEmpty()
            && Names.key(value).equals(Names.key(other))) {
          return Optional.of(
              (quote(other) + " under " + quote(header) + " is not taken for " + quote(value))
                  + ". If it is the same, add it to the filter.");
        }
      }
      if (isMisspelt || (keepsListed && !hasMatched && !others.isEmpty())) {
        return Optional.of(
            ("no row has " + quote(value) + " under " + quote(header) + ", which holds ")
                + (quoteAll(others) + "." + suggestion));
      }
    }
    return Optional.empty();
  }
}
