package io.pickpath.internal.cover;

import io.pickpath.internal.Budget;
import io.pickpath.internal.cover.CoverProblem.Offer;
import java.util.Arrays;

/**
 * The walks that stay within one chain. They need both ends to be free, and meet no junction, so
 * the {@link StateGraph} has no path for them.
 */
final class SingleChainWalks {
  private SingleChainWalks() {}

  /**
   * Slides a window along each chain, offers the incumbent each stretch that serves the whole list
   * and may beat it, and returns a cost that no such walk can beat.
   */
  static long search(CoverProblem problem, ChainView view, BestWalk incumbent, Budget budget) {
    long[] missing = problem.demands.clone();
    int unmet = missing.length + problem.requiredVisits().length;
    long bound = Long.MAX_VALUE;
    for (int from = 0, to = 0; from < problem.size(); from++) {
      int chain = view.chainAt[from];
      while (unmet > 0 && to < view.first[chain + 1]) {
        unmet += count(problem, view.visitAt[to++], missing, -1);
      }
      long length = unmet == 0 ? view.offsetAt[to - 1] - view.offsetAt[from] : Long.MAX_VALUE;
      if (length < incumbent.cost() && (length == 0 || !view.chains.isClosed[chain])) {
        bound = Math.min(bound, length);
        int[] visits = Arrays.copyOfRange(view.visitAt, from, to);
        incumbent.offer(incumbent.route(visits, 0, 0, budget).visits, 0, budget);
      }
      unmet += count(problem, view.visitAt[from], missing, 1);
    }
    return bound;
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
