package io.pickpath.internal.slotting;

import static io.pickpath.internal.slotting.Slots.NONE;

/** A few exchanges that are made on the placement at once, and then kept or taken back together. */
final class TrialExchanges {
  private static final int MOST_EXCHANGES = 8;

  private final Placement placement;
  private final Forecast forecast;
  private final ListTours tours;
  private final int[] exchanged = new int[2 * MOST_EXCHANGES];
  private int exchangedCount;

  // The items that have been touched, and where each lay before.
  private final int[] items = new int[2 * MOST_EXCHANGES];
  private final int[] slotsBefore = new int[items.length];
  private int itemCount;

  TrialExchanges(Placement placement, Forecast forecast, ListTours tours) {
    this.placement = placement;
    this.forecast = forecast;
    this.tours = tours;
  }

  void exchange(int first, int second) {
    note(first);
    note(second);
    placement.exchange(first, second);
  }

  private void note(int slot) {
    exchanged[exchangedCount++] = slot;
    int item = placement.itemAt[slot];
    for (int at = 0; at < itemCount; at++) {
      item = items[at] == item ? NONE : item;
    }
    if (item != NONE) {
      items[itemCount] = item;
      slotsBefore[itemCount++] = slot;
    }
  }

  /** What the exchanges add to the cost, by the forecast alone, which is quick. */
  double estimate() {
    double added = 0;
    for (int at = 0; at < itemCount; at++) {
      added +=
          forecast.cost(items[at], placement.slotOf[items[at]])
              - forecast.cost(items[at], slotsBefore[at]);
    }
    return added;
  }

  /** Keeps the exchanges if the lists' own tours show that they add at most so much. */
  void keepUpTo(double mostAdded) {
    int count = 0;
    double added = 0;
    for (int at = 0; at < itemCount; at++) {
      int slot = placement.slotOf[items[at]];
      if (slot != slotsBefore[at]) {
        added +=
            forecast.meanPicks[items[at]]
                * (forecast.meanCosts[slot] - forecast.meanCosts[slotsBefore[at]]);
        items[count] = items[at];
        slotsBefore[count++] = slotsBefore[at];
      }
    }
    if (added + tours.tryMoves(items, slotsBefore, count) <= mostAdded) {
      tours.keep();
      exchangedCount = 0;
    } else {
      tours.undo();
    }
    undo();
  }

  void undo() {
    for (; exchangedCount > 0; exchangedCount -= 2) {
      placement.exchange(exchanged[exchangedCount - 1], exchanged[exchangedCount - 2]);
    }
    itemCount = 0;
  }
}
