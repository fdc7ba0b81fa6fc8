/**
 * What walks through sets of places cost, on any floor. The searches above this layer choose
 * orders, bins or slots, and get every cost from here.
 *
 * <p>Start with {@link io.pickpath.internal.costing.CostModel}. A search numbers the things that it
 * moves as {@link io.pickpath.internal.costing.PickSets}, lists combinations of them as {@link
 * io.pickpath.internal.costing.Walks}, and has a {@link io.pickpath.internal.costing.CostEvaluator}
 * cost them. An {@link io.pickpath.internal.costing.InsertionTour} estimates what adding or
 * removing a set changes.
 */
package io.pickpath.internal.costing;
