package io.pickpath.internal.sweep;

import static io.pickpath.internal.sweep.Choices.NEVER;

import io.pickpath.PickpathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The Java twin of {@code run.c}: the same passes and the same ties, one problem at a time. */
final class JavaSweep {
  /** Past this many bytes of costs, spans of steps are swept a second time and not kept. */
  private static final int SPAN_BYTES = 24 << 20;

  private static final int SHORTEST_SPAN = 32;
  private static final int SPARE_TABLES = 3;
  private static final int NANOS_PER_STATE = 4;

  private final SweepTables tables;
  private final Choices choices;
  private final int last;

  private final int span;
  private final Cancellation cancellation = new Cancellation();

  /** Tables of costs, each by layer and then state. */
  private final List<long[][]> memory = new ArrayList<>();

  JavaSweep(SweepTables tables) {
    this.tables = tables;
    choices = tables.choices;
    last = tables.layers() - 1;
    int states = 0;
    for (int layer = 0; layer <= last; layer++) {
      states += tables.mostStates(layer);
    }
    span = Math.max(SHORTEST_SPAN, SPAN_BYTES / Long.BYTES / states);
  }

  void solve(long[] words, long[] lengths, byte[] chosen) {
    for (int i = 0, word = 0, choice = 0; i < lengths.length; i++) {
      StepCosts problem = new StepCosts(tables, words, word);
      lengths[i] = new Trace(problem, chosen, choice).run();
      word = problem.end;
      choice += problem.steps;
    }
  }

  void margins(long[] words, long[] margins) {
    Arrays.fill(margins, NEVER);
    new Margins(new StepCosts(tables, words, 0), margins).run();
  }

  private long[][] table(int index) {
    while (memory.size() <= index) {
      memory.add(new long[last + 1][]);
    }
    return memory.get(index);
  }

  /** Most layers of an open route are never live, so each is made when it is first wanted. */
  private long[] layerOf(long[][] table, int layer) {
    if (table[layer] == null) {
      table[layer] = new long[tables.mostStates(layer)];
    }
    return table[layer];
  }

  /** Finds, from the last step back, what it costs to complete the walk; then visits each step. */
  private abstract class Pass {
    final StepCosts problem;
    final int[] live;
    final long[][][] costs;

    /** By how many ends the walk is ahead of what the costs have placed. */
    Pass(StepCosts problem, int endsAhead) {
      this.problem = problem;
      live = new int[problem.steps + 1];
      costs = new long[live.length][][];
      for (int step = 0; step < live.length; step++) {
        live[step] = problem.completed[step] & problem.reached[step] << endsAhead;
      }
      costs[problem.steps] = table(2);
      Arrays.fill(layerOf(table(2), last), NEVER);
      table(2)[last][Transitions.DONE] = 0;
    }

    abstract void visit(int step);

    final boolean leadsOn(int step, int layer, int group) {
      int next = layer + choices.ends(group);
      return (problem.groups[step] >> group & live[step + 1] >> next & 1) != 0;
    }

    final void visitAll(int from, int to, int firstTable) {
      int stride = 1;
      while ((long) stride * span < to - from) {
        stride *= span;
      }
      sweepBack(from, to, stride, firstTable);
      for (int step = from; step < to; step += stride) {
        if (stride == 1) {
          visit(step);
        } else {
          visitAll(step, Math.min(to, step + stride), firstTable + (to - from - 1) / stride + 1);
        }
      }
    }

    /** Keeps the table before every so many steps. */
    final void sweepBack(int from, int to, int stride, int firstTable) {
      for (int step = to - 1; step >= from; step--) {
        boolean isKept = (step - from) % stride == 0;
        costs[step] = table(isKept ? firstTable + (step - from) / stride : step & 1);
        Transitions table = tables.step(step);
        cancellation.spend((long) NANOS_PER_STATE * table.states(last));
        for (int rest = live[step]; rest != 0; rest &= rest - 1) {
          int layer = Integer.numberOfTrailingZeros(rest);
          long[] out = layerOf(costs[step], layer);
          boolean isFirst = true;
          for (int group = 0; group < table.groups(layer); group++) {
            if (leadsOn(step, layer, group)) {
              long[] next = costs[step + 1][layer + choices.ends(group)];
              table
                  .lists(layer, group)
                  .relax(problem.choiceCosts, problem.at(step, group), next, out, isFirst);
              isFirst = false;
            }
          }
        }
      }
    }
  }

  /** Follows, from the empty state, the first arc that keeps to the least cost. */
  private final class Trace extends Pass {
    private final byte[] chosen;
    private final int firstChoice;
    private long length = NEVER;
    private int layer;
    private int state = Transitions.EMPTY;

    Trace(StepCosts problem, byte[] chosen, int firstChoice) {
      super(problem, 0);
      this.chosen = chosen;
      this.firstChoice = firstChoice;
    }

    long run() {
      if (live[0] != 0 && chosen.length == 0) {
        sweepBack(0, problem.steps, problem.steps, SPARE_TABLES);
        length = Math.min(NEVER, costs[0][0][Transitions.EMPTY]);
      } else if (live[0] != 0) {
        visitAll(0, problem.steps, SPARE_TABLES);
      }
      return length;
    }

    @Override
    void visit(int step) {
      length = step == 0 ? Math.min(NEVER, costs[0][0][Transitions.EMPTY]) : length;
      if (length == NEVER) {
        return;
      }
      long left = costs[step][layer][state];
      for (int group = 0; group < tables.step(step).groups(layer); group++) {
        int ends = choices.ends(group);
        int[] arcs = tables.step(step).arcs(layer, group);
        int fan = leadsOn(step, layer, group) ? tables.step(step).fan(layer, group) : 0;
        for (int arc = state * fan; arc < (state + 1) * fan; arc++) {
          int choice = Transitions.choice(arcs[arc]);
          int target = Transitions.target(arcs[arc]);
          long cost = problem.choiceCosts[problem.at(step, group) + choice];
          if (cost + costs[step + 1][layer + ends][target] == left) {
            chosen[firstChoice + step] = (byte) (group * Choices.GROUP + choice);
            layer += ends;
            state = target;
            return;
          }
        }
      }
      throw new PickpathException("the sweep lost its route; please report this as a bug");
    }
  }

  /** Carries the costs of beginning the walk forward, and meets those of completing it. */
  private final class Margins extends Pass {
    private final long[] margins;
    private long[][] before = new long[last][];
    private long[][] after = new long[last][];

    Margins(StepCosts problem, long[] margins) {
      super(problem, 1);
      this.margins = margins;
    }

    void run() {
      clear(before);
      before[0][Transitions.EMPTY] = 0;
      visitAll(0, problem.steps, SPARE_TABLES);
    }

    @Override
    void visit(int step) {
      cancellation.spend((long) NANOS_PER_STATE * tables.step(step).states(last));
      clear(after);
      for (int layer = 0; layer < last; layer++) {
        boolean isLive = (problem.reached[step] >> layer & 1) != 0;
        for (int group = 0; isLive && group < tables.step(step).groups(layer); group++) {
          int ends = choices.ends(group);
          ArcLists arcs = tables.step(step).lists(layer, group);
          int next = layer + ends;
          if (next < last && (problem.groups[step] >> group & 1) != 0) {
            arcs.carry(problem.choiceCosts, problem.at(step, group), before[layer], after[next]);
          }
          if (ends > 0 && problem.records[step] >= 0 && (live[step + 1] >> next & 1) != 0) {
            int at = (problem.records[step] * tables.groupCount() + group) * Choices.GROUP;
            for (int choice = 0; choice < choices.size(group); choice++) {
              long cost = arcs.meet(choice, before[layer], costs[step + 1][next]);
              margins[at + choice] = Math.min(margins[at + choice], cost);
            }
          }
        }
      }
      long[][] spare = before;
      before = after;
      after = spare;
    }

    private void clear(long[][] table) {
      for (int layer = 0; layer < last; layer++) {
        Arrays.fill(layerOf(table, layer), NEVER);
      }
    }
  }
}
