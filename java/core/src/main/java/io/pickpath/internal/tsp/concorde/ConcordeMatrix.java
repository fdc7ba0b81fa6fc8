package io.pickpath.internal.tsp.concorde;

import io.pickpath.internal.Budget;
import io.pickpath.internal.Lengths;
import io.pickpath.spi.DistanceMatrix;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A symmetric matrix as Concorde can take it: enough nodes, and distances small enough for its
 * 32-bit sums.
 *
 * <p>Distances are cut to just above a known tour and divided by their common divisor, which
 * changes no shortest tour; only if that is not enough are they rounded. Too few nodes are made up
 * with copies of node 0, at no distance from each other and so far from the rest that a shortest
 * tour keeps them together.
 */
final class ConcordeMatrix {
  static final long MAX_DISTANCE = (1 << 28) - 1;
  static final long MAX_TOUR = 1 << 30;
  private static final int MIN_SIZE = 12;

  private final DistanceMatrix matrix;
  private final int copies;
  private final long known;
  private final long ceiling;
  private final long unit;
  private final boolean exact;

  private ConcordeMatrix(DistanceMatrix matrix, long known, long divisor) {
    this.matrix = matrix;
    this.known = known;
    copies = Math.max(0, MIN_SIZE - matrix.size());
    ceiling = matrix.max() > known ? known + divisor : matrix.max();
    long detour = copies == 0 ? 0 : known / 2 + divisor;
    exact =
        (ceiling + detour) / divisor <= MAX_DISTANCE && (known + 2 * detour) / divisor <= MAX_TOUR;
    // With room for the roundings up in the detour.
    long coarse =
        Math.max((ceiling + detour) / (MAX_DISTANCE - 2), (known + 2 * detour) / (MAX_TOUR - 4));
    unit = exact ? divisor : coarse + 1;
  }

  /** Null if time runs out. */
  static @Nullable ConcordeMatrix of(DistanceMatrix matrix, long knownTour, Budget budget) {
    long divisor = 0;
    for (int from = 0; from < matrix.size() && divisor != 1; from++) {
      if (budget.isOutOfTime()) {
        return null;
      }
      for (int to = 0; to < from; to++) {
        long distance = matrix.distance(from, to);
        divisor = distance > knownTour ? divisor : Lengths.gcd(distance, divisor);
      }
    }
    return new ConcordeMatrix(matrix, knownTour, Math.max(divisor, 1));
  }

  /** Whether the shortest tours are those of the original. */
  boolean isExact() {
    return exact;
  }

  /** The lower triangle with its diagonal, or null if time runs out. */
  int @Nullable [] triangle(Budget budget) {
    int size = copies + matrix.size();
    long detour = copies == 0 ? 0 : known / unit / 2 + 1;
    int[] triangle = new int[size * (size + 1) / 2];
    for (int from = copies + 1; from < size; from++) {
      if (budget.isOutOfTime()) {
        return null;
      }
      for (int to = 0; to < from; to++) {
        long distance = matrix.distance(from - copies, Math.max(0, to - copies));
        long units = (distance > known ? ceiling : distance) / unit;
        triangle[from * (from + 1) / 2 + to] = (int) (units + (to <= copies ? detour : 0));
      }
    }
    return triangle;
  }

  /** The copies come first, and node 0 after them. */
  int[] padded(int[] orderFromZero) {
    int[] padded = new int[copies + orderFromZero.length];
    Arrays.setAll(padded, i -> i < copies ? i : copies + orderFromZero[i - copies]);
    return padded;
  }

  int[] original(int[] padded) {
    return Arrays.stream(padded)
        .filter(node -> node >= copies)
        .map(node -> node - copies)
        .toArray();
  }
}
