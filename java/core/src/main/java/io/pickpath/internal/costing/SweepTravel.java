package io.pickpath.internal.costing;

import io.pickpath.internal.sweep.RouteCosts;
import java.util.Arrays;

/**
 * Exact travel from the sweep, with all walks of a call in its vector lanes. The few that it cannot
 * prove are routed.
 */
final class SweepTravel implements Travel {
  private static final int CALL_WORK = 2000;

  private final PickSets sets;
  private final long nearStart;
  private final RouteCosts sweep;
  private final RoutedTravel fallback;
  private long[] places = new long[256];

  SweepTravel(CostModel model, RouteCosts sweep, RoutedTravel fallback) {
    this.fallback = fallback;
    sets = model.sets;
    nearStart = model.nearStart();
    this.sweep = sweep;
  }

  @Override
  public int lanes() {
    return 16;
  }

  @Override
  public long evaluate(Walks walks) {
    int[] starts = new int[walks.count() + 1];
    long work = CALL_WORK;
    for (int walk = 0, filled = 0; walk < walks.count(); starts[++walk] = filled) {
      for (int at = walks.start(walk); at < walks.end(walk); at++) {
        int picks = sets.picks(walks.set(at));
        if (places.length <= filled + picks) {
          places = Arrays.copyOf(places, 2 * (filled + picks));
        }
        System.arraycopy(sets.places, sets.starts[walks.set(at)], places, filled, picks);
        filled += picks;
      }
      if (filled == starts[walk]) {
        places[filled++] = nearStart;
      }
      work += sweep.estimatedNanos(filled - starts[walk]);
    }
    long[] costs = new long[walks.count()];
    sweep.compute(places, starts, walks.count(), costs);
    for (int walk = 0; walk < walks.count(); walk++) {
      if (costs[walk] == RouteCosts.UNKNOWN) {
        work += fallback.evaluate(walks, walk);
      } else {
        walks.setCost(walk, costs[walk], true);
      }
    }
    return work;
  }
}
