/**
 * Solves the covering problem behind the choice of bins: the cheapest walk through enough visits to
 * meet each demand, and a bound on all such walks. It knows nothing of lines, rows or ranks. Start
 * at {@link io.pickpath.internal.cover.CoverProblem} and {@link
 * io.pickpath.internal.cover.BinChoice}; {@code Proof} says which exact search is used where.
 */
package io.pickpath.internal.cover;
