/**
 * Solvers for tours on a distance matrix, each in a package below this one. Start at {@code
 * DeclaredSolver}.
 */
package io.pickpath.internal.tsp;
