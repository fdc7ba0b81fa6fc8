package io.pickpath;

import io.pickpath.internal.Lengths;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Job;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.problem.Revisits;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A solver's order, walked again with the floor's own distances: its cost, its length and its
 * bound. Handling and, with times, lengths are worked out only for a caller who asks. Thread-safe.
 */
final class Measurement {
  final int[] order;
  final boolean isTimed;

  private final Job job;
  private final Floor floor;
  private final Ordering ordering;

  /** The cost of each leg, and of all of them. */
  private final long[] legs;

  private final long travel;

  /** From a search over more than the order, with handling counted; else null. */
  private final @Nullable Long searchBound;

  private final @Nullable LeadingOut lead;
  private volatile long @Nullable [] lengths;
  private volatile @Nullable Long handling;

  /** Withholds an order that misses a line, breaks a priority or costs less than its bound. */
  Measurement(Job job, Ordering ordering, @Nullable Long searchBound) {
    Request request = job.request();
    this.job = job;
    this.floor = request.floor();
    this.isTimed = floor.timing().isTimed();
    this.ordering = ordering;
    this.searchBound = searchBound;
    this.lead = null;
    boolean valid = request.allows(ordering.lines());
    order = valid && isTimed ? gathered(job, ordering.lines()) : ordering.lines();
    legs = valid ? request.legs(order) : new long[0];
    travel = Floor.sum(legs);
    if (!valid
        || travel == Floor.UNREACHABLE
        || ordering.lowerBound() > travel
        || (searchBound != null && searchBound > cost())) {
      throw new PickpathException(
          ("solver '" + ordering.solver() + "' gave a wrong route, which is withheld; please")
              + " report this with the layout and the list");
    }
  }

  /** The same order for a picker who first takes a way out, which counts in the first leg. */
  Measurement(Measurement rest, LeadingOut lead) {
    this.job = rest.job;
    this.floor = rest.floor;
    this.isTimed = rest.isTimed;
    this.ordering = rest.ordering;
    this.searchBound = lead.bound();
    this.lead = lead;
    order = rest.order;
    legs = rest.legs;
    travel = lead.taken().cost() + rest.travel;
  }

  /** A search for bins has counted the handling, and may know a better order than this rule. */
  private static int[] gathered(Job job, int[] order) {
    int[] gathered = Revisits.gathered(job, order);
    return Arrays.equals(gathered, order) || job.handlingCost(gathered) <= job.handlingCost(order)
        ? gathered
        : order;
  }

  /** Travel and handling together. */
  long cost() {
    return travel + handling();
  }

  private long handling() {
    Long known = isTimed ? handling : (Long) 0L;
    if (known == null) {
      known = job.handlingCost(order);
      handling = known;
    }
    return known;
  }

  /** A cost that no route can beat, or {@link Ordering#NONE}. */
  long bound() {
    if (searchBound != null) {
      return searchBound;
    }
    long bound = ordering.isOptimal() ? travel : ordering.lowerBound();
    if (bound == Ordering.NONE || !isTimed) {
      return bound;
    }
    return bound + (Revisits.isSurelyLeast(job, order) ? handling() : Revisits.leastHandling(job));
  }

  /** The place at which the picker stands. */
  long start() {
    return lead == null ? job.request().start() : lead.start();
  }

  double length() {
    return Lengths.toUnits(isTimed ? Floor.sum(lengths()) : travel);
  }

  double lengthOfLeg(int leg) {
    return Lengths.toUnits(lengths()[leg]);
  }

  /** The polyline through these stops, of which the first is the job's start. */
  List<Point> walk(long[] stops) {
    return lead == null ? floor.walk(stops) : lead.taken().joinedTo(floor.walk(stops));
  }

  /** The travel of another walk from the same start, or {@link Floor#UNREACHABLE}. */
  long travelOf(long[] walk) {
    long[] stops = walk.clone();
    long before = lead == null ? 0 : lead.redirect(floor, stops).cost();
    return Math.min(Floor.UNREACHABLE, before + Floor.sum(floor.legs(stops)));
  }

  /** The length of another walk from the same start; infinite if there is none. */
  double lengthOf(long[] walk) {
    long cost = travelOf(walk);
    if (cost == Floor.UNREACHABLE || !isTimed) {
      return cost == Floor.UNREACHABLE ? Double.POSITIVE_INFINITY : Lengths.toUnits(cost);
    }
    long[] stops = walk.clone();
    long before = lead == null ? 0 : lead.redirect(floor, stops).length();
    return Lengths.toUnits(before + Floor.sum(floor.lengths(stops)));
  }

  private long[] lengths() {
    long[] known = isTimed || lead != null ? lengths : legs;
    if (known == null) {
      known = floor.lengths(job.request().stops(order));
      known[0] += lead == null ? 0 : lead.taken().length();
      lengths = known;
    }
    return known;
  }
}
