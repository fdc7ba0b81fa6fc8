package io.pickpath.internal;

import io.pickpath.InvalidInputException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The stated size limits. Each is checked as input arrives, before memory is spent on it. */
public final class Limits {
  public static final int MAX_AISLES = 4_000;
  public static final int MAX_CROSS_AISLES = 1_000;
  public static final int MAX_CROSSINGS = 250_000;
  public static final int MAX_NODES = 500_000;
  public static final int MAX_EDGES = 1_000_000;
  public static final int MAX_STOREYS = 100;
  public static final int MAX_LINKS = 10_000;
  public static final int MAX_LOCATIONS = 2_000_000;
  public static final int MAX_PICKS = 20_000;
  public static final int MAX_RULES = 10_000;
  public static final int MAX_NAME_LENGTH = 200;

  /** No leg is longer than all walkways together, so {@link #MAX_PICKS} legs fit in a long. */
  public static final long MAX_WALKWAY_TICKS = 100_000_000_000L * Lengths.TICKS_PER_UNIT;

  private Limits() {}

  /** Refuses a count above its limit; {@code things} is a plural such as "aisles in a layout". */
  public static void requireAtMost(long count, long limit, String things, String remedy) {
    if (count > limit) {
      throw new InvalidInputException(
          String.format(Locale.ROOT, "more than %,d %s; %s", limit, things, remedy));
    }
  }

  public static void requirePicks(int count) {
    requireAtMost(count, MAX_PICKS, "picks in one list", "split the list");
  }

  public static void requireWalkwayTicks(long total) {
    requireAtMost(
        total / Lengths.TICKS_PER_UNIT,
        MAX_WALKWAY_TICKS / Lengths.TICKS_PER_UNIT,
        "units of walkway in all",
        "give the layout in a larger unit");
  }

  /** Refuses a speed, in units a second, at which a walkway would take for ever or no time. */
  public static double requireSpeed(double speed, String owner) {
    if (!(speed >= 0.001 && speed <= 1e6)) {
      throw new InvalidInputException(
          ("the speed of " + owner + " is " + speed + "; give the layout's units a second, from")
              + " 0.001 to 1,000,000. For a walkway that cannot be used, remove or close it");
    }
    return speed;
  }

  public static double requireSeconds(double seconds, String owner) {
    if (!(seconds >= 0 && seconds <= 86_400)) {
      throw new InvalidInputException(
          "the seconds for " + owner + " are " + seconds + "; use a number from 0 to 86,400");
    }
    return seconds;
  }

  /** Refuses a name or code that is missing, blank or too long. */
  public static String requireName(@Nullable String name, String what) {
    if (name == null || name.isBlank()) {
      throw new InvalidInputException("the " + what + " is empty; give one");
    }
    if (name.length() > MAX_NAME_LENGTH) {
      throw new InvalidInputException(
          "the "
              + what
              + " "
              + quote(name)
              + " has "
              + name.length()
              + " characters; use at most "
              + MAX_NAME_LENGTH);
    }
    return name;
  }

  /** A user's text in quotes, cut short if it would swamp a message. */
  public static String quote(String text) {
    return "'" + (text.length() > 60 ? text.substring(0, 57) + "..." : text) + "'";
  }
}
