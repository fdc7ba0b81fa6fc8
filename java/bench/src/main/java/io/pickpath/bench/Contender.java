package io.pickpath.bench;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A call that is timed in turn with others, over several rounds, and keeps its fastest round. Other
 * load on a host comes and goes within seconds, and would skew the ratio of two long runs.
 */
final class Contender {
  private static final int ROUNDS = 5;
  private static final long ROUND_NANOS = 300_000_000;
  private static final int MOST_CALLS = 500_000;

  private final IntToDoubleFunction call;
  private final int inputs;
  private long[] fastest = {};

  /** Keeps the compiler from dropping a call whose result is not used. */
  @SuppressWarnings("UnusedVariable")
  private volatile double results;

  /**
   * A round makes the call for each input from 0, as often as its time allows and at least once.
   */
  Contender(int inputs, IntToDoubleFunction call) {
    this.call = call;
    this.inputs = inputs;
  }

  static void race(Contender... contenders) {
    for (int round = 0; round < ROUNDS; round++) {
      for (Contender contender : contenders) {
        contender.runRound();
      }
    }
  }

  double meanMicros() {
    return mean(fastest) / 1e3;
  }

  double percentileMicros(int percent) {
    return fastest[(int) ((long) fastest.length * percent / 100)] / 1e3;
  }

  private void runRound() {
    long[] nanos = new long[MOST_CALLS];
    int calls = 0;
    double sum = 0;
    long start = System.nanoTime();
    for (long now = start; now - start < ROUND_NANOS && calls + inputs <= MOST_CALLS; ) {
      for (int input = 0; input < inputs; input++) {
        sum += call.applyAsDouble(input);
        long before = now;
        now = System.nanoTime();
        nanos[calls++] = now - before;
      }
    }
    results = sum;
    nanos = Arrays.copyOf(nanos, calls);
    if (mean(nanos) < mean(fastest)) {
      Arrays.sort(nanos);
      fastest = nanos;
    }
  }

  private static double mean(long[] nanos) {
    return Arrays.stream(nanos).average().orElse(Double.POSITIVE_INFINITY);
  }
}
