package io.pickpath.formats.internal.cells;

import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes apart the time of day that ends a cell. */
final class TimeText {
  static final int SECONDS_A_DAY = 86_400;
  private static final int NOON = 12;

  static final Pattern TIME =
      Pattern.compile(
          "(?:^|[ T,]+)(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))?(?:\\h?([AP])\\.?M\\.?)?"
              + " ?(Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?$",
          Pattern.CASE_INSENSITIVE);

  /** As in 08:00-12:00. After a T, or after a date and with an earlier end, it is a time zone. */
  static final Pattern WINDOW =
      Pattern.compile("(.*[ ,])??(\\d\\d?:\\d\\d)( ?[-–] ?)(\\d\\d?:\\d\\d)");

  /** As in 20240301143000. */
  static final Pattern STAMP =
      Pattern.compile("((?:19|2[01])\\d{6})([01]\\d|2[0-3])([0-5]\\d)([0-5]\\d)?");

  private TimeText() {}

  static String withoutTime(String text) {
    Matcher stamp = STAMP.matcher(text);
    Matcher window = window(text);
    return stamp.matches()
        ? stamp.group(1)
        : TIME.matcher(window == null ? text : text.substring(0, window.end(2))).replaceFirst("");
  }

  static @Nullable Matcher window(String text) {
    Matcher window = WINDOW.matcher(text);
    return window.matches()
            && (window.group(1) == null || !window.group(3).equals("-") || !endsNextDay(window))
        ? window
        : null;
  }

  static boolean endsNextDay(Matcher window) {
    return Integer.parseInt(window.group(4).replace(":", ""))
        < Integer.parseInt(window.group(2).replace(":", ""));
  }

  static double seconds(Matcher time) {
    int hour = Integer.parseInt(time.group(1));
    int minute = Integer.parseInt(time.group(2));
    double second = time.group(3) == null ? 0 : Double.parseDouble(time.group(3).replace(',', '.'));
    if (time.group(4) != null && hour <= NOON) {
      hour = hour % 12 + (time.group(4).equalsIgnoreCase("P") ? 12 : 0);
    }
    boolean endOfDay = hour == 24 && minute == 0 && second == 0;
    int whole = endOfDay ? SECONDS_A_DAY : LocalTime.of(hour, minute, (int) second).toSecondOfDay();
    String zone = time.group(5);
    boolean hasOffset = zone != null && !Character.isLetter(zone.charAt(0));
    return whole + second % 1 - (hasOffset ? ZoneOffset.of(zone).getTotalSeconds() : 0);
  }
}
