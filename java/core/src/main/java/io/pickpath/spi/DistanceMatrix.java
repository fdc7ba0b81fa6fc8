package io.pickpath.spi;

import io.pickpath.InvalidInputException;

/** Whole-number distances between nodes 0 to {@code size - 1}. Immutable; the diagonal is zero. */
public final class DistanceMatrix {
  /** The most nodes that a matrix may have. */
  public static final int MAX_SIZE = 4000;

  /** The largest distance; with it no tour's length overflows a {@code long}. */
  public static final long MAX_DISTANCE = 1L << 50;

  /** A source of distances. */
  @FunctionalInterface
  public interface Distance {
    /** The distance between two different nodes. */
    long between(int from, int to);
  }

  private static final int BAND = 32;

  private final int size;
  private final long[] cells;
  private final long max;
  private final boolean symmetric;

  private DistanceMatrix(int size, long[] cells) {
    long largest = 0;
    long asymmetry = 0;
    for (int from = 0; from < size; from++) {
      cells[from * size + from] = 0;
      for (int to = 0; to < size; to++) {
        largest = Math.max(largest, checked(cells[from * size + to], from, to));
      }
    }
    // In bands, since going down a whole column would miss the cache at every cell.
    for (int band = 0; band < size && asymmetry == 0; band += BAND) {
      for (int from = band; from < size; from++) {
        for (int to = band; to < Math.min(from, band + BAND); to++) {
          asymmetry |= cells[from * size + to] ^ cells[to * size + from];
        }
      }
    }
    this.size = size;
    this.cells = cells;
    this.max = largest;
    this.symmetric = asymmetry == 0;
  }

  /** Copies {@code size * size} distances, given row by row. The diagonal is ignored. */
  public static DistanceMatrix of(int size, long[] rowMajor) {
    requireSize(size);
    if (rowMajor.length != size * size) {
      throw new InvalidInputException(
          size + " nodes need " + size * size + " distances, not " + rowMajor.length);
    }
    return new DistanceMatrix(size, rowMajor.clone());
  }

  /** Asks for each distance off the diagonal once, row by row. */
  public static DistanceMatrix of(int size, Distance distance) {
    requireSize(size);
    long[] cells = new long[size * size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        cells[from * size + to] = from == to ? 0 : distance.between(from, to);
      }
    }
    return new DistanceMatrix(size, cells);
  }

  /** The number of nodes. */
  public int size() {
    return size;
  }

  /** The distance from one node to another. */
  public long distance(int from, int to) {
    return cells[from * size + to];
  }

  /** Whether every distance equals the one back. */
  public boolean isSymmetric() {
    return symmetric;
  }

  /** The largest distance. */
  public long max() {
    return max;
  }

  /** The length of visiting the nodes in this order and returning to the first. */
  public long tourLength(int[] order) {
    long length = 0;
    for (int i = 0; i < order.length; i++) {
      length += distance(order[i], order[i + 1 == order.length ? 0 : i + 1]);
    }
    return length;
  }

  /** A copy of the distances, row by row. */
  public long[] toArray() {
    return cells.clone();
  }

  private static void requireSize(int size) {
    if (size < 1 || size > MAX_SIZE) {
      throw new InvalidInputException(
          "a distance matrix has 1 to " + MAX_SIZE + " nodes, not " + size);
    }
  }

  private static long checked(long distance, int from, int to) {
    if (distance < 0 || distance > MAX_DISTANCE) {
      throw new InvalidInputException(
          "the distance from node "
              + from
              + " to node "
              + to
              + " is "
              + distance
              + "; it must be between 0 and "
              + MAX_DISTANCE);
    }
    return distance;
  }
}
