package io.pickpath.internal.problem;

import org.jspecify.annotations.Nullable;

/** A method's answer: the request's lines in walking order. Arrays are handed over, not copied. */
public final class Ordering {
  /** In place of a bound or length that there is not. */
  public static final long NONE = -1;

  private final int[] lines;
  private final boolean optimal;
  private final long lowerBound;
  private final String solver;
  private final long @Nullable [] waypoints;
  private final long prescribedLength;

  private Ordering(
      int[] lines,
      boolean optimal,
      long lowerBound,
      String solver,
      long @Nullable [] waypoints,
      long prescribedLength) {
    this.lines = lines;
    this.optimal = optimal;
    this.lowerBound = lowerBound;
    this.solver = solver;
    this.waypoints = waypoints;
    this.prescribedLength = prescribedLength;
  }

  public static Ordering optimal(int[] lines, String solver) {
    return new Ordering(lines, true, NONE, solver, null, NONE);
  }

  /** With a proven bound in ticks; the route is optimal if the bound reaches its length. */
  public static Ordering bounded(int[] lines, long lowerBound, String solver) {
    return new Ordering(lines, false, lowerBound, solver, null, NONE);
  }

  public static Ordering heuristic(int[] lines, String solver) {
    return bounded(lines, NONE, solver);
  }

  /**
   * With a prescribed walk: places from start to end, each joined to the next by a shortest walk.
   */
  public static Ordering prescribed(int[] lines, String solver, long[] waypoints, long length) {
    return new Ordering(lines, false, NONE, solver, waypoints, length);
  }

  /** The same order, judged by the bound of a wider problem; {@link #NONE} for no bound. */
  public Ordering withBound(long bound) {
    return new Ordering(lines, false, bound, solver, waypoints, prescribedLength);
  }

  public int[] lines() {
    return lines;
  }

  public boolean isOptimal() {
    return optimal;
  }

  /** The bound given to {@link #bounded}, or {@link #NONE}. */
  public long lowerBound() {
    return lowerBound;
  }

  public String solver() {
    return solver;
  }

  public long @Nullable [] waypoints() {
    return waypoints;
  }

  public long prescribedLength() {
    return prescribedLength;
  }
}
