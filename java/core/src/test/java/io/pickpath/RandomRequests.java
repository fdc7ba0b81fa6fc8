package io.pickpath;

import io.pickpath.internal.problem.Request;
import java.util.BitSet;
import java.util.Random;

/** Hands the floors of {@link RandomSite} to the tests of internal packages. */
@SuppressWarnings("exports")
public final class RandomRequests {
  private RandomRequests() {}

  /** Places on any floor from which the depot can be reached and left; the floor may be large. */
  public static Request anyFloor(Random random, int size, int places) {
    double oneWay = random.nextBoolean() ? 0 : 0.4;
    RandomSite site =
        random.nextBoolean()
            ? RandomSite.grid(random, random.nextInt(2, size), random.nextInt(2, size), 0.1, oneWay)
            : RandomSite.graph(random, random.nextInt(3, size * size), oneWay);
    ListResolver resolver = site.warehouse.resolver();
    long depot = resolver.floor().depot();
    long[] reachable = new long[places];
    for (int i = 0; i < places; i++) {
      long place = resolver.require(site.anyCode(random), "location");
      reachable[i] = resolver.floor().stages(new long[] {depot, place}) == null ? place : depot;
    }
    return Request.tour(resolver.floor(), reachable);
  }

  /** Places on a two-way grid or graph, perhaps with a closure; not all need be reachable. */
  public static Request twoWay(Random random, int places) {
    RandomSite site =
        random.nextBoolean()
            ? RandomSite.grid(random, random.nextInt(2, 7), random.nextInt(2, 4), 0.2, 0)
            : RandomSite.graph(random, random.nextInt(3, 12), 0);
    PickList.Builder list = PickList.builder();
    int window = Math.min(site.codes.size(), random.nextInt(4) == 0 ? 12 : Integer.MAX_VALUE);
    int first = random.nextInt(site.codes.size() - window + 1);
    for (int i = 0; i < places; i++) {
      list.add(site.codes.get(first + random.nextInt(window)));
    }
    if (random.nextInt(3) == 0 && !site.closures.isEmpty()) {
      list.close(site.closures.get(random.nextInt(site.closures.size())));
    }
    ListResolver resolver = site.warehouse.resolver();
    long depot = resolver.floor().depot();
    return resolver.uncheckedJob(list.build(), new BitSet(), depot, depot, false).request();
  }
}
