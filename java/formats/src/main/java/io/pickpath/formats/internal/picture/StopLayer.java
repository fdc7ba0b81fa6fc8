package io.pickpath.formats.internal.picture;

import io.pickpath.Point;
import io.pickpath.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Draws a route's numbered stops, its start and end, and the depot and links among them. */
final class StopLayer {
  private static final int MOST_IN_TOOLTIP = 12;

  private StopLayer() {}

  static void draw(List<Stop> stops, List<Point> walk, Point depot, Panel panel, Svg svg) {
    Projection projection = panel.projection;
    Badges badges = new Badges(projection);
    List<List<Stop>> visits = visits(stops);
    visits.removeIf(visit -> !panel.holds(visit.get(0).position()));
    for (List<Stop> visit : visits) {
      badges.cover(projection.of(visit.get(0).position()), 8, 8);
    }
    panel.markFixtures(badges);
    if (!walk.isEmpty()) {
      Point start = walk.get(0);
      Point end = walk.get(walk.size() - 1);
      if (!start.equals(depot) && panel.holds(start)) {
        badges.place(
            projection.of(start), start.equals(end) ? "Start, end" : "Start", Badges.TERMINAL);
      }
      if (!end.equals(start) && !end.equals(depot) && panel.holds(end)) {
        badges.place(projection.of(end), "End", Badges.TERMINAL);
      }
    }
    for (List<Stop> visit : visits) {
      int first = visit.get(0).sequence();
      String label = visit.size() == 1 ? "" + first : first + "–" + (first + visit.size() - 1);
      badges.dot(projection.of(visit.get(0).position()), label, tooltip(visit));
    }
    badges.drawOn(svg);
  }

  /** Groups the stops that follow each other at one point. */
  private static List<List<Stop>> visits(List<Stop> stops) {
    List<List<Stop>> visits = new ArrayList<>();
    Point here = null;
    for (Stop stop : stops) {
      if (stop.isKnown()) {
        if (!stop.position().equals(here)) {
          here = stop.position();
          visits.add(new ArrayList<>());
        }
        visits.get(visits.size() - 1).add(stop);
      }
    }
    return visits;
  }

  private static String tooltip(List<Stop> visit) {
    return visit.stream()
        .limit(MOST_IN_TOOLTIP)
        .map(
            stop ->
                stop.sequence() + ". " + stop.location() + stop.item().map(": "::concat).orElse(""))
        .collect(Collectors.joining("\n"));
  }
}
