package io.pickpath.internal.stock;

import io.pickpath.internal.stock.CoverProblem.Offer;
import java.util.Arrays;
import java.util.Comparator;

/** How far out a walk must go for a visit or an item. The remote ones decide its shape. */
final class Remoteness {
  private final long[] ofVisit;
  private final long[] ofItem;

  Remoteness(CoverProblem problem, Distances distances) {
    int terminal = distances.terminal;
    ofVisit = new long[problem.size()];
    Arrays.setAll(ofVisit, at -> distances.between(terminal, at) + distances.between(at, terminal));
    ofItem = new long[problem.demands.length];
    for (int item = 0; item < ofItem.length; item++) {
      Offer[] outwards = problem.offersOfItem[item].clone();
      Arrays.sort(outwards, Comparator.comparingLong(offer -> ofVisit[offer.visit()]));
      long missing = problem.demands[item];
      for (int i = 0; missing > 0; i++) {
        ofItem[item] = ofVisit[outwards[i].visit()];
        missing -= outwards[i].quantity();
      }
    }
  }

  /** The walk from the start to the end by way of this visit alone. */
  long ofVisit(int visit) {
    return ofVisit[visit];
  }

  /** That of the furthest visit that the item needs, if it takes the nearest ones. */
  long ofItem(int item) {
    return ofItem[item];
  }
}
