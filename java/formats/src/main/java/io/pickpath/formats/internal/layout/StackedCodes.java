package io.pickpath.formats.internal.layout;

import io.pickpath.internal.names.Codes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Finds locations that share a point although they are neither shelves of one rack nor racks that
 * face each other.
 *
 * <p>Shelves differ at the end of their codes, and a storey stands at the start: G-A-01-2 and
 * M-A-01-2. Facing racks may differ at the start too, but there are only two of them, and each such
 * pair keeps to its aisle. So the signs are three different starts at one point, or one pair of
 * starts that recurs both across the aisles and along them.
 */
final class StackedCodes {
  /** Two locations at one point, and the line of the second. */
  record Pair(String first, String second, int line) {}

  private record Bin(String code, Object across, double along, String level, int line) {}

  private final List<Bin> bins = new ArrayList<>();

  /** The length of what all codes begin with. */
  private int shared = Integer.MAX_VALUE;

  void note(String code, Object across, double along, String level, int line) {
    bins.add(new Bin(code, across, along + 0.0, level, line));
    String first = bins.get(0).code();
    shared = Math.min(shared, code.length());
    while (!first.regionMatches(true, 0, code, 0, shared)) {
      shared--;
    }
  }

  Optional<Pair> find() {
    Map<List<Object>, Bin> firstAt = new HashMap<>();
    Map<List<Object>, String> secondStartAt = new HashMap<>();
    Map<String, Bin> firstWithPair = new HashMap<>();
    for (Bin bin : bins) {
      List<Object> point = List.of(bin.across(), bin.along());
      Bin first = firstAt.putIfAbsent(point, bin);
      String start = first == null ? "" : start(bin.code());
      String firstStart = first == null ? "" : start(first.code());
      if (first == null || start.isEmpty() || firstStart.isEmpty() || start.equals(firstStart)) {
        continue;
      }
      if (Codes.plain(start).equals(Codes.plain(bin.level()))) {
        return Optional.empty();
      }
      String second = secondStartAt.putIfAbsent(point, start);
      String pair = difference(firstStart, start);
      Bin earlier = pair.equals("L R") ? null : firstWithPair.putIfAbsent(pair, bin);
      boolean recurs =
          earlier != null
              && !earlier.across().equals(bin.across())
              && earlier.along() != bin.along();
      if (recurs || (second != null && !second.equals(start))) {
        return Optional.of(new Pair(first.code(), bin.code(), bin.line()));
      }
    }
    return Optional.empty();
  }

  /**
   * The first field in which the table's codes differ; empty if less than two fields follow it, as
   * it is then a bay or a shelf.
   */
  private String start(String code) {
    int from = Math.min(shared, code.length());
    while (from > 0 && Character.isLetterOrDigit(code.charAt(from - 1))) {
      from--;
    }
    int end = endOfField(code, from);
    if (end < code.length()) {
      return endOfField(code, end + 1) < code.length() ? upper(code, from, end) : "";
    }
    // Without separators, as in GA0101: the letters before a number of several digits.
    end = from;
    while (end < code.length() && Character.isLetter(code.charAt(end))) {
      end++;
    }
    return code.length() - end >= 3 ? upper(code, from, end) : "";
  }

  private static int endOfField(String code, int from) {
    int end = from;
    while (end < code.length() && Character.isLetterOrDigit(code.charAt(end))) {
      end++;
    }
    return end;
  }

  private static String upper(String code, int from, int to) {
    return code.substring(from, to).toUpperCase(Locale.ROOT);
  }

  /** The two starts without the end that they share: that of GA and MA is "G M". */
  private static String difference(String a, String b) {
    int common = 0;
    while (common < Math.min(a.length(), b.length())
        && a.charAt(a.length() - 1 - common) == b.charAt(b.length() - 1 - common)) {
      common++;
    }
    String x = a.substring(0, a.length() - common);
    String y = b.substring(0, b.length() - common);
    return x.compareTo(y) < 0 ? x + " " + y : y + " " + x;
  }
}
