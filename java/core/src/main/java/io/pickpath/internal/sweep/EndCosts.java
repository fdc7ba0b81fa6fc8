package io.pickpath.internal.sweep;

import static io.pickpath.internal.sweep.Choice.BOTH;
import static io.pickpath.internal.sweep.Choice.END;
import static io.pickpath.internal.sweep.Choice.HEAD;
import static io.pickpath.internal.sweep.Choice.START;
import static io.pickpath.internal.sweep.Choice.TAIL;
import static io.pickpath.internal.sweep.Choices.NEVER;

import java.util.Arrays;

/**
 * The costs of the choices of one cell for an open route, and at which stops each puts its ends. A
 * return trip with an end in it saves the way back from that end, or the way between two ends. For
 * one thread.
 */
final class EndCosts {
  /** The number after the last choice's. It stands for a route that never leaves the chain. */
  final int inside;

  final long[] costs;

  /** By choice: the positions of its ends. With one end, both are the same. */
  final int[] lowerEnd;

  final int[] upperEnd;

  /** By choice: whether its lower end is the route's {@link Choice#START} or its end. */
  final int[] lowerRole;

  private final ChainStops stops;
  private final Choices choices;

  /** By gap: the cost of the return trips up to it, and the least one up to it and from it on. */
  private final long[] trips;

  private final long[] bestUpTo;
  private final long[] bestFrom;

  private int cell = -1;
  private int from;
  private int to;
  private long length;
  private boolean isClosed;
  private boolean isWholeList;
  private Traffic traffic = Traffic.TWO_WAY;

  EndCosts(ChainStops stops, Choices choices) {
    this.stops = stops;
    this.choices = choices;
    inside = choices.groupCount(true) * Choices.GROUP;
    costs = new long[inside + 1];
    lowerEnd = new int[costs.length];
    upperEnd = new int[costs.length];
    lowerRole = new int[costs.length];
    trips = new long[stops.count() + 1];
    bestUpTo = new long[trips.length];
    bestFrom = new long[trips.length];
  }

  void compute(int wanted, Ends ends) {
    Arrays.fill(costs, NEVER);
    if (cell != wanted) {
      measure(wanted);
    }
    boolean hasStart = from <= ends.start() && ends.start() < to;
    boolean hasEnd = from <= ends.end() && ends.end() < to;
    if (hasStart && hasEnd) {
      int lower = Math.min(ends.start(), ends.end());
      int upper = Math.max(ends.start(), ends.end());
      long between = lower == upper ? NEVER : trips[stops.bestGap(cell, lower + 1, upper)];
      offerTwo(lower, upper, lower == ends.start() ? START : END, between, 0);
    } else if (hasStart || hasEnd) {
      int fixed = hasStart ? ends.start() : ends.end();
      int role = hasStart ? START : END;
      offerOne(fixed, role, 0);
      if (ends.free() > 0) {
        offerPartners(fixed, role, ends);
      }
    } else {
      stops.writeCosts(cell, choices, costs, 0);
      if (ends.free() > 0) {
        offerFree(ends.start() == Ends.FREE ? START : END, ends);
      }
      // Parity on a two-way chain cannot tell a start from an end.
      if (ends.free() == 2 && (choices.modulus() > 2 || traffic != Traffic.TWO_WAY)) {
        offerFree(END, ends);
      }
    }
  }

  /** Where the return trips of a choice that was just computed leave their gap. */
  int gap(int number) {
    Choice choice = choices.get(number);
    if (choice.used() != BOTH) {
      return choice.used() == TAIL ? to : from;
    }
    return switch (choice.endSides()) {
      case TAIL -> stops.bestGap(cell, upperEnd[number] + 1, to);
      case HEAD -> stops.bestGap(cell, from, lowerEnd[number]);
      default -> stops.bestGap(cell, lowerEnd[number] + 1, upperEnd[number]);
    };
  }

  private void measure(int wanted) {
    cell = wanted;
    from = stops.first(cell);
    to = stops.first(cell + 1);
    length = stops.length(cell);
    isClosed = stops.isClosed(cell);
    isWholeList = stops.areInOneStretch();
    traffic = stops.traffic(cell);
    long best = NEVER;
    for (int gap = from; gap <= to; gap++) {
      trips[gap] = stops.returnCost(cell, gap);
      best = Math.min(best, trips[gap]);
      bestUpTo[gap] = best;
    }
    best = NEVER;
    for (int gap = to; gap >= from; gap--) {
      best = Math.min(best, trips[gap]);
      bestFrom[gap] = best;
    }
  }

  /** Two free ends lie as far apart as their return trip allows, or on the two sides of the gap. */
  private void offerFree(int role, Ends ends) {
    for (int position = from; position < to; position++) {
      offerOne(position, role, ends.toll(position));
    }
    if (ends.free() == 2) {
      offerPartners(from, role, ends);
      offerPartners(to - 1, -role, ends);
      for (int position = from + 1; position < to; position++) {
        offerTwo(position - 1, position, role, trips[position], 0);
      }
    }
  }

  private void offerPartners(int fixed, int role, Ends ends) {
    long between = NEVER;
    for (int position = fixed; position < to; position++) {
      offerTwo(fixed, position, role, between, ends.toll(position));
      between = Math.min(between, trips[position + 1]);
    }
    between = NEVER;
    for (int position = fixed - 1; position >= from; position--) {
      between = Math.min(between, trips[position + 1]);
      offerTwo(position, fixed, -role, between, ends.toll(position));
    }
  }

  private void offerOne(int at, int role, long toll) {
    long toTail = stops.offset(at);
    long toHead = length - toTail;
    offer(
        choices.returnTrips(1, role, TAIL, TAIL),
        lessOnce(trips[to], toTail, -role) + toll,
        at,
        at,
        role);
    offer(
        choices.returnTrips(1, role, TAIL, BOTH),
        lessOnce(bestFrom[at + 1], toTail, -role) + toll,
        at,
        at,
        role);
    offer(
        choices.returnTrips(1, role, HEAD, HEAD),
        lessOnce(trips[from], toHead, role) + toll,
        at,
        at,
        role);
    offer(
        choices.returnTrips(1, role, HEAD, BOTH),
        lessOnce(bestUpTo[at], toHead, role) + toll,
        at,
        at,
        role);
    for (int flow = 0; flow < choices.modulus() && !isClosed; flow++) {
      long cost =
          toTail * choices.passes(traffic, flow) + toHead * choices.passes(traffic, flow + role);
      offer(choices.traversal(1, role, flow), cost + toll, at, at, role);
    }
  }

  private void offerTwo(int lower, int upper, int role, long tripsBetween, long toll) {
    long apart = stops.offset(upper) - stops.offset(lower);
    long outside = length - apart;
    offer(
        choices.returnTrips(2, role, TAIL, TAIL),
        lessOnce(trips[to], apart, role) + toll,
        lower,
        upper,
        role);
    offer(
        choices.returnTrips(2, role, TAIL, BOTH),
        lessOnce(bestFrom[upper + 1], apart, role) + toll,
        lower,
        upper,
        role);
    offer(
        choices.returnTrips(2, role, HEAD, HEAD),
        lessOnce(trips[from], apart, role) + toll,
        lower,
        upper,
        role);
    offer(
        choices.returnTrips(2, role, HEAD, BOTH),
        lessOnce(bestUpTo[lower], apart, role) + toll,
        lower,
        upper,
        role);
    offer(
        choices.returnTrips(2, role, BOTH, BOTH),
        lessOnce(tripsBetween, outside, -role) + toll,
        lower,
        upper,
        role);
    for (int flow = 0; flow < choices.modulus() && !isClosed; flow++) {
      long cost =
          outside * choices.passes(traffic, flow) + apart * choices.passes(traffic, flow + role);
      offer(choices.traversal(2, role, flow), cost + toll, lower, upper, role);
    }
    if (isWholeList) {
      long thereAndBack = 2 * (stops.offset(to - 1) - stops.offset(from));
      offer(inside, lessOnce(thereAndBack, apart, role) + toll, lower, upper, role);
    }
  }

  /**
   * The cost of return trips of which a stretch is walked only once, in that direction. On a
   * one-way chain nothing else may be walked.
   */
  private long lessOnce(long thereAndBack, long stretch, int direction) {
    boolean isAllowed =
        traffic == Traffic.TWO_WAY
            || (thereAndBack == 2 * stretch && (stretch == 0 || traffic.allows(direction)));
    return isAllowed ? thereAndBack - stretch : NEVER;
  }

  private void offer(int choice, long cost, int lower, int upper, int role) {
    if (cost < Math.min(costs[choice], NEVER / 2)) {
      costs[choice] = cost;
      lowerEnd[choice] = lower;
      upperEnd[choice] = upper;
      lowerRole[choice] = role;
    }
  }
}
