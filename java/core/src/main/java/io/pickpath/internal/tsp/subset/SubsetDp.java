package io.pickpath.internal.tsp.subset;

import io.pickpath.SolverRefusedException;
import io.pickpath.internal.natives.NativeLibrary;
import io.pickpath.internal.tsp.DeclaredSolver;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;

/**
 * Dynamic programming over subsets of nodes (Held and Karp; Bellman, 1962). Exact, on directed
 * distances too, in O(2^n n^2) time and O(2^n n) memory: the fastest method for very few nodes.
 */
public final class SubsetDp implements DeclaredSolver {
  public static final String NAME = "subset-dp";
  public static final int MAX_SIZE = 16;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Exact dynamic programme for up to " + (MAX_SIZE - 1) + " stops";
  }

  @Override
  public Tour solve(DistanceMatrix matrix, SolverOptions options) {
    int size = matrix.size();
    if (size > MAX_SIZE) {
      throw new SolverRefusedException(
          NAME, "it takes at most " + MAX_SIZE + " nodes and this has " + size + "; use auto");
    }
    int[] orders = orders(matrix.toArray(), new int[] {size}, NativeLibrary.runs(options.engine()));
    return Tour.optimal(matrix, orders).by(NAME);
  }

  @Override
  public long estimatedNanos(int size) {
    return size > MAX_SIZE ? NEVER : 200 + ((long) size << size) / (size <= 9 ? 5 : 3);
  }

  /**
   * Solves many matrices in one native call.
   *
   * @param matrices the matrices one after another, each row by row
   * @param sizes the number of nodes of each
   * @return the tours one after another, each from node 0
   */
  public static int[] orders(long[] matrices, int[] sizes, boolean inC) {
    int nodes = 0;
    for (int size : sizes) {
      nodes += size;
    }
    int[] orders = new int[nodes];
    if (inC) {
      NativeSubsetKernel.solve(matrices, sizes, orders);
    } else {
      JavaSubsetKernel.solve(matrices, sizes, orders);
    }
    return orders;
  }
}
