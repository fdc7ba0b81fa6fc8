package io.pickpath.formats.internal.draft;

import io.pickpath.AisleLayout;
import io.pickpath.InvalidInputException;
import io.pickpath.Point;
import io.pickpath.formats.internal.layout.LocationPoints.Bin;
import io.pickpath.formats.internal.output.Decimals;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A floor guessed from where its bins lie, and the guesses in words. Bins stand on lines in both
 * directions. The lines along which codes stay alike, and between which there is room to walk, are
 * the racks; {@link AisleFinder} puts aisles between them, and {@link CrossAisleFinder} cross
 * aisles through them. There is no guarantee: walls and one-way rules leave no trace in the bins.
 */
public record Draft(AisleLayout layout, List<String> guesses) {
  public enum Axis {
    X,
    Y
  }

  /** Bins stand on lines only if they fill at least this share of the lines' crossings. */
  private static final double LEAST_FILL = 0.04;

  /** A depot within this many bays of a walkway is moved onto it. */
  private static final double NEAR_IN_BAYS = 3;

  /**
   * Drafts one storey.
   *
   * @param depot null if it is on another storey
   * @param along overrules the guess
   * @param start overrules the guess, and the bins' aisle names
   */
  public static Draft of(
      List<Bin> all,
      @Nullable Point depot,
      @Nullable Axis along,
      AisleFinder.@Nullable Start start) {
    List<Bin> strays = StrayBins.among(all);
    List<Bin> bins = new ArrayList<>(all);
    Set<String> strayCodes = strays.stream().map(Bin::code).collect(Collectors.toSet());
    bins.removeIf(bin -> strayCodes.contains(bin.code()));
    double[] binXs = bins.stream().mapToDouble(Bin::x).toArray();
    double[] binYs = bins.stream().mapToDouble(Bin::y).toArray();
    BinLines xs = BinLines.of(binXs, binYs);
    BinLines ys = BinLines.of(binYs, binXs);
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
    double linesOnX = NamedAisles.linesOfAName(bins, bin -> xs.indexOf(bin.x()));
    double linesOnY = NamedAisles.linesOfAName(bins, bin -> ys.indexOf(bin.y()));
    boolean fitsX = NamedAisles.fit(bins, linesOnY, linesOnX);
    boolean fitsY = NamedAisles.fit(bins, linesOnX, linesOnY);
    boolean alongX =
        along != null ? along == Axis.X : fitsX != fitsY ? fitsX : runAlongX(onX, onY, depot);
    ParallelRacks racks = alongX ? onX : onY;
    NamedAisles names =
        (alongX ? fitsX : fitsY) ? new NamedAisles(bins, alongX ? ys : xs, alongX) : null;
    AisleFinder finder = new AisleFinder(racks, depot);
    List<AisleFinder.Guess> aisles =
        names != null && start == null ? finder.aisles(names) : finder.aisles(start);
    Draft draft = join(racks, aisles, names, depot);
    List<String> guesses = draft.guesses();
    if (names != null) {
      guesses.add(
          1,
          "The bins' own aisles give the names"
              + (start == null ? ", and say which racks share an aisle." : "."));
    } else if (linesOnX > 0) {
      guesses.add(
          1,
          "The bins' own aisles are not used: most bins have none, or those of one aisle do not"
              + " stand in straight racks.");
    }
    if (!strays.isEmpty()) {
      guesses.add(
          ("The draft leaves out "
                  + Messages.count(strays.size(), "location")
                  + " far from any rack: ")
              + Messages.quoteAll(strays.stream().map(Bin::code).toList())
              + ". A route takes each as lying at the nearest point of a walkway.");
    }
    return draft;
  }

  private static Draft join(
      ParallelRacks racks,
      List<AisleFinder.Guess> aisles,
      @Nullable NamedAisles names,
      @Nullable Point depot) {
    Point at = depot != null ? depot : Point.of(0, 0);
    double x = LayoutAssembler.rounded(racks.alongX ? at.y() : at.x());
    double y = LayoutAssembler.rounded(racks.alongX ? at.x() : at.y());
    List<CrossAisleFinder.Guess> crossAisles =
        CrossAisleFinder.find(racks, depot != null ? y : Double.NaN);
    Sketch sketch = new LayoutAssembler(racks, aisles, crossAisles).sketch(names);
    List<String> guesses = describe(racks, aisles, sketch.layout(racks.alongX, x, y));
    if (depot != null && sketch.leadTo(x, y, near(racks, aisles))) {
      guesses.add(
          "The depot lies away from the racks, so walkways named 'depot' lead to it, at right"
              + " angles.");
    }
    AisleLayout layout = sketch.layout(racks.alongX, x, y);
    Point placed = layout.depot();
    double moved = Math.hypot(placed.x() - at.x(), placed.y() - at.y());
    if (depot != null && moved >= 0.001) {
      guesses.add(
          ("The depot is moved by " + Decimals.format(moved) + " onto the nearest walkway, at ")
              + (Decimals.format(placed.x()) + "," + Decimals.format(placed.y()))
              + "; lengths count from there.");
    }
    return new Draft(layout, guesses);
  }

  /** A walkway nearer than this to an outer aisle could take that aisle's bins. */
  private static double near(ParallelRacks racks, List<AisleFinder.Guess> aisles) {
    double first = aisles.get(0).position() - racks.positions[0];
    double last = racks.positions[racks.count() - 1] - aisles.get(aisles.size() - 1).position();
    return Math.max(
        Math.max(NEAR_IN_BAYS * racks.bayPitch, racks.wideGap()), 2.5 * Math.max(first, last));
  }

  private static boolean runAlongX(ParallelRacks onX, ParallelRacks onY, @Nullable Point depot) {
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
      ParallelRacks racks, List<AisleFinder.Guess> aisles, AisleLayout layout) {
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
    return guesses;
  }
}
