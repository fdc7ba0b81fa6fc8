package io.pickpath.internal.floor;

import io.pickpath.InvalidInputException;
import io.pickpath.Times;
import io.pickpath.internal.Lengths;
import io.pickpath.internal.Limits;
import io.pickpath.internal.names.Codes;
import java.util.HashMap;
import java.util.Map;

/**
 * What a floor's cost means, and what handling costs. Without times a tick of cost is a tick of
 * length and handling is free; with them it is a fraction of a second that {@link TickRate} chose.
 */
public final class Timing {
  static final Timing NONE = new Timing(Times.atSpeed(1), Lengths.TICKS_PER_UNIT, false);

  private final double speed;
  private final double ticksPerUnit;
  private final boolean timed;
  private final long listCost;
  private final long stopCost;
  private final long lineCost;
  private final Map<String, Long> levelCosts = new HashMap<>();

  Timing(Times times, double ticksPerUnit, boolean timed) {
    this.speed = times.speed();
    this.ticksPerUnit = ticksPerUnit;
    this.timed = timed;
    listCost = toTicks(times.perList());
    stopCost = toTicks(times.perStop());
    lineCost = toTicks(times.perLine());
    for (Map.Entry<String, Double> level : times.levels().entrySet()) {
      if (levelCosts.put(Codes.plain(level.getKey()), toTicks(level.getValue())) != null) {
        throw new InvalidInputException(
            "the times give level " + Limits.quote(level.getKey()) + " twice; keep one");
      }
    }
  }

  /** Whether cost is time. */
  public boolean isTimed() {
    return timed;
  }

  /** A cost in seconds or, without times, in the layout's unit; to 0.001 in both cases. */
  public double toUnits(long cost) {
    return Lengths.toUnits(toThousandths(cost));
  }

  /** A cost in thousandths of {@link #toUnits}. */
  public long toThousandths(long cost) {
    return timed ? Math.round(cost * (Lengths.TICKS_PER_UNIT / ticksPerUnit)) : cost;
  }

  /** The cost of so many seconds or, without times, of such a length. */
  public long toTicks(double units) {
    return Math.round(units * ticksPerUnit);
  }

  /** What each route costs beside its walk and its stops. */
  public long listCost() {
    return listCost;
  }

  /** What each line of a route costs. */
  public long lineCost() {
    return lineCost;
  }

  /** What it costs to come to a location on this shelf level, which may be empty. */
  public long stopCost(String level) {
    return stopCost + (level.isEmpty() ? 0 : levelCosts.getOrDefault(Codes.plain(level), 0L));
  }

  /** Whether {@link #stopCost} depends on the level. */
  public boolean hasLevels() {
    return !levelCosts.isEmpty();
  }

  /** The cost of one tick of length on a walkway with this pace and length. */
  double rate(WalkwayPace pace, long length) {
    if (!timed) {
      return 1;
    }
    if (pace.seconds().isPresent()) {
      return toTicks(pace.seconds().getAsDouble()) / (double) Math.max(1, length);
    }
    double rate = ticksPerUnit / Lengths.TICKS_PER_UNIT / pace.speed().orElse(speed);
    // A rate that is whole on paper may be off in the last bit of a double.
    return Math.abs(rate - Math.rint(rate)) < 1e-12 * rate ? Math.rint(rate) : rate;
  }

  /** The cost of the first ticks of a walkway with this pace and length. */
  long cost(WalkwayPace pace, long length, long ticks) {
    return timed && ticks == length && pace.seconds().isPresent()
        ? toTicks(pace.seconds().getAsDouble())
        : Math.round(rate(pace, length) * ticks);
  }
}
