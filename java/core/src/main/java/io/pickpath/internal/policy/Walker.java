package io.pickpath.internal.policy;

import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.floor.GridPlace;
import io.pickpath.internal.problem.Ordering;
import java.util.ArrayList;
import java.util.List;

/** A picker who does as told, and notes the walk and the order of the lines. */
final class Walker {
  private final GridFloor floor;
  private final List<Long> waypoints = new ArrayList<>();
  private final int[] lines;
  private int picked;

  /** The waypoints up to the last pick; those after it may yet turn out to be needless. */
  private int settled = 1;

  Walker(GridFloor floor, long start, int lineCount) {
    this.floor = floor;
    this.lines = new int[lineCount];
    waypoints.add(start);
  }

  long x() {
    return floor.x(here());
  }

  /** Whether the last of these sub-aisles lies nearer than the first. */
  boolean isNearerToLast(List<SubAisle> subAisles) {
    long toFirst = Math.abs(floor.aisleX(subAisles.get(0).aisle()) - x());
    return Math.abs(floor.aisleX(subAisles.get(subAisles.size() - 1).aisle()) - x()) < toFirst;
  }

  /** Goes straight along the aisle that the walker is in. */
  void goAlongAisleTo(long y) {
    goTo(GridPlace.aisle(here()), y);
  }

  void goTo(int aisle, long y) {
    goTo(floor.placeOnAisle(aisle, y));
  }

  void goTo(long place) {
    while (waypoints.size() > settled && isInLine(waypoints.get(waypoints.size() - 2), place)) {
      waypoints.remove(waypoints.size() - 1);
    }
    if (place != here()) {
      waypoints.add(place);
    }
  }

  /** Walks in at one end and out at the other. */
  void traverse(SubAisle subAisle, boolean fromBack) {
    enter(subAisle, fromBack, subAisle.size());
    goTo(subAisle.aisle(), fromBack ? subAisle.frontY() : subAisle.backY());
  }

  /** Fetches the {@code count} halts nearest to one end, and leaves by that end. */
  void returnTrip(SubAisle subAisle, boolean fromBack, int count) {
    if (count > 0) {
      enter(subAisle, fromBack, count);
      goTo(subAisle.aisle(), fromBack ? subAisle.backY() : subAisle.frontY());
    }
  }

  private void enter(SubAisle subAisle, boolean fromBack, int count) {
    goTo(subAisle.aisle(), fromBack ? subAisle.backY() : subAisle.frontY());
    for (int i = 0; i < count; i++) {
      Halt halt = subAisle.halts().get(fromBack ? subAisle.size() - 1 - i : i);
      goTo(halt.aisle(), halt.y());
      pick(halt);
      goTo(halt.aisle(), halt.y());
    }
  }

  void pick(Halt halt) {
    goTo(halt.place());
    settled = waypoints.size();
    for (int line : halt.lines()) {
      lines[picked++] = line;
    }
  }

  Ordering toOrdering(String solver) {
    long[] places = new long[Math.max(2, waypoints.size())];
    for (int i = 0; i < places.length; i++) {
      places[i] = waypoints.get(Math.min(i, waypoints.size() - 1));
    }
    return Ordering.prescribed(lines, solver, places, Floor.sum(floor.legs(places)));
  }

  private long here() {
    return waypoints.get(waypoints.size() - 1);
  }

  /** Whether the walker stands on one straight line with both places. */
  private boolean isInLine(long before, long next) {
    long here = here();
    return (floor.x(before) == floor.x(here) && floor.x(next) == floor.x(here))
        || (floor.y(before) == floor.y(here) && floor.y(next) == floor.y(here));
  }
}
