package io.pickpath.internal.cover;

import static io.pickpath.internal.cover.AscentBatch.ALLOWED_LANES;
import static io.pickpath.internal.cover.AscentBatch.BARRED;
import static io.pickpath.internal.cover.AscentBatch.COST;
import static io.pickpath.internal.cover.AscentBatch.HEAD_TRIP;
import static io.pickpath.internal.cover.AscentBatch.LANES;
import static io.pickpath.internal.cover.AscentBatch.OPTION_SIZE;
import static io.pickpath.internal.cover.AscentBatch.TAIL_TRIP;
import static io.pickpath.internal.cover.AscentBatch.WHOLE;

import io.pickpath.internal.Budget;
import java.util.Arrays;

/**
 * Solves an {@link AscentBatch} lane by lane; native/src/cover is its twin.
 *
 * <p>The prices rise by the volume algorithm of Barahona and Anbil (2000): steps go along a running
 * mean of what the cheapest walks lacked. The mean of the walks themselves comes close to the
 * linear programme's solution, and shows where to branch.
 */
final class JavaAscent {
  /** The least share that the latest walk has in the running mean. */
  private static final float LEAST_SHARE = 0.1f;

  private static final int FAILURES_PER_SHRINKING = 5;
  private static final float SHRINKING = 0.5f;
  private static final float GROWTH = 1.5f;

  private final AscentBatch batch;
  private final Prizes trips;
  private int lane;

  // By row.
  private final int[] prices;
  private final int[] lacking;
  private final float[] best;
  private final float[] direction;

  // By trip.
  private final int[] prizes;
  private final boolean[] isMade;

  // By label.
  private final int[] labelCosts;
  private final int[] labelOptions;

  /** By state, the least cost of reaching the last. */
  private final int[] toGo;

  private JavaAscent(AscentBatch batch) {
    this.batch = batch;
    trips = batch.prizes;
    prices = new int[batch.prices.length / LANES];
    lacking = new int[prices.length];
    best = new float[prices.length];
    direction = new float[prices.length];
    prizes = new int[trips.parents.length];
    isMade = new boolean[prizes.length];
    labelCosts = new int[batch.optionEnds.length];
    labelOptions = new int[labelCosts.length];
    toGo = new int[batch.arcEnds.length + 1];
    batch.arcLanes = new int[batch.arcs.length / 2];
    batch.optionLanes = new int[batch.options.length / OPTION_SIZE];
    batch.weights = new int[batch.optionLanes.length * LANES];
  }

  /** Returns false if the time ran out; then only the first lane's bound holds. */
  static boolean run(AscentBatch batch, Budget budget) {
    JavaAscent ascent = new JavaAscent(batch);
    for (; ascent.lane < batch.laneCount; ascent.lane++) {
      if (!ascent.runLane(budget)) {
        return false;
      }
    }
    return true;
  }

  private boolean runLane(Budget budget) {
    for (int row = 0; row < prices.length; row++) {
      prices[row] = Math.min(Math.max(0, batch.prices[row * LANES + lane]), batch.highestPrice);
      best[row] = 0;
      direction[row] = 0;
    }
    int paid = batch.bounds[lane];
    batch.bounds[lane] = raise(paid, budget);
    if (budget.isOutOfTime()) {
      return false;
    }
    if (batch.bounds[lane] <= batch.limit) {
      for (int row = 0; row < prices.length; row++) {
        prices[row] = (int) best[row];
        batch.prices[row * LANES + lane] = isPriced(row) ? prices[row] : -1;
      }
      int slack = batch.limit - paid - evaluate();
      trace(0);
      mark(toGo[0] + slack);
    }
    return true;
  }

  private boolean isPriced(int row) {
    return batch.prices[row * LANES + lane] >= 0;
  }

  /** Leaves the best prices, and returns their bound. */
  private int raise(int paid, Budget budget) {
    int bound = Integer.MIN_VALUE;
    int failures = 0;
    float stride = batch.stride / 1000f;
    for (int pass = 1; ; pass++) {
      int value = paid + evaluate();
      boolean isBetter = value > bound;
      bound = Math.max(bound, value);
      if (bound > batch.limit) {
        return bound;
      }
      trace(pass * pass);
      float share = Math.max(1f / pass, LEAST_SHARE);
      float agreement = 0;
      for (int row = 0; row < prices.length; row++) {
        float lack = isPriced(row) ? (float) lacking[row] : 0;
        agreement += ((float) prices[row] - best[row]) * lack;
        direction[row] += share * (lack - direction[row]);
        best[row] = isBetter ? (float) prices[row] : best[row];
      }
      if (pass == batch.passes || budget.isOutOfTime()) {
        return bound;
      }
      failures = isBetter ? 0 : failures + 1;
      if (failures >= FAILURES_PER_SHRINKING) {
        failures = 0;
        stride *= SHRINKING;
      } else if (isBetter && agreement > 0 && stride < 2) {
        stride *= GROWTH;
      }
      step(stride * ((float) batch.target - (float) bound));
    }
  }

  /** Sets the prices a step away from the best. */
  private void step(float length) {
    float norm = 1;
    for (int row = 0; row < prices.length; row++) {
      norm += best[row] > 0 || direction[row] > 0 ? direction[row] * direction[row] : 0;
    }
    float step = length / norm;
    for (int row = 0; row < prices.length; row++) {
      float price = best[row] + step * direction[row];
      prices[row] = (int) Math.max(0, Math.min(price, (float) batch.highestPrice));
    }
  }

  /** The cheapest walk, less its prizes, and the price of all rows. */
  private int evaluate() {
    priceLabels();
    int[] arcs = batch.arcs;
    int[] arcEnds = batch.arcEnds;
    for (int state = arcEnds.length - 1, arc = arcs.length; state >= 0; state--) {
      int least = BARRED;
      int first = state == 0 ? 0 : 2 * arcEnds[state - 1];
      do {
        arc -= 2;
        least = Math.min(least, labelCosts[arcs[arc + 1]] + toGo[arcs[arc]]);
      } while (arc > first);
      toGo[state] = least;
    }
    int sum = 0;
    for (int price : prices) {
      sum += price;
    }
    return toGo[0] + WHOLE * sum;
  }

  private void priceLabels() {
    for (int trip = 1, i = 0; trip < prizes.length; trip++) {
      int prize = batch.handling.length == 0 ? 0 : -batch.handling[trip * LANES + lane];
      for (; i < trips.shareEnds[trip]; i++) {
        prize += prices[trips.rows[i]] * trips.shares[i];
      }
      isMade[trip] = prize >= 0;
      prizes[trip] = Math.max(0, prize) + prizes[trips.parents[trip]];
    }
    for (int label = 0, option = 0; label < labelCosts.length; label++) {
      labelCosts[label] = Integer.MAX_VALUE;
      for (; option < batch.optionEnds[label]; option++) {
        int cost = optionCost(option);
        if (cost < labelCosts[label]) {
          labelCosts[label] = cost;
          labelOptions[label] = option;
        }
      }
    }
  }

  private int optionCost(int option) {
    int[] options = batch.options;
    int at = OPTION_SIZE * option;
    return (options[at + ALLOWED_LANES] >> lane & 1) == 0
        ? BARRED
        : options[at + COST] - prizes[options[at + TAIL_TRIP]] - prizes[options[at + HEAD_TRIP]];
  }

  /**
   * Finds what the cheapest walk lacks, and gives its options a weight or, if that is 0, a mark.
   */
  private void trace(int weight) {
    Arrays.fill(lacking, WHOLE);
    int[] arcs = batch.arcs;
    for (int state = 0; state < batch.arcEnds.length; ) {
      int arc = state == 0 ? 0 : 2 * batch.arcEnds[state - 1];
      while (labelCosts[arcs[arc + 1]] + toGo[arcs[arc]] != toGo[state]) {
        arc += 2;
      }
      int option = labelOptions[arcs[arc + 1]];
      batch.weights[option * LANES + lane] += weight;
      batch.optionLanes[option] |= weight == 0 ? 1 << (LANES + lane) : 0;
      collect(batch.options[OPTION_SIZE * option + TAIL_TRIP]);
      collect(batch.options[OPTION_SIZE * option + HEAD_TRIP]);
      state = arcs[arc];
    }
  }

  private void collect(int deepest) {
    for (int trip = deepest; trip > 0; trip = trips.parents[trip]) {
      for (int i = trips.shareEnds[trip - 1]; i < trips.shareEnds[trip] && isMade[trip]; i++) {
        lacking[trips.rows[i]] -= trips.shares[i];
      }
    }
  }

  /** Marks the arcs and options of the walks that cost at most so much at the present prices. */
  private void mark(int limit) {
    int[] soFar = new int[toGo.length];
    Arrays.fill(soFar, 1, soFar.length, BARRED);
    int[] cheapestWith = new int[labelCosts.length];
    Arrays.fill(cheapestWith, BARRED);
    for (int state = 0, arc = 0; state < batch.arcEnds.length; state++) {
      for (; arc < batch.arcEnds[state]; arc++) {
        int target = batch.arcs[2 * arc];
        int label = batch.arcs[2 * arc + 1];
        int reached = soFar[state] + labelCosts[label];
        soFar[target] = Math.min(soFar[target], reached);
        cheapestWith[label] = Math.min(cheapestWith[label], reached + toGo[target]);
        batch.arcLanes[arc] |= reached + toGo[target] <= limit ? 1 << lane : 0;
      }
    }
    for (int label = 0, option = 0; label < labelCosts.length; label++) {
      int rest = cheapestWith[label] - labelCosts[label];
      for (; option < batch.optionEnds[label]; option++) {
        batch.optionLanes[option] |= rest + optionCost(option) <= limit ? 1 << lane : 0;
      }
    }
  }
}
