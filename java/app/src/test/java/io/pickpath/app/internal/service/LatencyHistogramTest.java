package io.pickpath.app.internal.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

class LatencyHistogramTest {
  @Test
  void percentilesAreWithinAnEighthOfThoseOfTheSortedValues() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      long[] sorted =
          random.longs(100).map(bits -> bits >>> (1 + random.nextInt(63))).sorted().toArray();
      LatencyHistogram histogram = new LatencyHistogram();
      for (long nanos : sorted) {
        histogram.add(nanos);
      }
      for (int percent = 1; percent <= 100; percent++) {
        long excess = histogram.percentile(percent) - sorted[percent - 1];
        assertTrue(
            excess >= 0 && excess <= sorted[percent - 1] / 8, "seed " + seed + ", p" + percent);
      }
    }
  }

  @Test
  void takesTheExtremes() {
    LatencyHistogram histogram = new LatencyHistogram();
    assertEquals(0, histogram.percentile(99));
    histogram.add(0);
    histogram.add(Long.MAX_VALUE);
    assertEquals(0, histogram.percentile(0));
    assertEquals(Long.MAX_VALUE, histogram.percentile(100));
  }
}
