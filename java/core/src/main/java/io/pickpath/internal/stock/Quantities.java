package io.pickpath.internal.stock;

import io.pickpath.InvalidInputException;
import io.pickpath.internal.Limits;
import java.math.BigDecimal;

/** Counts quantities in millionths, so that decimals add up exactly. */
public final class Quantities {
  private static final int DECIMALS = 6;
  private static final double SCALE = 1e6;

  /** The most that a list may ask of one item. Its offers then add up within a long. */
  static final long MOST_WANTED = 1_000_000_000L * (long) SCALE;

  /** A bin that holds more, as "unlimited" is often written, counts as holding this much. */
  static final long MOST_HELD = 1000 * MOST_WANTED;

  private Quantities() {}

  /** The quantity of a line. */
  public static long wanted(double quantity, String item) {
    long millionths = Math.round(quantity * SCALE);
    if (millionths <= 0 || millionths > MOST_WANTED) {
      throw new InvalidInputException(
          "the quantity of "
              + Limits.quote(item)
              + " is "
              + quantity
              + "; use a number from 0.000001 to 1,000,000,000");
    }
    return millionths;
  }

  /** Checks the sum of an item's lines in one list. */
  static long wantedInAll(long millionths, String item) {
    if (millionths > MOST_WANTED) {
      throw new InvalidInputException(
          "the list wants more than 1,000,000,000 of "
              + Limits.quote(item)
              + "; use a larger unit");
    }
    return millionths;
  }

  /** The quantity of a row of stock, which may be negative. */
  static long held(double quantity, String item) {
    if (!Double.isFinite(quantity)) {
      throw new InvalidInputException(
          "the stock of " + Limits.quote(item) + " is " + quantity + "; use a finite number");
    }
    return clamped(Math.round(quantity * SCALE));
  }

  static long sum(long a, long b) {
    return clamped(a + b);
  }

  static long less(long a, long b) {
    return clamped(a - b);
  }

  public static double toUnits(long millionths) {
    return millionths / SCALE;
  }

  public static String format(long millionths) {
    return BigDecimal.valueOf(millionths, DECIMALS).stripTrailingZeros().toPlainString();
  }

  private static long clamped(long millionths) {
    return Math.max(-MOST_HELD, Math.min(MOST_HELD, millionths));
  }
}
