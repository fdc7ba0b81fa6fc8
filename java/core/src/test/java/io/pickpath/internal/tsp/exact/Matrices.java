package io.pickpath.internal.tsp.exact;

import io.pickpath.spi.DistanceMatrix;
import java.util.Arrays;
import java.util.Random;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** Seeded matrices of the kinds that trouble exact solvers, and references to check them by. */
public final class Matrices {
  private static final int KINDS = 8;

  private Matrices() {}

  /** One of several kinds, chosen by the seed. */
  public static DistanceMatrix awkward(int size, boolean symmetric, int seed) {
    Random random = new Random(seed);
    long most = DistanceMatrix.MAX_DISTANCE;
    long penalty = 1 << 26;
    long[] amounts = random.longs(size, 0, 1000).toArray();
    return switch (seed % KINDS) {
      case 0 -> drawn(size, symmetric, () -> random.nextInt(1000));
      case 1 -> drawn(size, symmetric, () -> random.nextInt(3));
      case 2 -> drawn(size, symmetric, () -> random.nextLong(most + 1));
      case 3 ->
          drawn(size, symmetric, () -> random.nextBoolean() ? penalty : random.nextInt(50) * 6L);
      case 4 -> drawn(size, symmetric, () -> seed % 3 * (most / 2));
      case 5 -> {
        DistanceMatrix steps = drawn(size, symmetric, () -> 14L * random.nextInt(9));
        yield DistanceMatrix.of(size, (a, b) -> steps.distance(a, b) + amounts[a] + amounts[b]);
      }
      case 6 -> drawn(size, symmetric, () -> penalty - random.nextInt(100));
      default -> {
        DistanceMatrix floor = warehouse(size, 1 + seed % 3, seed);
        yield symmetric
            ? floor
            : DistanceMatrix.of(size, (a, b) -> floor.distance(a, b) + (a < b ? 0 : seed % 5));
      }
    };
  }

  public static DistanceMatrix drawn(int size, boolean symmetric, LongSupplier distance) {
    long[] cells = new long[size * size];
    Arrays.setAll(cells, cell -> distance.getAsLong());
    return DistanceMatrix.of(
        size, (a, b) -> cells[symmetric && a > b ? b * size + a : a * size + b]);
  }

  /** Picks in 12 long aisles that stand close together. */
  public static DistanceMatrix warehouse(int size, int blocks, int seed) {
    Random random = new Random(seed);
    int[] x = random.ints(size, 0, 12).toArray();
    int[] y = random.ints(size, 0, 500 * blocks).toArray();
    return DistanceMatrix.of(
        size,
        (a, b) -> {
          int front = y[a] % 500 + y[b] % 500;
          boolean direct = x[a] == x[b] || y[a] / 500 != y[b] / 500;
          return 2L * Math.abs(x[a] - x[b])
              + (direct ? Math.abs(y[a] - y[b]) : Math.min(front, 1000 - front));
        });
  }

  public static int[] identity(DistanceMatrix matrix) {
    return IntStream.range(0, matrix.size()).toArray();
  }

  /** Reports the length of every tour. */
  public static void forEachTour(DistanceMatrix matrix, LongConsumer length) {
    permute(matrix, identity(matrix), 1, length);
  }

  public static long bruteForce(DistanceMatrix matrix) {
    long[] best = {Long.MAX_VALUE};
    forEachTour(matrix, length -> best[0] = Math.min(best[0], length));
    return best[0];
  }

  private static void permute(DistanceMatrix matrix, int[] order, int from, LongConsumer length) {
    if (from >= order.length) {
      length.accept(matrix.tourLength(order));
    }
    for (int i = from; i < order.length; i++) {
      int chosen = order[i];
      order[i] = order[from];
      order[from] = chosen;
      permute(matrix, order, from + 1, length);
      order[from] = order[i];
      order[i] = chosen;
    }
  }
}
