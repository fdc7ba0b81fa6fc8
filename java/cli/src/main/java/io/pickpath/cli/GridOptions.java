package io.pickpath.cli;

import io.pickpath.InvalidInputException;
import io.pickpath.study.internal.instance.Grid;
import io.pickpath.study.internal.instance.Preset;
import io.pickpath.study.internal.instance.Seeds;
import io.pickpath.study.internal.storage.Capacities;
import io.pickpath.study.internal.storage.ClassProbabilities;
import io.pickpath.study.internal.storage.Geometry;
import io.pickpath.study.internal.storage.PolicyName;
import io.pickpath.study.internal.storage.StorageSettings;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that describe generated lists. Each replaces one parameter of the preset. */
final class GridOptions {
  private static final String NUMBERS = "N,...";

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description =
          "thesis or kuehne-nagel. Without one: 3 blocks, 8 aisles, 100 rows, 7 picks, random"
              + " storage, seeds 0-9. The flags below replace single parameters.")
  private @Nullable Preset preset;

  @Option(
      names = "--blocks",
      paramLabel = NUMBERS,
      split = ",",
      hideParamSyntax = true,
      description = "Blocks.")
  private @Nullable List<Integer> blocks;

  @Option(
      names = "--aisles",
      paramLabel = NUMBERS,
      split = ",",
      hideParamSyntax = true,
      description = "Aisles.")
  private @Nullable List<Integer> aisles;

  @Option(
      names = "--rows",
      paramLabel = NUMBERS,
      split = ",",
      hideParamSyntax = true,
      description = "Rows in a block.")
  private @Nullable List<Integer> rows;

  @Option(
      names = {"--policy", "--policies"},
      paramLabel = "NAME,...",
      hideParamSyntax = true,
      split = ",",
      description =
          "Storage: random, abc (within-aisle), abcacross (across-aisle), nearest-subaisle,"
              + " nearest-location, full-turnover, dedicated, closest-open-location.")
  private @Nullable List<String> policies;

  @Option(names = "--seeds", paramLabel = "N-N,...", description = "One list for each seed.")
  private @Nullable String seeds;

  @Option(
      names = "--geometry",
      paramLabel = "NAME",
      description = "thesis (row 1 lies on the cross aisle) or kuehne-nagel (one unit from it).")
  private @Nullable Geometry geometry;

  @Option(
      names = "--class-probabilities",
      paramLabel = "A,B,C",
      split = ",",
      hideParamSyntax = true,
      description = "The classes' shares of the picks (default 60,30,10).")
  private @Nullable List<Double> probabilities;

  @Option(
      names = "--class-aisles",
      paramLabel = "A,B",
      split = ",",
      hideParamSyntax = true,
      description = "The aisles of class A and B under abc (default: by the number of aisles).")
  private @Nullable List<Integer> classAisles;

  @Option(
      names = "--class-shares",
      paramLabel = "A,B",
      split = ",",
      hideParamSyntax = true,
      description = "Their shares of the racks under the other policies (default 0.1,0.2).")
  private @Nullable List<Double> classShares;

  @Option(
      names = "--occupancy",
      paramLabel = "SHARE",
      description = "The share of slots in use under closest-open-location (default 0.8).")
  private double occupancy = StorageSettings.DEFAULT.occupancy();

  @Nullable Preset preset() {
    return preset;
  }

  /** The grid, with the numbers of picks that the command's own {@code --picks} gives. */
  Grid grid(@Nullable String picks) {
    Grid base = preset != null ? preset.grid() : Preset.baseGrid();
    return new Grid(
        blocks != null ? blocks : base.blocks(),
        aisles != null ? aisles : base.aisles(),
        rows != null ? rows : base.rows(),
        picks != null ? counts(picks) : base.picks(),
        policies != null ? policies.stream().map(PolicyName::parse).toList() : base.policies(),
        seeds != null ? Seeds.parse(seeds) : base.seeds(),
        geometry != null ? geometry : base.geometry(),
        storage());
  }

  private static List<Integer> counts(String picks) {
    try {
      return Arrays.stream(picks.split(",", -1)).map(String::strip).map(Integer::valueOf).toList();
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          "--picks is '"
              + picks
              + "'; give numbers such as 7,20, since a file of"
              + " picks goes with 'study --layout'",
          e);
    }
  }

  private StorageSettings storage() {
    requirePair("--class-aisles", classAisles);
    requirePair("--class-shares", classShares);
    return new StorageSettings(
        probabilities != null ? ClassProbabilities.of(probabilities) : ClassProbabilities.DEFAULT,
        classAisles != null ? Capacities.ofAisles(classAisles.get(0), classAisles.get(1)) : null,
        classShares != null
            ? Capacities.ofShares(classShares.get(0), classShares.get(1))
            : Capacities.DEFAULT_SHARES,
        occupancy);
  }

  private static void requirePair(String flag, @Nullable List<? extends Number> values) {
    if (values != null && values.size() != 2) {
      throw new InvalidInputException(
          flag + " is " + values + "; give two numbers, for class A and B, since C has the rest");
    }
  }
}
