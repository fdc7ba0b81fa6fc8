package io.pickpath.internal.sweep;

import io.pickpath.internal.problem.Ordering;
import org.jspecify.annotations.Nullable;

/** Solves lists with one call of a kernel for all that share their tables. */
final class SweepBatch {
  private final SweepKernel kernel;
  private final @Nullable SweepList[] waiting;

  /** The positions of the lists in the latest call, with their answers. */
  private final int[] members;

  private int memberCount;
  private long[] lengths = {};
  private int[] choices = {};

  private SweepBatch(SweepKernel kernel, @Nullable SweepList[] lists) {
    this.kernel = kernel;
    this.waiting = lists;
    this.members = new int[lists.length];
  }

  /** Writes an ordering at the position of each list that is not null. */
  static void order(SweepKernel kernel, @Nullable SweepList[] lists, @Nullable Ordering[] results) {
    SweepBatch batch = new SweepBatch(kernel, lists.clone());
    ChosenPieces pieces = new ChosenPieces();
    for (int i = 0; i < lists.length; i++) {
      SweepList list = batch.waiting[i];
      if (list != null && list.grid.isOneCell()) {
        results[i] = list.alongOneCell();
      } else if (list != null) {
        SweepList[] group = batch.solveLike(list, i, true);
        for (int member = 0, choice = 0; member < batch.memberCount; member++) {
          SweepList solved = group[member];
          results[batch.members[member]] =
              solved.fromChoices(pieces, batch.choices, choice, batch.lengths[member]);
          choice += choiceCount(solved);
        }
      }
    }
  }

  /** As {@link #order}, for the lengths alone. It empties the array of lists. */
  static void measure(SweepKernel kernel, @Nullable SweepList[] lists, long[] results) {
    SweepBatch batch = new SweepBatch(kernel, lists);
    for (int i = 0; i < lists.length; i++) {
      SweepList list = lists[i];
      if (list != null && list.grid.isOneCell()) {
        results[i] = list.alongOneCell().lowerBound();
      } else if (list != null) {
        batch.solveLike(list, i, false);
        for (int member = 0; member < batch.memberCount; member++) {
          results[batch.members[member]] = batch.lengths[member];
        }
      }
    }
  }

  /** Solves, and takes off the waiting list, all from this position on that share its tables. */
  @SuppressWarnings("ReferenceEquality")
  private SweepList[] solveLike(SweepList model, int from, boolean withChoices) {
    SweepTables tables = model.tables();
    SweepList[] group = new SweepList[waiting.length - from];
    int wordCount = 0;
    int choiceCount = 0;
    memberCount = 0;
    for (int i = from; i < waiting.length; i++) {
      SweepList list = waiting[i];
      if (list != null && !list.grid.isOneCell() && list.tables() == tables) {
        waiting[i] = null;
        group[memberCount] = list;
        members[memberCount++] = i;
        wordCount += ProblemWriter.size(list.grid, list.turns);
        choiceCount += withChoices ? choiceCount(list) : 0;
      }
    }

    long[] words = new long[wordCount];
    long[] units = new long[memberCount];
    for (int member = 0, word = 0; member < memberCount; member++) {
      SweepList list = group[member];
      units[member] = ProblemWriter.write(list.grid, list.turns, words, word);
      word += ProblemWriter.size(list.grid, list.turns);
    }
    lengths = new long[memberCount];
    choices = new int[choiceCount];
    kernel.solve(tables, words, lengths, choices);
    for (int member = 0; member < memberCount; member++) {
      lengths[member] *= units[member];
    }
    return group;
  }

  private static int choiceCount(SweepList list) {
    return list.grid.xs.length * list.grid.ys.length;
  }
}
