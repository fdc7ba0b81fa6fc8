package io.pickpath.http;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The media type of each {@code format}, and the format that an Accept header asks for. */
final class MediaTypes {
  private static final Map<String, String> TYPES =
      Map.of(
          "json",
          Json.TYPE,
          "csv",
          "text/csv; charset=utf-8",
          "table",
          "text/plain; charset=utf-8",
          "xlsx",
          "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
          "svg",
          "image/svg+xml",
          "html",
          "text/html; charset=utf-8",
          "sheets",
          "text/html; charset=utf-8");

  /**
   * The first wins a tie. A page and a plain table come only by {@code format}, since HTTP
   * libraries ask for those by default when their programs expect JSON.
   */
  private static final List<String> NEGOTIATED = List.of("json", "csv", "xlsx", "svg");

  private static final Pattern WEIGHT = Pattern.compile(";\\s*q\\s*=\\s*(\\d+\\.?\\d*|\\.\\d+)");

  /** What the most specific range that covers a type says of it. */
  private record Preference(double weight, int specificity) {
    static final Preference NONE = new Preference(0, -1);

    boolean beats(Preference other) {
      return weight > other.weight
          || (weight == other.weight && weight > 0 && specificity > other.specificity);
    }
  }

  private MediaTypes() {}

  static String of(String format) {
    return Objects.requireNonNull(TYPES.get(format));
  }

  /** Returns the offered format that the ranges prefer, or json if they take none. */
  static String negotiate(List<String> ranges, List<String> offered) {
    String chosen = "json";
    Preference best = Preference.NONE;
    for (String format : NEGOTIATED) {
      Preference preference =
          offered.contains(format) ? preference(ranges, bare(of(format))) : Preference.NONE;
      if (preference.beats(best)) {
        chosen = format;
        best = preference;
      }
    }
    return chosen;
  }

  private static Preference preference(List<String> ranges, String type) {
    Preference found = Preference.NONE;
    for (String written : ranges) {
      String range = written.toLowerCase(Locale.ROOT);
      int specificity =
          List.of("*/*", type.substring(0, type.indexOf('/')) + "/*", type).indexOf(bare(range));
      if (specificity > found.specificity()) {
        Matcher weight = WEIGHT.matcher(range);
        found =
            new Preference(weight.find() ? Double.parseDouble(weight.group(1)) : 1, specificity);
      }
    }
    return found;
  }

  private static String bare(String type) {
    int end = type.indexOf(';');
    return (end < 0 ? type : type.substring(0, end)).strip();
  }
}
