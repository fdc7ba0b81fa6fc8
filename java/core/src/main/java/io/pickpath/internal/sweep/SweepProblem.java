package io.pickpath.internal.sweep;

import static io.pickpath.internal.sweep.Choices.NEVER;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One walk for the sweep to find: through some stops, and closed unless it has ends. The schedule
 * is that of the stops' program, for some modulus.
 *
 * <p>The kernels read it as words, as {@code problem.h} describes: the number of steps and of
 * records, the length of each step, and a record of step and costs for each step that has stops.
 */
record SweepProblem(ChainStops stops, @Nullable Ends ends, Schedule schedule) {
  static final int HEADER = 2;

  /** A repeatable estimate: what a step costs, and how many states of a tour fit a nanosecond. */
  private static final long STEP_NANOS = 12;

  private static final long STATES_PER_NANO = 5;
  private static final long STOP_NANOS = 30;

  /** How much more work a route with open ends is than a tour, by the number of free ends. */
  private static final int[] OPEN_FACTORS = {3, 5, 9};

  /** The arcs for each state of a tour, and how many a run in lanes keeps at most. */
  private static final int TOUR_ARCS = 3;

  private static final int OPEN_ARCS = 36;
  private static final long MOST_DECISIONS = 6_000_000;

  /** With the modulus that the stops' program begins with. */
  static SweepProblem of(ChainStops stops, @Nullable Ends ends) {
    return new SweepProblem(stops, ends, stops.program.firstSchedule(ends != null));
  }

  /** The same with twice the modulus; null if the floor is too wide for that. */
  @Nullable SweepProblem refined() {
    Schedule finer = schedule.refined(isOpen());
    return finer == null ? null : new SweepProblem(stops, ends, finer);
  }

  boolean isOpen() {
    return ends != null;
  }

  Choices choices() {
    return schedule.choices;
  }

  /** Only once they are known to exist. */
  SweepTables tables() {
    return Objects.requireNonNull(schedule.tables(isOpen()));
  }

  int stepCount() {
    return stops.program.stepCount();
  }

  /** Whether the decisions of a whole run in lanes fit their memory. */
  boolean suitsLanes() {
    return schedule.work(stepCount()) * (isOpen() ? OPEN_ARCS : TOUR_ARCS) <= MOST_DECISIONS;
  }

  long estimatedNanos() {
    long work = schedule.work(stepCount()) * (ends == null ? 1 : OPEN_FACTORS[ends.free()]);
    return STEP_NANOS * stepCount() + work / STATES_PER_NANO + STOP_NANOS * stops.count();
  }

  int wordCount() {
    return HEADER + stepCount() + stops.cellCount() * recordSize();
  }

  /** Returns the position after its words. */
  int write(long[] words, int start) {
    words[start] = stepCount();
    words[start + 1] = stops.cellCount();
    System.arraycopy(stops.program.lengths, 0, words, start + HEADER, stepCount());
    for (int span = 0; span < stops.closed.count(); span++) {
      words[start + HEADER + stops.closed.chain(span)] = NEVER;
    }
    int at = start + HEADER + stepCount();
    int size = recordSize();
    if (ends == null) {
      for (int cell = 0; cell < stops.cellCount(); cell++, at += size) {
        words[at] = stops.step(cell);
        stops.writeCosts(cell, choices(), words, at + 1);
      }
      return at;
    }
    EndCosts cellCosts = new EndCosts(stops, choices());
    for (int cell = 0; cell < stops.cellCount(); cell++, at += size) {
      words[at] = stops.step(cell);
      cellCosts.compute(cell, ends);
      System.arraycopy(cellCosts.costs, 0, words, at + 1, size - 1);
    }
    return at;
  }

  /** The length of the best walk that never leaves its chain, which no kernel sees; or NEVER. */
  long insideLength() {
    if (!stops.areInOneStretch()) {
      return NEVER;
    }
    if (ends == null) {
      long span = stops.offset(stops.count() - 1) - stops.offset(0);
      return span == 0 || stops.traffic(0) == Traffic.TWO_WAY ? 2 * span : NEVER;
    }
    EndCosts cellCosts = new EndCosts(stops, choices());
    cellCosts.compute(0, ends);
    return cellCosts.costs[cellCosts.inside];
  }

  private int recordSize() {
    return 1 + choices().groupCount(isOpen()) * Choices.GROUP;
  }
}
