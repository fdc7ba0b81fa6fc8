package io.pickpath.internal.cover;

import io.pickpath.internal.Budget;
import io.pickpath.internal.Lengths;
import org.jspecify.annotations.Nullable;

/**
 * A covering problem of one phase, stated on the sweep: a path through a {@link StateGraph} with
 * one of the {@link ChainOptions} for each arc, whose {@link Prizes} meet the {@link CoverRows}.
 * Costs are scaled to 20 bits, and rounded down where they do not fit.
 */
final class SweepModel {
  private static final int MOST_OPTIONS = 400_000;
  private static final int WORK_PER_OPTION = 40;
  private static final long SCALED_RANGE = 1 << 20;

  final CoverProblem problem;
  final ChainView view;
  final StateGraph graph;
  final CoverRows rows;
  final Prizes prizes;
  final ChainOptions options;

  /** The costs of any two walks differ by a multiple of this. */
  final long grain;

  /**
   * By position, in ticks. The visits of one bin share its cost, so their sum is never too high.
   */
  final long[] handling;

  private final long dearest;
  private final long multiplier;
  private final long divisor;

  private SweepModel(
      CoverProblem problem,
      ChainView view,
      StateGraph graph,
      CoverRows rows,
      Prizes prizes,
      ChainOptions options,
      long dearest) {
    this.problem = problem;
    this.view = view;
    this.graph = graph;
    this.rows = rows;
    this.prizes = prizes;
    this.options = options;
    this.dearest = dearest;
    handling = new long[problem.size()];
    int[] visitsOfBin = problem.visitsOfBin();
    long common = view.grain();
    for (int at = 0; at < handling.length; at++) {
      Handling own = problem.handling[view.visitAt[at]];
      int sharing = visitsOfBin[view.visitAt[at]];
      handling[at] = own.ownCost() + own.binCost() / sharing;
      common = Lengths.gcd(common, Lengths.gcd(own.ownCost(), own.binCost()));
    }
    grain = common;
    long unit = grain % 2 == 0 ? grain / 2 : grain;
    long units = dearest / unit + 1;
    multiplier = Math.max(1, SCALED_RANGE / units);
    divisor = unit * ((units - 1) / SCALED_RANGE + 1);
  }

  /** For the walks that cost at most so much; null if it is too large or the time runs out. */
  static @Nullable SweepModel of(
      CoverProblem problem, CutChains chains, long dearest, Budget budget) {
    ChainView view = ChainView.of(problem, chains);
    StateGraph graph = view == null ? null : chains.graph(budget);
    if (view == null || graph == null) {
      return null;
    }
    CoverRows rows = new CoverRows(problem);
    Prizes prizes = new Prizes(problem, view, rows);
    int most = (int) Math.min(MOST_OPTIONS, budget.left() / (4 * WORK_PER_OPTION));
    ChainOptions options = ChainOptions.of(problem, view, prizes, most);
    if (options == null) {
      return null;
    }
    budget.spend((long) WORK_PER_OPTION * options.all.length);
    return new SweepModel(problem, view, graph, rows, prizes, options, dearest);
  }

  int scaled(long cost) {
    return cost > dearest ? AscentBatch.BARRED : (int) Math.floorDiv(cost * multiplier, divisor);
  }

  /** The least cost that is scaled to at least so much. */
  long ticks(int scaled) {
    return -Math.floorDiv(-scaled * divisor, multiplier);
  }
}
