/** For solvers on a distance matrix, ours and yours. Start at {@link io.pickpath.spi.Solver}. */
package io.pickpath.spi;
