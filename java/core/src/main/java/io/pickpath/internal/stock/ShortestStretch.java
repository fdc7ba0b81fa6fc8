package io.pickpath.internal.stock;

import io.pickpath.internal.stock.CoverProblem.Offer;
import java.util.Arrays;

/** Finds the shortest stretch of one chain that serves a whole list, by a sliding window. */
final class ShortestStretch {
  private ShortestStretch() {}

  /** Its visits in order; none if no chain serves the list alone. */
  static int[] of(CoverProblem problem, ChainView chains) {
    long[] missing = problem.demands.clone();
    int unmet = missing.length + problem.requiredVisits().length;
    long shortest = Long.MAX_VALUE;
    int[] best = {};
    for (int from = 0, to = 0; from < problem.size(); from++) {
      int end = chains.first[chains.chainAt[from] + 1];
      while (unmet > 0 && to < end) {
        unmet += count(problem, chains.visitAt[to++], missing, -1);
      }
      if (unmet == 0
          && !chains.isClosed[chains.chainAt[from]]
          && chains.offsetAt[to - 1] - chains.offsetAt[from] < shortest) {
        shortest = chains.offsetAt[to - 1] - chains.offsetAt[from];
        best = Arrays.copyOfRange(chains.visitAt, from, to);
      }
      unmet += count(problem, chains.visitAt[from], missing, 1);
    }
    return best;
  }

  /** Returns the change in the number of demands and required visits that are not met. */
  private static int count(CoverProblem problem, int visit, long[] missing, int sign) {
    int change = problem.required[visit] ? sign : 0;
    for (Offer offer : problem.offersAtVisit[visit]) {
      change -= missing[offer.item()] > 0 ? 1 : 0;
      missing[offer.item()] += sign * offer.quantity();
      change += missing[offer.item()] > 0 ? 1 : 0;
    }
    return change;
  }
}
