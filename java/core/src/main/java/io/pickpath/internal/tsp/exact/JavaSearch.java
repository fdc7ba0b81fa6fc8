package io.pickpath.internal.tsp.exact;

import io.pickpath.spi.DistanceMatrix;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The depth-first search, and the rounds of cutting and pricing at each of its nodes.
 *
 * <p>The C code in {@code native/src/exact} takes the same steps in the same order, and counts the
 * same work. Change both or neither.
 */
final class JavaSearch {
  private static final int MAX_FAILURES = 2;
  private static final int PIVOTS_BETWEEN_INVERSIONS = 2000;

  /** Covers what rounding the duals loses, so that a branch cut off is nearly always proven so. */
  private static final double CUTOFF_MARGIN = 0x1p13;

  /** Rounds of cuts without progress before branching. Ties make long plateaus that do end. */
  private static final int ROOT_PATIENCE = 30;

  private static final int NODE_PATIENCE = 10;
  private static final double MIN_PROGRESS = 0.05;

  private enum Outcome {
    CLOSED,
    OPEN,
    ABANDONED
  }

  private record Change(int variable, int lower, int upper) {}

  private record Branch(Branching.Choice choice, boolean second, int trailSize, long bound) {}

  private final Relaxation lp;
  private final Incumbent best;
  private final BasisUpdates updates;
  private final DualSimplex simplex;
  private final SubtourSets sets;
  private final EdgePool pool;
  private final Pricing pricing;
  private final Branching branching;
  private final Deque<Change> trail = new ArrayDeque<>();
  private final Deque<Branch> path = new ArrayDeque<>();

  /** Of the present node. */
  private long bound;

  private double reached;
  private int stalled;

  /** Takes 3 or more nodes, and improves the order in place. */
  JavaSearch(DistanceMatrix matrix, int[] order, long step, Budget budget) {
    lp = new Relaxation(matrix.size(), !matrix.isSymmetric(), budget);
    best = new Incumbent(matrix, order, step);
    updates = new BasisUpdates(lp);
    simplex = new DualSimplex(lp, updates);
    sets = new SubtourSets(lp);
    pool = new EdgePool(lp, best);
    pricing = new Pricing(lp, best, pool);
    branching = new Branching(lp, simplex, sets);
  }

  /** Returns a lower bound on the length of all tours: that of the best one if the search ended. */
  long run() {
    long unsettled = Long.MAX_VALUE;
    while (true) {
      Outcome outcome = tighten();
      boolean divisible = outcome == Outcome.OPEN && path.size() < lp.lower.length;
      Branching.Choice choice = divisible ? branching.choose(cutoff()) : null;
      if (choice != null) {
        enter(new Branch(choice, false, trail.size(), bound));
        continue;
      }
      if (outcome == Outcome.ABANDONED || (outcome == Outcome.OPEN && !settleFixedTour())) {
        unsettled = Math.min(unsettled, bound);
      }
      if (!backtrack()) {
        return best.lengthBound(unsettled);
      }
    }
  }

  private Outcome tighten() {
    reached = Double.NEGATIVE_INFINITY;
    stalled = 0;
    int failures = 0;
    for (int round = 0; !isClosed(); round++) {
      // Once a cutoff has failed to hold in integers, solve to the end.
      double cutoff = cutoff() + (failures == 0 ? 0 : 0x1p47);
      DualSimplex.Status status = optimise(cutoff);
      if (status == DualSimplex.Status.PAUSED) {
        return Outcome.ABANDONED;
      }
      if (status != DualSimplex.Status.OPTIMAL || lp.basis.objective > cutoff) {
        if (price() == 0 && !isClosed()) {
          if (++failures > MAX_FAILURES) {
            return Outcome.ABANDONED;
          }
          updates.invert();
        }
        continue;
      }
      lp.clearIdleRows();
      sets.find();
      if (sets.addViolated() > 0) {
        if (path.isEmpty() && round % 8 == 3) {
          price();
        }
        continue;
      }
      best.offer(lp, false);
      if (!refine() && !isClosed()) {
        if (path.isEmpty()) {
          sets.find(); // pricing has renumbered the columns
        }
        return lp.budget.isSpent() ? Outcome.ABANDONED : Outcome.OPEN;
      }
    }
    return Outcome.CLOSED;
  }

  private DualSimplex.Status optimise(double cutoff) {
    if (lp.budget.mustStop()) {
      return DualSimplex.Status.PAUSED;
    }
    if (lp.basis.pivots > PIVOTS_BETWEEN_INVERSIONS) {
      updates.invert();
    }
    updates.refresh();
    return simplex.run(cutoff, Integer.MAX_VALUE);
  }

  /** Adds parity cuts while they raise the bound, and columns; false if it found neither. */
  private boolean refine() {
    double objective = lp.basis.objective;
    if (objective - reached > MIN_PROGRESS * (cutoff() - objective)) {
      reached = objective;
      stalled = 0;
    }
    boolean hopeful = stalled++ < (path.isEmpty() ? ROOT_PATIENCE : NODE_PATIENCE);
    boolean cut = hopeful && ParityCuts.addViolated(lp, sets) > 0;
    if ((!cut || (path.isEmpty() && pool.waiting > 0)) && price() > 0) {
      reached = Double.NEGATIVE_INFINITY;
      return true;
    }
    return cut;
  }

  /** Raises the node's bound and returns how many columns were added. */
  private int price() {
    int added = pricing.price(path.isEmpty());
    bound = Math.max(bound, pricing.bound);
    if (pricing.bound > Incumbent.NO_BOUND && !isClosed()) {
      fixByReducedCost();
    }
    return added;
  }

  private void fixByReducedCost() {
    long gap = best.cutoff - pricing.bound;
    for (int column = 0; column < lp.columns; column++) {
      int variable = lp.variable(column);
      int value = pricing.ofColumns[column] < 0 ? 1 : 0;
      if (Math.abs(pricing.ofColumns[column]) > gap
          && lp.lower[variable] < lp.upper[variable]
          && lp.basis.position[variable] < 0
          && lp.basis.value[variable] == value) {
        narrow(variable, value, value);
      }
    }
    if (path.isEmpty()) {
      lp.dropDeadColumns();
    }
  }

  private void narrow(int variable, int lower, int upper) {
    if (!path.isEmpty()) {
      trail.push(new Change(variable, lp.lower[variable], lp.upper[variable]));
    }
    lp.lower[variable] = lower;
    lp.upper[variable] = upper;
  }

  private void enter(Branch branch) {
    path.push(branch);
    int variable = branch.choice().variable();
    boolean up = branch.choice().upFirst() != branch.second();
    narrow(variable, up ? 1 : 0, up ? lp.upper[variable] : 0);
    bound = branch.bound();
  }

  /** Moves to the next child not yet searched; false if there is none. */
  private boolean backtrack() {
    while (!path.isEmpty()) {
      Branch branch = path.pop();
      while (trail.size() > branch.trailSize()) {
        Change change = trail.pop();
        lp.lower[change.variable()] = change.lower();
        lp.upper[change.variable()] = change.upper();
      }
      if (!branch.second()) {
        enter(new Branch(branch.choice(), true, branch.trailSize(), branch.bound()));
        return true;
      }
    }
    return false;
  }

  /** With as many edges fixed as a tour has, the node holds at most that one tour. */
  private boolean settleFixedTour() {
    int fixed = 0;
    for (int column = 0; column < lp.columns; column++) {
      fixed += lp.lower[lp.variable(column)];
    }
    best.offer(lp, true);
    return fixed == lp.size;
  }

  private double cutoff() {
    return (double) best.cutoff + CUTOFF_MARGIN;
  }

  private boolean isClosed() {
    return bound > best.cutoff;
  }
}
