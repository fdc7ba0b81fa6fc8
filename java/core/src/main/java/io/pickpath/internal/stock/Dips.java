package io.pickpath.internal.stock;

import static io.pickpath.internal.stock.StateGraph.BARRED;

/**
 * The dips into all chains from one side. A chain's stops are listed from that side inwards, each
 * with the shares that it adds to those before it. A dip is named by the number of stops it passes.
 */
final class Dips {
  /** A chain has a slot for the empty dip and one for each stop. */
  private final int[] firstSlot;

  /** For each chain, the stops that a dip may pass, and those before the first that it must. */
  private final int[] reach;

  private final int[] optional;

  /** For each chain, the stops before the first that must be passed and that no dip may reach. */
  private final int[] firstPassedBeyondReach;

  private final double[] depths;
  private final boolean[] isPassed;
  private final int[] sharesEnd;
  private final int[] rows;
  private final double[] shares;
  private final double[] earned;
  private int slots;
  private int shareCount;

  /** For each slot, its dip's prize, and the least price of a dip that is no deeper. */
  private final double[] prizes;

  private final double[] bestTwice;
  private final double[] bestOnce;

  Dips(int chains, int stops, int shareCount, int rowCount) {
    firstSlot = new int[chains + 1];
    reach = new int[chains];
    optional = new int[chains];
    firstPassedBeyondReach = new int[chains];
    depths = new double[chains + stops];
    isPassed = new boolean[depths.length];
    sharesEnd = new int[depths.length];
    prizes = new double[depths.length];
    bestTwice = new double[depths.length];
    bestOnce = new double[depths.length];
    rows = new int[shareCount];
    shares = new double[shareCount];
    earned = new double[rowCount];
  }

  void beginChain(int chain) {
    sharesEnd[slots++] = shareCount;
    optional[chain] = Integer.MAX_VALUE;
    firstPassedBeyondReach[chain] = Integer.MAX_VALUE;
  }

  /** Adds a share to the next stop, as far as the chain has not yet earned the whole row. */
  void addShare(int row, double share) {
    double added = Math.min(share, 1 - earned[row]);
    if (added > 0) {
      earned[row] += added;
      rows[shareCount] = row;
      shares[shareCount++] = added;
    }
  }

  void addStop(int chain, long depth, boolean mustBePassed, boolean isInReach) {
    int before = slots - firstSlot[chain] - 1;
    if (isInReach) {
      reach[chain] = before + 1;
    }
    if (mustBePassed) {
      optional[chain] = Math.min(optional[chain], before);
      if (!isInReach) {
        firstPassedBeyondReach[chain] = Math.min(firstPassedBeyondReach[chain], before);
      }
    }
    depths[slots] = depth;
    isPassed[slots] = mustBePassed;
    sharesEnd[slots++] = shareCount;
  }

  void endChain(int chain) {
    firstSlot[chain + 1] = slots;
    for (int i = sharesEnd[firstSlot[chain]]; i < shareCount; i++) {
      earned[rows[i]] = 0;
    }
  }

  int size() {
    return shareCount;
  }

  int reach(int chain) {
    return reach[chain];
  }

  /** Prices a chain's dips, and if asked returns the prize for all of its stops. */
  double price(int chain, double[] rowPrices, boolean all, boolean alsoOnce) {
    int first = firstSlot[chain];
    int last = first + reach[chain];
    double prize = 0;
    double least = 0;
    int share = sharesEnd[first];
    for (int slot = first + 1; slot <= last; slot++) {
      for (int end = sharesEnd[slot]; share < end; share++) {
        prize += rowPrices[rows[share]] * shares[share];
      }
      double price = 2 * depths[slot] - prize;
      least = isPassed[slot] ? price : Math.min(least, price);
      prizes[slot] = prize;
      bestTwice[slot] = least;
    }
    for (int slot = first + 1; alsoOnce && slot <= last; slot++) {
      double price = depths[slot] - prizes[slot];
      bestOnce[slot] = isPassed[slot] ? price : Math.min(bestOnce[slot - 1], price);
    }
    for (int end = all ? sharesEnd[firstSlot[chain + 1] - 1] : 0; share < end; share++) {
      prize += rowPrices[rows[share]] * shares[share];
    }
    return prize;
  }

  /** The price of the best dip, walked so many times, that alone serves the first stops. */
  double best(int chain, int times, int stops) {
    if (times == 0) {
      return stops > optional[chain] ? BARRED : 0;
    }
    if (stops > firstPassedBeyondReach[chain]) {
      return BARRED;
    }
    return (times == 2 ? bestTwice : bestOnce)[firstSlot[chain] + Math.min(stops, reach[chain])];
  }

  /** The price of the dip that passes just so many stops. */
  double exactly(int chain, int times, int stops) {
    int slot = firstSlot[chain] + stops;
    return times == 0 || stops > reach[chain] ? BARRED : times * depths[slot] - prizes[slot];
  }

  /** The stops that the dip of {@link #best} passes. */
  int depth(int chain, int times, int stops) {
    double[] best = times == 2 ? bestTwice : bestOnce;
    int first = firstSlot[chain];
    int slot = times == 0 ? first : first + Math.min(stops, reach[chain]);
    while (slot > first && !isPassed[slot] && best[slot] == best[slot - 1]) {
      slot--;
    }
    return slot - first;
  }

  void collect(int chain, int stops, double[] lacking) {
    int first = firstSlot[chain];
    for (int share = sharesEnd[first]; share < sharesEnd[first + stops]; share++) {
      lacking[rows[share]] -= shares[share];
    }
  }
}
