package io.pickpath.study.internal.storage;

import org.apache.commons.rng.core.source32.MersenneTwister;

/** The draws of Python 3's {@code random} module, so that lists made in Python come out here. */
public final class PythonRandom {
  private final MersenneTwister twister;

  /** As {@code random.seed(seed)}, which keys the twister with the 32-bit words of |seed|. */
  public PythonRandom(long seed) {
    long magnitude = Math.abs(seed);
    int low = (int) magnitude;
    int high = (int) (magnitude >>> Integer.SIZE);
    twister = new MersenneTwister(high == 0 ? new int[] {low} : new int[] {low, high});
  }

  /** As {@code random.randint(first, last)}: both ends included. */
  public int randint(int first, int last) {
    return first + randrange(last - first + 1);
  }

  /** As {@code random.randrange(count)}, which uses up draws even when the count is 1. */
  public int randrange(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("nothing to draw from: " + count);
    }
    int unusedBits = Integer.numberOfLeadingZeros(count);
    int value;
    do {
      value = twister.nextInt() >>> unusedBits;
    } while (value >= count);
    return value;
  }

  /** As {@code random.random()}: 53 bits, from 0 up to but without 1. */
  public double random() {
    int high = twister.nextInt() >>> 5;
    int low = twister.nextInt() >>> 6;
    return (double) ((long) high << 26 | low) * 0x1p-53;
  }
}
