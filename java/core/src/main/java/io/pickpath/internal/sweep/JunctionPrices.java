package io.pickpath.internal.sweep;

import static io.pickpath.internal.sweep.Choices.NEVER;

/**
 * Lagrange multipliers for the balance of each junction, which tighten the bound of a route without
 * a larger modulus. Immutable.
 *
 * <p>Each arrival at a junction pays its price, and each departure earns it. A real route arrives
 * as often as it leaves, so its cost stays the same. But choices that balance only modulo m let m
 * passes vanish at one junction and reappear at another. Each round makes that dearer by a share of
 * the walk that it saves.
 */
final class JunctionPrices {
  /** A round moves a chain's cost by at most a sixteenth, so no cost turns negative. */
  static final int MOST_ROUNDS = 12;

  private static final int DIVISOR = 32;

  final int rounds;

  /** The best lower bound of the rounds so far. */
  final long bound;

  private final SweepProgram program;

  /** By junction, before {@link #DIVISOR}. */
  private final long[] sums;

  private final long[] prices;

  /** What a choice is charged for each end that it places, so that no cost turns negative. */
  final long endCharge;

  /** All zero. */
  JunctionPrices(SweepProgram program) {
    this(program, new long[program.junctionCount], 0, 0);
  }

  private JunctionPrices(SweepProgram program, long[] sums, int rounds, long bound) {
    this.program = program;
    this.sums = sums;
    this.rounds = rounds;
    this.bound = bound;
    prices = new long[sums.length];
    long largest = 0;
    for (int junction = 0; junction < sums.length; junction++) {
      // Whole units of the floor keep the costs fit for the narrow kernels.
      prices[junction] = -(sums[junction] / (DIVISOR * program.unit)) * program.unit;
      largest = Math.max(largest, -prices[junction]);
    }
    endCharge = 2 * largest;
  }

  /** What a choice for a step costs with these prices, or for one with ends at least. */
  long apply(Choices choices, int step, Choice choice, long plainCost) {
    if (plainCost == NEVER) {
      return NEVER;
    }
    if (choice.ends() == 0 && !choice.isTraversal()) {
      // The tables let return trips stand in for a flow of the modulus, which may now be cheaper.
      return Math.min(
          plainCost, choices.modulus() * Math.max(0, program.lengths[step] - Math.abs(rise(step))));
    }
    int flow = netPasses(choices, step, choice, plainCost);
    if (choice.ends() == 0) {
      return cost(step, flow);
    }
    long atHead =
        choices.signed(choice.headFlow() - choice.tailFlow()) * prices[program.heads[step]];
    return costWithEnds(step, flow, plainCost) + atHead + choice.ends() * endCharge;
  }

  /**
   * The prices for the next round, after some choices gave this bound and were no route.
   *
   * @param plainCosts by step, what its choice costs without prices
   */
  JunctionPrices next(Choices choices, byte[] chosen, int at, long[] plainCosts, long newBound) {
    int[] surplus = new int[sums.length];
    for (int step = 0; step < plainCosts.length; step++) {
      if (chosen[at + step] > Choice.BOTH) {
        Choice choice = choices.get(chosen[at + step]);
        int flow = netPasses(choices, step, choice, plainCosts[step]);
        surplus[program.heads[step]] +=
            flow + choices.signed(choice.headFlow() - choice.tailFlow());
        surplus[program.tails[step]] -= flow;
      }
    }
    long[] fromSurplus = program.distances(surplus, 1);
    long[] toDeficit = program.distances(surplus, -1);
    long farthest = 0;
    for (int junction = 0; junction < sums.length; junction++) {
      farthest = Math.max(farthest, surplus[junction] < 0 ? fromSurplus[junction] : 0);
    }
    farthest = Math.min(farthest, program.totalLength);
    long[] raised = sums.clone();
    for (int junction = 0; junction < sums.length; junction++) {
      raised[junction] += Math.min(fromSurplus[junction], farthest);
      raised[junction] += farthest - Math.min(toDeficit[junction], farthest);
    }
    return new JunctionPrices(program, raised, rounds + 1, Math.max(bound, newBound));
  }

  /** The cheapest true flow at the tail for a choice; 0 for there and back. */
  private int netPasses(Choices choices, int step, Choice choice, long plainCost) {
    int flow = choice.tailFlow();
    if (!choice.isTraversal()) {
      return choices.signed(flow);
    }
    Traffic traffic = program.traffic(step);
    int best = 0;
    long least = NEVER;
    int modulus = choices.modulus();
    int farthest = modulus + choice.ends();
    for (int net = flow - (2 * modulus - flow <= farthest ? 2 : 1) * modulus;
        net <= farthest;
        net += modulus) {
      long cost = choice.ends() == 0 ? cost(step, net) : costWithEnds(step, net, plainCost);
      if (cost < least
          && (traffic == Traffic.TWO_WAY
              || (net != 0 && traffic.allows(net))
              || (choice.ends() > 0 && Math.abs(net) <= 1))) {
        least = cost;
        best = net;
      }
    }
    return best;
  }

  private long cost(int step, int netPasses) {
    int passes = netPasses == 0 ? 2 : Math.abs(netPasses);
    return passes * program.lengths[step] + netPasses * rise(step);
  }

  /** Beyond an end the flow differs by one, so no stretch has fewer passes than this assumes. */
  private long costWithEnds(int step, int netPasses, long plainCost) {
    long least = Math.max(plainCost, (Math.abs(netPasses) - 1) * program.lengths[step]);
    return least + netPasses * rise(step);
  }

  private long rise(int step) {
    return prices[program.heads[step]] - prices[program.tails[step]];
  }
}
