package io.pickpath.internal.carts;

import io.pickpath.internal.costing.DetourTable;
import io.pickpath.internal.costing.InsertionTour;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;

/**
 * What each order would probably add to a later cart, and so saves by leaving now. These stand in
 * for the dual prices of a whole plan. Without them the first carts would take all the easy orders
 * and leave the awkward ones to each other.
 *
 * <p>An order's figure is a part of its own travel, a part of the detours that its picks would cost
 * a few carts of random orders, and all of its handling on those carts. The parts were tuned by
 * draining pools of random orders on floors of one and of three blocks.
 */
final class DeferralCosts {
  private static final double OF_TRAVEL_ALONE = 0.13;
  private static final double OF_DETOURS = 0.35;

  /** Of a cart's expected travel: what filling it saves, which matters where orders differ. */
  private static final double OF_ROOM = 0.3;

  private static final int SAMPLE_CARTS = 8;
  private static final double SAMPLE_FILL = 0.65;
  private static final int MOST_SAMPLE_PICKS = 100;

  /** An order's own travel counts for less on carts that take more orders than this. */
  private static final double ORDERS_AT_FULL_WEIGHT = 12;

  final double[] ofOrders;

  /** Of the room of a whole cart, if it is left empty. */
  final double ofFullCart;

  /** Takes what each order has of a cart. */
  DeferralCosts(OrderWave wave, double[] shares, SplittableRandom random) {
    IntToLongFunction travelAlone = wave.model.travelAlone();
    ofOrders = new double[wave.size()];
    double meanShare = 0;
    double meanTravel = 0;
    for (int order = 0; order < wave.size(); order++) {
      AdmittedOrder own = wave.orders.get(order);
      own.travelAlone = own.travelAlone < 0 ? travelAlone.applyAsLong(order) : own.travelAlone;
      ofOrders[order] = (double) own.travelAlone;
      meanShare += shares[order] / wave.size();
      meanTravel += ofOrders[order] / wave.size();
    }
    InsertionTour sample = wave.model.newTour();
    // Travel grows about as the square root of the picks.
    ofFullCart =
        OF_ROOM * meanTravel / Math.sqrt(meanShare) + (double) (sample.cost() - sample.travel());
    double weight = OF_TRAVEL_ALONE * Math.min(1, Math.sqrt(ORDERS_AT_FULL_WEIGHT * meanShare));
    DetourTable sums = wave.model.newDetourTable();
    for (int cart = 0; cart < SAMPLE_CARTS; cart++) {
      sample.clear();
      for (double filled = 0; filled < SAMPLE_FILL && sample.picks() < MOST_SAMPLE_PICKS; ) {
        int order = random.nextInt(wave.size());
        filled += shares[order];
        if (wave.model.sets().picks(order) <= 2 * MOST_SAMPLE_PICKS) {
          sample.add(order);
        }
      }
      sums.average(sample, SAMPLE_CARTS);
    }
    for (int order = 0; order < wave.size(); order++) {
      ofOrders[order] =
          weight * ofOrders[order]
              + OF_DETOURS * (double) sums.travelOfAdding(order)
              + (double) sums.handlingOfAdding(order);
    }
  }
}
