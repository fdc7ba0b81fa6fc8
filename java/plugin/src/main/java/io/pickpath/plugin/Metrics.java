package io.pickpath.plugin;

import java.time.Duration;

/** A live view of a service's counts, which only grow. */
public interface Metrics {
  /** Lists and carts routed, also those that the service's pools handed out. */
  long routes();

  /** Routes made while the service ran in Java because the native library did not load. */
  long fallbacks();

  /** Routes that are not proven to be the shortest. */
  long unprovenRoutes();

  /** Calls that threw, lists that failed within a wave, and orders left off every cart. */
  long failures();

  /** Lines that were routed for less than they wanted, since shortages are allowed. */
  default long shortLines() {
    throw new UnsupportedOperationException(getClass().getName() + " does not count short lines");
  }

  /**
   * What routes passed over because the warehouse does not know its location: lines that were kept,
   * and rows of stock. Each counts once for each route.
   */
  default long unknownLocations() {
    throw new UnsupportedOperationException(getClass().getName() + " does not count these");
  }

  /** Reloads and puts that took effect. */
  long swaps();

  /** Reloads and puts that were refused, leaving the old warehouse in use. */
  long refusedSwaps();

  /** Calls to route or batch, failed ones too. A wave is one call. */
  long calls();

  /** The time spent in those calls. */
  Duration totalLatency();

  /** The longest of those calls. */
  Duration maxLatency();

  /**
   * A time that at least this share of the calls kept to, at most an eighth above the exact one.
   *
   * @param percent from 0 to 100, such as 50 for the median
   */
  Duration latencyPercentile(double percent);
}
