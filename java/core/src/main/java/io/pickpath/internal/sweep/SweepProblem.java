package io.pickpath.internal.sweep;

import static io.pickpath.internal.sweep.Choices.NEVER;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One walk for the sweep to find: through some stops, and closed unless it has ends. The schedule
 * is that of the stops' program, for some modulus. Only a floor with one-way chains needs prices.
 *
 * <p>The kernels read it as words, as {@code problem.h} describes: the number of steps and of
 * records, the length of each step, and a record of step and costs for each step that has stops.
 */
record SweepProblem(
    ChainStops stops, @Nullable Ends ends, Schedule schedule, @Nullable JunctionPrices prices) {
  static final int HEADER = 2;

  /** A repeatable estimate: what a step costs, and how many states of a tour fit a nanosecond. */
  private static final long STEP_NANOS = 12;

  private static final long STATES_PER_NANO = 5;
  private static final long STOP_NANOS = 30;
  private static final long PRICING_NANOS_PER_STEP = 250;

  /** From a modulus of 8 on, later rounds of prices seldom help. */
  private static final int USEFUL_ROUNDS = 4;

  /** How much more work a route with open ends is than a tour, by the number of free ends. */
  private static final int[] OPEN_FACTORS = {3, 5, 9};

  /** The arcs for each state of a tour, and how many a run in lanes keeps at most. */
  private static final int TOUR_ARCS = 3;

  private static final int OPEN_ARCS = 36;
  private static final long MOST_DECISIONS = 6_000_000;

  /** With the modulus that the stops' program begins with. */
  static SweepProblem of(ChainStops stops, @Nullable Ends ends) {
    return new SweepProblem(stops, ends, stops.program.firstSchedule(ends != null), null);
  }

  /** The same with twice the modulus; null if the floor is too wide for that. */
  @Nullable SweepProblem refined() {
    Schedule finer = schedule.refined(isOpen());
    return finer == null ? null : new SweepProblem(stops, ends, finer, null);
  }

  /** Whether another round of prices is likely to settle it sooner than twice the modulus. */
  boolean repaysPrices() {
    int rounds = prices == null ? 1 : prices.rounds + 1;
    if (choices().modulus() == 2 || rounds > JunctionPrices.MOST_ROUNDS) {
      return false;
    }
    SweepProblem refined = refined();
    long round = estimatedNanos() + PRICING_NANOS_PER_STEP * stepCount();
    boolean hasStalled = choices().modulus() > 4 && rounds > USEFUL_ROUNDS;
    return refined == null || (!hasStalled && rounds * round <= refined.estimatedNanos());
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

  /** How many sweeps with prices there have been once this one is done; at least 1. */
  int rounds() {
    return prices == null ? 1 : prices.rounds;
  }

  int wordCount() {
    return HEADER + stepCount() + recordCount() * recordSize();
  }

  /** Into words that are zero. Returns the position after its own. */
  int write(long[] words, int start) {
    return prices == null ? writePlain(words, start) : writePriced(prices, words, start);
  }

  /** By step, what these choices cost without prices. */
  long[] plainCosts(byte[] chosen, int first) {
    long[] words = plainWords();
    long[] costs = new long[stepCount()];
    for (int step = 0, record = HEADER + costs.length; step < costs.length; step++) {
      int number = chosen[first + step];
      if (record < words.length && words[record] == step) {
        costs[step] = words[record + 1 + number];
        record += recordSize();
      } else if (number > Choice.BOTH) {
        int flow = choices().get(number).tailFlow();
        costs[step] = words[HEADER + step] * choices().passes(stops.program.traffic(step), flow);
      }
    }
    return costs;
  }

  private long[] plainWords() {
    long[] words = new long[HEADER + stepCount() + stops.cellCount() * recordSize()];
    writePlain(words, 0);
    return words;
  }

  private int writePlain(long[] words, int start) {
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

  /** Prices reach the steps without stops too, so every step gets a record. */
  private int writePriced(JunctionPrices known, long[] words, int start) {
    long[] plain = plainWords();
    int record = HEADER + stepCount();
    System.arraycopy(plain, 0, words, start, record);
    words[start + 1] = stepCount();
    int at = start + record;
    int size = recordSize();
    Choices choices = choices();
    for (int step = 0; step < stepCount(); step++, at += size) {
      int groups = choices.groupCount(false);
      if (record < plain.length && plain[record] == step) {
        System.arraycopy(plain, record, words, at, size);
        record += size;
        groups = choices.groupCount(isOpen());
      } else {
        words[at] = step;
        Arrays.fill(words, at + 1 + Choices.ONCE, at + size, NEVER);
        choices.writeTraversals(stops.program.traffic(step), plain[HEADER + step], words, at + 1);
      }
      for (int number = Choice.TAIL; number < groups * Choices.GROUP; number++) {
        if ((number & Choices.NONE) < choices.size(number >> Choices.GROUP_BITS)) {
          words[at + 1 + number] =
              known.apply(choices, step, choices.get(number), words[at + 1 + number]);
        }
      }
    }
    return at;
  }

  private int recordCount() {
    return prices != null ? stepCount() : stops.cellCount();
  }

  private int recordSize() {
    return 1 + choices().groupCount(isOpen()) * Choices.GROUP;
  }
}
