package io.pickpath.internal.tsp.exact;

import static io.pickpath.internal.tsp.exact.Incumbent.NO_BOUND;

import java.util.Arrays;

/**
 * The proof. Any multipliers for the rows give a Lagrangian bound on all tours within the present
 * bounds. The duals are rounded to integers and that bound is summed exactly, over every edge
 * (Neumaier and Shcherbina), so that no rounding error in the relaxation can make it wrong.
 */
final class Pricing {
  private static final long WORTH_ADDING = -64;
  private static final int EDGES_BETWEEN_CHECKS = 4096;

  long bound;

  /** Reduced costs. */
  final long[] ofColumns;

  /** Reduced costs, which may be too low. */
  private final long[] ofWaiting;

  private final Incumbent best;
  private final Relaxation lp;
  private final EdgePool pool;
  private final Multipliers multipliers;

  /** Of each degree row, its most promising waiting edge, or -1. */
  private final int[] cheapest;

  Pricing(Incumbent best, Relaxation lp, EdgePool pool) {
    this.best = best;
    this.lp = lp;
    this.pool = pool;
    multipliers = new Multipliers(lp);
    ofColumns = new long[lp.columnCap];
    ofWaiting = new long[lp.edgeCount()];
    cheapest = new int[lp.degreeRows];
  }

  /**
   * Sets the bound and the reduced costs from the present duals. Unless the bound passes the
   * cutoff, each node's most promising waiting edge becomes a column; returns how many did. At the
   * root, waiting edges that no better tour can use are forgotten.
   */
  int price(Tableau tableau, boolean atRoot) {
    bound = NO_BOUND;
    if (multipliers.round(tableau, pool.base)) {
      bound = multipliers.gather();
      addColumns();
      addWaiting();
    }
    if (bound == NO_BOUND || bound > best.cutoff) {
      return 0;
    }
    int before = lp.columns;
    int waiting = pool.waiting;
    long gap = atRoot ? best.cutoff - bound : Long.MAX_VALUE;
    pool.waiting = 0;
    for (int edge = 0; edge < waiting; edge++) {
      int tail = pool.tail[edge];
      int head = pool.head[edge];
      long reduced = ofWaiting[edge];
      if (reduced < WORTH_ADDING
          && (cheapest[tail] == edge || cheapest[lp.headRow(head)] == edge)
          && pool.addColumn(tail, head)) {
        ofColumns[lp.columns - 1] = reduced;
      } else if (reduced <= gap) {
        pool.addWaiting(tail, head);
      }
    }
    return lp.columns - before;
  }

  private void addSaturating(long term) {
    bound = bound == NO_BOUND ? bound : Math.max(NO_BOUND, Math.min(bound + term, -NO_BOUND));
  }

  private void addColumns() {
    for (int column = 0; column < lp.columns; column++) {
      int tail = lp.tail[column];
      int head = lp.head[column];
      long reduced =
          best.cost(tail, head) - multipliers.tolls(tail, head) + multipliers.refund(tail, head);
      ofColumns[column] = reduced;
      addSaturating(reduced * (reduced < 0 ? lp.upper : lp.lower)[lp.variable(column)]);
    }
    lp.budget.spend(3L * lp.columns);
  }

  /** A reduced cost above this rules the edge out without its refund, which could only raise it. */
  private long enoughToRuleOut() {
    if (multipliers.mayRefundLessThanNothing()) {
      return Long.MAX_VALUE;
    }
    return lp.rows == lp.degreeRows ? -Long.MAX_VALUE : Math.max(best.cutoff - bound, 0);
  }

  private void addWaiting() {
    long enough = enoughToRuleOut();
    Arrays.fill(cheapest, -1);
    for (int edge = 0; edge < pool.waiting; edge++) {
      int tail = pool.tail[edge];
      int head = pool.head[edge];
      long reduced = best.cost(tail, head) - multipliers.tolls(tail, head);
      reduced += reduced > enough ? 0 : multipliers.refund(tail, head);
      ofWaiting[edge] = reduced;
      if (reduced < 0) {
        addSaturating(reduced);
      }
      if (reduced < WORTH_ADDING) {
        noteCheapest(tail, edge);
        noteCheapest(lp.headRow(head), edge);
      }
      if ((edge + 1) % EDGES_BETWEEN_CHECKS == 0 && lp.budget.mustStop()) {
        bound = NO_BOUND;
        return;
      }
    }
    lp.budget.spend(3L * pool.waiting);
  }

  private void noteCheapest(int row, int edge) {
    if (cheapest[row] < 0 || ofWaiting[edge] < ofWaiting[cheapest[row]]) {
      cheapest[row] = edge;
    }
  }
}
