package io.pickpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Judges routes of one list by the independent model of a {@link RandomSite}. */
final class ReferenceRoutes {
  private static final int ENDS = -1;

  private final PickList list;
  private final RandomSite.Distances distances;

  ReferenceRoutes(RandomSite site, PickList list) {
    this.list = list;
    this.distances = site.distances(list.closures());
  }

  /** A list with every kind of constraint by chance, its picks often close together. */
  static PickList randomList(Random random, RandomSite site, int picks) {
    int window = Math.min(site.codes.size(), random.nextBoolean() ? 14 : Integer.MAX_VALUE);
    int first = random.nextInt(site.codes.size() - window + 1);
    List<String> pool = site.codes.subList(first, first + window);
    int priorities = random.nextBoolean() ? 1 : random.nextInt(2, 5);
    PickList.Builder list = PickList.builder();
    for (int i = 0; i < picks; i++) {
      list.add(pool.get(random.nextInt(window)), 2.5 * random.nextInt(priorities) - 1);
    }
    String start = pool.get(random.nextInt(window));
    switch (random.nextInt(3)) {
      case 0 -> list.start(start);
      case 1 -> list.startAnywhere();
      default -> {}
    }
    switch (random.nextInt(4)) {
      case 0 -> list.end(start);
      case 1 -> list.end(pool.get(random.nextInt(window)));
      case 2 -> list.endAnywhere();
      default -> {}
    }
    for (int i = random.nextInt(-3, 3); i > 0 && !site.closures.isEmpty(); i--) {
      list.close(site.closures.get(random.nextInt(site.closures.size())));
    }
    return list.build();
  }

  /** The least length over all orders that keep the priorities; infinite if none can be walked. */
  double bruteForce() {
    return shortest(ENDS, IntStream.range(0, list.codes().size()).boxed().toList());
  }

  /** Checks all that a route says of itself, but for being shortest. */
  void assertValid(Route route) {
    List<Integer> lines = route.stops().stream().map(Stop::lineIndex).toList();
    List<Integer> given = IntStream.range(0, list.codes().size()).boxed().toList();
    assertEquals(given, lines.stream().sorted().toList());
    int at = ENDS;
    for (Stop stop : route.stops()) {
      assertEquals(list.codes().get(stop.lineIndex()), stop.location());
      assertEquals(leg(at, stop.lineIndex()), stop.legLength());
      assertTrue(at == ENDS || list.priority(at) <= list.priority(stop.lineIndex()), "priorities");
      at = stop.lineIndex();
    }
    assertEquals(leg(at, ENDS), route.returnLength());
    assertEquals(length(lines), route.length());
    assertEquals(
        length(given.stream().sorted(Comparator.comparing(list::priority)).toList()),
        route.lengthAsGiven());
  }

  /** On a grid, walks the polyline unit by unit along the model's steps. */
  void assertWalkable(Route route) {
    List<Point> walk = route.walk();
    int length = 0;
    int stop = 0;
    boolean isOut = false;
    Point at = walk.get(0);
    for (Point next : walk) {
      while (!at.equals(next)) {
        Point step =
            Point.of(
                at.x() + Math.signum(next.x() - at.x()), at.y() + Math.signum(next.y() - at.y()));
        isOut |= !distances.isShutIn(at);
        assertTrue(!isOut || distances.hasStep(at, step), "no step from " + at + " to " + step);
        at = step;
        length++;
      }
      while (stop < route.stops().size() && route.stops().get(stop).position().equals(at)) {
        stop++;
      }
    }
    assertEquals(route.stops().size(), stop, "stops passed in order");
    assertEquals(route.length(), length);
  }

  private double shortest(int at, List<Integer> left) {
    if (left.isEmpty()) {
      return leg(at, ENDS);
    }
    double lowest = left.stream().mapToDouble(list::priority).min().orElseThrow();
    double best = Double.POSITIVE_INFINITY;
    for (int i = 0; i < left.size(); i++) {
      List<Integer> rest = new ArrayList<>(left);
      int next = rest.remove(i);
      if (list.priority(next) <= lowest && Double.isFinite(leg(at, next))) {
        best = Math.min(best, leg(at, next) + shortest(next, rest));
      }
    }
    return best;
  }

  private double length(List<Integer> lines) {
    double length = 0;
    int at = ENDS;
    for (int line : lines) {
      length += leg(at, line);
      at = line;
    }
    return length + leg(at, ENDS);
  }

  private double leg(int from, int to) {
    if ((from == ENDS && list.startsAnywhere()) || (to == ENDS && list.endsAnywhere())) {
      return 0;
    }
    String target = to == ENDS ? list.end().orElse(null) : list.codes().get(to);
    return from == ENDS
        ? distances.fromStart(list.start().orElse(null), target)
        : distances.between(list.codes().get(from), target);
  }
}
