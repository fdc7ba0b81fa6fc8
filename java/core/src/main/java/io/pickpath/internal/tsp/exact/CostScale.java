package io.pickpath.internal.tsp.exact;

/**
 * Turns distances into whole-number costs, by a power of two that makes a known tour cost just
 * under 2^45: fine enough for multipliers, and far from overflow. Costs round down, so a bound on
 * costs is a bound on lengths.
 */
final class CostScale {
  private static final int COST_BITS = 45;

  private final int shift;

  CostScale(long tourLength) {
    shift = COST_BITS - (Long.SIZE - Long.numberOfLeadingZeros(tourLength | 1));
  }

  /** Expects at most a few times the known tour's length, plus 1. */
  long costOf(long length) {
    return shift >= 0 ? length << shift : length >> -shift;
  }

  /** The least length of a tour that costs at least this much. */
  long leastLength(long cost) {
    if (cost <= 0) {
      return 0;
    }
    return shift >= 0 ? ((cost - 1) >> shift) + 1 : cost << -shift;
  }
}
