package io.pickpath.formats.internal.draft;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.AisleLayout;
import io.pickpath.InvalidInputException;
import io.pickpath.Point;
import io.pickpath.formats.internal.layout.LocationPoints.Bin;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A draft of each storey of the bins, the depot's first. Stairs and lifts leave no trace in the
 * bins, so no links join them. Where the bins lie on one storey, its name is empty.
 */
public record SiteDraft(Map<String, AisleLayout> storeys, List<String> guesses) {
  private static final String GROUND =
      "(?iu)0+|g|gf|eg|rdc|bg|pb|ground.*|erdgescho.*|rez.de.chauss.*|begane.*|planta.baja";

  /** The storey of the depot is guessed if it is null. */
  public static SiteDraft of(
      List<Bin> bins,
      Point depot,
      @Nullable String depotStorey,
      Draft.@Nullable Axis along,
      AisleFinder.@Nullable Start start) {
    Map<String, List<Bin>> byStorey = new LinkedHashMap<>();
    bins.forEach(
        bin -> byStorey.computeIfAbsent(bin.storey(), first -> new ArrayList<>()).add(bin));
    if (byStorey.size() < 2 || byStorey.containsKey("")) {
      Draft draft = Draft.of(bins, depot, along, start);
      return new SiteDraft(Map.of("", draft.layout()), draft.guesses());
    }
    SiteDraft site = new SiteDraft(new LinkedHashMap<>(), new ArrayList<>());
    String home = depotStorey != null ? named(depotStorey, byStorey) : likelyHome(byStorey, depot);
    if (depotStorey == null) {
      site.guesses.add("The depot is on storey " + quote(home) + ".");
    }
    List<Map.Entry<String, List<Bin>>> ordered = new ArrayList<>(byStorey.entrySet());
    ordered.sort(Comparator.comparing(storey -> !storey.getKey().equals(home)));
    for (Map.Entry<String, List<Bin>> storey : ordered) {
      String name = storey.getKey();
      try {
        Draft draft = Draft.of(storey.getValue(), name.equals(home) ? depot : null, along, start);
        site.storeys.put(name, draft.layout());
        draft.guesses().forEach(guess -> site.guesses.add("Storey " + quote(name) + ": " + guess));
      } catch (InvalidInputException e) {
        throw new InvalidInputException(
            ("on storey " + quote(name) + ", " + e.getMessage())
                + " Or filter out that storey's rows, if nothing is picked there.",
            e);
      }
    }
    return site;
  }

  /** Where the depot came to lie, with its storey. */
  public Point depot() {
    Map.Entry<String, AisleLayout> home = storeys.entrySet().iterator().next();
    return home.getValue().depot().onStorey(home.getKey());
  }

  private static String named(String name, Map<String, List<Bin>> byStorey) {
    return byStorey.keySet().stream()
        .filter(name.strip()::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    ("no bin is on the depot's storey " + quote(name) + ". Name one of ")
                        + (Messages.quoteAll(new ArrayList<>(byStorey.keySet())) + ".")));
  }

  /**
   * The storey that is named like a ground floor, or else the one with the most bins among those
   * that overlap the nearest. Halls side by side do not overlap.
   */
  private static String likelyHome(Map<String, List<Bin>> byStorey, Point depot) {
    List<Bin> nearest =
        Collections.min(
            byStorey.values(), Comparator.comparingDouble(bins -> distance(bins, depot)));
    return Collections.max(
            byStorey.entrySet(),
            Comparator.comparing(
                    (Map.Entry<String, List<Bin>> storey) -> storey.getKey().matches(GROUND))
                .thenComparing(
                    storey ->
                        overlap(storey.getValue(), nearest, Bin::x)
                            && overlap(storey.getValue(), nearest, Bin::y))
                .thenComparing(storey -> storey.getValue().size()))
        .getKey();
  }

  private static double distance(List<Bin> bins, Point to) {
    return bins.stream()
        .mapToDouble(bin -> Math.hypot(bin.x() - to.x(), bin.y() - to.y()))
        .min()
        .orElseThrow();
  }

  private static boolean overlap(List<Bin> some, List<Bin> others, ToDoubleFunction<Bin> axis) {
    DoubleSummaryStatistics first = some.stream().mapToDouble(axis).summaryStatistics();
    DoubleSummaryStatistics second = others.stream().mapToDouble(axis).summaryStatistics();
    return first.getMin() <= second.getMax() && second.getMin() <= first.getMax();
  }
}
