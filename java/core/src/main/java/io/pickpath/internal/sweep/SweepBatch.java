package io.pickpath.internal.sweep;

import io.pickpath.PickpathException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The answers to problems that share their tables, from one call of a kernel. */
final class SweepBatch {
  /** Fills the widest vector, while the problems' words still fit the caches. */
  private static final int LARGEST = 32;

  private final SweepProblem[] problems;
  private final long[] lengths;
  private final int[] firstChoices;
  private final byte[] choices;

  SweepBatch(SweepKernel kernel, SweepProblem[] problems, boolean withRoutes) {
    this.problems = problems;
    firstChoices = new int[problems.length + 1];
    int wordCount = 0;
    for (int i = 0; i < problems.length; i++) {
      wordCount += problems[i].wordCount();
      firstChoices[i + 1] = firstChoices[i] + (withRoutes ? problems[i].stepCount() : 0);
    }
    long[] words = new long[wordCount];
    int word = 0;
    for (SweepProblem problem : problems) {
      word = problem.write(words, word);
    }
    lengths = new long[problems.length];
    choices = new byte[firstChoices[problems.length]];
    kernel.solve(problems[0].tables(), words, lengths, choices);
  }

  /**
   * Takes off the waiting list the problem at {@code from} and later ones that share its tables,
   * and notes their positions.
   */
  @SuppressWarnings("ReferenceEquality")
  static SweepProblem[] takeAlike(@Nullable SweepProblem[] waiting, int from, int[] positions) {
    SweepProblem[] alike = new SweepProblem[LARGEST];
    int count = 0;
    for (int i = from; i < waiting.length && count < LARGEST; i++) {
      SweepProblem problem = waiting[i];
      if (problem != null && (count == 0 || problem.tables() == alike[0].tables())) {
        waiting[i] = null;
        positions[count] = i;
        alike[count++] = problem;
      }
    }
    return Arrays.copyOf(alike, count);
  }

  long length(int problem) {
    long length = Math.min(lengths[problem], problems[problem].insideLength());
    if (length == Choices.NEVER) {
      throw new PickpathException("the sweep found no route; please report this as a bug");
    }
    return length;
  }

  /** As {@link ChosenWalk#positions}, once for each problem. */
  int[] positions(int problem, ChosenWalk walk) {
    boolean isInside = length(problem) == problems[problem].insideLength();
    return isInside
        ? ChosenWalk.inside(problems[problem])
        : walk.positions(problems[problem], choices, firstChoices[problem]);
  }
}
