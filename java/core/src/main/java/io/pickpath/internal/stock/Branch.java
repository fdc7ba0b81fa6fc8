package io.pickpath.internal.stock;

import io.pickpath.internal.stock.CoverProblem.Offer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A node of the search: the walks that agree with the decisions taken so far. */
final class Branch {
  private final CoverProblem problem;
  private final ChainView chains;

  /** For each chain, the ways that it may have. */
  final int[] ways;

  /** For each chain, how many of its visits a dip from its tail, or from its head, may pass. */
  final int[] tailReach;

  final int[] headReach;

  /** The visits that all these walks pass, by their position in the {@link ChainView}. */
  final boolean[] passed;

  /** For each covering row, its price for one millionth of what is missing. */
  final double[] unitPrices;

  StateGraph graph;

  /** No walk of this branch that covers the demand is shorter. */
  double bound;

  /** What each item lacks after the visits that are {@link #passed}. */
  final long[] missing;

  private int passedCount;

  Branch(CoverProblem problem, ChainView chains, StateGraph graph) {
    this.problem = problem;
    this.chains = chains;
    this.graph = graph;
    ways = new int[chains.count()];
    Arrays.fill(ways, Ways.ALL);
    tailReach = new int[ways.length];
    Arrays.setAll(tailReach, chains::visitCount);
    headReach = tailReach.clone();
    passed = new boolean[problem.size()];
    missing = problem.demands.clone();
    unitPrices = new double[CoverRows.PER_ITEM * missing.length];
    for (int at = 0; at < passed.length; at++) {
      int chain = chains.chainAt[at];
      if (chains.isClosed[chain] && chains.offsetAt[at] == 0) {
        headReach[chain]--;
      } else if (chains.isClosed[chain]) {
        tailReach[chain]--;
      }
      if (problem.required[chains.visitAt[at]]) {
        pass(at);
      }
    }
  }

  /** A child, as yet the same as its parent. */
  Branch(Branch parent) {
    problem = parent.problem;
    chains = parent.chains;
    graph = parent.graph;
    ways = parent.ways.clone();
    tailReach = parent.tailReach.clone();
    headReach = parent.headReach.clone();
    passed = parent.passed.clone();
    missing = parent.missing.clone();
    unitPrices = parent.unitPrices.clone();
    bound = parent.bound;
    passedCount = parent.passedCount;
  }

  /** Keeps the walks that pass a visit. */
  void pass(int at) {
    if (!passed[at]) {
      passed[at] = true;
      passedCount++;
      for (Offer offer : problem.offersAtVisit[chains.visitAt[at]]) {
        missing[offer.item()] = Math.max(0, missing[offer.item()] - offer.quantity());
      }
    }
  }

  /** Keeps the walks that do not pass a visit. */
  void avoid(int at) {
    int chain = chains.chainAt[at];
    ways[chain] &= ~Ways.THROUGH;
    tailReach[chain] = Math.min(tailReach[chain], at - chains.first[chain]);
    headReach[chain] = Math.min(headReach[chain], chains.first[chain + 1] - 1 - at);
  }

  boolean mayPass(int at) {
    int chain = chains.chainAt[at];
    return (ways[chain] & Ways.THROUGH) != 0 || tailReaches(chain, at) || headReaches(chain, at);
  }

  boolean isCovered() {
    return CoverProblem.isCovered(missing);
  }

  /** About the memory that it holds on to. */
  long bytes() {
    return 12L * (graph.arcs() + ways.length) + passed.length + 24L * missing.length;
  }

  /** Draws the conclusions from the decisions; returns false if no covering walk is left. */
  boolean settle(boolean @Nullable [] droppedArcs) {
    boolean[] dropped = droppedArcs;
    boolean lostWays = true;
    while (lostWays) {
      StateGraph smaller = graph.restrictedTo(ways, dropped);
      if (smaller == null) {
        return false;
      }
      graph = smaller;
      dropped = null;
      lostWays = settleChains();
      int before = passedCount;
      for (int item = 0; item < missing.length; item++) {
        if (missing[item] > 0 && !passIndispensable(item)) {
          return false;
        }
      }
      lostWays |= passedCount > before && settleChains();
    }
    return true;
  }

  /** Returns whether a chain lost a way. */
  private boolean settleChains() {
    boolean lostWays = false;
    for (int chain = 0; chain < ways.length; chain++) {
      lostWays |= settleChain(chain);
    }
    return lostWays;
  }

  private boolean passIndispensable(int item) {
    long spare = -missing[item];
    for (Offer offer : problem.offersOfItem[item]) {
      int at = chains.positionOf[offer.visit()];
      spare = !passed[at] && mayPass(at) ? Quantities.sum(spare, offer.quantity()) : spare;
    }
    for (Offer offer : problem.offersOfItem[item]) {
      int at = chains.positionOf[offer.visit()];
      if (spare >= 0 && offer.quantity() > spare && mayPass(at)) {
        pass(at);
      }
    }
    return spare >= 0;
  }

  private boolean settleChain(int chain) {
    int before = ways[chain];
    tailReach[chain] = (before & Ways.TAIL_DIPS) == 0 ? 0 : tailReach[chain];
    headReach[chain] = (before & Ways.HEAD_DIPS) == 0 ? 0 : headReach[chain];
    int from = chains.first[chain];
    int to = chains.first[chain + 1];
    int tailMust = from;
    int headMust = to;
    for (int at = from; at < to; at++) {
      if (passed[at]) {
        ways[chain] &= ~(1 << Ways.dips(0, 0));
        if (!headReaches(chain, at)) {
          ways[chain] &= Ways.THROUGH | (tailReaches(chain, at) ? Ways.TAIL_DIPS : 0);
          tailMust = at;
        } else if (!tailReaches(chain, at)) {
          ways[chain] &= Ways.THROUGH | Ways.HEAD_DIPS;
          headMust = Math.min(headMust, at);
        }
      }
    }
    for (int at = from; at < to; at++) {
      if (at < tailMust || at > headMust || (ways[chain] & ~Ways.THROUGH) == 0) {
        pass(at);
      }
    }
    return ways[chain] != before;
  }

  private boolean tailReaches(int chain, int at) {
    return at - chains.first[chain] < tailReach[chain];
  }

  private boolean headReaches(int chain, int at) {
    return chains.first[chain + 1] - 1 - at < headReach[chain];
  }
}
