package io.pickpath.internal.stock;

import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.stock.Inventory.Take;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list with its bins, start and end chosen.
 *
 * @param request has a place for each of the picks, which are in the order of their lines
 * @param ordering with a bound for every choice; null if no walk was found
 * @param firstBinsLength the length if each item came from its first bins
 * @param passedBins the other bins that held an item of the list and could be reached
 */
public record PickPlan(
    List<Pick> picks,
    Request request,
    @Nullable Ordering ordering,
    List<Take> takes,
    long firstBinsLength,
    List<String> passedBins) {}
