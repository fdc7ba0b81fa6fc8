package io.pickpath.internal.carts;

import io.pickpath.internal.Budget;
import io.pickpath.internal.costing.CostEvaluator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Improves some carts by simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) over {@link
 * Trades}. Estimates only choose which trades are costed; the costs decide.
 *
 * <p>Two things are learnt on the way. The margin for an estimate's error grows to a multiple of
 * the errors seen, unless costing then takes more work than drawing the trades. So a quick
 * evaluator sees many trades, and a slow one only the best. And the charge for an {@link Overload}
 * rises while a cart is overloaded and falls while none is (strategic oscillation; Glover, 1977).
 *
 * <p>A heuristic. It runs until its budget is spent, in memory for orders × footprint.
 */
final class Annealing {
  /** The work between two looks at the budget. */
  private static final int SPELL = 20_000;

  private static final double MOST_MARGIN_IN_ERRORS = 2;
  private static final double MARGIN_STEP = 0.004;
  private static final double ERROR_SMOOTHING = 0.004;

  /**
   * Now and then the estimates are ignored, or a trade that they misjudge would never be made. With
   * more orders there are enough other trades, and such a round comes less often.
   */
  private static final int BLIND_ROUND_DIVISOR = 100;

  /** The share of its time that the search should spend within the limits. */
  private static final double WITHIN = 0.3;

  private static final double RATE_STEP = 0.003;

  /** What a run has learnt, for a later one to start from. All are in ticks. */
  record Settings(double costPerOrder, double overloadRate, double error, double margin) {
    static Settings first(double costPerOrder) {
      return new Settings(costPerOrder, 2 * costPerOrder, costPerOrder / 10, costPerOrder / 10);
    }
  }

  /** Both plans are within the limits, and the best costs no more than the start. */
  record Result(List<CostedCart> best, List<CostedCart> last, Settings settings) {}

  private final TrialPlan plan;
  private final Trades trades;
  private final CostEvaluator evaluator;
  private final double costPerOrder;
  private final double scale;
  private final int orders;
  private final int workPerOrder;
  private final long[] changedInRound;
  private CostedCart[] best;
  private CostedCart[] last;
  private long bestCost;
  private double overloadRate;
  private double error;
  private double margin;
  private long round;
  private long work;

  /** May open {@code spare} carts more than the start has. */
  Annealing(SearchSpace space, List<CostedCart> start, int spare, Settings settings, long seed) {
    costPerOrder = settings.costPerOrder();
    scale = costPerOrder * Math.sqrt(space.wave().ordersPerCart());
    error = settings.error();
    margin = settings.margin();
    evaluator = space.newEvaluator();
    plan = new TrialPlan(space, start, spare);
    overloadRate = settings.overloadRate();
    trades = new Trades(space, plan, evaluator.lanes(), new SplittableRandom(seed));
    orders = start.stream().mapToInt(CostedCart::size).sum();
    workPerOrder = 6 + space.footprints().words * 3 / 2;
    changedInRound = new long[plan.mostCarts()];
    best = plan.snapshot();
    last = best;
    bestCost = plan.totalCost();
  }

  /**
   * Cools from one temperature to another. Both are shares of the geometric mean of the cost per
   * order and per cart.
   */
  Result run(Budget budget, double hot, double cold) {
    for (double now = budget.progress(); now < 1; now = budget.progress()) {
      double temperature = scale * hot * StrictMath.pow(cold / hot, now);
      long surplus = 0;
      for (work = 0; work < SPELL; ) {
        boolean isBlind = round % (2 + (long) orders * orders / BLIND_ROUND_DIVISOR) == 0;
        long drawing =
            trades.draw(temperature, isBlind ? Double.POSITIVE_INFINITY : margin, overloadRate);
        long costing = evaluator.evaluate(trades.carts);
        work += 30 + drawing + costing;
        surplus += drawing - costing;
        makeTrades(isBlind);
        overloadRate *= 1 + RATE_STEP * (plan.isWithinLimits() ? WITHIN - 1 : WITHIN);
        overloadRate = Math.max(costPerOrder / 10, Math.min(costPerOrder * 1000, overloadRate));
      }
      budget.spend(work);
      margin += costPerOrder * (surplus < 0 ? -MARGIN_STEP : MARGIN_STEP);
      margin = Math.min(margin, MOST_MARGIN_IN_ERRORS * error);
    }
    Settings learnt = new Settings(costPerOrder, overloadRate, error, margin);
    return new Result(TrialPlan.inUse(best), TrialPlan.inUse(last), learnt);
  }

  private void makeTrades(boolean isBlind) {
    round++;
    for (int trade = 0; trade < trades.count(); trade++) {
      int giver = trades.givers[trade];
      int taker = trades.takers[trade];
      if (changedInRound[giver] == round || changedInRound[taker] == round) {
        continue;
      }
      long change =
          trades.carts.cost(2 * trade)
              + trades.carts.cost(2 * trade + 1)
              - plan.cart(giver).cost()
              - plan.cart(taker).cost();
      // A cart without a route costs so much that it would swamp the mean.
      double missedBy = Math.min(2 * costPerOrder, Math.abs(change - trades.estimates[trade]));
      error += isBlind ? 0 : ERROR_SMOOTHING * (missedBy - error);
      if (change <= trades.allowances[trade]) {
        replace(giver, CostedCart.of(trades.carts, 2 * trade));
        replace(taker, CostedCart.of(trades.carts, 2 * trade + 1));
        keepIfWithinLimits();
      }
    }
  }

  private void replace(int index, CostedCart cart) {
    changedInRound[index] = round;
    plan.replace(index, cart);
    work += 40 + (long) workPerOrder * cart.size();
  }

  private void keepIfWithinLimits() {
    if (plan.isWithinLimits()) {
      last = plan.snapshot();
      if (plan.totalCost() < bestCost) {
        bestCost = plan.totalCost();
        best = last;
      }
    }
  }
}
