package io.pickpath.internal.slotting;

import io.pickpath.internal.Budget;
import io.pickpath.internal.costing.CostEvaluator;
import io.pickpath.internal.costing.CostModel;
import io.pickpath.internal.costing.Walks;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a history's routes cost as groups of moves are made, from today's slots on. */
final class HistoryCost {
  private static final int LISTS_PER_CALL = 256;

  private final ItemHistory history;
  private final Budget budget;
  private final long affordable;
  private final @Nullable CostEvaluator[] evaluators;
  private final int[] slotOf;
  private final long[] costs;
  private final Walks walks = new Walks();
  private boolean isExact = true;

  /**
   * Costs every list.
   *
   * @param affordable the work for each route; where a real one takes more, costs are estimates
   */
  HistoryCost(ItemHistory history, int[] slotOf, long affordable, Budget budget) {
    this.history = history;
    this.budget = budget;
    this.affordable = affordable;
    this.slotOf = slotOf.clone();
    evaluators = new CostEvaluator[history.models.size()];
    costs = evaluate(IntStream.range(0, history.size()).toArray());
  }

  /** By real routes. */
  static long of(ItemHistory history, int[] slotOf, Budget budget) {
    return new HistoryCost(history, slotOf, Budget.UNLIMITED, budget).total();
  }

  long total() {
    return Arrays.stream(costs).reduce(0, HistoryCost::plus);
  }

  /** Whether every cost so far was that of a proven route. */
  boolean isExact() {
    return isExact;
  }

  /** What it would save to give these items their planned slots; with {@code makes}, does so. */
  long saving(int[] items, int[] planned, boolean makes) {
    int[] lists =
        Arrays.stream(items)
            .flatMap(item -> Arrays.stream(history.listsOf[item]))
            .sorted()
            .distinct()
            .toArray();
    int[] before = Arrays.stream(items).map(item -> slotOf[item]).toArray();
    Arrays.stream(items).forEach(item -> slotOf[item] = planned[item]);
    long[] after = evaluate(lists);
    long costBefore = 0;
    long costAfter = 0;
    for (int at = 0; at < lists.length; at++) {
      costBefore = plus(costBefore, costs[lists[at]]);
      costAfter = plus(costAfter, after[at]);
      costs[lists[at]] = makes ? after[at] : costs[lists[at]];
    }
    for (int at = 0; !makes && at < items.length; at++) {
      slotOf[items[at]] = before[at];
    }
    return costBefore - costAfter;
  }

  /** A list without a route makes any sum endless, and must not make it overflow. */
  private static long plus(long first, long second) {
    return Math.min(first + second, Long.MAX_VALUE / 4);
  }

  private long[] evaluate(int[] lists) {
    long[] found = new long[lists.length];
    long[] byModel = new long[lists.length];
    Arrays.setAll(byModel, at -> (long) history.modelOfList[lists[at]] << Integer.SIZE | at);
    Arrays.sort(byModel);
    for (int from = 0, to = 0; from < lists.length; from = to) {
      int model = (int) (byModel[from] >> Integer.SIZE);
      walks.clear();
      for (;
          to < Math.min(lists.length, from + LISTS_PER_CALL)
              && byModel[to] >> Integer.SIZE == model;
          to++) {
        for (int item : history.lines[lists[(int) byModel[to]]]) {
          walks.add(slotOf[item]);
        }
        walks.close();
      }
      evaluator(model).evaluate(walks);
      for (int walk = 0; walk < walks.count(); walk++) {
        found[(int) byModel[from + walk]] = walks.cost(walk);
        isExact &= walks.isExact(walk);
      }
    }
    return found;
  }

  private CostEvaluator evaluator(int index) {
    CostEvaluator evaluator = evaluators[index];
    if (evaluator == null) {
      CostModel model = history.models.get(index);
      double lines = history.lineCount / (double) history.size();
      evaluator =
          model.exactWork(lines) <= affordable
              ? model.exactEvaluator(budget)
              : model.evaluator(lines, affordable);
      // Each has a cache, and a history may have thousands of starts.
      evaluators[index] = evaluators.length <= 64 ? evaluator : null;
    }
    return evaluator;
  }
}
