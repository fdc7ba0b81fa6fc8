/** Branch and cut, which proves tours shortest. Start at {@code BranchAndBound}. */
package io.pickpath.internal.tsp.exact;
