package io.pickpath.study.internal.instance;

import io.pickpath.study.internal.storage.Geometry;
import io.pickpath.study.internal.storage.PolicyName;
import io.pickpath.study.internal.storage.StorageSettings;
import java.util.List;
import java.util.Locale;

/** The two experiments of the thesis. */
public enum Preset {
  /** Its Table 3: 576 configurations. */
  THESIS,
  /** Its case study, section 5.1. */
  KUEHNE_NAGEL;

  /** The configuration from which the thesis varies one parameter at a time. */
  public static final Configuration BASE =
      new Configuration(3, 8, 100, 7, PolicyName.RANDOM.name(), null);

  private static final String TEN_SEEDS = "0-9";

  /** The experiment's parameters. */
  public Grid grid() {
    return switch (this) {
      case THESIS ->
          new Grid(
              List.of(1, 3, 5, 11),
              List.of(4, 8, 12, 20),
              List.of(50, 100, 500),
              List.of(5, 7, 20, 50),
              List.of(PolicyName.RANDOM, PolicyName.ABC, PolicyName.ABCACROSS),
              Seeds.parse(TEN_SEEDS),
              Geometry.THESIS,
              StorageSettings.DEFAULT);
      case KUEHNE_NAGEL -> single(3, 23, 500, Geometry.KUEHNE_NAGEL);
    };
  }

  /** The base configuration alone, with ten seeds. */
  public static Grid baseGrid() {
    return single(BASE.blocks(), BASE.aisles(), BASE.rows(), Geometry.THESIS);
  }

  private static Grid single(int blocks, int aisles, int rows, Geometry geometry) {
    return new Grid(
        List.of(blocks),
        List.of(aisles),
        List.of(rows),
        List.of(BASE.picks()),
        List.of(PolicyName.RANDOM),
        Seeds.parse(TEN_SEEDS),
        geometry,
        StorageSettings.DEFAULT);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
