package io.pickpath.internal.tsp.exact;

import static io.pickpath.internal.tsp.exact.Relaxation.NEGLIGIBLE;

import java.util.Arrays;

/** The dual simplex method, with exact steepest-edge weights and Harris's ratio test. */
final class DualSimplex {
  private static final double PRIMAL_TOLERANCE = 1e-7;
  private static final double PIVOT_TOLERANCE = 1e-7;
  private static final double DUAL_TOLERANCE = 2;
  private static final double RAY_OVERSHOOT = 0x1p30;

  enum Status {
    OPTIMAL,
    CUT_OFF,
    INFEASIBLE,
    PAUSED
  }

  private final Relaxation lp;
  private final Basis basis;
  private final BasisUpdates updates;
  private final double[] pivotRow;

  /** The variables where the pivot row is not zero. */
  private final int[] touched;

  private final int[] candidates;
  private int touchedCount;

  DualSimplex(Relaxation lp, BasisUpdates updates) {
    this.lp = lp;
    this.updates = updates;
    basis = lp.basis;
    pivotRow = new double[lp.lower.length];
    touched = new int[lp.lower.length];
    candidates = new int[lp.lower.length];
  }

  /**
   * Pivots from a dual feasible basis. If the rows cannot be met, the duals are left far enough
   * along their ray to pass the cutoff, so that the caller can certify that like any other bound.
   */
  Status run(double cutoff, int maxPivots) {
    for (int pivots = 0; pivots < maxPivots && !lp.budget.mustStop(); pivots++) {
      int position = leavingPosition();
      if (position < 0) {
        return Status.OPTIMAL;
      }
      if (basis.objective > cutoff) {
        return Status.CUT_OFF;
      }
      double outside = excess(basis.basic[position]);
      double sign = outside > 0 ? 1 : -1;
      computePivotRow(position);
      int entering = enteringVariable(sign);
      if (entering < 0) {
        moveDuals((cutoff - basis.objective + RAY_OVERSHOOT) / outside, outside);
        return Status.INFEASIBLE;
      }
      updates.solveColumn(entering);
      double pivot = pivotRow[entering];
      double step = basis.reduced[entering] / pivot;
      if (!(Math.abs(updates.pivotColumn[position] - pivot) <= 1e-7 * Math.abs(pivot))) {
        updates.invert();
        updates.refresh();
        continue;
      }
      moveDuals(step * sign > 0 ? step : 0, outside);
      basis.reduced[entering] = 0;
      moveValues(position, entering, outside);
      updates.exchange(position, entering);
    }
    return Status.PAUSED;
  }

  /** How far a variable is above its box (positive) or below it (negative). */
  private double excess(int variable) {
    double above = basis.value[variable] - lp.upper[variable];
    double below = basis.value[variable] - lp.lower[variable];
    return above > PRIMAL_TOLERANCE ? above : below < -PRIMAL_TOLERANCE ? below : 0;
  }

  private int leavingPosition() {
    int best = -1;
    double steepest = 0;
    for (int position = 0; position < lp.rowCount; position++) {
      double outside = excess(basis.basic[position]);
      if (outside == 0) {
        continue;
      }
      if (basis.norm[position] == 0) {
        double[] inverse = basis.inverse[position];
        basis.norm[position] = Vectors.dot(inverse, inverse, 0, lp.rowCount);
        lp.budget.charge(lp.rowCount / 3);
      }
      if (outside * outside > steepest * basis.norm[position]) {
        steepest = outside * outside / basis.norm[position];
        best = position;
      }
    }
    return best;
  }

  private void computePivotRow(int position) {
    double[] inverse = basis.inverse[position];
    int end = lp.variable(lp.columns);
    int count = 0;
    Arrays.fill(pivotRow, lp.rowCap, end, 0);
    for (int row = 0; row < lp.rowCount; row++) {
      if (Math.abs(inverse[row]) > NEGLIGIBLE) {
        touched[count++] = row;
        pivotRow[row] = inverse[row];
        lp.rows[row].addTo(pivotRow, lp.rowCap, inverse[row]);
        lp.budget.charge(lp.rows[row].length + 10);
      }
    }
    for (int variable = lp.rowCap; variable < end; variable++) {
      touched[count] = variable;
      count += Math.abs(pivotRow[variable]) > NEGLIGIBLE ? 1 : 0;
    }
    touchedCount = count;
    lp.budget.charge(200 + 4 * lp.rowCount + lp.columns + 10 * count);
  }

  /** +1 for a variable that can rise from its bound, -1 for one that can fall, else 0. */
  private int freedom(int variable) {
    double value = basis.value[variable];
    int way = (value < lp.upper[variable] ? 1 : 0) - (value > lp.lower[variable] ? 1 : 0);
    return basis.position[variable] < 0 ? way : 0;
  }

  private int enteringVariable(double sign) {
    int count = 0;
    double limit = Double.POSITIVE_INFINITY;
    for (int i = 0; i < touchedCount; i++) {
      int variable = touched[i];
      double pivot = sign * pivotRow[variable];
      if (pivot * freedom(variable) > PIVOT_TOLERANCE) {
        candidates[count++] = variable;
        double ratio = (basis.reduced[variable] + Math.copySign(DUAL_TOLERANCE, pivot)) / pivot;
        limit = ratio < limit ? ratio : limit;
      }
    }
    int best = -1;
    double largest = 0;
    for (int i = 0; i < count; i++) {
      double pivot = sign * pivotRow[candidates[i]];
      if (basis.reduced[candidates[i]] / pivot <= limit && Math.abs(pivot) > largest) {
        largest = Math.abs(pivot);
        best = candidates[i];
      }
    }
    return best;
  }

  private void moveDuals(double step, double outside) {
    for (int i = 0; i < touchedCount; i++) {
      basis.reduced[touched[i]] -= step * pivotRow[touched[i]];
    }
    basis.objective += step * outside;
  }

  private void moveValues(int position, int entering, double outside) {
    int leaving = basis.basic[position];
    double step = outside / updates.pivotColumn[position];
    for (int other = 0; other < lp.rowCount; other++) {
      basis.value[basis.basic[other]] -= step * updates.pivotColumn[other];
    }
    basis.value[entering] += step;
    basis.value[leaving] = outside > 0 ? lp.upper[leaving] : lp.lower[leaving];
  }
}
