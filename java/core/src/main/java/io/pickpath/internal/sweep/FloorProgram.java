package io.pickpath.internal.sweep;

import io.pickpath.internal.floor.ChainMap;
import io.pickpath.internal.floor.ClosedSpans;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.floor.GridFloor;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * A whole floor compiled into a {@link SweepProgram}, and where its places lie on the steps. It is
 * compiled once for a layout and serves every list, whatever its closures. Thread-safe.
 */
public final class FloorProgram {
  /** Keeps the ordering of a floor within about a second. */
  private static final int MOST_JUNCTIONS = 30_000;

  private record Compiled(@Nullable FloorProgram program) {}

  private final ChainMap map;
  private final SweepProgram program;
  private final int[] stepOf;

  /** By chain: its length if its step runs from its head to its tail, else 0. */
  private final long[] origins;

  private FloorProgram(ChainMap map, ChainOrder order) {
    this.map = map;
    int steps = map.chainCount();
    stepOf = new int[steps];
    origins = new long[steps];
    int[] tails = new int[steps];
    int[] heads = new int[steps];
    long[] lengths = new long[steps];
    Traffic[] traffic = new Traffic[steps];
    boolean isTwoWay = true;
    for (int step = 0; step < steps; step++) {
      int chain = order.chain(step);
      boolean isReversed = order.isReversed(chain);
      stepOf[chain] = step;
      lengths[step] = map.length(chain);
      origins[chain] = isReversed ? lengths[step] : 0;
      tails[step] = isReversed ? map.head(chain) : map.tail(chain);
      heads[step] = isReversed ? map.tail(chain) : map.head(chain);
      Traffic oneWay = isReversed ? Traffic.BACKWARD : Traffic.FORWARD;
      traffic[step] = map.isOneWay(chain) ? oneWay : Traffic.TWO_WAY;
      isTwoWay &= !map.isOneWay(chain);
    }
    Schedule schedule = Schedule.of(map.junctionCount(), tails, heads, traffic);
    traffic = isTwoWay ? SweepProgram.ALL_TWO_WAY : traffic;
    program = new SweepProgram(map.junctionCount(), tails, heads, lengths, traffic, schedule);
  }

  /**
   * Null if the floor has no walkway, a one-way edge of no length, or is too large or far too wide
   * to order. Null too if an interrupt ends a long compilation. Otherwise it may still be too wide
   * for tables.
   */
  public static @Nullable FloorProgram of(Floor floor) {
    Compiled known = floor.kept(Compiled.class);
    if (known == null) {
      try {
        known = floor.keep(Compiled.class, new Compiled(compile(floor.withoutClosures())));
      } catch (CancellationException interrupted) {
        return null;
      }
    }
    return known.program();
  }

  private static @Nullable FloorProgram compile(Floor floor) {
    if (floor instanceof GridFloor grid
        && grid.aisleCount() * grid.crossAisleCount() > MOST_JUNCTIONS) {
      return null;
    }
    ChainMap map = floor.chainMap();
    if (map.chainCount() == 0 || map.junctionCount() > MOST_JUNCTIONS) {
      return null;
    }
    int[] tails = new int[map.chainCount()];
    int[] heads = new int[tails.length];
    for (int chain = 0; chain < tails.length; chain++) {
      tails[chain] = map.tail(chain);
      heads[chain] = map.head(chain);
      // An offset could not tell its two ends apart.
      if (map.isOneWay(chain) && map.length(chain) == 0) {
        return null;
      }
    }
    ChainOrder order = ChainOrder.of(map.junctionCount(), tails, heads);
    return order == null ? null : new FloorProgram(map, order);
  }

  public SweepProgram program() {
    return program;
  }

  /**
   * Writes each place's step and its distance from that step's tail. A junction lies at an end of
   * one of its chains. A place that no walkway leads to gets {@link ChainMap#NONE}.
   */
  public void locate(long[] places, int[] steps, long[] offsets) {
    map.locate(places, steps, offsets);
    for (int i = 0; i < places.length; i++) {
      int chain = steps[i];
      if (chain != ChainMap.NONE) {
        steps[i] = stepOf[chain];
        offsets[i] = Math.abs(origins[chain] - offsets[i]);
      }
    }
  }

  /** The closures of a version of this floor, with steps in place of chains. */
  public ClosedSpans closedSpans(Floor floor) {
    ClosedSpans onChains = floor.closedSpans();
    if (onChains.count() == 0) {
      return onChains;
    }
    ClosedSpans onSteps = new ClosedSpans(onChains.count());
    for (int span = 0; span < onChains.count(); span++) {
      int chain = onChains.chain(span);
      long from = Math.abs(origins[chain] - onChains.from(span));
      long to = Math.abs(origins[chain] - onChains.to(span));
      onSteps.add(stepOf[chain], Math.min(from, to), Math.max(from, to));
    }
    return onSteps;
  }
}
