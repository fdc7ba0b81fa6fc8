package io.pickpath.internal.costing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@link PickSet}s by number, with their picks in flat arrays. Immutable. */
public final class PickSets {
  /** Estimates tell this many phases apart; beyond that, neighbouring ones count as one. */
  private static final int MOST_ROUGH_PHASES = 8;

  /** Set {@code s} has the picks from {@code starts[s]} to before {@code starts[s + 1]}. */
  final int[] starts;

  // By pick. Locations are numbered from 0, and there are none if no stop has a cost.
  final long[] places;
  final int[] phases;
  final int[] locations;

  /** By location. */
  final long[] stopCosts;

  private final int phaseCount;

  public PickSets(List<PickSet> sets) {
    starts = new int[sets.size() + 1];
    boolean hasPriorities = false;
    boolean hasStops = false;
    for (int set = 0; set < sets.size(); set++) {
      starts[set + 1] = starts[set] + sets.get(set).size();
      hasPriorities |= sets.get(set).priorities() != null;
      hasStops |= sets.get(set).locations() != null;
    }
    places = new long[starts[sets.size()]];
    for (int set = 0; set < sets.size(); set++) {
      System.arraycopy(sets.get(set).places(), 0, places, starts[set], sets.get(set).size());
    }
    phases = new int[places.length];
    phaseCount = hasPriorities ? numberPhases(sets) : 1;
    locations = new int[hasStops ? places.length : 0];
    stopCosts = hasStops ? numberLocations(sets) : new long[0];
  }

  private int numberPhases(List<PickSet> sets) {
    double[] priorities = new double[places.length];
    for (int set = 0; set < sets.size(); set++) {
      double[] own = sets.get(set).priorities();
      if (own != null) {
        for (int pick = starts[set]; pick < starts[set + 1]; pick++) {
          priorities[pick] = own[pick - starts[set]] + 0.0; // Negative zero is zero.
        }
      }
    }
    double[] distinct = priorities.clone();
    Arrays.sort(distinct);
    int count = 0;
    for (double priority : distinct) {
      if (count == 0 || priority != distinct[count - 1]) {
        distinct[count++] = priority;
      }
    }
    for (int pick = 0; pick < phases.length; pick++) {
      phases[pick] = Arrays.binarySearch(distinct, 0, count, priorities[pick]);
    }
    return Math.max(1, count);
  }

  /** Location 0 costs nothing, and stands for those of the sets that name none. */
  private long[] numberLocations(List<PickSet> sets) {
    Map<Object, Integer> numbers = new HashMap<>();
    long[] costs = new long[places.length + 1];
    for (int set = 0; set < sets.size(); set++) {
      Object[] own = sets.get(set).locations();
      long[] ownCosts = sets.get(set).stopCosts();
      for (int at = 0; own != null && ownCosts != null && at < sets.get(set).size(); at++) {
        int number = numbers.computeIfAbsent(own[at], location -> numbers.size() + 1);
        locations[starts[set] + at] = number;
        costs[number] = ownCosts[at];
      }
    }
    return Arrays.copyOf(costs, numbers.size() + 1);
  }

  public int count() {
    return starts.length - 1;
  }

  /** Of all sets together. */
  public int picks() {
    return places.length;
  }

  public int picks(int set) {
    return starts[set + 1] - starts[set];
  }

  boolean hasPhases() {
    return phaseCount > 1;
  }

  boolean hasStopCosts() {
    return locations.length > 0;
  }

  int roughPhases() {
    return Math.min(MOST_ROUGH_PHASES, phaseCount);
  }

  int roughPhase(int pick) {
    return phaseCount <= MOST_ROUGH_PHASES
        ? phases[pick]
        : phases[pick] * MOST_ROUGH_PHASES / phaseCount;
  }
}
