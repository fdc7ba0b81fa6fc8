package io.pickpath.internal.sweep;


/**
 * The chains of a graph in the order of the sweep, one to a step. With its tables it is a fixed
 * min-plus program: a route is a path from {@link Transitions#EMPTY} before the first step to
 * {@link Transitions#DONE} after the last, and a list gives only the cost of each step's choices.
 * Immutable and thread-safe.
 */
public final class SweepProgram {
  static final Traffic[] ALL_TWO_WAY = {};

  private static final int MOST_ONE_WAY_BY_PARITY = 8;

  final int junctionCount;
  final int[] tails;
  final int[] heads;
  final long[] lengths;
  final Schedule schedule;

  /** By step; empty if all are two-way. */
  private final Traffic[] traffic;

  private final int oneWayChains;

  SweepProgram(
      int junctionCount,
      int[] tails,
      int[] heads,
      long[] lengths,
      Traffic[] traffic,
      Schedule schedule) {
    this.traffic = traffic;
    int count = 0;
    for (Traffic chain : traffic) {
      count += chain == Traffic.TWO_WAY ? 0 : 1;
    }
    oneWayChains = count;
    this.junctionCount = junctionCount;
    this.tails = tails;
    this.heads = heads;
    this.lengths = lengths;
    this.schedule = schedule;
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

  /** Parity seldom settles a floor with more than a few one-way chains, so that is skipped. */
  Schedule firstSchedule(boolean isOpen) {
    Schedule refined = oneWayChains > MOST_ONE_WAY_BY_PARITY ? schedule.refined(isOpen) : null;
    return refined != null ? refined : schedule;
  }
}
