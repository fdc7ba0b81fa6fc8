package io.pickpath.internal.sweep;

import io.pickpath.PickpathException;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** The answers to problems that share their tables, from one call of a kernel. */
final class SweepBatch {
  /** Fills the widest vector, while the problems' words still fit the caches. */
  private static final int LARGEST = 32;

  /** Takes the answers of {@link #solveAll}. */
  interface Reader {
    /** Returns the problem to be solved next in the place of this one, or null. */
    @Nullable SweepProblem read(int index, SweepBatch batch, int problem);
  }

  private final SweepProblem[] problems;
  private final long[] lengths;
  private final int[] firstChoices;
  private final byte[] choices;

  SweepBatch(SweepKernel kernel, SweepProblem[] problems, boolean withRoutes) {
    this.problems = problems;
    firstChoices = new int[problems.length + 1];
    int wordCount = 0;
    long nanos = problems[0].estimatedNanos() * problems.length;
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
    kernel.solve(problems[0].tables(), words, lengths, choices, nanos);
  }

  /**
   * Solves problems in batches, and takes them off the list. If the thread is interrupted, the
   * reader may not hear of all.
   */
  static void solveAll(
      SweepKernel kernel, @Nullable SweepProblem[] waiting, boolean withRoutes, Reader reader) {
    int[] indices = new int[LARGEST];
    Cancellation cancellation = new Cancellation();
    try {
      for (boolean hasMore = true; hasMore; ) {
        hasMore = false;
        @Nullable SweepProblem[] round = waiting.clone();
        for (int first = 0; first < round.length; first++) {
          if (round[first] != null) {
            SweepProblem[] alike = takeAlike(round, first, indices);
            cancellation.spend(alike[0].estimatedNanos() * alike.length * kernel.slowdown());
            SweepBatch batch = new SweepBatch(kernel, alike, withRoutes);
            for (int i = 0; i < alike.length; i++) {
              waiting[indices[i]] = reader.read(indices[i], batch, i);
              hasMore |= waiting[indices[i]] != null;
            }
          }
        }
      }
    } catch (CancellationException interrupted) {
      // The callers find another way for the problems that are left.
    }
  }

  /** Takes off the list the problem at {@code from} and later ones that share its tables. */
  @SuppressWarnings("ReferenceEquality")
  private static SweepProblem[] takeAlike(
      @Nullable SweepProblem[] waiting, int from, int[] indices) {
    SweepProblem[] alike = new SweepProblem[LARGEST];
    int count = 0;
    for (int i = from; i < waiting.length && count < LARGEST; i++) {
      SweepProblem problem = waiting[i];
      if (problem != null && (count == 0 || problem.tables() == alike[0].tables())) {
        waiting[i] = null;
        indices[count] = i;
        alike[count++] = problem;
      }
    }
    return Arrays.copyOf(alike, count);
  }

  /** A lower bound, which is the optimum if the choices can be walked. */
  long length(int problem) {
    long length = Math.min(lengths[problem], problems[problem].insideLength());
    if (length == Choices.NEVER) {
      throw new PickpathException("the sweep found no route; please report this as a bug");
    }
    return length;
  }

  /** As {@link ChosenWalk#positions}. */
  int @Nullable [] positions(int problem, ChosenWalk walk) {
    return isInside(problem)
        ? ChosenWalk.inside(problems[problem])
        : walk.positions(problems[problem], choices, firstChoices[problem]);
  }

  /** As {@link ChosenWalk#exists}. */
  boolean canBeWalked(int problem, ChosenWalk walk) {
    return isInside(problem) || walk.exists(problems[problem], choices, firstChoices[problem]);
  }

  private boolean isInside(int problem) {
    return length(problem) == problems[problem].insideLength();
  }
}
