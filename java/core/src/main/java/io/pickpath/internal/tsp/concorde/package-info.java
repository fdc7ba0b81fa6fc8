/** The adapter for an operator's own copy of Concorde. Start at {@code ConcordeSolver}. */
package io.pickpath.internal.tsp.concorde;
