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

  boolean hasRoute(int problem) {
    return Math.min(lengths[problem], problems[problem].insideLength()) < Choices.NEVER;
  }

  /** A lower bound, which is the optimum if it {@link #isProven}. */
  long length(int problem) {
    if (!hasRoute(problem)) {
      throw new PickpathException("the sweep found no route; please report this as a bug");
    }
    JunctionPrices prices = problems[problem].prices();
    long bound = prices == null ? lengths[problem] : Math.max(prices.bound, kernelBound(problem));
    return Math.min(bound, problems[problem].insideLength());
  }

  /** As {@link ChosenWalk#positions}; null unless the length {@link #isProven}. */
  int @Nullable [] positions(int problem, ChosenWalk walk) {
    if (isInside(problem)) {
      return ChosenWalk.inside(problems[problem]);
    }
    return meetsBound(problem)
        ? walk.positions(problems[problem], choices, firstChoices[problem])
        : null;
  }

  /** Whether the choices can be walked, and are then as long as the bound. */
  boolean isProven(int problem, ChosenWalk walk) {
    return isInside(problem)
        || (meetsBound(problem) && walk.exists(problems[problem], choices, firstChoices[problem]));
  }

  /** For a problem that is not proven: one with a tighter bound, or null if there is none. */
  @Nullable SweepProblem tightened(int problem) {
    SweepProblem loose = problems[problem];
    if (!loose.repaysPrices()) {
      return loose.refined();
    }
    JunctionPrices prices =
        loose.prices() != null ? loose.prices() : new JunctionPrices(loose.stops().program);
    long[] costs = loose.plainCosts(choices, firstChoices[problem]);
    JunctionPrices next =
        prices.next(loose.choices(), choices, firstChoices[problem], costs, kernelBound(problem));
    return new SweepProblem(loose.stops(), loose.ends(), loose.schedule(), next);
  }

  private long kernelBound(int problem) {
    JunctionPrices prices = problems[problem].prices();
    return lengths[problem]
        - (prices != null && problems[problem].isOpen() ? 2 * prices.endCharge : 0);
  }

  private boolean meetsBound(int problem) {
    if (problems[problem].prices() == null) {
      return true;
    }
    long cost = 0;
    for (long step : problems[problem].plainCosts(choices, firstChoices[problem])) {
      cost += step;
    }
    return cost == length(problem);
  }

  private boolean isInside(int problem) {
    return length(problem) == problems[problem].insideLength();
  }
}
