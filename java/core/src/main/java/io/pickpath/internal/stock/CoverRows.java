package io.pickpath.internal.stock;

import io.pickpath.internal.stock.CoverProblem.Offer;

/**
 * The demands that a branch leaves, as rows "the shares of the visits passed add up to at least 1".
 *
 * <p>An item's first row counts quantities. If even its fullest bins must be visited k times, a
 * second row counts those visits (a mixed-integer rounding of the first), so that one and a third
 * bins of 3 cannot pass for a demand of 4.
 */
final class CoverRows {
  static final int PER_ITEM = 2;

  /** For each row, the number under which a {@link Branch} keeps its price. */
  final int[] keys;

  final int count;

  private final long[] missing;
  private final int[] firstRow;
  private final int[] rowsOfItem;
  private final long[] fewestVisits;
  private final long[] lastPart;

  CoverRows(CoverProblem problem, ChainView chains, Branch branch) {
    missing = branch.missing.clone();
    keys = new int[PER_ITEM * missing.length];
    firstRow = new int[missing.length];
    rowsOfItem = new int[missing.length];
    fewestVisits = new long[missing.length];
    lastPart = new long[missing.length];
    int rows = 0;
    for (int item = 0; item < missing.length; item++) {
      if (missing[item] > 0) {
        long fullest = 1;
        for (Offer offer : problem.offersOfItem[item]) {
          int at = chains.positionOf[offer.visit()];
          if (offer.quantity() > fullest && !branch.passed[at] && branch.mayPass(at)) {
            fullest = offer.quantity();
          }
        }
        fewestVisits[item] = (missing[item] + fullest - 1) / fullest;
        lastPart[item] = missing[item] - (fewestVisits[item] - 1) * fullest;
        firstRow[item] = rows;
        keys[rows++] = PER_ITEM * item;
        if (fewestVisits[item] > 1 && lastPart[item] < fullest) {
          keys[rows++] = PER_ITEM * item + 1;
        }
        rowsOfItem[item] = rows - firstRow[item];
      }
    }
    count = rows;
  }

  int firstRow(int item) {
    return firstRow[item];
  }

  /** None for an item that is covered. */
  int rowsOf(int item) {
    return rowsOfItem[item];
  }

  double share(int row, Offer offer) {
    int item = offer.item();
    return row == firstRow[item]
        ? (double) offer.quantity() / missing[item]
        : Math.min(1, (double) offer.quantity() / lastPart[item]) / fewestVisits[item];
  }

  /** The quantity that the row's 1 stands for. */
  long quantity(int row) {
    return missing[keys[row] / PER_ITEM];
  }
}
