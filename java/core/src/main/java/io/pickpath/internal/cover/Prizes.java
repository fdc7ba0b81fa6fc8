package io.pickpath.internal.cover;

import static io.pickpath.internal.cover.AscentBatch.WHOLE;

import io.pickpath.internal.cover.CoverProblem.Offer;
import java.util.Arrays;

/**
 * The shares of the {@link CoverRows} that each trip into a chain earns. A trip is named by its
 * side and its deepest visit, and earns what the next shorter trip does and that visit's shares. No
 * trip earns a row more than once, which makes the bound much stronger than prizes on single bins.
 * Trip 0 passes no visit.
 */
final class Prizes {
  private static final int MOST_COMPARED = 100;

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
    long[] passed = new long[problem.demands.length];
    int count = 0;
    for (int trip = 1; trip < trips; trip++) {
      int at = positionOf(trip);
      boolean isFromTail = trip <= problem.size();
      int chain = view.chainAt[at];
      if (at == (isFromTail ? view.first[chain] : view.first[chain + 1] - 1)) {
        Arrays.fill(earned, 0);
        Arrays.fill(passed, 0);
      } else {
        parents[trip] = trip - 1;
      }
      int visit = view.visitAt[at];
      isUseful[trip] = problem.required[visit];
      boolean isNeedless =
          problem.hasHandling && hasBetterOnTheWay(problem, at, isFromTail, visitsOfBin[visit]);
      for (Offer offer : problem.offersAtVisit[visit]) {
        if (isNeedless || passed[offer.item()] >= problem.demands[offer.item()]) {
          continue;
        }
        passed[offer.item()] += problem.hasHandling ? 0 : offer.quantity();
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

  /** Whether every trip to a visit passes one that holds all of its item, at no more handling. */
  private boolean hasBetterOnTheWay(CoverProblem problem, int at, boolean isFromTail, int sharing) {
    int visit = view.visitAt[at];
    if (problem.offersAtVisit[visit].length != 1 || problem.required[visit]) {
      return false;
    }
    int item = problem.offersAtVisit[visit][0].item();
    Handling own = problem.handling[visit];
    long saved = sharing == 1 ? own.cost() : own.ownCost();
    int chain = view.chainAt[at];
    int end = Math.min(view.first[chain + 1], at + MOST_COMPARED);
    for (int there = Math.max(view.first[chain], at - MOST_COMPARED); there < end; there++) {
      long cost = problem.handling[view.visitAt[there]].cost();
      boolean isBetter =
          view.offsetAt[there] == view.offsetAt[at]
              ? cost < saved || (cost == saved && there < at)
              : cost <= saved && (there < at) == isFromTail;
      for (Offer other : problem.offersAtVisit[view.visitAt[there]]) {
        if (isBetter && other.item() == item && other.quantity() == problem.demands[item]) {
          return true;
        }
      }
    }
    return false;
  }
}
