package io.pickpath.internal.tsp.exact;

import static io.pickpath.internal.tsp.exact.Incumbent.NO_BOUND;

import java.util.Arrays;

/**
 * The proof. Any multipliers for the rows give a Lagrangian bound on all tours within the present
 * bounds. The duals are rounded to integers and that bound is summed exactly, over every edge
 * (Neumaier and Shcherbina), so that no rounding error in the relaxation can make it wrong.
 */
final class Pricing {
  private static final int MAX_COEFFICIENT = 32;

  /** Below this total of the multipliers' weights, no sum here can overflow. */
  private static final double MAX_WEIGHT = 0x1p60;

  private static final long WORTH_ADDING = -64;

  /** The reduced cost of each column. */
  final long[] ofColumns;

  long bound;

  private final Relaxation lp;
  private final Incumbent best;
  private final EdgePool pool;
  private final long[] ofWaiting;
  private final long[] dual;
  private final int[] cheapest;

  Pricing(Relaxation lp, Incumbent best, EdgePool pool) {
    this.lp = lp;
    this.best = best;
    this.pool = pool;
    ofColumns = new long[lp.columnCap];
    ofWaiting = new long[pool.waiting];
    dual = new long[lp.rowCap];
    cheapest = new int[lp.degreeRows];
  }

  /**
   * Sets the bound and the reduced costs from the present duals. Unless the bound passes the
   * cutoff, each node's most promising waiting edge becomes a column; returns how many did. At the
   * root, waiting edges that no better tour can use are forgotten.
   */
  int price(boolean atRoot) {
    bound = roundDuals() ? lagrangianBound() : NO_BOUND;
    if (bound == NO_BOUND || bound > best.cutoff) {
      return 0;
    }
    Arrays.fill(cheapest, -1);
    for (int edge = 0; edge < pool.waiting; edge++) {
      if (ofWaiting[edge] < WORTH_ADDING) {
        noteCheapest(pool.tail[edge], edge);
        noteCheapest(lp.headRow(pool.head[edge]), edge);
      }
    }
    int before = lp.columns;
    int kept = 0;
    for (int edge = 0; edge < pool.waiting; edge++) {
      int tail = pool.tail[edge];
      int head = pool.head[edge];
      boolean promising = cheapest[tail] == edge || cheapest[lp.headRow(head)] == edge;
      if (promising && pool.addColumn(tail, head)) {
        ofColumns[lp.columns - 1] = ofWaiting[edge];
      } else if (!atRoot || ofWaiting[edge] <= best.cutoff - bound) {
        pool.tail[kept] = tail;
        pool.head[kept++] = head;
      }
    }
    pool.waiting = kept;
    return lp.columns - before;
  }

  private void noteCheapest(int row, int edge) {
    if (cheapest[row] < 0 || ofWaiting[edge] < ofWaiting[cheapest[row]]) {
      cheapest[row] = edge;
    }
  }

  private boolean roundDuals() {
    double weight = 0;
    for (int row = 0; row < lp.rowCount; row++) {
      weight += Math.abs(lp.basis.reduced[row]) * (lp.rows[row].rhs + MAX_COEFFICIENT);
      dual[row] = -(long) lp.basis.reduced[row];
    }
    return weight < MAX_WEIGHT;
  }

  private long lagrangianBound() {
    for (int column = 0; column < lp.columns; column++) {
      ofColumns[column] = best.cost(lp.tail[column], lp.head[column]);
    }
    for (int edge = 0; edge < pool.waiting; edge++) {
      int tail = pool.tail[edge];
      int head = pool.head[edge];
      ofWaiting[edge] = best.cost(tail, head) - dual[tail] - dual[lp.headRow(head)];
    }
    long sum = 0;
    for (int index = 0; index < lp.rowCount; index++) {
      Constraint row = lp.rows[index];
      long multiplier = dual[index];
      if (multiplier == 0 || row.kind == Constraint.Kind.EMPTY) {
        continue;
      }
      sum += multiplier * (row.rhs - (multiplier > 0 ? lp.upper[index] : lp.lower[index]));
      for (int i = 0; i < row.length; i++) {
        ofColumns[Constraint.indexOf(row.entries[i])] -=
            multiplier * Constraint.coefficientOf(row.entries[i]);
      }
      lp.budget.charge(row.length);
      if (index >= lp.degreeRows) {
        if (lp.budget.mustStop()) {
          return NO_BOUND;
        }
        subtractFromWaiting(row, multiplier);
      }
    }
    return addBestUseOfEdges(sum);
  }

  private void subtractFromWaiting(Constraint cut, long multiplier) {
    for (int edge = 0; edge < pool.waiting; edge++) {
      ofWaiting[edge] -= multiplier * cut.coefficient(pool.tail[edge], pool.head[edge]);
    }
    lp.budget.charge((cut.kind == Constraint.Kind.SUBTOUR ? 1 : 3) * pool.waiting);
  }

  private long addBestUseOfEdges(long ofRows) {
    long sum = ofRows;
    for (int column = 0; column < lp.columns; column++) {
      int use = (ofColumns[column] < 0 ? lp.upper : lp.lower)[lp.variable(column)];
      sum = addSaturating(sum, ofColumns[column] * use);
    }
    for (int edge = 0; edge < pool.waiting; edge++) {
      if (ofWaiting[edge] < 0) {
        sum = addSaturating(sum, ofWaiting[edge]);
      }
    }
    lp.budget.charge(8 * (lp.columns + pool.waiting));
    return sum;
  }

  private static long addSaturating(long sum, long term) {
    return sum == NO_BOUND ? NO_BOUND : Math.max(NO_BOUND, Math.min(sum + term, -NO_BOUND));
  }
}
