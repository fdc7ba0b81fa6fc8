package io.pickpath.internal.batch;

import java.util.Arrays;

/**
 * Estimates a cart's walk on any floor by a quick tour of its zones: from the deepest to the
 * nearest, each goes where it adds least. O(zones²) time for a cart; no guarantee.
 */
final class TourEstimate implements CartPricer {
  private final OrderWave wave;
  private final Zones zones;
  private final long[][] distancesTo;
  private final long[] visited;
  private final int[] tour;
  private final long[] legs;

  TourEstimate(OrderWave wave, Zones zones) {
    this.wave = wave;
    this.zones = zones;
    distancesTo = wave.floor.isSymmetric() ? zones.distances : transposed(zones.distances);
    visited = new long[zones.count() / Long.SIZE + 1];
    tour = new int[zones.count() + 2];
    legs = new long[zones.count() + 2];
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
          visited[zones.zoneOfPick[pick] / Long.SIZE] |= 1L << zones.zoneOfPick[pick];
        }
      }
      tour[1] = 0;
      legs[0] = 0;
      int count = 1;
      long length = 0;
      for (int word = visited.length - 1; word >= 0; word--) {
        while (visited[word] != 0) {
          long highest = Long.highestOneBit(visited[word]);
          visited[word] ^= highest;
          length += insert(word * Long.SIZE + Long.numberOfTrailingZeros(highest), count++);
        }
      }
      carts.setLength(cart, length);
      work += work(count);
    }
    return work;
  }

  /** Adds a zone to a tour of {@code count} legs and returns the detour. */
  private long insert(int zone, int count) {
    long[] to = distancesTo[zone];
    long[] from = zones.distances[zone];
    int best = 0;
    long least = Long.MAX_VALUE;
    for (int leg = 0; leg < count; leg++) {
      long detour = to[tour[leg]] + from[tour[leg + 1]] - legs[leg];
      if (detour < least) {
        least = detour;
        best = leg;
      }
    }
    System.arraycopy(tour, best + 1, tour, best + 2, count - best);
    System.arraycopy(legs, best + 1, legs, best + 2, count - best - 1);
    tour[best + 1] = zone;
    legs[best] = to[tour[best]];
    legs[best + 1] = from[tour[best + 2]];
    return least;
  }

  private static long[][] transposed(long[][] matrix) {
    long[][] columns = new long[matrix.length][];
    Arrays.setAll(columns, column -> Arrays.stream(matrix).mapToLong(row -> row[column]).toArray());
    return columns;
  }
}
