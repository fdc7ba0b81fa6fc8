package io.pickpath.app.internal.draft;

import io.pickpath.AisleLayout;
import io.pickpath.InvalidInputException;
import io.pickpath.Point;
import io.pickpath.formats.internal.layout.LocationPoints.Bin;
import io.pickpath.formats.internal.output.Decimals;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A floor guessed from where its bins lie, and the guesses in words. Bins stand on lines in both
 * directions. The lines along which codes stay alike, and between which there is room to walk, are
 * the racks; {@link AisleFinder} puts aisles between them, and {@link CrossAisleFinder} cross
 * aisles through them. There is no guarantee: walls and one-way rules leave no trace in the bins.
 */
record Draft(AisleLayout layout, List<String> guesses) {
  enum Axis {
    X,
    Y
  }

  /** Bins stand on lines only if they fill at least this share of the lines' crossings. */
  private static final double LEAST_FILL = 0.04;

  static Draft of(
      List<Bin> all, Point depot, @Nullable Axis along, AisleFinder.@Nullable Start start) {
    List<Bin> strays = StrayBins.among(all);
    List<Bin> bins = new ArrayList<>(all);
    bins.removeAll(new HashSet<>(strays));
    BinLines xs = BinLines.of(bins.stream().mapToDouble(Bin::x).toArray());
    BinLines ys = BinLines.of(bins.stream().mapToDouble(Bin::y).toArray());
    if (xs.count() < 2 && ys.count() < 2) {
      throw new InvalidInputException(
          "a draft needs bins at two or more points. Export their x and y.");
    }
    ParallelRacks onX = new ParallelRacks(bins, xs, ys, true);
    if (onX.size() < LEAST_FILL * xs.count() * ys.count()) {
      throw new InvalidInputException(
          "the bins do not stand in straight racks along x or y. Turn the coordinates so that they"
              + " do, or describe the floor as a graph.");
    }
    ParallelRacks onY = new ParallelRacks(bins, xs, ys, false);
    ParallelRacks racks =
        (along != null ? along == Axis.X : runAlongX(onX, onY, depot)) ? onX : onY;
    double depotAlong = racks.alongX ? depot.x() : depot.y();
    List<AisleFinder.Guess> aisles = new AisleFinder(racks, depot).aisles(start);
    AisleLayout layout =
        new LayoutAssembler(racks, aisles, CrossAisleFinder.find(racks, depotAlong))
            .layout(racks.alongX ? depot.y() : depot.x(), depotAlong);
    List<String> guesses = describe(racks, aisles, layout, depot);
    if (!strays.isEmpty()) {
      guesses.add(
          ("The draft leaves out "
                  + Messages.count(strays.size(), "location")
                  + " far from any rack: ")
              + Messages.quoteAll(strays.stream().map(Bin::code).toList())
              + ". A route takes each as lying at the nearest point of a walkway.");
    }
    return new Draft(layout, guesses);
  }

  private static boolean runAlongX(ParallelRacks onX, ParallelRacks onY, Point depot) {
    if (onX.count() < 2 || onY.count() < 2) {
      return onX.count() < 2;
    }
    double room =
        Math.max(-1.5, Math.min(1.5, Math.log(onX.wideGap() / onY.wideGap()) / Math.log(2)));
    double likeness = onX.likenessAlong() - onY.likenessAlong();
    double pairs =
        (new AisleFinder(onX, depot).isPaired() ? 1 : 0)
            - (new AisleFinder(onY, depot).isPaired() ? 1 : 0);
    return room + (Math.abs(likeness) > 0.5 ? Math.signum(likeness) : 0) + 0.8 * pairs > 0;
  }

  private static List<String> describe(
      ParallelRacks racks, List<AisleFinder.Guess> aisles, AisleLayout layout, Point depot) {
    String along = racks.alongX ? "x" : "y";
    List<String> guesses = new ArrayList<>();
    guesses.add(
        "The aisles run along "
            + along
            + ", with a bay every "
            + Decimals.format(racks.bayPitch)
            + ".");
    boolean isCentred =
        aisles.stream()
            .allMatch(
                aisle ->
                    aisle.firstRack() == aisle.lastRack()
                        && aisle.position() == racks.positions[aisle.firstRack()]);
    long pairs = aisles.stream().filter(aisle -> aisle.firstRack() != aisle.lastRack()).count();
    guesses.add(
        isCentred
            ? "The bins lie on the centre lines of " + Messages.count(aisles.size(), "aisle") + "."
            : Messages.count(racks.count(), "rack")
                + " face "
                + Messages.count(aisles.size(), "aisle")
                + ": "
                + pairs
                + " with a rack on either side, "
                + (aisles.size() - pairs)
                + " with one.");
    guesses.add(
        "Cross aisles lie at "
            + along
            + " = "
            + layout.crossAisles().stream()
                .map(
                    cross ->
                        Decimals.format(cross.y())
                            + (cross.from().isPresent() || cross.to().isPresent()
                                ? " (part of the way)"
                                : ""))
                .collect(Collectors.joining(", "))
            + ". The first and the last are assumed, and so is that all walkways are two-way.");
    Point placed = layout.depot();
    double moved = Math.hypot(placed.x() - depot.x(), placed.y() - depot.y());
    if (moved >= 0.001) {
      guesses.add(
          "The depot is moved by "
              + Decimals.format(moved)
              + " onto the nearest walkway, at "
              + Decimals.format(placed.x())
              + ","
              + Decimals.format(placed.y())
              + "; lengths count from there.");
    }
    return guesses;
  }
}
