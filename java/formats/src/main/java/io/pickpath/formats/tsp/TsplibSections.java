package io.pickpath.formats.tsp;

import static io.pickpath.formats.internal.text.Messages.quote;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the data sections of a TSPLIB file. Weights come in thousandths, row by row. */
final class TsplibSections {
  /** No distance between such points is above {@link Numbers#MAX_WEIGHT}. */
  private static final double MAX_COORDINATE = 1e11;

  private static final double TOLERABLE_ROUNDING = 0.1;

  private final Words words;
  private final Numbers numbers;
  private final int size;

  TsplibSections(Words words, Numbers numbers, int size) {
    this.words = words;
    this.numbers = numbers;
    this.size = size;
  }

  long[] weights(WeightFormat format, boolean mustBeSymmetric) throws IOException {
    long[] weights = new long[size * size];
    for (int row = 0, count = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        if (!format.lists(row, column)) {
          continue;
        }
        String word = nextValue(count++, "weights", "DIMENSION and EDGE_WEIGHT_FORMAT");
        if (row == column) {
          // Directed files put a huge number here.
          numbers.decimal(word, "a weight");
          continue;
        }
        long weight = numbers.weight(word);
        weights[row * size + column] = weight;
        if (format != WeightFormat.FULL_MATRIX) {
          weights[column * size + row] = weight;
        } else if (mustBeSymmetric && column < row && weights[column * size + row] != weight) {
          throw words.error(
              ("the weight " + quote(word) + " from node " + (row + 1) + " to " + (column + 1))
                  + " differs from the one back. Correct it, or write TYPE: ATSP.");
        }
      }
    }
    return weights;
  }

  /** Each node's number with its three coordinates, in the file's order. */
  Map<String, double[]> points(int dimensions) throws IOException {
    String shape = "a node's number and " + dimensions + " coordinates";
    Map<String, double[]> points = new LinkedHashMap<>();
    while (points.size() < size) {
      String word = nextValue(points.size(), "nodes", "DIMENSION");
      int node = numbers.count(word, "a node's number", 0, Integer.MAX_VALUE);
      double[] point = new double[3];
      for (int axis = 0; axis < dimensions; axis++) {
        point[axis] = coordinate(words.nextOnLine(), shape);
      }
      words.endLine(shape);
      if (points.put(Integer.toString(node), point) != null) {
        throw words.error("node " + node + " stands twice. Give each node its own number.");
      }
    }
    return points;
  }

  long[] distances(Map<String, double[]> nodes, WeightType type) {
    double[][] points = nodes.values().toArray(new double[0][]);
    long[] weights = new long[size * size];
    double[] nearest = new double[size];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        double exact = type.exact(points[a], points[b]);
        if (exact > 0) {
          nearest[a] = Math.min(nearest[a], exact);
          nearest[b] = Math.min(nearest[b], exact);
        }
        long weight = Math.round(type.rounded(exact)) * TspInstance.THOUSANDTHS;
        weights[a * size + b] = weight;
        weights[b * size + a] = weight;
      }
    }
    warnOfRounding(nearest, type);
    return weights;
  }

  /** A good tour is made of steps to near neighbours, so it is their distances that matter. */
  private void warnOfRounding(double[] nearest, WeightType type) {
    double[] steps = Arrays.stream(nearest).filter(Double::isFinite).toArray();
    double error = Arrays.stream(steps).map(step -> Math.abs(type.rounded(step) - step)).sum();
    double share = error / Arrays.stream(steps).sum();
    if (share > TOLERABLE_ROUNDING) {
      numbers.warn(
          (type + " rounds distances to whole numbers, which changes those between neighbours by ")
              + (Math.round(100 * share) + "%, so the tour and its length mean little.")
              + (type == WeightType.GEO
                  ? " Give the points in metres, as EUC_2D."
                  : " Multiply the coordinates by 1,000 or more."));
    }
  }

  private double coordinate(String word, String shape) {
    if (word.isEmpty()) {
      throw words.error("a coordinate is missing. Write " + shape + ".");
    }
    double coordinate = numbers.decimal(word, "a coordinate");
    if (Math.abs(coordinate) > MAX_COORDINATE) {
      throw words.error("the coordinate " + quote(word) + " is out of range. Use -10^11 to 10^11.");
    }
    return coordinate;
  }

  private String nextValue(int count, String values, String keywords) throws IOException {
    String word = words.next();
    if (word.isEmpty() || word.equalsIgnoreCase("EOF") || word.contains("_SECTION")) {
      throw words.error(
          ("the section ends after " + count + " " + values + ", too few for " + size + " nodes.")
              + (" Check " + keywords + ", and that the file is complete."));
    }
    return word;
  }
}
