package io.pickpath.internal.stock;

import io.pickpath.internal.Budget;
import java.util.Arrays;

/**
 * The Lagrangian bound of one branch. At any prices on the covering rows, their sum plus the
 * cheapest walk, with its prizes taken off, is at most the length of any covering walk.
 *
 * <p>The prices rise by the volume algorithm of Barahona and Anbil (2000): steps go along a running
 * mean of what the cheapest walks lacked. The same mean of the walks themselves comes close to the
 * linear programme's solution, and shows where to branch.
 */
final class Relaxation {
  /** A stride of 1 would close the gap to the target if the bound rose linearly. */
  private static final double FIRST_STRIDE = 0.3;

  private static final int FAILURES_PER_HALVING = 5;

  /** The least share that the latest walk has in the running means. */
  private static final double LEAST_SHARE = 0.1;

  private final ChainView chains;
  private final Branch branch;
  private final CoverRows rows;
  private final ChainPrices chainPrices;
  private final StateGraph graph;
  private final double[] toGo;
  private final double[] best;
  private final double[] trial;
  private final double[] lacking;
  private final double[] direction;

  /** The labels of the cheapest walk at the latest prices. */
  private final int[] walk;

  private int walkSize;

  /** The mean walk, unscaled: the weight of each label, and of each visit by position. */
  private final double[] labelWeights;

  private final double[] visitWeights;
  private double totalWeight;
  private double bound;

  /** The cheapest walk at the best prices: the visits that it passes, and its start and end. */
  static final class Cheapest {
    private final double[] weights;
    private int start;
    private int end;

    private Cheapest(int visits) {
      weights = new double[visits];
    }

    boolean passes(int at) {
      return weights[at] > 0;
    }

    int start() {
      return start;
    }

    int end() {
      return end;
    }
  }

  Relaxation(CoverProblem problem, ChainView chains, Branch branch) {
    this.chains = chains;
    this.branch = branch;
    graph = branch.graph;
    rows = new CoverRows(problem, chains, branch);
    chainPrices = new ChainPrices(problem, chains, branch, rows);
    toGo = new double[graph.states()];
    best = new double[rows.count];
    trial = new double[rows.count];
    lacking = new double[rows.count];
    direction = new double[rows.count];
    walk = new int[chains.count() + chains.junctions + 1];
    labelWeights = new double[chains.labelCount()];
    visitWeights = new double[problem.size()];
    for (int row = 0; row < rows.count; row++) {
      best[row] = branch.unitPrices[rows.keys[row]] * rows.quantity(row);
    }
  }

  /** The work of one pass. */
  private long stepsOfPass() {
    return 2L * graph.arcs() + 3L * chainPrices.size() + 200;
  }

  /** Raises the bound for so many passes, or until it is above the limit, and returns it. */
  double ascend(int passes, double limit, long target, Budget budget) {
    System.arraycopy(best, 0, trial, 0, best.length);
    bound = evaluate(trial);
    collect(1);
    System.arraycopy(lacking, 0, direction, 0, lacking.length);
    double stride = FIRST_STRIDE;
    int failures = 0;
    for (int pass = 1; pass < passes && bound <= limit; pass++) {
      double norm = 0;
      for (int row = 0; row < best.length; row++) {
        norm += best[row] > 0 || direction[row] > 0 ? direction[row] * direction[row] : 0;
      }
      if (norm < 1e-12 || budget.isSpent()) {
        break;
      }
      double step = stride * (target - bound) / norm;
      for (int row = 0; row < best.length; row++) {
        trial[row] = Math.max(0, best[row] + step * direction[row]);
      }
      double value = evaluate(trial);
      double share = Math.max(LEAST_SHARE, 1.0 / (pass + 1));
      collect(totalWeight * share / (1 - share));
      double agreement = 0;
      for (int row = 0; row < best.length; row++) {
        agreement += (trial[row] - best[row]) * lacking[row];
        direction[row] += share * (lacking[row] - direction[row]);
      }
      if (value > bound) {
        bound = value;
        System.arraycopy(trial, 0, best, 0, best.length);
        stride = agreement >= 0 ? Math.min(2, stride * 1.5) : stride;
        failures = 0;
      } else if (++failures >= FAILURES_PER_HALVING) {
        stride *= 0.5;
        failures = 0;
      }
      budget.spend(stepsOfPass());
    }
    budget.spend(8 * stepsOfPass());
    for (int row = 0; row < best.length; row++) {
      branch.unitPrices[rows.keys[row]] = best[row] / rows.quantity(row);
    }
    return bound;
  }

  Cheapest cheapestWalk() {
    evaluate(best);
    Cheapest cheapest = new Cheapest(visitWeights.length);
    for (int i = 0; i < walkSize; i++) {
      chainPrices.collect(walk[i], lacking, cheapest.weights, 1);
      cheapest.start = Math.max(cheapest.start, chains.startOf(walk[i]));
      cheapest.end = Math.max(cheapest.end, chains.endOf(walk[i]));
    }
    return cheapest;
  }

  /** The share of the mean walk that passes a visit. */
  double shareOfVisit(int at) {
    return visitWeights[at] / totalWeight;
  }

  /** The share of the mean walk that takes a chain in one of some ways. */
  double shareOfWays(int chain, int ways) {
    double weight = 0;
    for (int rest = ways; rest != 0; rest &= rest - 1) {
      weight += labelWeights[chain * Ways.COUNT + Integer.numberOfTrailingZeros(rest)];
    }
    return weight / totalWeight;
  }

  /**
   * Strikes from the branch what only walks above the limit do, and returns the arcs to drop. The
   * prices must be those of {@link #cheapestWalk}.
   */
  boolean[] fix(double limit) {
    double walkLimit = limit - (bound - toGo[0]);
    double[] costOfLabel = new double[labelWeights.length];
    boolean[] costly = graph.costlyArcs(chainPrices.prices, toGo, walkLimit, costOfLabel);
    chainPrices.fix(costOfLabel, walkLimit);
    return costly;
  }

  private double evaluate(double[] rowPrices) {
    chainPrices.update(rowPrices);
    double value = graph.costsToGo(chainPrices.prices, toGo);
    walkSize = graph.trace(chainPrices.prices, toGo, walk);
    for (double price : rowPrices) {
      value += price;
    }
    return value;
  }

  private void collect(double weight) {
    Arrays.fill(lacking, 1);
    totalWeight += weight;
    for (int i = 0; i < walkSize; i++) {
      labelWeights[walk[i]] += weight;
      chainPrices.collect(walk[i], lacking, visitWeights, weight);
    }
  }
}
