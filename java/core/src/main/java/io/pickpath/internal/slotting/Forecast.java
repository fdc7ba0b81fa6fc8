package io.pickpath.internal.slotting;

import io.pickpath.internal.costing.MoveTable;
import java.util.Arrays;

/**
 * What each item's picks are expected to cost at each slot, while all others stay.
 *
 * <p>Taken as it is, a history rewards putting an item beside those with which it once happened to
 * be picked. To guard against that, an item's own lists are trusted in proportion to their number,
 * and for the rest it is expected to be picked like the mean item (a shrinkage estimate). Recent
 * lists also count for more than old ones.
 */
final class Forecast {
  /** An item with so many lists is trusted by half. */
  private static final double LISTS_FOR_HALF_TRUST = 20;

  /** Every item is expected in so many further lists, even if it was never picked. */
  private static final double UNSEEN_LISTS = 0.5;

  /** The newest list weighs so many times the oldest. */
  private static final double NEWEST_TO_OLDEST = 3;

  /** By list; their mean is 1. */
  final float[] weights;

  /** By item, the share of its own lists' costs that counts. */
  final float[] trust;

  /** By item, how many mean picks it is charged for. */
  final float[] meanPicks;

  final MoveTable table;

  /** By slot. */
  final float[] meanCosts;

  /** By item: no slot costs it less. */
  final float[] leastCosts;

  private final Slots slots;

  // By item: the slot last asked about, and the cost there.
  private final int[] knownSlots;
  private final float[] knownCosts;

  Forecast(Slots slots, ItemHistory history, boolean guards) {
    this.slots = slots;
    int items = slots.itemCount();
    weights = new float[history.size()];
    Arrays.fill(weights, 1);
    trust = new float[items];
    Arrays.fill(trust, 1);
    meanPicks = new float[items];
    if (guards) {
      guard(history);
    }
    table = new MoveTable(history.usualModel(), items);
    meanCosts = new float[slots.slotCount()];
    leastCosts = new float[items];
    knownSlots = new int[items];
    knownCosts = new float[items];
  }

  private void guard(ItemHistory history) {
    double growth = StrictMath.log(NEWEST_TO_OLDEST);
    double mean = (NEWEST_TO_OLDEST - 1) / growth;
    for (int list = 0; list < weights.length; list++) {
      weights[list] = (float) (StrictMath.exp(growth * (list + 0.5) / weights.length) / mean);
    }
    for (int item = 0; item < trust.length; item++) {
      int[] lists = history.listsOf[item];
      double picks = Arrays.stream(lists).mapToDouble(list -> weights[list]).sum();
      trust[item] = (float) (lists.length / (lists.length + LISTS_FOR_HALF_TRUST));
      meanPicks[item] = (float) ((1 - trust[item]) * picks + UNSEEN_LISTS);
    }
  }

  /** Call it once the table has all tours. Returns the work done. */
  long finish() {
    Arrays.fill(knownSlots, Slots.NONE);
    long work = 3 * table.finish();
    float leastMean = Float.MAX_VALUE;
    for (int slot = 0; slot < meanCosts.length; slot++) {
      meanCosts[slot] = table.meanCost(slot);
      leastMean = Math.min(leastMean, meanCosts[slot]);
    }
    for (int item = 0; item < slots.itemCount(); item++) {
      leastCosts[item] = trust[item] * table.leastCost(item) + meanPicks[item] * leastMean;
    }
    return work;
  }

  /** As {@link #cost}, but quicker when asked about the same slot again. */
  float costWhereItLies(int item, int slot) {
    if (knownSlots[item] != slot) {
      knownSlots[item] = slot;
      knownCosts[item] = cost(item, slot);
    }
    return knownCosts[item];
  }

  /** In ticks; nothing for {@link Slots#NONE}. */
  float cost(int item, int slot) {
    return item == Slots.NONE
        ? 0
        : trust[item] * table.cost(item, slot) + meanPicks[item] * meanCosts[slot];
  }
}
