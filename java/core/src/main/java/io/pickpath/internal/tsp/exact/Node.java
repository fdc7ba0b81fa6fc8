package io.pickpath.internal.tsp.exact;

import static io.pickpath.internal.tsp.exact.Relaxation.EPSILON;

import io.pickpath.internal.Budget;
import io.pickpath.internal.tsp.exact.DualSimplex.Status;
import java.util.ArrayDeque;
import java.util.Deque;

/** The node where the search stands, and its rounds of solving, cutting and pricing. */
final class Node {
  enum Outcome {
    CLOSED,
    OPEN,
    ABANDONED
  }

  private record Box(int variable, int lower, int upper) {}

  private static final int MAX_FAILURES = 2;
  private static final int PIVOTS_BETWEEN_REBUILDS = 3000;

  /** Covers what rounding the duals loses, so that a branch cut off is nearly always proven so. */
  private static final double CUTOFF_MARGIN = 0x1p14;

  // Rounds of cuts without progress before branching. Ties make long plateaus that do end.
  private static final int ROOT_PATIENCE = 30;
  private static final int NODE_PATIENCE = 6;
  private static final double MIN_PROGRESS = 0.02;
  private static final int ROUNDS_BETWEEN_PRICINGS = 4;

  /** A solution in more parts than this seldom rounds to a good tour. */
  private static final int MAX_PARTS_TO_ROUND = 3;

  /** Parity cuts join a round that has fewer subtour cuts than one for this many nodes. */
  private static final int NODES_PER_CUT = 64;

  /** A column goes back to wait once its reduced cost is this share of the gap. */
  private static final double DEAR_SHARE = 0.4;

  private static final double[] LEVELS = {
    Double.POSITIVE_INFINITY, 0.5 + EPSILON, 0.5 - EPSILON, 0
  };

  final Incumbent best;
  final Relaxation lp;
  final Tableau tableau;
  final Rows rows;
  final DualSimplex simplex;
  final Support support;
  final SubtourSets sets;
  final Cycles cycles;
  long bound;

  private final EdgePool pool;
  private final Pricing pricing;
  private final Dominoes dominoes;

  /** The boxes that variables had before they were narrowed. */
  private final Deque<Box> trail = new ArrayDeque<>();

  private boolean atRoot = true;
  private double reached;
  private int stalled;

  Node(Incumbent best, Budget budget) {
    this.best = best;
    lp = new Relaxation(best.order.length, !best.matrix.isSymmetric(), budget);
    tableau = new Tableau(lp);
    rows = new Rows(lp);
    simplex = new DualSimplex(lp, tableau);
    support = new Support(lp);
    sets = new SubtourSets(lp, support);
    cycles = new Cycles(best, lp);
    pool = new EdgePool(best, lp);
    pricing = new Pricing(best, lp, pool);
    dominoes = new Dominoes(lp, support, sets);
    bound = pool.start(cycles);
  }

  double cutoff() {
    return (double) best.cutoff + CUTOFF_MARGIN;
  }

  int trailSize() {
    return trail.size();
  }

  /** Moves to a child of the node that had this trail and bound. */
  void enter(int trailSize, long parentBound, int variable, boolean up) {
    while (trail.size() > trailSize) {
      Box box = trail.pop();
      lp.lower[box.variable] = box.lower;
      lp.upper[box.variable] = box.upper;
    }
    atRoot = false;
    bound = parentBound;
    narrow(variable, up ? 1 : 0, up ? lp.upper[variable] : 0);
  }

  /** If the node stays open, the basis is optimal and the support and sets are its own. */
  Outcome tighten() {
    reached = Double.NEGATIVE_INFINITY;
    stalled = 0;
    for (int failures = 0, unpriced = 0; !isClosed(); ) {
      // Once a cutoff has failed to hold in integers, solve to the end.
      double leeway = failures == 0 ? 0 : 0x1p47;
      Status status = optimise(cutoff() + leeway);
      if (status == Status.PAUSED) {
        return Outcome.ABANDONED;
      }
      boolean promising = status == Status.OPTIMAL && lp.objective <= cutoff() + leeway;
      if (promising && support.findParts() <= MAX_PARTS_TO_ROUND) {
        roundSolution();
        promising = lp.objective <= cutoff() + leeway;
      }
      int cuts = promising ? addCuts() : 0;
      if (cuts > 0 && (!atRoot || ++unpriced < ROUNDS_BETWEEN_PRICINGS)) {
        continue;
      }
      unpriced = 0;
      long cutoff = best.cutoff;
      if (price() > 0) {
        reached = Double.NEGATIVE_INFINITY;
        continue;
      }
      if (cuts > 0 || cutoff != best.cutoff || isClosed()) {
        continue;
      }
      if (promising) {
        if (isReadyToBranch(leeway)) {
          return Outcome.OPEN;
        }
      } else if (++failures > MAX_FAILURES) {
        return Outcome.ABANDONED;
      } else {
        Rebuild.run(lp, tableau, rows);
      }
    }
    return Outcome.CLOSED;
  }

  private boolean isClosed() {
    return bound > best.cutoff;
  }

  private void narrow(int variable, int lower, int upper) {
    if (!atRoot) {
      trail.push(new Box(variable, lp.lower[variable], lp.upper[variable]));
    }
    lp.lower[variable] = lower;
    lp.upper[variable] = upper;
  }

  private Status optimise(double cutoff) {
    if (lp.pivots > PIVOTS_BETWEEN_REBUILDS) {
      Rebuild.run(lp, tableau, rows);
    }
    if (lp.budget.mustStop()) {
      return Status.PAUSED;
    }
    tableau.settle();
    return simplex.solve(cutoff);
  }

  /** Offers a tour made from the edges in use, the most used first. */
  private void roundSolution() {
    cycles.clear();
    for (int level = 1, links = 0; level < LEVELS.length && links < lp.size; level++) {
      for (int edge = 0; edge < support.edges; edge++) {
        int column = support.column[edge];
        if (lp.valueOf(column) > LEVELS[level] && lp.valueOf(column) <= LEVELS[level - 1]) {
          links += cycles.link(lp.tail[column], lp.head[column]) ? 1 : 0;
        }
      }
    }
    cycles.offer();
  }

  private int addCuts() {
    rows.freeIdle();
    int cuts = addSubtourCuts();
    boolean few = cuts == 0 || (cuts < lp.size / NODES_PER_CUT && sets.count > 0);
    return few ? cuts + addParityCuts() : cuts;
  }

  /** Expects the support's parts. Leaves the shrunk support and its sets, or no sets if apart. */
  private int addSubtourCuts() {
    if (support.groups > 1) {
      sets.count = 0;
      return support.addParts(rows);
    }
    support.shrink();
    sets.find();
    return sets.addViolated(rows);
  }

  /** Adds parity cuts for as long as they raise the bound. */
  private int addParityCuts() {
    if (lp.objective - reached > MIN_PROGRESS * (cutoff() - lp.objective)) {
      reached = lp.objective;
      stalled = 0;
    }
    if (sets.count == 0 || stalled++ >= (atRoot ? ROOT_PATIENCE : NODE_PATIENCE)) {
      return 0;
    }
    return new ParityCuts(lp, support, sets, dominoes).addViolated(rows);
  }

  /** Pricing may have fixed and renumbered columns, so the solution is looked at once more. */
  private boolean isReadyToBranch(double leeway) {
    if (optimise(cutoff() + leeway) != Status.OPTIMAL) {
      return false;
    }
    support.findParts();
    return addSubtourCuts() == 0 && !lp.budget.hasStopped();
  }

  /** Raises the node's bound, rules edges out, and returns how many columns were added. */
  private int price() {
    int added = pricing.price(tableau, atRoot);
    bound = Math.max(bound, pricing.bound);
    if (pricing.bound > Incumbent.NO_BOUND && !isClosed()) {
      long gap = best.cutoff - pricing.bound;
      fixByReducedCost(gap);
      if (atRoot) {
        pool.takeBack(pricing.ofColumns, (long) ((double) gap * DEAR_SHARE));
        best.setStep(TourStep.of(best, lp, pool));
      }
    }
    return added;
  }

  private void fixByReducedCost(long gap) {
    for (int column = 0; column < lp.columns; column++) {
      int variable = lp.variable(column);
      int value = pricing.ofColumns[column] < 0 ? 1 : 0;
      if (Math.abs(pricing.ofColumns[column]) > gap && lp.lower[variable] < lp.upper[variable]) {
        narrow(variable, value, value);
      }
    }
  }
}
