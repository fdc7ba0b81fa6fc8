package io.pickpath.internal.slotting;

import io.pickpath.internal.Budget;
import io.pickpath.internal.costing.InsertionTour;
import java.util.Arrays;

/**
 * A tour for each list of a history, which follows the items as they move. A trial changes only the
 * lists that have a moved item, and can be taken back.
 */
final class ListTours {
  private static final int WORK_PER_CHANGE = 60;
  private static final int WORK_PER_STOP = 8;

  /** A longer tour has so many legs that a pick nearly always finds a good one. */
  private static final int MOST_PICKS_TO_UNCROSS = 16;

  private final ItemHistory history;
  private final Placement placement;
  private final Forecast forecast;
  private final Budget budget;
  private final boolean routesTrials;
  private final InsertionTour[] tours;

  /** By list, its tour before the trial. */
  private final InsertionTour[] spares;

  /** By list and then item, what the list would save without the item. */
  private final float[][] savings;

  /** By set, the item there that may move. The sets after the slots are starts and ends. */
  private final int[] itemOfSet;

  // The lists in the trial; and by list, its moved items and the sum of their trust.
  private final int[] touched;
  private int touchedCount;
  private final int[] movedItems;
  private final float[] trust;

  /** With {@code routesTrials}, each trial gets real routes, which only a tiny site can afford. */
  ListTours(
      ItemHistory history,
      Placement placement,
      Forecast forecast,
      Budget budget,
      boolean routesTrials) {
    this.history = history;
    this.placement = placement;
    this.forecast = forecast;
    this.budget = budget;
    this.routesTrials = routesTrials;
    int lists = history.size();
    tours = new InsertionTour[lists];
    spares = new InsertionTour[lists];
    savings = new float[lists][];
    for (int list = 0; list < lists; list++) {
      tours[list] = history.models.get(history.modelOfList[list]).newTour();
      spares[list] = history.models.get(history.modelOfList[list]).newTour();
      savings[list] = new float[history.items[list].length];
    }
    itemOfSet = new int[history.models.get(0).sets().count()];
    Arrays.fill(itemOfSet, Slots.NONE);
    touched = new int[lists];
    movedItems = new int[lists];
    trust = new float[lists];
  }

  /**
   * Routes every list anew and fills the forecast from those routes. Returns their weighted cost,
   * which means nothing once the budget is out of time.
   */
  double refresh() {
    System.arraycopy(placement.itemAt, 0, itemOfSet, 0, placement.itemAt.length);
    forecast.table.clear();
    double cost = 0;
    for (int list = 0; list < tours.length && !budget.isOutOfTime(); list++) {
      InsertionTour tour = tours[list];
      int[] items = history.items[list];
      if (tour.picks() == 0) {
        Arrays.stream(items).forEach(item -> tour.add(placement.slotOf[item]));
      }
      budget.spend(tour.improve() + forecast.table.add(tour, itemOfSet, forecast.weights[list]));
      for (int at = 0; at < items.length; at++) {
        savings[list][at] = forecast.table.savingWithout(placement.slotOf[items[at]]);
      }
      cost += forecast.weights[list] * (double) tour.cost();
    }
    budget.spend(forecast.finish());
    return cost;
  }

  /**
   * The forecast takes each item singly, so it sees a gain where two items of one list exchange
   * slots, though that list stays as it is. Adds that false gain to each other item's entry.
   */
  void addFalseGains(int item, float[] byItem) {
    for (int list : history.listsOf[item]) {
      int[] items = history.items[list];
      float[] own = savings[list];
      float weight = forecast.weights[list];
      float ofItem = forecast.trust[item] * own[Arrays.binarySearch(items, item)];
      for (int at = 0; at < items.length; at++) {
        byItem[items[at]] += weight * (ofItem + forecast.trust[items[at]] * own[at]);
      }
      budget.spend(30 + 2L * items.length);
    }
  }

  /**
   * Moves some items' picks to where the placement has them now, and returns the trusted part of
   * what that adds to the lists' cost. Then call {@link #keep} or {@link #undo}.
   */
  double tryMoves(int[] items, int[] slotsBefore, int count) {
    for (int at = 0; at < count; at++) {
      for (int list : history.listsOf[items[at]]) {
        if (movedItems[list]++ == 0) {
          touched[touchedCount++] = list;
          spares[list].copy(tours[list]);
          trust[list] = 0;
        }
        trust[list] += forecast.trust[items[at]];
        tours[list].remove(slotsBefore[at]);
      }
    }
    for (int at = 0; at < count; at++) {
      for (int list : history.listsOf[items[at]]) {
        tours[list].add(placement.slotOf[items[at]]);
        budget.spend(WORK_PER_CHANGE + (long) WORK_PER_STOP * tours[list].picks());
      }
    }
    double added = 0;
    for (int at = 0; at < touchedCount; at++) {
      int list = touched[at];
      InsertionTour tour = tours[list];
      if (routesTrials) {
        budget.spend(tour.improve());
      } else if (tour.picks() <= MOST_PICKS_TO_UNCROSS) {
        budget.spend(tour.uncross());
      }
      double share = forecast.weights[list] * trust[list] / movedItems[list];
      added += share * (double) (tour.cost() - spares[list].cost());
    }
    return added;
  }

  void keep() {
    while (touchedCount > 0) {
      movedItems[touched[--touchedCount]] = 0;
    }
  }

  void undo() {
    for (int at = 0; at < touchedCount; at++) {
      InsertionTour tried = tours[touched[at]];
      tours[touched[at]] = spares[touched[at]];
      spares[touched[at]] = tried;
    }
    keep();
  }
}
