package io.pickpath.formats.tsp;

import io.pickpath.spi.DistanceMatrix;
import java.util.List;
import java.util.stream.IntStream;

/** A travelling-salesman problem as a file holds it. Immutable. */
public final class TspInstance {
  static final int THOUSANDTHS = 1000;

  private final String name;
  private final List<String> nodes;
  private final DistanceMatrix matrix;
  private final int scale;

  private TspInstance(String name, List<String> nodes, DistanceMatrix matrix, int scale) {
    this.name = name;
    this.nodes = List.copyOf(nodes);
    this.matrix = matrix;
    this.scale = scale;
  }

  /** From distances in thousandths of a unit, as {@link io.pickpath.PickRouter#distances} gives. */
  public static TspInstance ofThousandths(String name, DistanceMatrix matrix) {
    return ofThousandths(name, numbersFromOne(matrix.size()), matrix::distance);
  }

  static TspInstance ofThousandths(
      String name, List<String> nodes, DistanceMatrix.Distance distance) {
    int divisor = commonPowerOfTen(nodes.size(), distance);
    DistanceMatrix matrix =
        DistanceMatrix.of(nodes.size(), (from, to) -> distance.between(from, to) / divisor);
    return new TspInstance(name, nodes, matrix, THOUSANDTHS / divisor);
  }

  static List<String> numbersFromOne(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }

  private static int commonPowerOfTen(int size, DistanceMatrix.Distance distance) {
    int divisor = THOUSANDTHS;
    for (int from = 0; from < size && divisor > 1; from++) {
      for (int to = 0; to < size; to++) {
        while (to != from && distance.between(from, to) % divisor != 0) {
          divisor /= 10;
        }
      }
    }
    return divisor;
  }

  /** The name that the file states, or else the file's own. */
  public String name() {
    return name;
  }

  /** What the file calls each node of the matrix. */
  public List<String> nodes() {
    return nodes;
  }

  /** The distances, multiplied by {@link #scale}. */
  public DistanceMatrix matrix() {
    return matrix;
  }

  /** The least of 1, 10, 100 and 1000 that makes every distance a whole number. */
  public int scale() {
    return scale;
  }
}
