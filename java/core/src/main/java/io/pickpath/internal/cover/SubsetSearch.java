package io.pickpath.internal.cover;

import io.pickpath.internal.Budget;
import io.pickpath.internal.cover.CoverProblem.Offer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Proves short lists on any floor, and gives a bound for the others.
 *
 * <p>The shortest walk through some visits is no longer than that through more. So the search
 * starts from the required visits, once for each pair of a start and an end, and always extends the
 * subset with the shortest walk: by each bin of the missing item that lies furthest from that walk.
 * Items that are picked up on the way need no branching, but the work is exponential in the others.
 */
final class SubsetSearch {
  /** A subset, not yet routed. Its walks make none of the barred visits. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Subset(int[] visits, BitSet barred, int start, int end, long bound, long number) {}

  private static final int MOST_OPEN = 100_000;

  private final CoverProblem problem;
  private final BestWalk incumbent;
  private final CoverTour tour;
  private final PriorityQueue<Subset> open =
      new PriorityQueue<>(
          Comparator.comparingLong(Subset::bound).thenComparingLong(Subset::number));
  private long made;

  /** The least bound of the covering subsets whose shortest walk stayed unproven. */
  private long unproven = Long.MAX_VALUE;

  SubsetSearch(CoverProblem problem, BestWalk incumbent) {
    this.problem = problem;
    this.incumbent = incumbent;
    tour = new CoverTour(problem, incumbent.heuristic().distances());
    int[] required = problem.requiredVisits();
    for (int start = 0; start < problem.terminals.starts.length; start++) {
      for (int end = 0; end < problem.terminals.ends.length; end++) {
        open.add(new Subset(required, new BitSet(0), start, end, 0, made++));
      }
    }
  }

  /** Returns a length that no covering walk can beat. */
  long run(Budget budget) {
    while (!open.isEmpty()
        && open.element().bound() < incumbent.cost()
        && open.size() < MOST_OPEN
        && !budget.isSpent()) {
      extend(open.remove(), budget);
    }
    long least = open.isEmpty() ? Long.MAX_VALUE : open.element().bound();
    return Math.min(incumbent.cost(), Math.min(unproven, least));
  }

  private void extend(Subset subset, Budget budget) {
    Walk walk = incumbent.route(subset.visits(), subset.start(), subset.end(), budget);
    long bound = Math.max(subset.bound(), walk.bound);
    if (bound >= incumbent.cost()) {
      return;
    }
    tour.set(walk.visits);
    List<Integer> bins = binsOfFurthestItem(subset.barred(), budget);
    if (bins.isEmpty() && tour.isCovering()) {
      incumbent.offer(walk.visits, 0, budget);
      unproven = Math.min(unproven, bound);
    }
    BitSet barred = subset.barred();
    for (int visit : bins) {
      int[] visits = Arrays.copyOf(walk.visits, walk.visits.length + 1);
      visits[walk.visits.length] = visit;
      open.add(new Subset(visits, barred, subset.start(), subset.end(), bound, made++));
      barred = (BitSet) barred.clone();
      barred.set(visit);
      budget.spend(50 + visits.length + barred.size() / Byte.SIZE);
    }
  }

  /** None if nothing is missing, or if a missing item has no bin left. */
  private List<Integer> binsOfFurthestItem(BitSet barred, Budget budget) {
    int furthest = -1;
    long most = Long.MIN_VALUE;
    for (int item = 0; item < problem.demands.length && !budget.isSpent(); item++) {
      long least = Long.MAX_VALUE;
      for (Offer offer : tour.missing(item) > 0 ? problem.offersOfItem[item] : new Offer[0]) {
        if (least > most && isOpen(offer, barred)) {
          least = Math.min(least, tour.detour(offer.visit()));
          budget.spend(10L + tour.size() + incumbent.heuristic().distances().takeWork());
        }
      }
      if (tour.missing(item) > 0 && least > most) {
        most = least;
        furthest = item;
      }
    }
    for (int item = 0; item < problem.demands.length && furthest < 0; item++) {
      furthest = tour.missing(item) > 0 ? item : -1;
    }
    List<Integer> bins = new ArrayList<>();
    for (Offer offer : furthest < 0 ? new Offer[0] : problem.offersOfItem[furthest]) {
      if (isOpen(offer, barred)) {
        bins.add(offer.visit());
      }
    }
    return bins;
  }

  private boolean isOpen(Offer offer, BitSet barred) {
    return !tour.has(offer.visit()) && !barred.get(offer.visit());
  }
}
