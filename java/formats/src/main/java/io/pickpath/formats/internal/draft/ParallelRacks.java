package io.pickpath.formats.internal.draft;

import io.pickpath.formats.internal.layout.LocationPoints.Bin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The bins as parallel racks, on the assumption that these run along a given axis. */
final class ParallelRacks {
  final boolean alongX;

  /** Where each rack stands, across the aisles. */
  final double[] positions;

  /** Where any rack has a bay, along the aisles. */
  final double[] bays;

  /** The usual step from one bay of a rack to the next; zero if no rack has two. */
  final double bayPitch;

  /** For each rack, the lowest code in each of its bays. */
  private final List<NavigableMap<Double, String>> codes = new ArrayList<>();

  ParallelRacks(List<Bin> bins, BinLines xs, BinLines ys, boolean alongX) {
    this.alongX = alongX;
    BinLines across = alongX ? ys : xs;
    BinLines along = alongX ? xs : ys;
    positions = across.positions;
    bays = along.positions;
    for (int rack = 0; rack < positions.length; rack++) {
      codes.add(new TreeMap<>());
    }
    for (Bin bin : bins) {
      codes
          .get(across.indexOf(alongX ? bin.y() : bin.x()))
          .merge(
              bays[along.indexOf(alongX ? bin.x() : bin.y())],
              bin.code(),
              (a, b) -> a.compareTo(b) <= 0 ? a : b);
    }
    bayPitch =
        BinLines.median(
            codes.stream()
                .flatMapToDouble(rack -> Arrays.stream(BinLines.gaps(toArray(rack))))
                .toArray());
  }

  int count() {
    return positions.length;
  }

  double[] baysOf(int rack) {
    return toArray(codes.get(rack));
  }

  List<String> codesOf(int rack) {
    return List.copyOf(codes.get(rack).values());
  }

  /** The number of bays in all racks. */
  int size() {
    return codes.stream().mapToInt(Map::size).sum();
  }

  /** The usual gap between racks, of the wider kind where wide and narrow ones alternate. */
  double wideGap() {
    double[] gaps = BinLines.gaps(positions);
    double[] wider = new double[(gaps.length + 1) / 2];
    Arrays.setAll(wider, i -> Math.max(gaps[2 * i], gaps[Math.min(2 * i + 1, gaps.length - 1)]));
    return BinLines.median(wider);
  }

  /** How many first characters codes share, on average, half a rack's length apart. */
  double likenessAlong() {
    double sum = 0;
    int pairs = 0;
    for (int rack = 0; rack < count(); rack++) {
      List<String> inRack = codesOf(rack);
      for (int i = 0; i < inRack.size() / 2; i++, pairs++) {
        sum += sharedPrefix(inRack.get(i), inRack.get(i + (inRack.size() + 1) / 2));
      }
    }
    return sum / Math.max(1, pairs);
  }

  /** How many first characters codes share, on average, with the nearest bay of the next rack. */
  double likenessAcross(int rack) {
    NavigableMap<Double, String> next = codes.get(rack + 1);
    double sum = 0;
    for (Map.Entry<Double, String> bay : codes.get(rack).entrySet()) {
      Map.Entry<Double, String> opposite = next.floorEntry(bay.getKey());
      sum +=
          sharedPrefix(
              bay.getValue(), (opposite != null ? opposite : next.firstEntry()).getValue());
    }
    return sum / codes.get(rack).size();
  }

  private static int sharedPrefix(String a, String b) {
    int length = 0;
    while (length < Math.min(a.length(), b.length()) && a.charAt(length) == b.charAt(length)) {
      length++;
    }
    return length;
  }

  private static double[] toArray(NavigableMap<Double, String> rack) {
    return rack.keySet().stream().mapToDouble(Double::doubleValue).toArray();
  }
}
