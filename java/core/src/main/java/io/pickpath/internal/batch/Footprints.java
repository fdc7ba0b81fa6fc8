package io.pickpath.internal.batch;

import java.util.Arrays;

/**
 * The cheapest estimate of a cart's walk, good on any floor and quick to update.
 *
 * <p>The floor is cut into segments. An order's footprint says what it costs to reach into each
 * from its low and from its high end. A cart needs the deepest reach of its orders from either end,
 * or walks the segment through if that is less. So footprints merge by a plain maximum.
 *
 * <p>Costs are ints in a {@link #unit()} chosen so that no cart's estimate passes {@link
 * #MAX_COST}.
 */
final class Footprints {
  static final int MAX_COST = 1 << 27;

  /** The through cost of a segment that can only be left the way it was entered. */
  static final long DEAD_END = Long.MAX_VALUE;

  /** Order {@code o} has the entries from {@code starts[o]} to before {@code starts[o + 1]}. */
  final int[] starts;

  final int[] segments;
  final int[] lows;
  final int[] highs;

  /** By segment. */
  final int[] throughCosts;

  private final long unit;

  private Footprints(Builder built) {
    starts = built.starts;
    segments = Arrays.copyOf(built.segments, built.entries);
    unit = 1 + (long) (built.costOfEverything() / MAX_COST);
    lows = inUnits(built.lows, built.entries);
    highs = inUnits(built.highs, built.entries);
    throughCosts = inUnits(built.throughCosts, built.throughCosts.length);
  }

  private int[] inUnits(long[] ticks, int count) {
    int[] costs = new int[count];
    Arrays.setAll(costs, at -> (int) Math.min(MAX_COST, ticks[at] / unit));
    return costs;
  }

  /** The ticks in one unit of cost. */
  long unit() {
    return unit;
  }

  int orders() {
    return starts.length - 1;
  }

  int entries(int order) {
    return starts[order + 1] - starts[order];
  }

  Outline newOutline() {
    return new Outline();
  }

  /** The merged footprint of a growing cart. While that is empty, it can price others. */
  final class Outline implements CartPricer {
    private final int[] low = new int[throughCosts.length];
    private final int[] high = new int[throughCosts.length];

    @Override
    public long price(CartList carts) {
      long work = 0;
      for (int cart = 0; cart < carts.count(); cart++) {
        long cost = 0;
        for (int at = carts.start(cart); at < carts.end(cart); at++) {
          cost += addedCost(carts.order(at));
          add(carts.order(at));
          work += 5L * entries(carts.order(at));
        }
        for (int at = carts.start(cart); at < carts.end(cart); at++) {
          clearSegmentsOf(carts.order(at));
        }
        carts.setLength(cart, cost * unit);
      }
      return work;
    }

    int addedCost(int order) {
      int added = 0;
      for (int at = starts[order]; at < starts[order + 1]; at++) {
        int segment = segments[at];
        int merged = Math.max(low[segment], lows[at]) + Math.max(high[segment], highs[at]);
        added +=
            Math.min(throughCosts[segment], merged)
                - Math.min(throughCosts[segment], low[segment] + high[segment]);
      }
      return added;
    }

    void add(int order) {
      for (int at = starts[order]; at < starts[order + 1]; at++) {
        low[segments[at]] = Math.max(low[segments[at]], lows[at]);
        high[segments[at]] = Math.max(high[segments[at]], highs[at]);
      }
    }

    /** Called for each of its orders, this empties the cart. */
    void clearSegmentsOf(int order) {
      for (int at = starts[order]; at < starts[order + 1]; at++) {
        low[segments[at]] = 0;
        high[segments[at]] = 0;
      }
    }
  }

  /** Collects the footprints order by order, in ticks. */
  static final class Builder {
    private final int[] starts;
    private final long[] throughCosts;
    private final int segmentsPerPhase;
    private final int[] latestEntry;
    private int[] segments = new int[64];
    private long[] lows = new long[64];
    private long[] highs = new long[64];
    private int entries;
    private int order;

    /** Each phase of a route walks the floor anew, so it gets segments of its own. */
    Builder(OrderWave wave, long[] costsOfFloor) {
      segmentsPerPhase = costsOfFloor.length;
      throughCosts = new long[wave.phases * segmentsPerPhase];
      Arrays.setAll(throughCosts, segment -> costsOfFloor[segment % segmentsPerPhase]);
      starts = new int[wave.orders() + 1];
      latestEntry = new int[throughCosts.length];
      Arrays.fill(latestEntry, -1);
    }

    void reach(int phase, int segmentOfFloor, long fromLow, long fromHigh) {
      int segment = phase * segmentsPerPhase + segmentOfFloor;
      if (fromLow == 0 && fromHigh == 0) {
        return;
      }
      if (latestEntry[segment] < starts[order]) {
        if (entries == segments.length) {
          segments = Arrays.copyOf(segments, 2 * entries);
          lows = Arrays.copyOf(lows, 2 * entries);
          highs = Arrays.copyOf(highs, 2 * entries);
        }
        segments[entries] = segment;
        latestEntry[segment] = entries++;
      }
      int entry = latestEntry[segment];
      lows[entry] = Math.max(lows[entry], fromLow);
      highs[entry] = Math.max(highs[entry], fromHigh);
    }

    void endOrder() {
      starts[++order] = entries;
    }

    /** At least the estimate of one cart with every order. */
    private double costOfEverything() {
      long[] deepest = new long[throughCosts.length];
      for (int at = 0; at < entries; at++) {
        deepest[segments[at]] = Math.max(deepest[segments[at]], lows[at] + highs[at]);
      }
      return 2 * Arrays.stream(deepest).asDoubleStream().sum();
    }

    Footprints build() {
      return new Footprints(this);
    }
  }
}
