package io.pickpath.app.internal.service;

import java.time.Duration;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** The counts of one warehouse, each also added to those of the whole service. */
public class Counters {
  /** What one call came to. */
  public record Tally(int routes, int unproven, int failures) {
    public static final Tally FAILED = new Tally(0, 0, 1);
  }

  private final @Nullable Counters whole;
  private final LongAdder routes = new LongAdder();
  private final LongAdder fallbacks = new LongAdder();
  private final LongAdder unproven = new LongAdder();
  private final LongAdder failures = new LongAdder();
  private final LongAdder swaps = new LongAdder();
  private final LongAdder refusedSwaps = new LongAdder();
  private final LongAdder totalNanos = new LongAdder();
  private final LongAccumulator maxNanos = new LongAccumulator(Math::max, 0);
  private final LatencyHistogram latencies = new LatencyHistogram();

  public Counters(@Nullable Counters whole) {
    this.whole = whole;
  }

  public void addCall(Tally tally, boolean fellBack, long nanos) {
    routes.add(tally.routes());
    fallbacks.add(fellBack ? tally.routes() : 0);
    unproven.add(tally.unproven());
    failures.add(tally.failures());
    totalNanos.add(nanos);
    maxNanos.accumulate(nanos);
    latencies.add(nanos);
    if (whole != null) {
      whole.addCall(tally, fellBack, nanos);
    }
  }

  /** Not passed on to the whole: one reload of many warehouses counts once there. */
  void addSwap(boolean tookEffect) {
    (tookEffect ? swaps : refusedSwaps).increment();
  }

  public long routes() {
    return routes.sum();
  }

  public long fallbacks() {
    return fallbacks.sum();
  }

  public long unprovenRoutes() {
    return unproven.sum();
  }

  public long failures() {
    return failures.sum();
  }

  public long swaps() {
    return swaps.sum();
  }

  public long refusedSwaps() {
    return refusedSwaps.sum();
  }

  public long calls() {
    return latencies.count();
  }

  public Duration totalLatency() {
    return Duration.ofNanos(totalNanos.sum());
  }

  public Duration maxLatency() {
    return Duration.ofNanos(maxNanos.get());
  }

  public Duration latencyPercentile(double percent) {
    if (!(percent >= 0 && percent <= 100)) {
      throw new IllegalArgumentException("the percentile is " + percent + "; give 0 to 100");
    }
    return Duration.ofNanos(Math.min(latencies.percentile(percent), maxNanos.get()));
  }

  @Override
  public String toString() {
    return "routes="
        + routes()
        + " fallbacks="
        + fallbacks()
        + " failures="
        + failures()
        + " p50="
        + latencyPercentile(50)
        + " p99="
        + latencyPercentile(99);
  }
}
