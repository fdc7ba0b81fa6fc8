package io.pickpath.internal.stock;

import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list with its bins, start and end chosen.
 *
 * @param request has a place for each of the picks, which are in the order of their lines
 * @param ordering with a bound for every choice; null if no walk was found
 * @param moves the reservations that must make room for the draws
 * @param firstBinsLength the length if each item came from its first bins
 * @param passedBins the other bins that could have served a line of the list
 */
public record PickPlan(
    List<Pick> picks,
    Request request,
    @Nullable Ordering ordering,
    List<Shortage> shortages,
    List<Draw> draws,
    List<Draw.Move> moves,
    long firstBinsLength,
    List<String> passedBins) {}
