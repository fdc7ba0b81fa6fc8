package io.pickpath.internal.batch;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Improves a plan by ruin and recreate under simulated annealing.
 *
 * <p>A round takes a parcel of orders out of each cart of a group and hands the parcels back by an
 * optimal assignment on estimated costs, which weighs every cyclic exchange among those carts at
 * once (the cyclic transfers of Thompson and Psaraftis, 1993). The carts that would change are then
 * priced in one call, and each cycle is kept or undone on those prices.
 *
 * <p>A heuristic that never returns a plan priced above its start. It runs for its part of the
 * budget, in memory linear in the wave.
 */
final class ExchangeSearch {
  private static final int FEWEST_SEATS = 32;
  private static final int CARTS_PER_SEAT = 3;

  /** Bounds the memory of {@link InsertionCosts} on floors with very many segments. */
  private static final int MOST_CELLS = 1 << 22;

  /** As a share of the walk per order, when there is work in plenty. */
  private static final double FIRST_TEMPERATURE = 0.065;

  /** The work per order that counts as plenty. With less, a hot search would never settle. */
  private static final double PLENTY = 2e6;

  private static final double LEAST_WARMTH = 0.1;
  private static final double MOST_WARMTH = 3;
  private static final double COOLING = 0.2;

  /** How much warmer than the acceptance test the proposals are. */
  private static final double BOLDNESS = 4;

  /** The part of a cart's estimating error that a change of the cart is expected to remove. */
  private static final double ERROR_WEIGHT = 0.5;

  /** Errors under this share of the walk per order leave every round to the assignment. */
  private static final double GOOD_SPREAD = 0.1;

  private static final double MOST_SWAPS = 0.5;
  private static final double RATE_STEP = 1.005;

  private final Footprints footprints;
  private final CartPricer pricer;
  private final Budget budget;
  private final SplittableRandom random;
  private final @Nullable CartPool pool;
  private final Fleet fleet;
  private final int seats;
  private final Parcels parcels;
  private final InsertionCosts insertions;
  private final Overload overload;
  private final Assignment assignment;
  private final double costPerOrder;
  private final Cycles cycles;
  private final double[] errors;
  private final int[] best;
  private long bestLength;

  /** Starts from a priced plan. Carts that it accepts go into the pool, if there is one. */
  ExchangeSearch(
      CartList start,
      Footprints footprints,
      Loads loads,
      CartPricer pricer,
      Budget budget,
      SplittableRandom random,
      @Nullable CartPool pool) {
    this.footprints = footprints;
    this.pricer = pricer;
    this.budget = budget;
    this.random = random;
    this.pool = pool;
    fleet = new Fleet(start, footprints.orders(), loads);
    int wanted =
        Math.min(Assignment.MAX_SIZE, Math.max(FEWEST_SEATS, fleet.carts() / CARTS_PER_SEAT));
    seats = Math.min(fleet.carts(), Math.min(wanted, MOST_CELLS / footprints.throughCosts.length));
    parcels = new Parcels(fleet, loads, footprints, seats, random);
    insertions = new InsertionCosts(footprints, seats);
    costPerOrder = fleet.totalLength() / (double) footprints.unit() / footprints.orders();
    overload = new Overload(loads, costPerOrder);
    assignment = new Assignment(seats);
    cycles = new Cycles(parcels, overload);
    errors = new double[seats];
    best = new int[footprints.orders()];
    fleet.copyCartOfOrder(best);
    bestLength = fleet.totalLength();
  }

  /** The best plan, not priced, by the time the budget's progress reaches {@code stopAt}. */
  CartList run(double stopAt) {
    double first = budget.progress();
    double work = Math.max(0, stopAt - first) * budget.expectedWork();
    // A small fleet has cheap rounds, so its work goes further.
    double ease = work / footprints.orders() / PLENTY * Math.max(1, FEWEST_SEATS / (double) seats);
    double warmth = Math.max(LEAST_WARMTH, Math.sqrt(ease));
    double hot = costPerOrder * FIRST_TEMPERATURE * Math.min(MOST_WARMTH, warmth);
    double cooling = COOLING / Math.max(1, Math.min(MOST_WARMTH, warmth));
    for (double now = first; now < stopAt; now = budget.progress()) {
      double progress = (now - first) / (stopAt - first);
      round(hot * StrictMath.pow(cooling, progress));
      int tolerated = progress < 0.8 ? fleet.carts() / 50 : 0;
      overload.scaleRate(fleet.overloadedCarts() > tolerated ? RATE_STEP : 1 / RATE_STEP);
    }
    return fleet.toCarts(best);
  }

  private void round(double temperature) {
    parcels.draw();
    budget.spend(insertions.estimate(parcels));
    int[][] costs = insertions.costs();
    double spread = measureErrors(costs);
    // Where estimates are poor, long cycles fail their pricing; bold single swaps do better.
    boolean swapsOnly =
        random.nextDouble() < Math.min(MOST_SWAPS, spread / costPerOrder - GOOD_SPREAD);
    double boldness = BOLDNESS * temperature + (swapsOnly ? 2 * spread : 0);
    for (int seat = 0; seat < seats; seat++) {
      double push = ERROR_WEIGHT * errors[seat] + boldness * exponential();
      costs[seat][seat] +=
          (int) Math.max(-Footprints.MAX_COST, Math.min(Footprints.MAX_COST, push));
      overload.addCharges(parcels, seat, costs[seat]);
    }
    Assignment.scaleDown(costs);
    int scans = swapsOnly ? assignment.pairUp(costs) : assignment.solve(costs);
    budget.spend(scans * (20L + seats) + seats * (150L + 4L * seats));

    cycles.collect(assignment);
    budget.spend(pricer.price(cycles.carts()));
    for (int cycle = 0; cycle < cycles.count(); cycle++) {
      if (cycles.change(cycle, fleet, footprints.unit()) <= temperature * exponential()) {
        cycles.apply(cycle, fleet, pool);
        keepIfBest();
      }
    }
  }

  /**
   * Finds how much further each cart's price is above its estimate than the mean cart's, and
   * returns the mean size of those errors.
   */
  private double measureErrors(int[][] costs) {
    double sum = 0;
    int inUse = 0;
    for (int seat = 0; seat < seats; seat++) {
      double price = fleet.length(parcels.cart(seat)) / (double) footprints.unit();
      errors[seat] = price - insertions.keptCost(seat) - costs[seat][seat];
      sum += errors[seat];
      inUse += parcels.size(seat) > 0 ? 1 : 0;
    }
    double spread = 0;
    for (int seat = 0; seat < seats; seat++) {
      errors[seat] = parcels.size(seat) > 0 ? errors[seat] - sum / inUse : 0;
      spread += Math.abs(errors[seat]);
    }
    return spread / Math.max(1, inUse);
  }

  private void keepIfBest() {
    if (fleet.overloadedCarts() == 0 && fleet.totalLength() < bestLength) {
      bestLength = fleet.totalLength();
      fleet.copyCartOfOrder(best);
    }
  }

  /** StrictMath, so that a seed gives the same plan on every JVM. */
  private double exponential() {
    return -StrictMath.log(1 - random.nextDouble());
  }
}
