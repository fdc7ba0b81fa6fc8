package io.pickpath.internal.slotting;

import static io.pickpath.internal.slotting.Slots.NONE;

import io.pickpath.internal.Budget;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Simulated annealing on the slots of the items, with a limit on how many are moved.
 *
 * <p><b>Idea.</b> A step takes an item that has much to gain, and looks at all slots at once in the
 * {@link Forecast} for the best exchange, with some noise. It may first send a moved item home,
 * which frees moves for a better use. A step that looks good is then tried on the {@link ListTours}
 * of the lists that it touches, and those decide. Now and then all lists are routed anew.
 *
 * <p>Each move has a price, which rises while the limit binds and falls while it does not. So a
 * move to a free slot competes fairly with an exchange, which takes two.
 *
 * <p><b>Guarantee.</b> A heuristic: the plan keeps the limit, the types and the fixed slots. It
 * runs until its budget is spent, in memory for items × zones.
 */
final class SlotSearch {
  /**
   * With so much work for each line and slot, a search can afford to melt the plan, and cool it.
   */
  private static final double WORK_TO_MELT = 3e4;

  // The first temperature is a share of what the items with most to gain can gain at first.
  private static final double LEAST_HEAT = 0.02;
  private static final double COOLING = 0.015;

  /**
   * From here on the price and the temperature fall to nothing, so that all moves are well used.
   */
  private static final double SETTLING = 0.93;

  private static final double PRICE_STEP = 1.002;

  /** So that no item is moved for nothing. */
  private static final double LEAST_PRICE = 3e-4;

  /** In work. */
  private static final int STEPS_PER_REFRESH = 3;

  private static final int NOISES = 1 << 12;
  private static final int WORK_PER_STEP = 200;
  private static final int WORK_PER_SLOT = 3;
  private static final int WORK_PER_PARTNER = 6;

  /** Up to so many lines × slots, each trial is judged by real routes. */
  private static final int TINY = 400;

  private final Slots slots;
  private final int mostMoves;
  private final boolean guards;

  /** Lines × slots. */
  private final double size;

  private final Budget budget;
  private final SplittableRandom random;
  private final Placement placement;
  private final Forecast forecast;
  private final ListTours tours;
  private final TrialExchanges trial;
  private final float[] noises = new float[NOISES];
  private final float[] falseGains;

  /** By item, what it could gain at most by moving, as of the last refresh or its last move. */
  private final float[] potentials;

  /** By item, the sum of the chances of being drawn up to it. */
  private final double[] chances;

  private double temperature;
  private double price;

  /** With {@code guards} false, the history is taken to be just what will be picked. */
  SlotSearch(
      Slots slots, ItemHistory history, int mostMoves, boolean guards, long seed, Budget budget) {
    this.slots = slots;
    this.mostMoves = mostMoves;
    this.guards = guards;
    this.budget = budget;
    random = new SplittableRandom(seed);
    placement = new Placement(slots);
    forecast = new Forecast(slots, history, guards);
    size = history.lineCount * (double) slots.slotCount();
    tours = new ListTours(history, placement, forecast, budget, size <= TINY);
    trial = new TrialExchanges(placement, forecast, tours);
    for (int at = 0; at < NOISES; at++) {
      noises[at] = (float) StrictMath.log(-StrictMath.log((at + 0.5) / NOISES));
      int other = random.nextInt(at + 1);
      float swapped = noises[other];
      noises[other] = noises[at];
      noises[at] = swapped;
    }
    falseGains = new float[slots.itemCount()];
    potentials = new float[slots.itemCount()];
    chances = new double[slots.itemCount()];
  }

  /** The slot of each item. */
  int[] run() {
    int[] best = placement.slotOf.clone();
    double least = refresh();
    long refreshWork = budget.spent();
    double scale = meanOfLargest(potentials, mostMoves);
    double melts = budget.expectedWork() / WORK_TO_MELT / size;
    double hottest = scale * Math.max(LEAST_HEAT, Math.min(1, Math.sqrt(melts)));
    double rounds = guards ? 1 : Math.max(1, Math.floor(melts));
    double fullPrice = scale / 2;
    while (scale > 0 && budget.progress() < 1) {
      long nextRefresh = budget.spent() + STEPS_PER_REFRESH * refreshWork;
      // A slow refresh must not take the place of the last steps.
      boolean isLast = budget.left() < (STEPS_PER_REFRESH + 3) * refreshWork;
      for (double now = budget.progress();
          now < 1 && (isLast || budget.spent() < nextRefresh);
          now = budget.progress()) {
        double inRound = now * rounds % 1;
        double unsettled = Math.min(1, (1 - inRound) / (1 - SETTLING));
        boolean binds = placement.movedCount() + (mostMoves > 2 ? 1 : 0) >= mostMoves;
        fullPrice = binds ? fullPrice * PRICE_STEP : fullPrice / PRICE_STEP;
        fullPrice = Math.min(fullPrice, 2 * scale);
        fullPrice = Math.max(fullPrice, LEAST_PRICE * scale);
        price = Math.max(fullPrice * unsettled * unsettled, LEAST_PRICE * scale);
        temperature = hottest * StrictMath.pow(COOLING, inRound) * unsettled;
        step();
      }
      double cost = refresh();
      // A guarded search gives up some of the history's cost on purpose, so its last plan counts.
      if (guards || budget.isOutOfTime() || cost < least) {
        least = cost;
        best = placement.slotOf.clone();
      }
    }
    return MoveCycles.shortened(slots, best, forecast);
  }

  private double refresh() {
    double cost = tours.refresh();
    double sum = 0;
    for (int item = 0; item < potentials.length; item++) {
      updatePotential(item);
      sum += Math.sqrt(potentials[item]) * (placement.slotOf[item] == slots.homes[item] ? 1 : 2);
      chances[item] = sum;
    }
    return cost;
  }

  private void updatePotential(int item) {
    if (item != NONE && slots.canMove(item)) {
      potentials[item] =
          Math.max(0, forecast.cost(item, placement.slotOf[item]) - forecast.leastCosts[item]);
    }
  }

  private static double meanOfLargest(float[] values, int count) {
    float[] sorted = values.clone();
    Arrays.sort(sorted);
    double sum = 0;
    int taken = 0;
    for (; taken < Math.min(count, sorted.length) && sorted[sorted.length - 1 - taken] > 0; ) {
      sum += sorted[sorted.length - ++taken];
    }
    return sum / Math.max(1, taken);
  }

  private void step() {
    budget.spend(WORK_PER_STEP);
    int movedBefore = placement.movedCount();
    boolean isTight = movedBefore + 2 > mostMoves;
    int item = drawItem();
    int sentHome = movedBefore == 0 || random.nextInt(isTight ? 4 : 2) == 0 ? 0 : 1;
    sentHome += sentHome > 0 && random.nextInt(4) == 0 ? 1 : 0;
    for (int sent = 0; sent < sentHome && placement.movedCount() > 0; sent++) {
      int away = placement.moved(random.nextInt(placement.movedCount()));
      item = random.nextInt(3) == 0 ? away : item;
      trial.exchange(placement.slotOf[away], slots.homes[away]);
    }
    int displaced = random.nextInt(16) == 0 && sentHome > 0 ? NONE : exchangeBest(item);
    if (random.nextInt(3) == 0) {
      exchangeBest(displaced == NONE || sentHome > 1 ? drawItem() : displaced);
    }
    double allowed =
        -temperature * StrictMath.log(1 - random.nextDouble())
            - price * (placement.movedCount() - movedBefore);
    if (trial.estimate() <= allowed + temperature) {
      trial.keepUpTo(allowed);
      updatePotential(item);
      updatePotential(displaced);
    } else {
      trial.undo();
    }
  }

  private int drawItem() {
    double total = chances[chances.length - 1];
    if (total == 0 || random.nextInt(8) == 0) {
      return random.nextInt(chances.length);
    }
    int found = Arrays.binarySearch(chances, random.nextDouble() * total);
    return Math.min(chances.length - 1, found >= 0 ? found : -found - 1);
  }

  /** Gives the item the slot that looks best of all others, and returns the item that lay there. */
  private int exchangeBest(int item) {
    if (!slots.canMove(item)) {
      return NONE;
    }
    Arrays.fill(falseGains, 0);
    tours.addFalseGains(item, falseGains);
    int from = placement.slotOf[item];
    int movesLeft = mostMoves - placement.movedCount();
    int noise = random.nextInt(NOISES);
    int[] open = slots.openTo(item);
    int best = NONE;
    double least = Double.POSITIVE_INFINITY;
    long partners = 0;
    for (int to : open) {
      int other = placement.itemAt[to];
      int moves = placement.movesAdded(item, from, to) + placement.movesAdded(other, to, from);
      double score =
          forecast.cost(item, to) + price * moves + temperature * noises[noise++ & (NOISES - 1)];
      if (moves > movesLeft || to == from) {
        continue;
      }
      if (other != NONE) {
        score += falseGains[other];
        // The partner's row is far away in memory, and mostly need not be read.
        if (score - potentials[other] >= least) {
          continue;
        }
        score += forecast.cost(other, from) - forecast.costWhereItLies(other, to);
        partners++;
      }
      if (score < least) {
        least = score;
        best = to;
      }
    }
    budget.spend((long) WORK_PER_SLOT * open.length + WORK_PER_PARTNER * partners);
    if (best == NONE) {
      return NONE;
    }
    int displaced = placement.itemAt[best];
    trial.exchange(from, best);
    return displaced;
  }
}
