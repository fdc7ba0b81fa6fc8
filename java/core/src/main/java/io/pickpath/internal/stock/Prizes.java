package io.pickpath.internal.stock;

import static io.pickpath.internal.stock.AscentBatch.WHOLE;

import io.pickpath.internal.stock.CoverProblem.Offer;
import java.util.Arrays;

/**
 * The shares of the {@link CoverRows} that each trip into a chain earns. A trip is named by its
 * side and its deepest visit, and earns what the next shorter trip does and that visit's shares. No
 * trip earns a row more than once, which makes the bound much stronger than prizes on single bins.
 * Trip 0 passes no visit.
 */
final class Prizes {
  /** By trip: the next shorter one, and where its own shares end. */
  final int[] parents;

  final int[] shareEnds;

  /** By share. */
  final int[] rows;

  final int[] shares;

  /** By trip: whether a walk can have any use for its deepest visit. */
  final boolean[] isUseful;

  private final ChainView view;

  Prizes(CoverProblem problem, ChainView view, CoverRows coverRows) {
    this.view = view;
    int trips = 2 * problem.size() + 1;
    parents = new int[trips];
    shareEnds = new int[trips];
    isUseful = new boolean[trips];
    int most = 0;
    for (int item = 0; item < problem.demands.length; item++) {
      int own = coverRows.first[item + 1] - coverRows.first[item];
      most += 2 * own * problem.offersOfItem[item].length;
    }
    int[] allRows = new int[most];
    int[] allShares = new int[most];
    int[] earned = new int[coverRows.count()];
    int[] visitsOfBin = problem.visitsOfBin();
    int count = 0;
    for (int trip = 1, firstShare = 0; trip < trips; trip++) {
      int at = positionOf(trip);
      boolean isFromTail = trip <= problem.size();
      int chain = view.chainAt[at];
      if (at == (isFromTail ? view.first[chain] : view.first[chain + 1] - 1)) {
        for (; firstShare < count; firstShare++) {
          earned[allRows[firstShare]] = 0;
        }
      } else {
        parents[trip] = trip - 1;
      }
      int visit = view.visitAt[at];
      isUseful[trip] = problem.required[visit];
      for (Offer offer : problem.offersAtVisit[visit]) {
        if (isNeedless(problem, offer, isFromTail, visitsOfBin[visit])) {
          continue;
        }
        isUseful[trip] = true;
        for (int row = coverRows.first[offer.item()];
            row < coverRows.first[offer.item() + 1];
            row++) {
          // With handling, a walk may pass an earlier visit without making it.
          int share =
              Math.min(
                  coverRows.share(row, offer), problem.hasHandling ? WHOLE : WHOLE - earned[row]);
          if (share > 0) {
            earned[row] += share;
            allRows[count] = row;
            allShares[count++] = share;
          }
        }
      }
      shareEnds[trip] = count;
    }
    rows = Arrays.copyOf(allRows, count);
    shares = Arrays.copyOf(allShares, count);
  }

  /** The trip from the tail of its chain whose deepest visit has this position. */
  int fromTail(int at) {
    return at + 1;
  }

  int fromHead(int at) {
    return parents.length - 1 - at;
  }

  int positionOf(int trip) {
    return Math.min(trip - 1, parents.length - 1 - trip);
  }

  /** Whether the trip to an offer has passed all of that item before, at no more handling. */
  private boolean isNeedless(CoverProblem problem, Offer offer, boolean isFromTail, int sharing) {
    int at = view.positionOf[offer.visit()];
    Handling own = problem.handling[offer.visit()];
    long saved = sharing == 1 ? own.cost() : own.ownCost();
    boolean isAlone =
        problem.offersAtVisit[offer.visit()].length == 1 && !problem.required[offer.visit()];
    long missing = problem.demands[offer.item()];
    for (Offer other : problem.offersOfItem[offer.item()]) {
      int there = view.positionOf[other.visit()];
      if (view.chainAt[there] != view.chainAt[at] || there == at) {
        continue;
      }
      if (!problem.hasHandling) {
        missing -= there < at == isFromTail ? other.quantity() : 0;
      } else if (isAlone && other.quantity() == missing) {
        long cost = problem.handling[other.visit()].cost();
        boolean isBeside = view.offsetAt[there] == view.offsetAt[at];
        boolean isCheaper = cost < saved || (cost == saved && (!isBeside || there < at));
        missing = isCheaper && (isBeside || there < at == isFromTail) ? 0 : missing;
      }
      if (missing <= 0) {
        return true;
      }
    }
    return false;
  }
}
