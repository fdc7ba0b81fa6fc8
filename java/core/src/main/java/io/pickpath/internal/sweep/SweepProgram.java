package io.pickpath.internal.sweep;

import io.pickpath.internal.Lengths;

/**
 * The chains of a graph in the order of the sweep, one to a step. With its tables it is a fixed
 * min-plus program: a route is a path from {@link Transitions#EMPTY} before the first step to
 * {@link Transitions#DONE} after the last, and a list gives only the cost of each step's choices.
 * Immutable and thread-safe.
 */
public final class SweepProgram {
  static final Traffic[] ALL_TWO_WAY = {};

  private static final int MOST_ONE_WAY_BY_PARITY = 8;
  private static final int WIDEST_TO_BEGIN_WITH_EIGHT = 4;

  final int junctionCount;
  final int[] tails;
  final int[] heads;
  final long[] lengths;
  final Schedule schedule;

  /** By step; empty if all are two-way. */
  private final Traffic[] traffic;

  private final int oneWayChains;

  /** With one-way chains: the sum of all lengths, and their greatest common divisor. */
  final long totalLength;

  final long unit;

  /**
   * Whether most of the floor is one-way and leads the same way, so that flows outgrow any modulus.
   */
  final boolean isLopsided;

  SweepProgram(
      int junctionCount,
      int[] tails,
      int[] heads,
      long[] lengths,
      Traffic[] traffic,
      Schedule schedule) {
    this.traffic = traffic;
    int count = 0;
    long total = 0;
    long divisor = 0;
    for (int step = 0; step < traffic.length; step++) {
      count += traffic[step] == Traffic.TWO_WAY ? 0 : 1;
      total += lengths[step];
      divisor = Lengths.gcd(divisor, lengths[step]);
    }
    oneWayChains = count;
    totalLength = total;
    unit = divisor;
    this.junctionCount = junctionCount;
    this.tails = tails;
    this.heads = heads;
    this.lengths = lengths;
    this.schedule = schedule;
    isLopsided = isCrowded() && isLopsided();
  }

  public int stepCount() {
    return lengths.length;
  }

  public int junctionCount() {
    return junctionCount;
  }

  public int tail(int step) {
    return tails[step];
  }

  public int head(int step) {
    return heads[step];
  }

  public long length(int step) {
    return lengths[step];
  }

  public Traffic traffic(int step) {
    return isTwoWay() ? Traffic.TWO_WAY : traffic[step];
  }

  public boolean isTwoWay() {
    return traffic.length == 0;
  }

  /** The most junctions that are open between two steps. */
  public int width() {
    return schedule.width();
  }

  /** About how many states a tour has over all steps, known before the tables are built. */
  public long states() {
    return schedule.work(stepCount());
  }

  /** Whether so many chains are one-way that a modulus of 4 is seldom enough. */
  boolean isCrowded() {
    return oneWayChains > MOST_ONE_WAY_BY_PARITY && 5 * oneWayChains > stepCount();
  }

  /** Whether the ways back, after one pass along each one-way chain, add half as much again. */
  private boolean isLopsided() {
    int[] surplus = new int[junctionCount];
    long oneWayLength = 0;
    for (int step = 0; step < traffic.length; step++) {
      int flow = traffic[step] == Traffic.TWO_WAY ? 0 : traffic[step].allows(1) ? 1 : -1;
      surplus[heads[step]] += flow;
      surplus[tails[step]] -= flow;
      oneWayLength += flow == 0 ? 0 : lengths[step];
    }
    long[] distances = distances(surplus, 1);
    double back = 0;
    for (int junction = 0; junction < junctionCount; junction++) {
      back += Math.max(0, -surplus[junction]) * (double) Math.min(distances[junction], totalLength);
    }
    return 3 * oneWayLength > 2 * totalLength && 2 * back > oneWayLength;
  }

  /** Skips a modulus that would seldom be enough for so many one-way chains. */
  Schedule firstSchedule(boolean isOpen) {
    Schedule four = oneWayChains > MOST_ONE_WAY_BY_PARITY ? schedule.refined(isOpen) : null;
    if (four == null) {
      return schedule;
    }
    boolean skipsFour = width() <= WIDEST_TO_BEGIN_WITH_EIGHT && isCrowded();
    Schedule eight = skipsFour ? four.refined(isOpen) : null;
    return eight != null ? eight : four;
  }

  /**
   * From the nearest junction with a surplus if the sign is positive, else to the nearest with a
   * deficit. In the order of the steps, a few passes to and fro settle them.
   */
  long[] distances(int[] surplus, int sign) {
    long[] distances = new long[surplus.length];
    for (int junction = 0; junction < surplus.length; junction++) {
      distances[junction] = surplus[junction] * sign > 0 ? 0 : Choices.NEVER;
    }
    boolean hasChanged = true;
    for (int pass = 0; hasChanged; pass++) {
      hasChanged = false;
      for (int i = 0; i < stepCount(); i++) {
        int step = pass % 2 == 0 ? i : stepCount() - 1 - i;
        int tail = tails[step];
        int head = heads[step];
        int direction = distances[tail] < distances[head] ? 1 : -1;
        long across = Math.min(distances[tail], distances[head]) + lengths[step];
        int far = direction > 0 ? head : tail;
        if (across < distances[far] && traffic(step).allows(direction * sign)) {
          distances[far] = across;
          hasChanged = true;
        }
      }
    }
    return distances;
  }
}
