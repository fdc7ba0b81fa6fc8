package io.pickpath.internal.cover;

import io.pickpath.internal.cover.CoverProblem.Offer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A node of the {@link InsertionSearch}: some visits of one phase in a fixed order, and a bound on
 * what completing them adds.
 *
 * <p>Each missing item needs a detour from some leg. A leg grows by at least its longest detour,
 * and the growths of different legs add up. That is a small covering problem, and a few steps of
 * dual ascent bound it.
 */
final class PartialTour {
  static final int MOST_STOPS = 40;

  private static final int ASCENT_STEPS = 4;
  private static final long NEVER = 64 * VisitLegs.BARRED;

  /** The problem's items, and one more for each required visit. */
  final Offer[][] offers;

  /** The visits that the tour makes, or that an earlier branch has tried. */
  final boolean[] isClosed;

  // What {@link #bound} finds: the item to branch on (-1 if none is missing), and the work done.
  int furthestItem;
  long work;

  private final VisitLegs distances;
  private final Offer[][] offersAtVisit;
  private final long[] missing;
  private final long[] handling;

  /** By item, the handling that it is sure to add; by visit, what that leaves of its own. */
  private final long[] sureHandling;

  private final long[] extraHandling;

  private final int[] stops = new int[MOST_STOPS];
  private int size;

  // By leg: the costs from its beginning and to its end, for each visit, and its own.
  private final long[][] rowsFrom = new long[MOST_STOPS + 1][];
  private final long[][] rowsTo = new long[MOST_STOPS + 1][];
  private final long[] legs = new long[MOST_STOPS + 1];

  /** By missing item and then by leg. */
  private final long[][] itemDetours;

  // By offer of one item.
  private final long[][] offerDetours;
  private final long[] leastDetours;
  private final int[] nearestFirst;
  private int openCount;

  PartialTour(CoverProblem problem, VisitLegs distances) {
    this.distances = distances;
    List<Offer[]> all = new ArrayList<>(Arrays.asList(problem.offersOfItem));
    for (int visit : problem.requiredVisits()) {
      all.add(new Offer[] {new Offer(visit, all.size(), 0, 1)});
    }
    offers = all.toArray(new Offer[0][]);
    offersAtVisit = CoverProblem.byVisit(offers, problem.size());
    missing = Arrays.copyOf(problem.demands, offers.length);
    Arrays.fill(missing, problem.demands.length, offers.length, 1);
    isClosed = new boolean[problem.size()];
    handling = new long[problem.size()];
    Arrays.setAll(handling, visit -> problem.handling[visit].cost());
    extraHandling = handling.clone();
    sureHandling = new long[offers.length];
    int[] visitsOfBin = problem.visitsOfBin();
    int mostOffers = 0;
    for (int item = 0; item < offers.length; item++) {
      long sure = NEVER;
      for (Offer offer : offers[item]) {
        Handling own = problem.handling[offer.visit()];
        long added = visitsOfBin[offer.visit()] == 1 ? own.cost() : own.ownCost();
        sure = Math.min(sure, added / offersAtVisit[offer.visit()].length);
      }
      sureHandling[item] = sure;
      for (Offer offer : offers[item]) {
        extraHandling[offer.visit()] -= sure;
      }
      mostOffers = Math.max(mostOffers, offers[item].length);
    }
    itemDetours = new long[offers.length][MOST_STOPS + 1];
    offerDetours = new long[mostOffers][MOST_STOPS + 1];
    leastDetours = new long[mostOffers];
    nearestFirst = new int[mostOffers];
  }

  /** For an empty tour, sets by visit what it costs to begin there and to end there. */
  void setEnds(long[] before, long[] after) {
    rowsFrom[0] = before;
    rowsTo[0] = after;
  }

  int size() {
    return size;
  }

  int[] visits() {
    return Arrays.copyOf(stops, size);
  }

  void insert(int visit, int leg) {
    for (int at = size++; at > leg; at--) {
      stops[at] = stops[at - 1];
      rowsFrom[at + 1] = rowsFrom[at];
      rowsTo[at + 1] = rowsTo[at];
    }
    stops[leg] = visit;
    rowsTo[leg + 1] = rowsTo[leg];
    rowsTo[leg] = distances.to(visit);
    rowsFrom[leg + 1] = distances.from(visit);
    for (Offer offer : offersAtVisit[visit]) {
      missing[offer.item()] -= offer.quantity();
    }
  }

  /** Undoes the latest insertion, which was on this leg. */
  void remove(int leg) {
    for (Offer offer : offersAtVisit[stops[leg]]) {
      missing[offer.item()] += offer.quantity();
    }
    rowsTo[leg] = rowsTo[leg + 1];
    size--;
    for (int at = leg; at < size; at++) {
      stops[at] = stops[at + 1];
      rowsFrom[at + 1] = rowsFrom[at + 2];
      rowsTo[at + 1] = rowsTo[at + 2];
    }
  }

  /** No completion that covers these items costs less. Stops early once the limit is reached. */
  long bound(int[] items, long limit) {
    long bound = measure();
    int count = 0;
    for (int item : items) {
      bound += missing[item] > 0 ? sureHandling[item] : 0;
    }
    furthestItem = -1;
    long most = -1;
    int chosen = 0;
    for (int item : items) {
      if (missing[item] > 0) {
        long least = findDetours(item, itemDetours[count]);
        if (least > most) {
          most = least;
          furthestItem = item;
          chosen = count;
          if (bound + most >= limit) {
            return bound + most;
          }
        }
        count++;
      }
    }
    for (int step = 1; most > 0 && bound < limit; step++) {
      bound += most;
      if (step == ASCENT_STEPS) {
        break;
      }
      // What was paid for the chosen item is free for the others, on the legs that would reach it.
      long paid = most;
      long[] reach = offerDetours[0];
      System.arraycopy(itemDetours[chosen], 0, reach, 0, size + 1);
      most = 0;
      for (int i = 0; i < count; i++) {
        long[] own = itemDetours[i];
        long least = NEVER;
        for (int leg = 0; leg <= size; leg++) {
          own[leg] = Math.min(own[leg], Math.max(own[leg], reach[leg]) - paid);
          least = Math.min(least, own[leg]);
        }
        if (least > most) {
          most = least;
          chosen = i;
        }
      }
      work += count * (size + 3L);
    }
    return bound;
  }

  /**
   * The branches for a missing item, as a visit and then its cost on each leg, nearest visit first.
   * Every completion makes one of these visits.
   */
  long[][] branches(int item) {
    long cost = measure();
    int first = sortOffers(item);
    long[][] branches = new long[openCount - first][size + 2];
    for (int i = 0; i < branches.length; i++) {
      int offer = nearestFirst[first + i];
      int visit = offers[item][offer].visit();
      branches[i][0] = visit;
      for (int leg = 0; leg <= size; leg++) {
        branches[i][leg + 1] =
            cost + rowsFrom[leg][visit] + rowsTo[leg][visit] - legs[leg] + handling[visit];
      }
    }
    return branches;
  }

  /** Finds the legs and returns the tour's cost; far below any other for an empty tour. */
  private long measure() {
    long cost = 0;
    for (int stop = 0; stop < size; stop++) {
      legs[stop] = rowsFrom[stop][stops[stop]];
      cost += legs[stop] + handling[stops[stop]];
    }
    legs[size] = size == 0 ? -2 * VisitLegs.BARRED : rowsTo[size][stops[size - 1]];
    return cost + legs[size];
  }

  /** Writes for each leg the least detour that an item may force on it, and returns their least. */
  private long findDetours(int item, long[] detours) {
    int first = sortOffers(item);
    if (first == openCount) {
      return NEVER;
    }
    System.arraycopy(offerDetours[nearestFirst[first]], 0, detours, 0, size + 1);
    for (int i = first + 1; i < openCount; i++) {
      long[] own = offerDetours[nearestFirst[i]];
      for (int leg = 0; leg <= size; leg++) {
        detours[leg] = Math.min(detours[leg], own[leg]);
      }
    }
    return leastDetours[nearestFirst[first]];
  }

  /** Sorts an item's open offers by detour, and returns how many of the nearest hold too little. */
  private int sortOffers(int item) {
    Offer[] own = offers[item];
    int count = 0;
    for (int offer = 0; offer < own.length; offer++) {
      int visit = own[offer].visit();
      if (isClosed[visit]) {
        continue;
      }
      long[] detours = offerDetours[offer];
      long least = NEVER;
      for (int leg = 0; leg <= size; leg++) {
        long walk = rowsFrom[leg][visit] + rowsTo[leg][visit] - legs[leg];
        detours[leg] = Math.max(0, walk + extraHandling[visit]);
        least = Math.min(least, detours[leg]);
      }
      leastDetours[offer] = least;
      int at = count++;
      for (; at > 0 && leastDetours[nearestFirst[at - 1]] > least; at--) {
        nearestFirst[at] = nearestFirst[at - 1];
      }
      nearestFirst[at] = offer;
    }
    openCount = count;
    work += count * (2L * size + 8 + count / 4);
    int first = 0;
    for (long left = missing[item]; first < count; first++) {
      left -= own[nearestFirst[first]].quantity();
      if (left <= 0) {
        break;
      }
    }
    return first;
  }
}
