package io.pickpath.app.internal.replay;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.internal.text.Messages;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The minutes of a week in which pickers work. A replay runs on working seconds, a clock that
 * stands still at all other times. So a cart that a break interrupts goes on after it, and an order
 * that is due at night must be done by the evening.
 */
final class WorkingHours {
  static final double DAY = 86_400;

  private static final int MINUTES_A_DAY = 24 * 60;
  private static final int MINUTES_A_WEEK = 7 * MINUTES_A_DAY;
  private static final double WEEK = 7 * DAY;

  /** Calendar times count from 1 January 1970, which was a Thursday. */
  private static final List<String> DAYS = List.of("thu", "fri", "sat", "sun", "mon", "tue", "wed");

  private static final String WEEKDAY = "(" + String.join("|", DAYS) + ")[a-z]*";
  private static final String TIME = "([01]?\\d|2[0-4])(?::([0-5]\\d))?";
  private static final Pattern PART =
      Pattern.compile("(?:" + WEEKDAY + "(?:-" + WEEKDAY + ")? +)?" + TIME + "-" + TIME);

  /** For each minute of the week, and its end: how many were worked before it. */
  private final int[] worked = new int[MINUTES_A_WEEK + 1];

  /** Takes texts such as "mon-fri 08:00-12:00,12:30-17:00"; none means round the clock. */
  WorkingHours(List<String> texts) {
    BitSet open = new BitSet();
    open.set(0, MINUTES_A_WEEK, texts.isEmpty());
    texts.forEach(text -> add(text, open));
    for (int minute = 0; minute < MINUTES_A_WEEK; minute++) {
      worked[minute + 1] = worked[minute] + (open.get(minute) ? 1 : 0);
    }
  }

  /** Returns the text if it gives working hours, and otherwise throws. */
  static String checked(String text) {
    add(text, new BitSet());
    return text;
  }

  private static void add(String text, BitSet open) {
    int firstDay = 0;
    int days = 7;
    for (String part : text.toLowerCase(Locale.ROOT).replaceAll(" *[-–] *", "-").split(",", -1)) {
      Matcher found = PART.matcher(part.strip());
      if (!found.matches() || minute(found, 3) == minute(found, 5)) {
        throw new InvalidInputException(
            Messages.quote(text)
                + " gives no working hours. Write them as 'mon-fri 08:00-12:00,12:30-17:00'.");
      }
      if (found.group(1) != null) {
        firstDay = DAYS.indexOf(found.group(1));
        days =
            found.group(2) == null
                ? 1
                : 1 + Math.floorMod(DAYS.indexOf(found.group(2)) - firstDay, 7);
      }
      int minutes = 1 + Math.floorMod(minute(found, 5) - minute(found, 3) - 1, MINUTES_A_DAY);
      for (int day = firstDay; day < firstDay + days; day++) {
        for (int minute = 0; minute < minutes; minute++) {
          open.set((day * MINUTES_A_DAY + minute(found, 3) + minute) % MINUTES_A_WEEK);
        }
      }
    }
  }

  private static int minute(Matcher found, int group) {
    String minutes = found.group(group + 1);
    return 60 * Integer.parseInt(found.group(group))
        + (minutes == null ? 0 : Integer.parseInt(minutes));
  }

  boolean isRoundTheClock() {
    return worked[MINUTES_A_WEEK] == MINUTES_A_WEEK;
  }

  /** Returns the working seconds at a calendar time. */
  double working(double calendar) {
    if (isRoundTheClock() || !Double.isFinite(calendar)) {
      return calendar;
    }
    double weeks = Math.floor(calendar / WEEK);
    double within = calendar - weeks * WEEK;
    int minute = (int) (within / 60);
    boolean isOpen = worked[minute + 1] > worked[minute];
    return 60 * (weeks * worked[MINUTES_A_WEEK] + worked[minute])
        + (isOpen ? within - 60 * minute : 0);
  }

  /** Returns the calendar time at which work begins at these working seconds: after any break. */
  double beginning(double working) {
    double week = 60.0 * worked[MINUTES_A_WEEK];
    double weeks = Math.floor(working / week);
    double within = working - weeks * week;
    int minute = 0;
    for (int step = Integer.highestOneBit(MINUTES_A_WEEK); step > 0; step /= 2) {
      minute += minute + step < MINUTES_A_WEEK && 60.0 * worked[minute + step] <= within ? step : 0;
    }
    return weeks * WEEK + 60.0 * (minute - worked[minute]) + within;
  }

  /** Returns the calendar time at which work ends at these working seconds: before any break. */
  double ending(double working) {
    double moment = 1.0 / 2048;
    return beginning(working - moment) + moment;
  }

  /** Returns the number of the day that a calendar time is in. */
  static long day(double calendar) {
    return (long) Math.floor(calendar / DAY);
  }
}
