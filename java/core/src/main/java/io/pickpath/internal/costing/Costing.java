package io.pickpath.internal.costing;

import io.pickpath.Engine;
import io.pickpath.internal.floor.Floor;
import org.jspecify.annotations.Nullable;

/**
 * What all {@link CostModel}s on one floor share: the engine, the handling of a list and of a line,
 * and the distances behind the estimates, which are worked out when first needed. Thread-safe.
 */
public final class Costing {
  /** Enough for the finest estimates on any floor of up to a few thousand junctions. */
  public static final long AMPLE_SET_UP = 200_000_000;

  final Floor floor;
  final Engine engine;
  final long listCost;
  final long lineCost;

  private Zones zones;
  private @Nullable PickSets located;
  private int[] zoneOfPick = {};

  /** With {@link #AMPLE_SET_UP}. */
  public Costing(Floor floor, Engine engine) {
    this(floor, engine, AMPLE_SET_UP);
  }

  /** The distances may take so much work; estimates are coarser with less. */
  public Costing(Floor floor, Engine engine, long setUp) {
    this(floor, engine, floor.timing().listCost(), floor.timing().lineCost(), setUp);
  }

  Costing(Floor floor, Engine engine, long listCost, long lineCost, long setUp) {
    this.floor = floor;
    this.engine = engine;
    this.listCost = listCost;
    this.lineCost = lineCost;
    zones = Zones.affordable(floor, setUp);
  }

  /**
   * For walks between two places, either of which may be {@code Request.ANYWHERE}. Each set by
   * itself must have such a walk. Models of the same sets with other ends take little time or room.
   */
  public CostModel model(PickSets sets, long start, long end) {
    return new CostModel(this, sets, start, end);
  }

  /** Whether a walk leads from every place to every other. */
  public boolean isAllReachable() {
    return floor.isAllReachable();
  }

  boolean hasHandling() {
    return listCost != 0 || lineCost != 0;
  }

  @SuppressWarnings("ReferenceEquality")
  synchronized ZonedPicks locate(PickSets sets, long start, long end) {
    int[] ends = zones.locate(new long[] {start, end});
    int[] picks = ends == null ? null : located == sets ? zoneOfPick : zones.locate(sets.places);
    located = null;
    if (ends == null || picks == null) {
      zones = zones.coarser();
      return locate(sets, start, end);
    }
    Zones measured = zones;
    if (measured.measure()) {
      located = sets;
      zoneOfPick = picks;
    } else {
      zones = zones.emptied();
    }
    return new ZonedPicks(measured, measured.count(), picks, ends[0], ends[1]);
  }
}
