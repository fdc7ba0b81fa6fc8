package io.pickpath.app.internal.draft;

import io.pickpath.Aisle;
import io.pickpath.AisleLayout;
import io.pickpath.CrossAisle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Joins the guessed aisles and cross aisles into a layout: their names, their ends, the depot. */
final class FloorPlan {
  private final Racks racks;
  private final List<Facing.Guess> aisles;
  private final List<Openings.Guess> openings;
  private final List<String> names;

  /** For each aisle, the openings at which it begins and ends. */
  private final int[] from;

  private final int[] to;

  FloorPlan(Racks racks, List<Facing.Guess> aisles, List<Openings.Guess> found) {
    this.racks = racks;
    this.aisles = aisles;
    openings =
        found.stream()
            .filter(
                opening ->
                    isThroughAll(opening)
                        || IntStream.range(0, aisles.size()).filter(a -> meets(opening, a)).count()
                            > 1)
            .toList();
    names = aisleNames();
    from = new int[aisles.size()];
    to = new int[aisles.size()];
    for (int a = 0; a < from.length; a++) {
      findEnds(a);
    }
  }

  /** The depot goes to the nearest point of a walkway. */
  AisleLayout layout(double depotAcross, double depotAlong) {
    AisleLayout.Builder layout = AisleLayout.builder().aislesAlongX(racks.alongX);
    double nearest = Double.MAX_VALUE;
    for (int c = 0; c < openings.size(); c++) {
      int opening = c;
      int[] met =
          IntStream.range(0, from.length)
              .filter(
                  a -> from[a] <= opening && opening <= to[a] && meets(openings.get(opening), a))
              .toArray();
      int first = met.length > 0 ? met[0] : 0;
      int last = met.length > 0 ? met[met.length - 1] : 0;
      CrossAisle cross = CrossAisle.at(crossName(c), along(c));
      cross = first > 0 ? cross.from(names.get(first)) : cross;
      layout.crossAisle(last < from.length - 1 ? cross.to(names.get(last)) : cross);
      double at = Math.max(across(first), Math.min(depotAcross, across(last)));
      double distance = Math.hypot(at - depotAcross, along(c) - depotAlong);
      if (distance < nearest) {
        nearest = distance;
        layout.depotOnCrossAisle(crossName(c), at);
      }
    }
    for (int a = 0; a < from.length; a++) {
      Aisle aisle = Aisle.at(names.get(a), across(a));
      aisle = from[a] > 0 ? aisle.from(crossName(from[a])) : aisle;
      layout.aisle(to[a] < openings.size() - 1 ? aisle.to(crossName(to[a])) : aisle);
      double at = Math.max(along(from[a]), Math.min(depotAlong, along(to[a])));
      double distance = Math.hypot(across(a) - depotAcross, at - depotAlong);
      if (distance <= nearest) {
        nearest = distance;
        layout.depot(names.get(a), at);
      }
    }
    return layout.build();
  }

  private void findEnds(int a) {
    Facing.Guess aisle = aisles.get(a);
    double[] bays =
        IntStream.rangeClosed(aisle.firstRack(), aisle.lastRack())
            .mapToObj(racks::baysOf)
            .flatMapToDouble(Arrays::stream)
            .sorted()
            .toArray();
    to[a] =
        matching(c -> along(c) > bays[bays.length - 1] && meets(openings.get(c), a))
            .min()
            .orElse(openings.size() - 1);
    // One end is on a cross aisle through the whole floor, so that no aisle is cut off.
    boolean isJoined = isThroughAll(openings.get(to[a]));
    from[a] =
        matching(
                c ->
                    along(c) < bays[0]
                        && (isJoined ? meets(openings.get(c), a) : isThroughAll(openings.get(c))))
            .max()
            .orElse(0);
  }

  private IntStream matching(IntPredicate opening) {
    return IntStream.range(0, openings.size()).filter(opening);
  }

  private boolean isThroughAll(Openings.Guess opening) {
    return opening.firstRack() == 0 && opening.lastRack() == racks.count() - 1;
  }

  private boolean meets(Openings.Guess opening, int a) {
    return opening.firstRack() <= aisles.get(a).lastRack()
        && aisles.get(a).firstRack() <= opening.lastRack();
  }

  /** The first part of the codes where that tells the aisles apart, and else numbers. */
  private List<String> aisleNames() {
    List<String> fromCodes = new ArrayList<>();
    for (Facing.Guess aisle : aisles) {
      IntStream.rangeClosed(aisle.firstRack(), aisle.lastRack())
          .mapToObj(racks::codesOf)
          .flatMap(List::stream)
          .map(code -> code.split("[^\\p{L}\\p{N}]", 2)[0].toUpperCase(Locale.ROOT))
          .distinct()
          .limit(2)
          .forEach(fromCodes::add);
    }
    if (fromCodes.size() == aisles.size()
        && !fromCodes.contains("")
        && fromCodes.stream().distinct().count() == aisles.size()) {
      return fromCodes;
    }
    return IntStream.rangeClosed(1, aisles.size()).mapToObj(a -> (a < 10 ? "0" : "") + a).toList();
  }

  private String crossName(int c) {
    if (c == 0 || c == openings.size() - 1) {
      return c == 0 ? "front" : "back";
    }
    return openings.size() == 3 ? "middle" : "middle" + c;
  }

  private double across(int aisle) {
    return rounded(aisles.get(aisle).position());
  }

  private double along(int opening) {
    return rounded(openings.get(opening).position());
  }

  private static double rounded(double length) {
    return (double) Math.round(length * 1000) / 1000;
  }
}
