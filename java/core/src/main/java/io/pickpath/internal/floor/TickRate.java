package io.pickpath.internal.floor;

import io.pickpath.InvalidInputException;
import io.pickpath.Times;
import io.pickpath.internal.Lengths;
import io.pickpath.internal.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;

/**
 * Chooses how many ticks of cost make a second on a layout with times.
 *
 * <p>Solvers count in whole ticks. The least common multiple of the speeds gives the longest tick
 * in which a tick of length costs a whole number on every walkway: speeds of 1.25 and 0.8 cost 16
 * and 25, at 20,000 ticks a second. Nothing is rounded then, and costs keep the large common
 * divisor that lets the sweep use narrow lanes. With one speed, the costs are the lengths.
 *
 * <p>Where the speeds or the seconds have no small common multiple, a tick is 10 microseconds or
 * less, and each walkway's cost is rounded once. Proofs then hold for those costs, as they hold for
 * lengths that are rounded to 0.001.
 */
final class TickRate {
  /** Larger costs for a tick of length would soon outgrow 32 bits in a route. */
  private static final BigDecimal MOST_RATE = BigDecimal.valueOf(1000);

  private static final double ROUNDED = 100_000;
  private static final double LEAST = 1000;

  /** A place holds its offset in 40 bits. */
  static final long MOST_WALKWAY_COST = 1L << 39;

  private final Times times;
  private final Set<Double> speeds = new HashSet<>();
  private final Set<Double> durations = new HashSet<>();
  private double totalSeconds;
  private double longestSeconds;

  TickRate(Times times) {
    this.times = times;
    addDuration(times.perList());
    addDuration(times.perStop());
    addDuration(times.perLine());
    times.levels().values().forEach(this::addDuration);
  }

  void addWalkway(WalkwayPace pace, long length) {
    if (pace.seconds().isPresent()) {
      addDuration(pace.seconds().getAsDouble());
    } else {
      double speed = pace.speed().orElse(times.speed());
      speeds.add(speed);
      count(Lengths.toUnits(length) / speed);
    }
  }

  Timing timing() {
    double perSecond = exactRate();
    for (double coarser = ROUNDED; !fits(perSecond); coarser /= 10) {
      if (coarser < LEAST) {
        throw new InvalidInputException(
            "the walkways take years at these speeds; give speeds in the layout's unit a second");
      }
      perSecond = coarser;
    }
    return new Timing(times, perSecond, true);
  }

  private double exactRate() {
    BigDecimal slowest =
        BigDecimal.valueOf(speeds.stream().min(Double::compare).orElse(times.speed()));
    BigDecimal most = slowest.multiply(MOST_RATE);
    BigDecimal common = slowest;
    for (double speed : speeds) {
      common = lcm(common, BigDecimal.valueOf(speed));
      if (common.compareTo(most) > 0) {
        return ROUNDED;
      }
    }
    BigDecimal perSecond = common.multiply(BigDecimal.valueOf(Lengths.TICKS_PER_UNIT));
    BigDecimal factor = BigDecimal.ONE;
    for (double seconds : durations) {
      BigDecimal ticks = perSecond.multiply(BigDecimal.valueOf(seconds));
      if (ticks.signum() > 0) {
        factor = lcm(factor, lcm(ticks, BigDecimal.ONE).divideToIntegralValue(ticks));
      }
      if (common.multiply(factor).compareTo(most) > 0) {
        // The walkways stay exact, and only the seconds given outright are rounded.
        return perSecond.doubleValue() * Math.ceil(ROUNDED / perSecond.doubleValue());
      }
    }
    return perSecond.multiply(factor).doubleValue();
  }

  private boolean fits(double perSecond) {
    return longestSeconds * perSecond < (double) MOST_WALKWAY_COST
        && totalSeconds * perSecond <= (double) Limits.MAX_WALKWAY_TICKS;
  }

  private void addDuration(double seconds) {
    durations.add(seconds);
    count(seconds);
  }

  private void count(double seconds) {
    totalSeconds += seconds;
    longestSeconds = Math.max(longestSeconds, seconds);
  }

  private static BigDecimal lcm(BigDecimal a, BigDecimal b) {
    int scale = Math.max(a.scale(), b.scale());
    BigInteger x = a.setScale(scale).unscaledValue();
    BigInteger y = b.setScale(scale).unscaledValue();
    return new BigDecimal(x.divide(x.gcd(y)).multiply(y), scale);
  }
}
