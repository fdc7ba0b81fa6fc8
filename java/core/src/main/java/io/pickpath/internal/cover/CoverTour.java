package io.pickpath.internal.cover;

import io.pickpath.internal.cover.CoverProblem.Offer;
import java.util.Arrays;

/**
 * Some visits in walking order, between two copies of the terminal, and what they leave missing.
 */
final class CoverTour {
  static final int LEG_BITS = 14;

  private static final int MOST_STOPS_FOR_TWO_OPT = 300;

  private final CoverProblem problem;
  private final VisitLegs distances;
  private final int[] nodes;
  private final long[] legs;
  private final boolean[] taken;
  private final long[] missing;

  /** By node: whether the leg that leaves it has changed since {@link #twoOpt} looked at it. */
  private final boolean[] isNew;

  private int size;
  private long cost;
  private int cheapestLeg;

  /** The rows of {@link VisitLegs} for each stop; stale once the tour changes. */
  private final long[][] rowsFrom;

  private final long[][] rowsTo;
  private boolean hasRows;

  CoverTour(CoverProblem problem, VisitLegs distances) {
    this.problem = problem;
    this.distances = distances;
    nodes = new int[problem.size() + 2];
    legs = new long[problem.size() + 1];
    rowsFrom = new long[legs.length][];
    rowsTo = new long[legs.length][];
    taken = new boolean[problem.size()];
    isNew = new boolean[problem.size() + 1];
    missing = problem.demands.clone();
    nodes[0] = distances.terminal;
    nodes[1] = distances.terminal;
  }

  int size() {
    return size;
  }

  long cost() {
    return cost;
  }

  /** The visit at a stop, counted from 1. */
  int visitAt(int stop) {
    return nodes[stop];
  }

  int[] visits() {
    return Arrays.copyOfRange(nodes, 1, size + 1);
  }

  boolean has(int visit) {
    return taken[visit];
  }

  long missing(int item) {
    return missing[item];
  }

  boolean isCovering() {
    return CoverProblem.isCovered(missing);
  }

  void set(int[] visits) {
    clear();
    for (int visit : visits) {
      insert(visit, size);
    }
  }

  void copy(CoverTour other) {
    for (int stop = 1; stop <= size; stop++) {
      taken[nodes[stop]] = false;
    }
    size = other.size;
    cost = other.cost;
    hasRows = false;
    System.arraycopy(other.nodes, 0, nodes, 0, size + 2);
    System.arraycopy(other.legs, 0, legs, 0, size + 1);
    System.arraycopy(other.missing, 0, missing, 0, missing.length);
    for (int stop = 1; stop <= size; stop++) {
      taken[nodes[stop]] = true;
      isNew[nodes[stop]] = other.isNew[nodes[stop]];
    }
  }

  void clear() {
    while (size > 0) {
      remove(size);
    }
  }

  /** The least that a visit adds to the cost; {@link #cheapestLeg} then tells where. */
  long detour(int visit) {
    return detour(visit, 0, size);
  }

  /** The same among some legs, if the distances are cheap. */
  long detour(int visit, int firstLeg, int lastLeg) {
    long least = Long.MAX_VALUE;
    if (!distances.areCheap()) {
      long[] longer = distances.byWayOf(visit, nodes, size + 1);
      for (int leg = 0; leg <= size; leg++) {
        if (longer[leg] - legs[leg] < least) {
          least = longer[leg] - legs[leg];
          cheapestLeg = leg;
        }
      }
      return least + problem.handling[visit].cost();
    }
    for (int leg = 0; leg <= size && !hasRows; leg++) {
      rowsFrom[leg] = distances.from(nodes[leg]);
      rowsTo[leg] = distances.to(nodes[leg + 1]);
    }
    hasRows = true;
    // The leg rides in the low bits, so that the minimum needs no branch.
    for (int leg = firstLeg; leg <= lastLeg; leg++) {
      long detour = rowsFrom[leg][visit] + rowsTo[leg][visit] - legs[leg];
      least = Math.min(least, detour << LEG_BITS | leg);
    }
    cheapestLeg = (int) (least & ((1 << LEG_BITS) - 1));
    return (least >> LEG_BITS) + problem.handling[visit].cost();
  }

  int cheapestLeg() {
    return cheapestLeg;
  }

  void insertCheaply(int visit) {
    detour(visit);
    insert(visit, cheapestLeg);
  }

  void insert(int visit, int leg) {
    System.arraycopy(nodes, leg + 1, nodes, leg + 2, size + 1 - leg);
    System.arraycopy(legs, leg, legs, leg + 1, size + 1 - leg);
    nodes[leg + 1] = visit;
    size++;
    cost += legs[leg];
    measure(leg);
    measure(leg + 1);
    count(visit, true);
  }

  void remove(int stop) {
    count(nodes[stop], false);
    cost -= legs[stop];
    System.arraycopy(nodes, stop + 1, nodes, stop, size + 1 - stop);
    System.arraycopy(legs, stop + 1, legs, stop, size - stop);
    size--;
    measure(stop - 1);
  }

  /** What leaving out a stop would save. */
  long saving(int stop) {
    return problem.handling[nodes[stop]].cost()
        + legs[stop - 1]
        + legs[stop]
        - distances.between(nodes[stop - 1], nodes[stop + 1]);
  }

  /** Drops visits that no demand needs, the costliest first. */
  void dropSpareVisits() {
    while (true) {
      int spare = 0;
      long most = Long.MIN_VALUE;
      for (int stop = 1; stop <= size; stop++) {
        if (isSpare(nodes[stop]) && saving(stop) > most) {
          most = saving(stop);
          spare = stop;
        }
      }
      if (spare == 0) {
        return;
      }
      remove(spare);
    }
  }

  /** Reverses stretches that end at a new leg while that shortens the tour. Returns the work. */
  long twoOpt() {
    long work = 0;
    boolean isWorthIt =
        distances.isSymmetric && distances.areCheap() && size <= MOST_STOPS_FOR_TWO_OPT;
    for (int leg = 0; leg <= size && isWorthIt; leg++) {
      if (isNew[nodes[leg]]) {
        isNew[nodes[leg]] = false;
        work += 2L * size;
        int other = partnerOf(leg);
        if (other >= 0) {
          reverse(Math.min(leg, other) + 1, Math.max(leg, other));
          leg = -1;
        }
      }
    }
    return work;
  }

  /** Another leg whose exchange with this one shortens the tour, or -1. */
  private int partnerOf(int leg) {
    long[] fromTail = distances.from(nodes[leg]);
    long[] fromHead = distances.to(nodes[leg + 1]);
    for (int other = 0; other <= size; other++) {
      if (other + 1 < leg || other > leg + 1) {
        long tails = other == 0 ? distances.from(nodes[0])[nodes[leg]] : fromTail[nodes[other]];
        long heads =
            other == size ? distances.to(nodes[0])[nodes[leg + 1]] : fromHead[nodes[other + 1]];
        if (tails + heads < legs[leg] + legs[other]) {
          return other;
        }
      }
    }
    return -1;
  }

  private void reverse(int first, int last) {
    for (int a = first, b = last; a < b; a++, b--) {
      int visit = nodes[a];
      nodes[a] = nodes[b];
      nodes[b] = visit;
    }
    for (int leg = first - 1; leg <= last; leg++) {
      measure(leg);
      isNew[nodes[leg]] = leg < first || leg == last;
    }
  }

  boolean isSpare(int visit) {
    for (Offer offer : problem.offersAtVisit[visit]) {
      if (missing[offer.item()] + offer.quantity() > 0) {
        return false;
      }
    }
    return !problem.required[visit];
  }

  private void measure(int leg) {
    long walk = distances.between(nodes[leg], nodes[leg + 1]);
    cost += walk - legs[leg];
    legs[leg] = walk;
    isNew[nodes[leg]] = true;
    hasRows = false;
  }

  private void count(int visit, boolean isTaken) {
    taken[visit] = isTaken;
    cost += (isTaken ? 1 : -1) * problem.handling[visit].cost();
    for (Offer offer : problem.offersAtVisit[visit]) {
      missing[offer.item()] += isTaken ? -offer.quantity() : offer.quantity();
    }
  }
}
