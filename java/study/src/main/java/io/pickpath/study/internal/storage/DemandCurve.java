package io.pickpath.study.internal.storage;

import io.pickpath.InvalidInputException;

/**
 * The share of picks that the most wanted share of products gets. It is a power law up to the end
 * of class B and another beyond, through the classes' capacities and probabilities, so that
 * policies that rank single products face the same demand as class-based ones.
 */
final class DemandCurve {
  private final double productsInAb;
  private final double picksInAb;
  private final double headExponent;
  private final double tailExponent;

  DemandCurve(ClassProbabilities probabilities, Capacities shares) {
    productsInAb = shares.a() + shares.b();
    picksInAb = probabilities.a() + probabilities.b();
    headExponent =
        StrictMath.log(picksInAb / probabilities.a()) / StrictMath.log(productsInAb / shares.a());
    tailExponent = StrictMath.log(picksInAb) / StrictMath.log(productsInAb);
    if (!(0 < tailExponent && tailExponent <= headExponent && headExponent <= 1)) {
      throw new InvalidInputException(
          "no falling demand curve gives the class probabilities "
              + probabilities
              + " at the shares "
              + shares.a()
              + ","
              + shares.b()
              + "; give every class some"
              + " picks and room, with A wanted well above B and B well above C for their size");
    }
  }

  /** Draws the product of a pick; product 0 is the most wanted. */
  int drawProduct(int products, PythonRandom random) {
    double picks = random.random();
    double exponent = picks < picksInAb ? headExponent : tailExponent;
    double share = productsInAb * StrictMath.pow(picks / picksInAb, 1 / exponent);
    return Math.min(products - 1, (int) (share * products));
  }
}
