package io.pickpath.spi;

import io.pickpath.PickpathException;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A solver's answer: each node once, from node 0, and what is known of its quality. */
public final class Tour {
  private static final long NO_BOUND = -1;

  private final int[] order;
  private final long length;
  private final long lowerBound;
  private final @Nullable String method;

  private Tour(int[] order, long length, long lowerBound, @Nullable String method) {
    this.order = order;
    this.length = length;
    this.lowerBound = lowerBound;
    this.method = method;
  }

  /** A tour of unknown quality. The order may start at any node; it is rotated to start at 0. */
  public static Tour heuristic(DistanceMatrix matrix, int[] order) {
    int[] fromZero = rotatedToZero(order, matrix.size());
    return new Tour(fromZero, matrix.tourLength(fromZero), NO_BOUND, null);
  }

  /** A tour with a proven bound on all tours. It is optimal if the bound reaches its length. */
  public static Tour bounded(DistanceMatrix matrix, int[] order, long lowerBound) {
    Tour tour = heuristic(matrix, order);
    if (lowerBound > tour.length) {
      throw new PickpathException(
          "a solver gave the lower bound " + lowerBound + " for a tour of " + tour.length);
    }
    return new Tour(tour.order, tour.length, Math.max(0, lowerBound), null);
  }

  /** A tour that is proven shortest. */
  public static Tour optimal(DistanceMatrix matrix, int[] order) {
    Tour tour = heuristic(matrix, order);
    return new Tour(tour.order, tour.length, tour.length, null);
  }

  /** This tour, credited to the method that a choosing solver such as {@code auto} took. */
  public Tour by(String method) {
    return new Tour(order, length, lowerBound, method);
  }

  /** The name given to {@link #by}, if any. */
  public Optional<String> method() {
    return Optional.ofNullable(method);
  }

  /** A copy of the nodes in visiting order. */
  public int[] order() {
    return order.clone();
  }

  /** The length, including the way back to node 0. */
  public long length() {
    return length;
  }

  /** Whether it is proven that no tour is shorter. */
  public boolean isOptimal() {
    return lowerBound == length;
  }

  /** A length that no tour can beat, if the solver proved one. */
  public OptionalLong lowerBound() {
    return lowerBound == NO_BOUND ? OptionalLong.empty() : OptionalLong.of(lowerBound);
  }

  private static int[] rotatedToZero(int[] order, int size) {
    if (order.length != size) {
      throw new PickpathException("a solver visited " + order.length + " of " + size + " nodes");
    }
    boolean[] seen = new boolean[size];
    int zeroAt = 0;
    for (int i = 0; i < size; i++) {
      int node = order[i];
      if (node < 0 || node >= size || seen[node]) {
        throw new PickpathException("a solver's tour repeats or invents node " + node);
      }
      seen[node] = true;
      zeroAt = node == 0 ? i : zeroAt;
    }
    int[] rotated = new int[size];
    System.arraycopy(order, zeroAt, rotated, 0, size - zeroAt);
    System.arraycopy(order, 0, rotated, size - zeroAt, zeroAt);
    return rotated;
  }
}
