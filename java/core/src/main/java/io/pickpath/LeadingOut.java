package io.pickpath;

import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.floor.WayOut;
import io.pickpath.internal.problem.Ordering;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;

/**
 * What comes before a route's first leg for a picker who stands inside the list's closures.
 *
 * @param taken the way out that the route takes
 * @param bound a cost that no route can beat by any of the ways, or {@link Ordering#NONE}
 */
record LeadingOut(WayOut taken, List<WayOut> ways, long bound) {
  /** The best route by any of the ways. If none has a route, it fails as the first does. */
  static Route best(List<WayOut> ways, LongFunction<Route> routeFrom) {
    record Candidate(Route rest, WayOut way, double missing) {}
    List<Candidate> found = new ArrayList<>();
    InvalidInputException failure = null;
    for (WayOut way : ways) {
      try {
        Route rest = routeFrom.apply(way.exit());
        double missing = rest.shortages().values().stream().mapToDouble(gap -> gap).sum();
        found.add(new Candidate(rest, way, missing));
      } catch (UnreachableLocationException | ShortageException cutOff) {
        failure = failure == null ? cutOff : failure;
      }
    }
    if (found.isEmpty()) {
      throw Objects.requireNonNull(failure);
    }
    Candidate best =
        Collections.min(
            found,
            Comparator.comparingDouble(Candidate::missing)
                .thenComparingLong(one -> one.way.cost() + one.rest.totalCost()));
    long bound =
        found.stream()
            .filter(one -> one.missing == best.missing)
            .mapToLong(
                one ->
                    one.rest.bound() == Ordering.NONE
                        ? Ordering.NONE
                        : one.way.cost() + one.rest.bound())
            .min()
            .orElseThrow();
    return best.rest.after(new LeadingOut(best.way, ways, bound));
  }

  /** Where the picker stands: the last way takes no step. */
  long start() {
    return ways.get(ways.size() - 1).exit();
  }

  /** The way out that suits a walk through other stops, and whose exit replaces the first. */
  WayOut redirect(Floor floor, long[] stops) {
    WayOut way =
        Collections.min(
            ways,
            Comparator.comparingLong(one -> one.cost() + floor.distance(one.exit(), stops[1])));
    stops[0] = way.exit();
    return way;
  }
}
