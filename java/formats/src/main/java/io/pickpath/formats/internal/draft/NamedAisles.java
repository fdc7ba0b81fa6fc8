package io.pickpath.formats.internal.draft;

import static java.util.stream.Collectors.groupingBy;

import io.pickpath.formats.internal.layout.LocationPoints.Bin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/**
 * What the bins' own aisle names say: which way the aisles run, which racks share one, and what it
 * is called. Majorities decide, so a few wrong or missing names change nothing.
 */
final class NamedAisles {
  /** An aisle has a rack on either side, and each may be double-deep. */
  private static final int MOST_RACKS = 4;

  /** For each rack, how many of its bins have each name. */
  private final List<Map<String, Integer>> names = new ArrayList<>();

  NamedAisles(List<Bin> bins, BinLines across, boolean alongX) {
    for (int rack = 0; rack < across.count(); rack++) {
      names.add(new TreeMap<>());
    }
    for (Bin bin : bins) {
      if (!bin.aisle().isEmpty()) {
        names.get(across.indexOf(alongX ? bin.y() : bin.x())).merge(bin.aisle(), 1, Integer::sum);
      }
    }
  }

  /** The usual number of lines on which the bins of one name stand; zero without names. */
  static double linesOfAName(List<Bin> bins, ToIntFunction<Bin> line) {
    Collection<List<Bin>> aisles =
        bins.stream()
            .filter(bin -> !bin.aisle().isEmpty())
            .collect(groupingBy(Bin::aisle))
            .values();
    return BinLines.median(
        aisles.stream()
            .mapToDouble(aisle -> aisle.stream().mapToInt(line).distinct().count())
            .toArray());
  }

  /** Whether most bins have a name, and those of one name stand as an aisle's do. */
  static boolean fit(List<Bin> bins, double linesAcross, double linesAlong) {
    return 2 * bins.stream().filter(bin -> !bin.aisle().isEmpty()).count() > bins.size()
        && linesAcross <= MOST_RACKS
        && linesAlong > 1;
  }

  /** Whether a rack and the next one belong to one aisle. */
  boolean share(int rack) {
    Map<String, Integer> next = names.get(rack + 1);
    int shared = 0;
    for (Map.Entry<String, Integer> name : names.get(rack).entrySet()) {
      shared += Math.min(name.getValue(), next.getOrDefault(name.getKey(), 0));
    }
    return 2 * shared > Math.min(total(names.get(rack)), total(next));
  }

  /** The most common name in an aisle's racks; empty if they have none. */
  String nameOf(AisleFinder.Guess aisle) {
    Map<String, Integer> all = new TreeMap<>();
    for (Map<String, Integer> rack : names.subList(aisle.firstRack(), aisle.lastRack() + 1)) {
      rack.forEach((name, count) -> all.merge(name, count, Integer::sum));
    }
    return all.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  private static int total(Map<String, Integer> counts) {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }
}
