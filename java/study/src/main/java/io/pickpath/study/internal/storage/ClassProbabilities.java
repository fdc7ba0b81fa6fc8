package io.pickpath.study.internal.storage;

import io.pickpath.InvalidInputException;
import java.util.List;

/** The shares of all picks that go to the goods of class A, B and C. */
public record ClassProbabilities(double a, double b, double c) {
  public static final ClassProbabilities DEFAULT = new ClassProbabilities(0.6, 0.3, 0.1);
  private static final double ROUNDING = 1e-6;

  /** Reads three shares that add up to 1, or three percentages that add up to 100. */
  public static ClassProbabilities of(List<Double> shares) {
    double sum = shares.stream().mapToDouble(Double::doubleValue).sum();
    boolean whole = Math.abs(sum - 1) < ROUNDING || Math.abs(sum / 100 - 1) < ROUNDING;
    if (shares.size() != 3 || !whole || shares.stream().anyMatch(share -> share < 0)) {
      throw new InvalidInputException(
          "the class probabilities "
              + shares
              + " are not three shares of a whole; give them for A, B and C, such as 60,30,10 or"
              + " 0.6,0.3,0.1");
    }
    double scale = Math.rint(sum);
    return new ClassProbabilities(
        shares.get(0) / scale, shares.get(1) / scale, shares.get(2) / scale);
  }

  /** The probability of class 0 (A), 1 (B) or 2 (C). */
  double ofClass(int index) {
    return index == 0 ? a : index == 1 ? b : c;
  }

  int drawClass(PythonRandom random) {
    double draw = random.random() * (a + b + c);
    return draw < a ? 0 : draw < a + b ? 1 : 2;
  }

  @Override
  public String toString() {
    return a + ", " + b + ", " + c;
  }
}
