package io.pickpath.internal.tsp.exact;

/** The dual simplex method, with steepest edges, Harris's ratio test and bound flipping. */
final class DualSimplex {
  enum Status {
    OPTIMAL,
    CUT_OFF,
    INFEASIBLE,
    PAUSED
  }

  private static final double PRIMAL_TOLERANCE = 1e-7;
  private static final double PIVOT_TOLERANCE = 1e-7;
  private static final double DUAL_TOLERANCE = 2;
  private static final double RAY_OVERSHOOT = 0x1p30;

  /** A pivot that changes more blocks than this is held, and so are some that follow it. */
  private static final int DEAR_PIVOT = 1000;

  private final Relaxation lp;
  private final Tableau tableau;
  private final HeldPivots held;
  private final double[] steepness;
  private final int[] candidates;
  private final double[] ratios;

  DualSimplex(Relaxation lp, Tableau tableau) {
    this.lp = lp;
    this.tableau = tableau;
    held = tableau.held;
    steepness = new double[lp.rowCap];
    candidates = new int[lp.columnCap];
    ratios = new double[lp.columnCap];
  }

  /**
   * Pivots from a settled basis. If the rows cannot be met, it notes a ray along which the duals
   * pass the cutoff, so that the caller can certify that like any other bound.
   */
  Status solve(double cutoff) {
    Status status = iterate(cutoff, false);
    held.apply();
    return status;
  }

  /** Takes as many pivots as can be held, and leaves them so. */
  Status trial(double cutoff) {
    return iterate(cutoff, true);
  }

  private Status iterate(double cutoff, boolean onTrial) {
    rateAll();
    while (!held.isFull() && !lp.budget.mustStop()) {
      int position = leavingPosition();
      if (position < 0) {
        return Status.OPTIMAL;
      }
      if (lp.objective > cutoff) {
        return Status.CUT_OFF;
      }
      double[] line = tableau.readLine(position);
      int slot = enteringSlot(line, excess(position));
      if (slot < 0) {
        tableau.rayPosition = position;
        tableau.rayStep = (cutoff - lp.objective + RAY_OVERSHOOT) / excess(position);
        return Status.INFEASIBLE;
      }
      pivot(position, slot, line[slot], onTrial);
    }
    return Status.PAUSED;
  }

  private void pivot(int position, int slot, double entry, boolean onTrial) {
    int leaving = lp.basic[position];
    double outside = excess(position);
    if (lp.reduced[slot] * lp.freedom[slot] < 0) {
      lp.reduced[slot] = 0;
    }
    tableau.readSlot(slot);
    tableau.move(slot, outside / entry);
    lp.value[leaving] = outside > 0 ? lp.upper[leaving] : lp.lower[leaving];
    if (onTrial || held.count > 0 || tableau.movedCount * tableau.blockCount > DEAR_PIVOT) {
      held.hold(tableau, position, slot);
    } else {
      tableau.exchange(position, slot);
    }
    if (!onTrial && held.isFull()) {
      held.apply();
      rateAll();
    } else {
      rateMoved();
    }
  }

  /** How far a basic variable is above its box (positive) or below it (negative). */
  private double excess(int position) {
    int variable = lp.basic[position];
    double above = lp.value[variable] - lp.upper[variable];
    double below = lp.value[variable] - lp.lower[variable];
    return above > PRIMAL_TOLERANCE ? above : below < -PRIMAL_TOLERANCE ? below : 0;
  }

  private void rate(int position) {
    double outside = excess(position);
    if (outside == 0) {
      steepness[position] = 0;
      return;
    }
    double norm = held.growth[position];
    if (!held.replaced[position]) {
      if (lp.norm[position] == 0) {
        lp.norm[position] = lp.normOf(lp.lines[position]);
        lp.budget.spend(10 + lp.columns / 8);
      }
      norm += lp.norm[position];
    }
    steepness[position] = outside * outside / norm;
  }

  private void rateAll() {
    for (int position = 0; position < lp.positions; position++) {
      rate(position);
    }
  }

  private void rateMoved() {
    for (int i = 0; i < tableau.movedCount; i++) {
      rate(tableau.moved[i]);
    }
    lp.budget.spend(4L * tableau.movedCount);
  }

  private int leavingPosition() {
    int best = -1;
    double steepest = 0;
    for (int position = 0; position < lp.positions; position++) {
      if (steepness[position] > steepest) {
        steepest = steepness[position];
        best = position;
      }
    }
    return best;
  }

  /** Lists the slots that can bring the line's variable back, with how far the duals may go. */
  private int listCandidates(double[] line, double sign) {
    int count = 0;
    for (int i = 0; i < tableau.entryCount; i++) {
      int slot = tableau.entries[i];
      if (sign * line[slot] * lp.freedom[slot] > PIVOT_TOLERANCE) {
        candidates[count] = slot;
        ratios[count++] =
            (lp.reduced[slot] * lp.freedom[slot] + DUAL_TOLERANCE) / Math.abs(line[slot]);
      }
    }
    lp.budget.spend(lp.positions / 2 + 4 * tableau.blockCount + 4 * count);
    return count;
  }

  /** Of the candidates that block the duals first, within the tolerance, the largest. */
  private int firstToBlock(double[] line, int count) {
    double limit = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      if (ratios[i] < limit) {
        limit = ratios[i];
      }
    }
    double largest = 0;
    int best = 0;
    for (int i = 0; i < count; i++) {
      double pivot = Math.abs(line[candidates[i]]);
      if ((ratios[i] - limit) * pivot <= DUAL_TOLERANCE && pivot > largest) {
        largest = pivot;
        best = i;
      }
    }
    return best;
  }

  /** A candidate that would pass its other bound before the line is met is only moved there. */
  private int enteringSlot(double[] line, double outside) {
    int count = listCandidates(line, outside > 0 ? 1 : -1);
    for (double left = Math.abs(outside); count > 0; ) {
      int best = firstToBlock(line, count);
      int slot = candidates[best];
      int range = lp.upper[lp.nonbasic[slot]] - lp.lower[lp.nonbasic[slot]];
      left -= Math.abs(line[slot]) * range;
      if (--count == 0 || left < Relaxation.EPSILON) {
        return slot;
      }
      tableau.readSlot(slot);
      tableau.move(slot, lp.freedom[slot] * range);
      rateMoved();
      lp.freedom[slot] = -lp.freedom[slot];
      candidates[best] = candidates[count];
      ratios[best] = ratios[count];
    }
    return -1;
  }
}
