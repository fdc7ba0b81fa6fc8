package io.pickpath.internal.stock;

import static io.pickpath.internal.stock.StateGraph.BARRED;

import io.pickpath.internal.stock.CoverProblem.Offer;

/**
 * Prices each way of each chain in one branch: its length, less the prizes that its visits earn.
 *
 * <p>A visit earns its share of a row times the row's price, but one dip or pass earns no row more
 * than once, which makes the bound much stronger than prizes on single bins. Only the visits that
 * still matter are kept, as "stops", so pricing gets cheaper as the search goes deeper.
 */
final class ChainPrices {
  final double[] prices;

  private final ChainView chains;
  private final Branch branch;

  /** The chains that have a prize to give; the others' prices never change. */
  private final int[] earning;

  private int earningCount;

  private final int[] firstStop;
  private final int[] positionOfStop;
  private final Dips tail;
  private final Dips head;

  ChainPrices(CoverProblem problem, ChainView chains, Branch branch, CoverRows rows) {
    this.chains = chains;
    this.branch = branch;
    prices = new double[chains.labelCount()];
    earning = new int[chains.count()];
    firstStop = new int[chains.count() + 1];
    positionOfStop = new int[problem.size()];
    int stops = 0;
    int shares = 0;
    for (int chain = 0; chain < chains.count(); chain++) {
      int before = shares;
      for (int at = chains.first[chain]; at < chains.first[chain + 1]; at++) {
        int own = 0;
        if (!branch.passed[at] && branch.mayPass(at)) {
          for (Offer offer : problem.offersAtVisit[chains.visitAt[at]]) {
            own += rows.rowsOf(offer.item());
          }
        }
        if (own > 0 || branch.passed[at]) {
          positionOfStop[stops++] = at;
          shares += own;
        }
      }
      firstStop[chain + 1] = stops;
      if (shares > before) {
        earning[earningCount++] = chain;
      }
    }
    tail = new Dips(chains.count(), stops, shares, rows.count);
    head = new Dips(chains.count(), stops, shares, rows.count);
    double[] noPrices = new double[rows.count];
    for (int chain = 0; chain < chains.count(); chain++) {
      list(problem, rows, chain, true);
      list(problem, rows, chain, false);
      price(chain, noPrices);
    }
  }

  /** The work of one call of {@link #update}. */
  int size() {
    return tail.size() + head.size() + 4 * earningCount;
  }

  void update(double[] rowPrices) {
    for (int i = 0; i < earningCount; i++) {
      price(earning[i], rowPrices);
    }
  }

  /**
   * Takes the shares that a label's way earns from what the rows lack, and adds a weight to each
   * visit that it passes, by position.
   */
  void collect(int label, double[] lacking, double[] weights, double weight) {
    int chain = label / Ways.COUNT;
    int way = label - chain * Ways.COUNT;
    int count = chain < chains.count() ? stopCount(chain) : 0;
    if (count == 0 || way == Ways.dips(0, 0)) {
      return;
    }
    int fromTail = count;
    int fromHead = 0;
    if (way < Ways.ONCE) {
      int split = split(chain, way);
      fromTail = tail.depth(chain, Ways.fromTail(way), split);
      fromHead = head.depth(chain, Ways.fromHead(way), count - split);
    }
    tail.collect(chain, fromTail, lacking);
    head.collect(chain, fromHead, lacking);
    for (int stop = 0; stop < fromTail; stop++) {
      weights[positionOfStop[firstStop[chain] + stop]] += weight;
    }
    for (int stop = 1; stop <= fromHead; stop++) {
      weights[positionOfStop[firstStop[chain + 1] - stop]] += weight;
    }
  }

  /**
   * Shortens the dips that only costly walks go so deep into, and marks as passed the visits that
   * only costly walks avoid.
   *
   * @param costOfLabel the cost of the cheapest walk with each label, at the present prices
   */
  void fix(double[] costOfLabel, double limit) {
    for (int i = 0; i < earningCount; i++) {
      int chain = earning[i];
      int count = stopCount(chain);
      int deepestTail = 0;
      int deepestHead = 0;
      for (int stop = 0; stop < count; stop++) {
        int beyond = count - 1 - stop;
        double avoiding = BARRED;
        for (int ways = branch.ways[chain] & ~Ways.THROUGH; ways != 0; ways &= ways - 1) {
          int way = Integer.numberOfTrailingZeros(ways);
          int label = chain * Ways.COUNT + way;
          if (costOfLabel[label] <= limit) {
            double rest = costOfLabel[label] - prices[label];
            double before = tail.best(chain, Ways.fromTail(way), stop);
            double after = head.best(chain, Ways.fromHead(way), beyond);
            avoiding = Math.min(avoiding, rest + before + after);
            if (rest + tail.exactly(chain, Ways.fromTail(way), stop + 1) + after <= limit) {
              deepestTail = stop + 1;
            }
            if (rest + before + head.exactly(chain, Ways.fromHead(way), beyond + 1) <= limit) {
              deepestHead = Math.max(deepestHead, beyond + 1);
            }
          }
        }
        if (avoiding > limit) {
          branch.pass(positionOfStop[firstStop[chain] + stop]);
        }
      }
      branch.tailReach[chain] =
          deepestTail == 0
              ? 0
              : positionOfStop[firstStop[chain] + deepestTail - 1] - chains.first[chain] + 1;
      branch.headReach[chain] =
          deepestHead == 0
              ? 0
              : chains.first[chain + 1] - positionOfStop[firstStop[chain + 1] - deepestHead];
    }
  }

  private int stopCount(int chain) {
    return firstStop[chain + 1] - firstStop[chain];
  }

  private void list(CoverProblem problem, CoverRows rows, int chain, boolean fromTail) {
    Dips dips = fromTail ? tail : head;
    dips.beginChain(chain);
    for (int i = 0; i < stopCount(chain); i++) {
      int at = positionOfStop[fromTail ? firstStop[chain] + i : firstStop[chain + 1] - 1 - i];
      boolean isInReach =
          fromTail
              ? at - chains.first[chain] < branch.tailReach[chain]
              : chains.first[chain + 1] - 1 - at < branch.headReach[chain];
      if (!branch.passed[at]) {
        for (Offer offer : problem.offersAtVisit[chains.visitAt[at]]) {
          int first = rows.firstRow(offer.item());
          for (int row = first; row < first + rows.rowsOf(offer.item()); row++) {
            dips.addShare(row, rows.share(row, offer));
          }
        }
      }
      long depth = fromTail ? chains.offsetAt[at] : chains.length[chain] - chains.offsetAt[at];
      dips.addStop(chain, depth, branch.passed[at], isInReach);
    }
    dips.endChain(chain);
  }

  private void price(int chain, double[] rowPrices) {
    int ways = branch.ways[chain];
    int base = chain * Ways.COUNT;
    boolean goesThrough = (ways & Ways.THROUGH) != 0;
    double prize = tail.price(chain, rowPrices, goesThrough, (ways & Ways.withTail(1)) != 0);
    head.price(chain, rowPrices, false, (ways & Ways.withHead(1)) != 0);
    prices[base + Ways.ONCE] = chains.length[chain] - prize;
    prices[base + Ways.TWICE] = 2 * chains.length[chain] - prize;
    int count = stopCount(chain);
    for (ways &= ~Ways.THROUGH; ways != 0; ways &= ways - 1) {
      int way = Integer.numberOfTrailingZeros(ways);
      int split = split(chain, way);
      prices[base + way] =
          tail.best(chain, Ways.fromTail(way), split)
              + head.best(chain, Ways.fromHead(way), count - split);
    }
  }

  /** How many stops are left to the dip from the tail; the rest are left to that from the head. */
  private int split(int chain, int way) {
    int count = stopCount(chain);
    int fromTail = Ways.fromTail(way);
    int fromHead = Ways.fromHead(way);
    if (fromTail == 0 || fromHead == 0) {
      return fromHead == 0 ? count : 0;
    }
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    int most = Math.min(count, tail.reach(chain));
    for (int split = Math.min(most, count - head.reach(chain)); split <= most; split++) {
      double both = tail.best(chain, fromTail, split) + head.best(chain, fromHead, count - split);
      if (both < least) {
        least = both;
        best = split;
      }
    }
    return best;
  }
}
