package io.pickpath.internal.tsp.lk;

import io.pickpath.spi.DistanceMatrix;
import java.util.Random;

/** Kinds of matrices that trouble a local search. */
public enum Terrain {
  ZERO,
  EQUAL,
  TIES,
  RANDOM,
  NEAR_OVERFLOW,
  NOTHING_OR_LIMIT,
  AISLES,
  CLUSTERS;

  public DistanceMatrix matrix(int size, boolean directed, long seed) {
    Random random = new Random(seed);
    int[] lane = random.ints(size, 0, 6).toArray();
    int[] y = random.ints(size, 0, 100).toArray();
    long[] cells = new long[size * size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        cells[a * size + b] = distance(random, lane[a] - lane[b], y[a], y[b], directed);
        cells[b * size + a] =
            directed ? distance(random, lane[b] - lane[a], y[b], y[a], true) : cells[a * size + b];
      }
    }
    return DistanceMatrix.of(size, cells);
  }

  private long distance(Random random, int lanes, int from, int to, boolean directed) {
    long along = Math.abs(from - to) * (directed && to < from ? 3L : 1L);
    long across = Math.abs(lanes);
    return switch (this) {
      case ZERO -> 0;
      case EQUAL -> DistanceMatrix.MAX_DISTANCE;
      case TIES -> random.nextInt(3);
      case RANDOM -> random.nextInt(100_000);
      case NEAR_OVERFLOW -> DistanceMatrix.MAX_DISTANCE - random.nextInt(100);
      case NOTHING_OR_LIMIT -> DistanceMatrix.MAX_DISTANCE * random.nextInt(2);
      case AISLES -> lanes == 0 ? along : 2 * across + Math.min(from + to, 200 - from - to);
      case CLUSTERS -> 1_000_000 * across + along;
    };
  }
}
