package io.pickpath.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The Java twin of {@code run.c}: runs the kernel over each problem and traces its route. */
final class JavaSweep {
  /** Past this many bytes of costs, spans of columns are swept a second time and not kept. */
  private static final int TRACE_BUDGET = 24 << 20;

  private final SweepTables tables;
  private final JavaSweepKernel kernel;
  private final List<long[]> memory = new ArrayList<>();

  JavaSweep(SweepTables tables) {
    this.tables = tables;
    this.kernel = new JavaSweepKernel(tables);
  }

  /** As {@code pp_sweep_solve}: with no room for choices, it finds the lengths alone. */
  void solve(long[] words, long[] lengths, int[] choices) {
    int word = 0;
    int choice = 0;
    for (int i = 0; i < lengths.length; i++) {
      ProblemView problem = new ProblemView(tables, words, word);
      lengths[i] = choices.length == 0 ? findLength(problem) : findRoute(problem, choices, choice);
      word = problem.firstTurn(problem.columnCount);
      choice += problem.columnCount * tables.rows;
    }
  }

  private long findLength(ProblemView problem) {
    long[] costs = table(0);
    Arrays.fill(costs, SweepWords.NEVER);
    for (int column = problem.columnCount - 1; column >= 0; column--) {
      kernel.step(problem, column, costs, costs, costs);
    }
    return readLength(costs);
  }

  /** Tables 0 to 2 * span - 1 serve the columns of a span; those beyond each span follow. */
  private long findRoute(ProblemView problem, int[] choices, int firstChoice) {
    int columns = problem.columnCount;
    int affordable = TRACE_BUDGET / (2 * Long.BYTES * (tables.states + 1));
    int span = Math.min(columns, Math.max(affordable, 1 + (int) Math.sqrt(columns / 2.0)));
    int lastSpan = (columns - 1) / span;

    Arrays.fill(table(2 * span + lastSpan), SweepWords.NEVER);
    for (int index = lastSpan; index >= 0; index--) {
      sweepSpan(problem, span, index);
      System.arraycopy(table(1), 0, table(2 * span + Math.max(0, index - 1)), 0, tables.states + 1);
    }
    long length = readLength(table(2 * span));

    SweepTrace trace = new SweepTrace(problem, length, choices, firstChoice);
    for (int column = 0; column < columns && length >= 0; column++) {
      if (column > 0 && column % span == 0) {
        sweepSpan(problem, span, column / span);
      }
      trace.advance(table(2 * (column % span) + 1), table(2 * (column % span)));
    }
    return length;
  }

  private void sweepSpan(ProblemView problem, int span, int index) {
    long[] next = table(2 * span + index);
    for (int i = Math.min(span, problem.columnCount - index * span) - 1; i >= 0; i--) {
      kernel.step(problem, index * span + i, next, table(2 * i), table(2 * i + 1));
      next = table(2 * i + 1);
    }
  }

  private long readLength(long[] entered) {
    kernel.enter(0, 0, entered);
    return entered[0] < SweepWords.NEVER / 2 ? entered[0] : -1;
  }

  private long[] table(int index) {
    while (memory.size() <= index) {
      memory.add(new long[tables.states + 1]);
    }
    return memory.get(index);
  }
}
