package io.pickpath.app.internal.replay;

import io.pickpath.Route;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Who is free at the present time of a replay, and the trips that all have made. */
final class Pickers {
  final List<Trip> trips = new ArrayList<>();

  private final PriorityQueue<Integer> free = new PriorityQueue<>();
  private final PriorityQueue<Trip> busy =
      new PriorityQueue<>(Comparator.comparingDouble(Trip::ends));
  private double now = Double.NEGATIVE_INFINITY;

  Pickers(int count) {
    IntStream.rangeClosed(1, count).forEach(free::add);
  }

  /** Moves the clock to this time, or on to when a picker is free, and returns where it stands. */
  double nextFreeFrom(double time) {
    now = Math.max(Math.max(now, time), free.isEmpty() ? busy.element().ends() : time);
    while (!busy.isEmpty() && busy.element().ends() <= now) {
      free.add(busy.remove().picker());
    }
    return now;
  }

  /** Sends off the free picker with the lowest number. */
  void send(List<PastOrder.Line> lines, int[] totes, Route route, double seconds) {
    Trip trip = new Trip(lines, totes, route, seconds, free.remove(), now);
    trips.add(trip);
    busy.add(trip);
  }
}
