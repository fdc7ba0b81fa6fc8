/**
 * Nearest neighbour and 2-opt, the baselines of a comparison. Start at {@code NearestNeighbour}.
 */
package io.pickpath.internal.tsp.simple;
