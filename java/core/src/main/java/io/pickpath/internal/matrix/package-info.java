/**
 * Routes a list on any floor by reducing it to a tour on a distance matrix. Start at {@code
 * MatrixRouting}.
 */
package io.pickpath.internal.matrix;
