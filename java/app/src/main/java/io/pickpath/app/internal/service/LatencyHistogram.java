package io.pickpath.app.internal.service;

import java.util.concurrent.atomic.AtomicLongArray;

/** Counts durations in fixed memory, in eight buckets for each doubling. */
final class LatencyHistogram {
  private static final int FINE_BITS = 3;
  private static final int FINE = 1 << FINE_BITS;

  private final AtomicLongArray counts = new AtomicLongArray((Long.SIZE - FINE_BITS) * FINE);

  void add(long nanos) {
    int shift = Math.max(0, Long.SIZE - 1 - FINE_BITS - Long.numberOfLeadingZeros(nanos));
    counts.incrementAndGet(shift * FINE + (int) (nanos >> shift));
  }

  long count() {
    long count = 0;
    for (int bucket = 0; bucket < counts.length(); bucket++) {
      count += counts.get(bucket);
    }
    return count;
  }

  /** The top of the bucket that holds the percentile; 0 while there are no durations. */
  long percentile(double percent) {
    long remaining = Math.max(1, (long) Math.ceil(count() * percent / 100));
    for (int bucket = 0; bucket < counts.length(); bucket++) {
      remaining -= counts.get(bucket);
      if (remaining <= 0) {
        int shift = Math.max(0, bucket / FINE - 1);
        return ((bucket - shift * FINE + 1L) << shift) - 1;
      }
    }
    return 0;
  }
}
