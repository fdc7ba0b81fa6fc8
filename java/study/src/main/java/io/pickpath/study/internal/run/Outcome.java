package io.pickpath.study.internal.run;

import org.jspecify.annotations.Nullable;

/** What one solver made of one instance. */
public sealed interface Outcome {
  /**
   * A route was found.
   *
   * @param distance the sum of the shortest legs through the stops
   * @param prescribed the walk that a walking policy prescribes
   * @param asGiven the length in the order of the input, where that can be walked
   */
  record Solved(
      double distance,
      boolean optimal,
      @Nullable Double lowerBound,
      @Nullable Double prescribed,
      @Nullable Double asGiven,
      long nanos)
      implements Outcome {

    /** How far a picker who obeys this solver walks. */
    public double walked() {
      return prescribed != null ? prescribed : distance;
    }
  }

  /** The solver cannot honour this instance. */
  record Refused(String reason) implements Outcome {}
}
