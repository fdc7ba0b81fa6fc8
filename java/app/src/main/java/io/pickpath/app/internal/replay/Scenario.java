package io.pickpath.app.internal.replay;

import io.pickpath.app.internal.job.Labour;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;

/**
 * What a lever gives with some number of pickers.
 *
 * @param late the orders whose cart ends after they are due
 * @param avoidable those that more pickers could have in time, also if their times are assumed
 * @param idle the seconds in which a picker is at work and has no cart
 * @param trips empty once they are no longer needed
 */
record Scenario(
    Lever.Kind kind,
    int pickers,
    int carts,
    double length,
    double seconds,
    int late,
    int avoidable,
    double idle,
    List<Trip> trips) {

  static Scenario of(Lever lever, int pickers, History history) {
    List<Trip> trips = lever.replay(pickers);
    Set<PastOrder> late = new HashSet<>();
    Set<PastOrder> avoidable = new HashSet<>();
    Labour all = Labour.NONE;
    for (Trip trip : trips) {
      all = all.plus(new Labour(trip.route().length(), OptionalDouble.of(trip.seconds())));
      for (PastOrder order : trip.orders()) {
        if (order.isMissedAt(trip.ends())) {
          late.add(order);
          if (!lever.isHopeless(order, trip)) {
            avoidable.add(order);
          }
        }
      }
    }
    late.removeIf(order -> !order.canBeLate);
    double idle = Math.max(0, pickers * secondsAtWork(trips, history) - all.cost());
    return new Scenario(
        lever.kind(),
        pickers,
        trips.size(),
        all.length(),
        all.cost(),
        late.size(),
        avoidable.size(),
        idle,
        trips);
  }

  /**
   * On each day with a release, a due time or a cart, pickers are there for its working hours, or
   * without any from the first of those to the last. The first and last of all bound the replay.
   */
  private static double secondsAtWork(List<Trip> trips, History history) {
    WorkingHours hours = history.hours();
    NavigableMap<Long, DoubleSummaryStatistics> days = new TreeMap<>();
    DoubleConsumer note =
        time ->
            days.computeIfAbsent(WorkingHours.day(time), day -> new DoubleSummaryStatistics())
                .accept(time);
    double lastRelease = history.orders().get(history.orders().size() - 1).release;
    for (PastOrder order : history.orders()) {
      note.accept(hours.beginning(order.release));
      // So that all levers have the same days. One order that is due in a year adds none.
      if (order.due > order.release && order.due <= lastRelease + WorkingHours.DAY) {
        note.accept(hours.ending(order.due));
      }
    }
    for (Trip trip : trips) {
      double begins = hours.beginning(trip.begins());
      double ends = hours.ending(trip.ends());
      note.accept(begins);
      note.accept(ends);
      if (hours.isRoundTheClock() && WorkingHours.day(begins) != WorkingHours.day(ends)) {
        note.accept(WorkingHours.day(ends) * WorkingHours.DAY);
        note.accept(Math.nextDown(WorkingHours.day(ends) * WorkingHours.DAY));
      }
    }
    if (hours.isRoundTheClock()) {
      return days.values().stream().mapToDouble(day -> day.getMax() - day.getMin()).sum();
    }
    double first = days.firstEntry().getValue().getMin();
    double last = days.lastEntry().getValue().getMax();
    return days.keySet().stream()
        .mapToDouble(
            day ->
                hours.working(Math.min(last, (day + 1) * WorkingHours.DAY))
                    - hours.working(Math.max(first, day * WorkingHours.DAY)))
        .sum();
  }

  double hours() {
    return seconds / 3600;
  }

  boolean meetsCutOffs() {
    return avoidable == 0;
  }

  Scenario withoutTrips() {
    return new Scenario(kind, pickers, carts, length, seconds, late, avoidable, idle, List.of());
  }
}
