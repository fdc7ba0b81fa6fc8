package io.pickpath.internal.carts;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A limit as a whole number of 18 digits, so that amounts add up exactly in a long. Further digits
 * are rounded against the cart: what fits here fits in exact arithmetic too.
 */
final class Capacity {
  private static final int DIGITS = 18;

  final BigDecimal exact;
  final long units;
  private final int shift;

  Capacity(BigDecimal exact) {
    this.exact = exact;
    shift = DIGITS - (exact.precision() - exact.scale());
    units = scaled(exact, RoundingMode.FLOOR);
  }

  boolean holds(BigDecimal amount) {
    return amount.compareTo(exact) <= 0;
  }

  /** Of an amount that it {@link #holds}. */
  long unitsOf(BigDecimal amount) {
    return Math.min(units, scaled(amount, RoundingMode.CEILING));
  }

  private long scaled(BigDecimal amount, RoundingMode rounding) {
    return amount.scaleByPowerOfTen(shift).setScale(0, rounding).longValueExact();
  }
}
