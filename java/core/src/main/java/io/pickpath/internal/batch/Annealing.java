package io.pickpath.internal.batch;

import io.pickpath.internal.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Improves some carts by simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) over {@link
 * Trades}. Estimates only choose which trades are priced; the prices decide.
 *
 * <p>How far an estimate is trusted is learnt on the way. The margin for its error grows to a
 * multiple of the errors seen, unless pricing then takes more work than drawing the trades. So a
 * quick pricer sees many trades, and a slow one only the best.
 *
 * <p>A heuristic. It runs until its budget is spent, in memory for orders × footprint.
 */
final class Annealing {
  /** The last temperature of a search, as a share of its first. */
  static final double COOLING = 0.37;

  private static final double HOTTEST = 0.03;

  /** A search with less work than this for each order starts cooler, or it would never settle. */
  private static final double AMPLE_WORK = 1e6;

  /** The work between two looks at the budget. */
  private static final int SPELL = 20_000;

  private static final double MOST_MARGIN_IN_ERRORS = 2;
  private static final double MARGIN_STEP = 0.004;
  private static final double ERROR_SMOOTHING = 0.004;

  /** What a run has learnt, for a later one to start from. All are in ticks. */
  record Settings(double costPerOrder, double overloadRate, double error, double margin) {
    static Settings first(List<Cart> plan, int orders) {
      double costPerOrder = Math.max(1, Cart.totalLength(plan) / (double) orders);
      return new Settings(costPerOrder, 2 * costPerOrder, costPerOrder / 10, costPerOrder / 10);
    }
  }

  /**
   * The plans are within the limits, and the best is no longer than the start.
   *
   * @param met carts within the limits that the run accepted, if it was asked to collect them
   */
  record Result(List<Cart> best, List<Cart> last, List<Cart> met, Settings settings) {}

  private final Fleet fleet;
  private final Overload overload;
  private final Trades trades;
  private final CartPricer pricer;
  private final double costPerOrder;
  private final double scale;
  private final int workPerOrder;
  private final long[] changedInRound;
  private final List<Cart> met = new ArrayList<>();
  private Cart[] best;
  private Cart[] last;
  private long bestLength;
  private double error;
  private double margin;
  private long round;
  private long work;

  /** May open {@code spare} carts more than the start has. */
  Annealing(Pricing pricing, List<Cart> start, int spare, Settings settings, long seed) {
    Loads loads = pricing.wave.loads;
    costPerOrder = settings.costPerOrder();
    scale = costPerOrder * Math.sqrt(pricing.wave.ordersPerCart());
    error = settings.error();
    margin = settings.margin();
    pricer = pricing.newPricer();
    fleet = new Fleet(start, spare, pricing.footprints, loads);
    overload = new Overload(loads, costPerOrder, settings.overloadRate());
    trades = new Trades(pricing, fleet, overload, pricer.lanes(), new SplittableRandom(seed));
    workPerOrder = 6 + pricing.footprints.words * 3 / 2;
    changedInRound = new long[fleet.size()];
    best = fleet.snapshot();
    last = best;
    bestLength = fleet.totalLength();
  }

  /** The first temperature of a search that has so much work for each order. */
  static double hottest(double work) {
    return HOTTEST * Math.min(1, Math.sqrt(work / AMPLE_WORK));
  }

  /**
   * Cools from one temperature to another. Both are shares of the geometric mean of the walk per
   * order and per cart.
   *
   * @param mostMet how many carts to collect; it then keeps the later ones
   */
  Result run(Budget budget, double hot, double cold, int mostMet) {
    for (double now = budget.progress(); now < 1; now = budget.progress()) {
      double temperature = scale * hot * StrictMath.pow(cold / hot, now);
      long surplus = 0;
      for (work = 0; work < SPELL; ) {
        long drawing = trades.draw(temperature, margin);
        long pricing = pricer.price(trades.carts);
        work += 30 + drawing + pricing;
        surplus += drawing - pricing;
        makeTrades(mostMet > 0);
        overload.adapt(fleet.isWithinLimits());
      }
      budget.spend(work);
      if (met.size() > mostMet) {
        met.subList(0, met.size() / 4).clear();
      }
      margin += costPerOrder * (surplus < 0 ? -MARGIN_STEP : MARGIN_STEP);
      margin = Math.min(margin, MOST_MARGIN_IN_ERRORS * error);
    }
    Settings learnt = new Settings(costPerOrder, overload.rate(), error, margin);
    return new Result(Fleet.inUse(best), Fleet.inUse(last), met, learnt);
  }

  private void makeTrades(boolean collects) {
    round++;
    for (int trade = 0; trade < trades.count(); trade++) {
      int giver = trades.givers[trade];
      int taker = trades.takers[trade];
      if (changedInRound[giver] == round || changedInRound[taker] == round) {
        continue;
      }
      long change =
          trades.carts.length(2 * trade)
              + trades.carts.length(2 * trade + 1)
              - fleet.cart(giver).length()
              - fleet.cart(taker).length();
      // A cart without a route is priced so high that it would swamp the mean.
      double missedBy = Math.min(2 * costPerOrder, Math.abs(change - trades.estimates[trade]));
      error += ERROR_SMOOTHING * (missedBy - error);
      if (change <= trades.allowances[trade]) {
        replace(giver, trades.carts.cart(2 * trade), collects);
        replace(taker, trades.carts.cart(2 * trade + 1), collects);
        keepIfWithinLimits();
      }
    }
  }

  private void replace(int index, Cart cart, boolean collects) {
    changedInRound[index] = round;
    fleet.replace(index, cart);
    work += 40 + (long) workPerOrder * cart.size();
    if (collects && cart.size() > 0 && fleet.overload(index) == 0) {
      met.add(cart);
    }
  }

  private void keepIfWithinLimits() {
    if (fleet.isWithinLimits()) {
      last = fleet.snapshot();
      if (fleet.totalLength() < bestLength) {
        bestLength = fleet.totalLength();
        best = last;
      }
    }
  }
}
