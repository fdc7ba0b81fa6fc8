package io.pickpath.internal.stock;

import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list with its bins, start and end chosen.
 *
 * @param request has a place for each of the picks, which are in the order of their lines
 * @param ordering null if no walk was found
 * @param bound a cost, of travel and handling, that no choice can beat; or {@link Ordering#NONE}
 * @param moves the reservations that must make room for the draws
 * @param firstBins the route if each item came from its first bins
 * @param passedBins the other bins that could have served a line of the list
 */
public record PickPlan(
    List<Pick> picks,
    Request request,
    @Nullable Ordering ordering,
    long bound,
    List<Shortage> shortages,
    List<Draw> draws,
    List<Draw.Move> moves,
    Baseline firstBins,
    List<String> passedBins) {

  /** A route to compare with: its places from start to end, and its cost with the handling. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Baseline(long[] stops, long cost) {}
}
