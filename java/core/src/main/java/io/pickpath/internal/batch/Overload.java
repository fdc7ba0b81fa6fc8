package io.pickpath.internal.batch;

/**
 * The charge for a cart over its limits. Tight carts can seldom trade orders without passing
 * through an overloaded plan, so the search may overload them at a rate that it keeps adjusting. A
 * limit of which all orders take the same gains nothing from that and is never passed.
 */
final class Overload {
  /** Above any walk in footprint units, and small enough that a few still add up in an int. */
  static final int FORBIDDEN = 2 * Footprints.MAX_COST;

  /** The smallest excess counts as this share of an order, or a gram over would be nearly free. */
  private static final double LEAST_EXCESS = 0.05;

  private final Loads loads;
  private final double[] meanDemands;
  private final long[] toleratedExcess;
  private final double startRate;

  /** In footprint units for each average order too many. */
  private double rate;

  Overload(Loads loads, double costPerOrder) {
    this.loads = loads;
    meanDemands = new double[loads.limits()];
    toleratedExcess = new long[loads.limits()];
    for (int limit = 0; limit < loads.limits(); limit++) {
      meanDemands[limit] = Math.max(1, loads.meanDemand(limit));
      toleratedExcess[limit] = loads.isUniform(limit) ? 0 : loads.capacity(limit) / 2;
    }
    startRate = Math.max(1, costPerOrder);
    rate = 2 * startRate;
  }

  void scaleRate(double factor) {
    rate = Math.max(startRate / 10, Math.min(startRate * 1000, rate * factor));
  }

  /** The charge if one seat's cart takes another seat's parcel. */
  long charge(Parcels parcels, int cartSeat, int parcelSeat) {
    long charge = 0;
    for (int limit = 0; limit < loads.limits(); limit++) {
      long load = parcels.keptLoads(limit)[cartSeat] + parcels.parcelLoads(limit)[parcelSeat];
      charge += charge(limit, load - loads.capacity(limit), rate / meanDemands[limit]);
    }
    return charge;
  }

  /** Adds to {@code costs} the charge of each seat's cart for taking this parcel. */
  void addCharges(Parcels parcels, int parcelSeat, int[] costs) {
    for (int limit = 0; limit < loads.limits(); limit++) {
      long[] keptLoads = parcels.keptLoads(limit);
      long room = loads.capacity(limit) - parcels.parcelLoads(limit)[parcelSeat];
      double slope = rate / meanDemands[limit];
      for (int seat = 0; seat < keptLoads.length; seat++) {
        costs[seat] += charge(limit, keptLoads[seat] - room, slope);
      }
    }
  }

  private int charge(int limit, long excess, double slope) {
    if (excess <= 0) {
      return 0;
    }
    return excess > toleratedExcess[limit]
        ? FORBIDDEN
        : 1 + Math.min(FORBIDDEN / 16, (int) (rate * LEAST_EXCESS + excess * slope));
  }
}
