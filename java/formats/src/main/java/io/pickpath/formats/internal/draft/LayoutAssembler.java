package io.pickpath.formats.internal.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Joins the guessed aisles and cross aisles into a sketch, with their names and their ends. */
final class LayoutAssembler {
  private final ParallelRacks racks;
  private final List<AisleFinder.Guess> aisles;
  private final List<CrossAisleFinder.Guess> crossAisles;

  /** For each aisle, the crossAisles at which it begins and ends. */
  private final int[] from;

  private final int[] to;

  LayoutAssembler(
      ParallelRacks racks, List<AisleFinder.Guess> aisles, List<CrossAisleFinder.Guess> found) {
    this.racks = racks;
    this.aisles = aisles;
    crossAisles =
        found.stream()
            .filter(
                crossAisle ->
                    isThroughAll(crossAisle)
                        || IntStream.range(0, aisles.size())
                                .filter(a -> meets(crossAisle, a))
                                .count()
                            > 1)
            .toList();
    from = new int[aisles.size()];
    to = new int[aisles.size()];
    for (int a = 0; a < from.length; a++) {
      findEnds(a);
    }
  }

  /** Takes the aisles' names from the bins' own, if these are given. */
  Sketch sketch(@Nullable NamedAisles given) {
    Sketch sketch = new Sketch();
    for (int c = 0; c < crossAisles.size(); c++) {
      int crossAisle = c;
      int[] met =
          IntStream.range(0, from.length)
              .filter(
                  a ->
                      from[a] <= crossAisle
                          && crossAisle <= to[a]
                          && meets(crossAisles.get(crossAisle), a))
              .toArray();
      int first = met.length > 0 ? met[0] : 0;
      int last = met.length > 0 ? met[met.length - 1] : 0;
      sketch.addCrossAisle(crossName(c), along(c), across(first), across(last));
    }
    List<String> names = aisleNames();
    for (int a = 0; a < from.length; a++) {
      String name = given == null ? "" : given.nameOf(aisles.get(a));
      sketch.addAisle(
          name.isEmpty() ? names.get(a) : name, across(a), along(from[a]), along(to[a]));
    }
    return sketch;
  }

  private void findEnds(int a) {
    AisleFinder.Guess aisle = aisles.get(a);
    double[] bays =
        IntStream.rangeClosed(aisle.firstRack(), aisle.lastRack())
            .mapToObj(racks::baysOf)
            .flatMapToDouble(Arrays::stream)
            .sorted()
            .toArray();
    to[a] =
        matching(c -> along(c) > bays[bays.length - 1] && meets(crossAisles.get(c), a))
            .min()
            .orElse(crossAisles.size() - 1);
    // One end is on a cross aisle through the whole floor, so that no aisle is cut off.
    boolean isJoined = isThroughAll(crossAisles.get(to[a]));
    from[a] =
        matching(
                c ->
                    along(c) < bays[0]
                        && (isJoined
                            ? meets(crossAisles.get(c), a)
                            : isThroughAll(crossAisles.get(c))))
            .max()
            .orElse(0);
  }

  private IntStream matching(IntPredicate crossAisle) {
    return IntStream.range(0, crossAisles.size()).filter(crossAisle);
  }

  private boolean isThroughAll(CrossAisleFinder.Guess crossAisle) {
    return crossAisle.firstRack() == 0 && crossAisle.lastRack() == racks.count() - 1;
  }

  private boolean meets(CrossAisleFinder.Guess crossAisle, int a) {
    return crossAisle.firstRack() <= aisles.get(a).lastRack()
        && aisles.get(a).firstRack() <= crossAisle.lastRack();
  }

  /** The first part of the codes where that tells the aisles apart, and else numbers. */
  private List<String> aisleNames() {
    List<String> fromCodes = new ArrayList<>();
    for (AisleFinder.Guess aisle : aisles) {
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
    if (c == 0 || c == crossAisles.size() - 1) {
      return c == 0 ? "front" : "back";
    }
    return crossAisles.size() == 3 ? "middle" : "middle" + c;
  }

  private double across(int aisle) {
    return rounded(aisles.get(aisle).position());
  }

  private double along(int crossAisle) {
    return rounded(crossAisles.get(crossAisle).position());
  }

  static double rounded(double length) {
    return (double) Math.round(length * 1000) / 1000;
  }
}
