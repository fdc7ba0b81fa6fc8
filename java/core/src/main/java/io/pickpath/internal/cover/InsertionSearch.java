package io.pickpath.internal.cover;

import io.pickpath.internal.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Proves lists of up to about 15 items a phase, on any floor, by branch and bound over {@link
 * PartialTour}s.
 *
 * <p>No further visit makes a tour cheaper. So the search starts from the empty tour, takes the
 * missing item that lies furthest from it, and tries each of its bins on each leg. The work is
 * exponential in the number of stops that decide the tour's shape.
 *
 * <p>Phases are searched in turn. One search finds the least cost of arriving at each visit of the
 * next phase, which is then the cost of beginning that phase there.
 */
final class InsertionSearch {
  private static final int WORK_PER_NODE = 60;
  private static final int MOST_VISITS = 2000;

  /**
   * The first bound that is tried lies this share below the incumbent, and each next a step less.
   */
  private static final double FIRST_MARGIN = 0.3;

  private static final double MARGIN_STEP = 0.03;

  private final CoverProblem problem;
  private final BestWalk incumbent;
  private final VisitLegs distances;
  private final PartialTour tour;
  private final boolean isReversible;

  // The phase: its visits and items, and the nodes that may follow it.
  private int[] visits = {};
  private int[] items = {};
  private int[] targets = {};

  // By node: the cheapest way to arrive there through the phases before this one, and through this.
  private long[] before = {};
  private int[][] toursBefore = {};
  private long[] arrivals = {};
  private int[][] tours = {};

  /** By visit: the least, over the targets, of the leg there less the cheapest arrival known. */
  private final long[] after;

  private Budget budget = Budget.unlimited();
  private long margin;
  private boolean isCutShort;

  InsertionSearch(CoverProblem problem, BestWalk incumbent) {
    this.problem = problem;
    this.incumbent = incumbent;
    distances = incumbent.heuristic().distances();
    tour = new PartialTour(problem, distances);
    isReversible =
        distances.isSymmetric && Arrays.equals(problem.terminals.starts, problem.terminals.ends);
    after = new long[problem.size()];
  }

  /** Whether no phase of the incumbent has so many stops that the search would be hopeless. */
  static boolean suits(CoverProblem problem, BestWalk incumbent, int mostStops) {
    int[] stops = incumbent.heuristic().best().visits();
    for (int stop = mostStops; stop < stops.length; stop++) {
      if (problem.phases[stops[stop]] == problem.phases[stops[stop - mostStops]]) {
        return false;
      }
    }
    return problem.size() <= MOST_VISITS
        && incumbent.exists()
        && incumbent.heuristic().distances().areCheap();
  }

  /** Returns whether the incumbent, which it may improve, is now proven cheapest. */
  boolean prove(Budget budget) {
    return search(0, budget);
  }

  /** Proves ever higher bounds for a problem of one phase, and returns the last. */
  long raiseBound(Budget budget) {
    long bound = 0;
    for (double share = FIRST_MARGIN; bound < incumbent.cost(); share -= MARGIN_STEP) {
      long gap = share < MARGIN_STEP / 2 ? 0 : (long) (share * incumbent.cost());
      if (!search(gap, budget)) {
        break;
      }
      bound = Math.max(bound, incumbent.cost() - gap);
    }
    return bound;
  }

  /** Returns whether it has shown that no walk beats the incumbent by more than the margin. */
  private boolean search(long margin, Budget budget) {
    this.margin = margin;
    this.budget = budget;
    isCutShort = false;
    int terminal = distances.terminal;
    int[] known = incumbent.heuristic().best().visits();
    int[] phases = Arrays.stream(known).map(visit -> problem.phases[visit]).distinct().toArray();
    arrivals = distances.from(terminal);
    tours = new int[terminal + 1][0];
    for (int i = 0; i < phases.length && !isCutShort; i++) {
      int phase = phases[i];
      visits = visitsOf(phase);
      targets = i + 1 < phases.length ? visitsOf(phases[i + 1]) : new int[] {terminal};
      items =
          IntStream.range(0, tour.offers.length)
              .filter(item -> problem.phases[tour.offers[item][0].visit()] == phase)
              .toArray();
      before = arrivals;
      toursBefore = tours;
      arrivals = new long[terminal + 1];
      tours = new int[terminal + 1][0];
      Arrays.fill(arrivals, VisitLegs.BARRED);
      keep(Arrays.stream(known).filter(visit -> problem.phases[visit] == phase).toArray());
      tour.setEnds(before, after);
      explore();
    }
    if (tours[terminal].length > 0 && arrivals[terminal] < incumbent.cost()) {
      incumbent.offer(tours[terminal], 0, budget);
    }
    return !isCutShort;
  }

  private int[] visitsOf(int phase) {
    return IntStream.range(0, problem.size()).filter(v -> problem.phases[v] == phase).toArray();
  }

  private void explore() {
    long bound = tour.bound(items, -margin);
    budget.spend(WORK_PER_NODE + tour.work + distances.takeWork());
    tour.work = 0;
    if (bound >= -margin) {
      return;
    }
    if (tour.furthestItem < 0) {
      keep(tour.visits());
      return;
    }
    isCutShort |= tour.size() == PartialTour.MOST_STOPS || budget.mustStop();
    long[][] branches = tour.branches(tour.furthestItem);
    // A tour and its reverse cost the same, so the second visit need only come before the first.
    int legs = isReversible && tour.size() == 1 ? 1 : tour.size() + 1;
    for (long[] branch : branches) {
      int visit = (int) branch[0];
      tour.isClosed[visit] = true;
      for (int leg = 0; leg < legs && !isCutShort; leg++) {
        if (branch[leg + 1] < -margin) {
          tour.insert(visit, leg);
          explore();
          tour.remove(leg);
        }
      }
    }
    for (long[] branch : branches) {
      tour.isClosed[(int) branch[0]] = false;
    }
  }

  /** Keeps a tour of the phase for each target that it is the cheapest way to. */
  private void keep(int[] stops) {
    int last = stops[stops.length - 1];
    long cost = before[stops[0]];
    for (int stop = 0; stop < stops.length; stop++) {
      cost += problem.handling[stops[stop]].cost();
      cost += stop == 0 ? 0 : distances.between(stops[stop - 1], stops[stop]);
    }
    int[] whole =
        IntStream.concat(Arrays.stream(toursBefore[stops[0]]), Arrays.stream(stops)).toArray();
    for (int target : targets) {
      if (cost + distances.between(last, target) < arrivals[target]) {
        arrivals[target] = cost + distances.between(last, target);
        tours[target] = whole;
      }
    }
    for (int visit : visits) {
      long least = VisitLegs.BARRED;
      for (int target : targets) {
        least = Math.min(least, distances.between(visit, target) - arrivals[target]);
      }
      after[visit] = least;
    }
    budget.spend(2L * visits.length * targets.length);
  }
}
