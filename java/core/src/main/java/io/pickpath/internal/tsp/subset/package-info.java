/** The dynamic programme over subsets of stops, for short lists. Start at {@code SubsetDp}. */
package io.pickpath.internal.tsp.subset;
