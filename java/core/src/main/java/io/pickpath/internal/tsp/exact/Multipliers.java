package io.pickpath.internal.tsp.exact;

import java.util.Arrays;

/**
 * The duals in whole numbers, and what they take off each edge. An end's toll is what the rows take
 * off an edge between it and a node outside all cuts' sets. Only the cuts that have both nodes of
 * an edge in sets take less, and refund the difference.
 */
final class Multipliers {
  /** Below this total of the multipliers' weights, no sum of them can overflow. */
  private static final double MAX_WEIGHT = 0x1p60;

  private static final int WEIGHT_OF_CUT = 256;

  private final Relaxation lp;
  private final long[] dual;
  private final long[] toll;

  /** Of each node, the cuts with a multiplier that have it in a set. */
  private final long[] cutsAt;

  private int words;

  Multipliers(Relaxation lp) {
    this.lp = lp;
    dual = new long[lp.rowCap];
    toll = new long[2 * lp.size];
    cutsAt = new long[lp.size * ((lp.rowCap - lp.degreeRows) / Long.SIZE + 1)];
  }

  /**
   * A cut's multiplier is what it takes off an edge each time that it counts it, and is negative
   * only where a branch holds its slack at 0. False if the multipliers are too large.
   */
  boolean round(Tableau tableau, long[] base) {
    double weight = 0;
    for (int row = 0; row < lp.rows; row++) {
      boolean isDegree = row < lp.degreeRows;
      double exact =
          isDegree
              ? tableau.dual(row) + (double) base[row]
              : lp.least[row] == 0 ? 0 : -0.5 * tableau.dual(row);
      weight += Math.abs(exact) * (isDegree ? 2 : WEIGHT_OF_CUT);
      if (!(weight < MAX_WEIGHT)) {
        return false;
      }
      dual[row] = isDegree || exact > 0 || lp.upper[row] == 0 ? (long) exact : 0;
    }
    return true;
  }

  /** Sets the tolls, and returns what the rows add to the bound. */
  long gather() {
    words = (lp.rows - lp.degreeRows + Long.SIZE - 1) / Long.SIZE;
    Arrays.fill(cutsAt, 0, lp.size * words, 0);
    long bound = 0;
    for (int node = 0; node < lp.size; node++) {
      toll[node] = dual[node];
      toll[lp.size + node] = dual[lp.headRow(node)];
      bound += tolls(node, node);
    }
    for (int row = lp.degreeRows; row < lp.rows; row++) {
      if (dual[row] != 0) {
        gatherCut(row);
        bound += dual[row] * (lp.least[row] + 2L * lp.lower[row]);
      }
    }
    return bound;
  }

  long tolls(int tail, int head) {
    return toll[tail] + toll[lp.size + head];
  }

  long refund(int tail, int head) {
    long sum = 0;
    int work = 2;
    for (int word = 0; word < words; word++) {
      long both = cutsAt[tail * words + word] & cutsAt[head * words + word];
      for (; both != 0; both &= both - 1, work += 3) {
        int row = lp.degreeRows + Bits.first(word, both);
        sum += dual[row] * Masks.overcount(lp.masks[row][tail], lp.masks[row][head]);
      }
    }
    lp.budget.spend(work);
    return sum;
  }

  boolean mayRefundLessThanNothing() {
    return Arrays.stream(dual, lp.degreeRows, lp.rows).anyMatch(multiplier -> multiplier < 0);
  }

  private void gatherCut(int row) {
    long[] masks = lp.masks[row];
    int inside = 0;
    for (int node = 0; node < lp.size; node++) {
      if (masks[node] != 0) {
        Bits.flip(cutsAt, node * words, row - lp.degreeRows);
        toll[node] += dual[row] * Masks.depthOut(masks[node]);
        toll[lp.size + node] += dual[row] * Masks.depthIn(masks[node]);
        inside++;
      }
    }
    lp.budget.spend(lp.size + 4 * inside);
  }
}
