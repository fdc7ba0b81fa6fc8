/** The Lin-Kernighan heuristic. Start at {@code LinKernighan}. */
package io.pickpath.internal.tsp.lk;
