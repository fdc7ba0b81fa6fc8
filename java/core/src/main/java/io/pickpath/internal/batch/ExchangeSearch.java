package io.pickpath.internal.batch;

import java.util.Arrays;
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

  /** The first temperature, as a share of the walk per order, when there is work in plenty. */
  private static final double HOTTEST = 0.08;

  /** The work per order that counts as plenty. With less, a hot search would never settle. */
  private static final double PLENTY = 3e6;

  private static final double COLDEST_START = 0.1;
  private static final double COOLING = 0.25;

  /** How much warmer than the acceptance test the proposals are. */
  private static final double BOLDNESS = 4;

  private static final double ACC = 0;
  private static final double BETA = 0;

  /** The part of a cart's estimating error that a change of the cart is expected to remove. */
  private static final double ERROR_WEIGHT = 0.5;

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
  private final CartList proposed = new CartList();

  /** The seat of each proposed cart, cycle after cycle, and where each cycle ends. */
  private final int[] proposedSeats;

  private final int[] cycleEnds;
  private final boolean[] visited;
  private final double[] errors;
  private final double[] bonus;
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
    proposedSeats = new int[seats];
    cycleEnds = new int[seats];
    visited = new boolean[seats];
    errors = new double[seats];
    bonus = new double[seats];
    best = new int[footprints.orders()];
    fleet.copyCartOfOrder(best);
    bestLength = fleet.totalLength();
  }

  /** The best plan, priced, by the time the budget's progress reaches {@code stopAt}. */
  CartList run(double stopAt) {
    double first = budget.progress();
    double workPerOrder = Math.max(0, stopAt - first) * budget.expectedWork() / footprints.orders();
    double warmth = Math.max(COLDEST_START, Math.min(1, Math.sqrt(workPerOrder / PLENTY)));
    for (double now = first; now < stopAt; now = budget.progress()) {
      double progress = (now - first) / (stopAt - first);
      round(costPerOrder * HOTTEST * warmth * StrictMath.pow(COOLING, progress));
      int tolerated = progress < 0.8 ? fleet.carts() / 50 : 0;
      overload.scaleRate(fleet.overloadedCarts() > tolerated ? RATE_STEP : 1 / RATE_STEP);
    }
    CartList plan = fleet.toCarts(best);
    if (pool != null) {
      budget.spend(pricer.price(plan));
    }
    return plan;
  }

  private void round(double temperature) {
    parcels.draw();
    budget.spend(insertions.estimate(parcels));
    int[][] costs = insertions.costs();
    discourageStaying(costs, temperature);
    for (int seat = 0; seat < seats; seat++) {
      overload.addCharges(parcels, seat, costs[seat]);
    }
    fitToAssignment(costs);
    budget.spend(assignment.solve(costs) * (20L + seats) + seats * (150L + 4L * seats));
    int cycles = proposeCycles();
    budget.spend(pricer.price(proposed));
    for (int cycle = 0, from = 0; cycle < cycles; from = cycleEnds[cycle++]) {
      double allowed = temperature * exponential();
      for (int at = from; at < cycleEnds[cycle]; at++) allowed += ACC * bonus[proposedSeats[at]];
      if (change(from, cycleEnds[cycle]) <= allowed) {
        accept(from, cycleEnds[cycle]);
      }
    }
  }

  /**
   * Adds chance to the cost of leaving each parcel where it is, and more for a cart whose price is
   * further above its estimate than the others'.
   */
  private void discourageStaying(int[][] costs, double temperature) {
    double sum = 0;
    int inUse = 0;
    for (int seat = 0; seat < seats; seat++) {
      double price = fleet.length(parcels.cart(seat)) / (double) footprints.unit();
      errors[seat] = price - insertions.keptCost(seat) - costs[seat][seat];
      sum += errors[seat];
      inUse += parcels.size(seat) > 0 ? 1 : 0;
    }
    double spread = 0;
    for (int seat = 0; seat < seats; seat++)
      spread += parcels.size(seat) > 0 ? Math.abs(errors[seat] - sum / inUse) / inUse : 0;
    for (int seat = 0; seat < seats; seat++) {
      double error = parcels.size(seat) > 0 ? errors[seat] - sum / inUse : 0;
      double e = exponential();
      bonus[seat] = temperature * e;
      double push = ERROR_WEIGHT * error + (BOLDNESS * temperature + BETA * spread) * e;
      costs[seat][seat] +=
          (int) Math.max(-Footprints.MAX_COST, Math.min(Footprints.MAX_COST, push));
    }
  }

  /** Scales the costs down and cuts off those far above what any parcel costs where it is. */
  private void fitToAssignment(int[][] costs) {
    int largest = 0;
    for (int seat = 0; seat < seats; seat++) {
      largest = Math.max(largest, Math.abs(costs[seat][seat]));
    }
    int shift = Integer.SIZE - Integer.numberOfLeadingZeros(largest / (Assignment.MAX_COST / 32));
    for (int[] row : costs) {
      for (int seat = 0; seat < row.length; seat++) {
        row[seat] = Math.min(Assignment.MAX_COST, row[seat] >> shift);
      }
    }
  }

  /** Lists the carts that the assignment changes and returns the number of cycles among them. */
  private int proposeCycles() {
    proposed.clear();
    Arrays.fill(visited, false);
    int cycles = 0;
    for (int first = 0; first < seats; first++) {
      if (!visited[first] && assignment.columnOf(first) != first && keepsLimits(first)) {
        int giver = first;
        do {
          proposedSeats[proposed.count()] = assignment.columnOf(giver);
          parcels.combine(assignment.columnOf(giver), giver, proposed);
          giver = assignment.columnOf(giver);
        } while (giver != first);
        cycleEnds[cycles++] = proposed.count();
      }
    }
    return cycles;
  }

  /** Marks the cycle through a seat as visited, and says if none of its carts is forbidden. */
  private boolean keepsLimits(int first) {
    boolean keeps = true;
    for (int giver = first; !visited[giver]; giver = assignment.columnOf(giver)) {
      visited[giver] = true;
      keeps &= overload.charge(parcels, assignment.columnOf(giver), giver) < Overload.FORBIDDEN;
    }
    return keeps;
  }

  /** What a cycle adds to the priced walk and the overload charges, in footprint units. */
  private double change(int from, int to) {
    long ticks = 0;
    long charges = 0;
    int giver = proposedSeats[to - 1];
    for (int at = from; at < to; at++) {
      int seat = proposedSeats[at];
      charges += overload.charge(parcels, seat, giver) - overload.charge(parcels, seat, seat);
      ticks += proposed.length(at) - fleet.length(parcels.cart(seat));
      giver = seat;
    }
    return ticks / (double) footprints.unit() + charges;
  }

  private void accept(int from, int to) {
    for (int at = from; at < to; at++) {
      int cart = parcels.cart(proposedSeats[at]);
      fleet.replace(cart, proposed, at);
      if (pool != null && !fleet.isOverloaded(cart)) {
        pool.add(proposed, at);
      }
    }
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
