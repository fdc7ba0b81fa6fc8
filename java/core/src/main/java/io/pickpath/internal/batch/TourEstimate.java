package io.pickpath.internal.batch;

/**
 * Estimates a cart's walk on any floor by a quick route through its zones. Phase by phase, and
 * within one from the deepest zone to the nearest, each goes where it adds least. O(zones²) time
 * for a cart; no guarantee.
 */
final class TourEstimate implements CartPricer {
  private final OrderWave wave;
  private final Zones zones;

  /** By phase, a bit for each zone. */
  private final long[][] visited;

  /** Begins and ends with zone 0. */
  private final int[] route;

  private final long[] legs;
  private int legCount;

  TourEstimate(OrderWave wave, Zones zones) {
    this.wave = wave;
    this.zones = zones;
    visited = new long[wave.phases][zones.count() / Long.SIZE + 1];
    route = new int[wave.phases * zones.count() + 2];
    legs = new long[route.length];
  }

  static long work(int picks) {
    return 100 + 30L * picks + (long) picks * picks;
  }

  @Override
  public long price(CartList carts) {
    long work = 0;
    for (int cart = 0; cart < carts.count(); cart++) {
      for (int at = carts.start(cart); at < carts.end(cart); at++) {
        int order = carts.order(at);
        for (int pick = wave.starts[order]; pick < wave.starts[order + 1]; pick++) {
          int zone = zones.zoneOfPick[pick];
          visited[wave.phaseOfPick[pick]][zone / Long.SIZE] |= 1L << zone;
        }
      }
      route[1] = 0;
      legs[0] = zones.distances[0][0];
      legCount = 1;
      long length = legs[0];
      for (long[] phase : visited) {
        length += insertAll(phase);
      }
      carts.setLength(cart, length);
      work += work(legCount);
    }
    return work;
  }

  /** Adds the zones after all that the route has, clears them, and returns the detour. */
  private long insertAll(long[] phase) {
    int firstLeg = legCount - 1;
    long detour = 0;
    for (int word = phase.length - 1; word >= 0; word--) {
      while (phase[word] != 0) {
        long highest = Long.highestOneBit(phase[word]);
        phase[word] ^= highest;
        detour += insert(word * Long.SIZE + Long.numberOfTrailingZeros(highest), firstLeg);
      }
    }
    return detour;
  }

  private long insert(int zone, int firstLeg) {
    long[] to = zones.distancesTo[zone];
    long[] from = zones.distances[zone];
    int best = 0;
    long least = Long.MAX_VALUE;
    for (int leg = firstLeg; leg < legCount; leg++) {
      long detour = to[route[leg]] + from[route[leg + 1]] - legs[leg];
      if (detour < least) {
        least = detour;
        best = leg;
      }
    }
    System.arraycopy(route, best + 1, route, best + 2, legCount - best);
    System.arraycopy(legs, best + 1, legs, best + 2, legCount - best - 1);
    route[best + 1] = zone;
    legs[best] = to[route[best]];
    legs[best + 1] = from[route[best + 2]];
    legCount++;
    return least;
  }
}
