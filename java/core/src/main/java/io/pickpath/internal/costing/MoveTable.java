package io.pickpath.internal.costing;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What many walks would pay for a thing if it lay at each of many sets, while all else stayed. A
 * row belongs to one thing, such as an item, and sums over the walks that fetch it. Each set must
 * be one pick, without a priority.
 *
 * <p>A walk pays the detour from its tour without that pick. The least detours from all legs before
 * a pick, and from all after it, are running minima. So a tour of n picks takes O(n × zones) time
 * for all its picks together, in vector lanes. An instance serves one thread.
 */
public final class MoveTable {
  private static final int ZONES_PER_WORK = 2;

  private final PickSets sets;
  private final int[] zoneOfSet;
  private final int zones;

  // The distances from and to each zone. As floats, since Java 17 has no vectors for their casts.
  private final float[][] from;
  private final float[][] to;

  private final float[] stopCostOfSet;
  private final float[] @Nullable [] rows;
  private final float[] weights;
  private final float[] sumOfRows;
  private double sumOfWeights;

  // For the tour at hand: by leg, the least detours from it and all later ones; by set, its saving.
  private float[][] fromLater = new float[0][];
  private final float[] fromEarlier;
  private final float[] detours;
  private final float[] savings;

  /** For tours of this model, and of others with the same sets whose ends are among those sets. */
  public MoveTable(CostModel model, int rowCount) {
    sets = model.sets;
    ZonedPicks zoned = model.zoned();
    zoneOfSet = zoned.ofPick();
    zones = zoned.count();
    from = inTicks(zoned.zones()::from, zoned);
    to = zoned.zones().isSymmetric() ? from : inTicks(zoned.zones()::to, zoned);
    stopCostOfSet = new float[sets.count()];
    for (int set = 0; sets.hasStopCosts() && set < sets.count(); set++) {
      stopCostOfSet[set] = (float) sets.stopCosts[sets.locations[set]];
    }
    rows = new float[rowCount][];
    weights = new float[rowCount];
    sumOfRows = new float[zones];
    fromEarlier = new float[zones];
    detours = new float[zones];
    savings = new float[sets.count()];
  }

  private static float[][] inTicks(IntFunction<int[]> matrix, ZonedPicks zoned) {
    float[][] ticks = new float[zoned.count()][zoned.count()];
    for (int row = 0; row < ticks.length; row++) {
      int[] distances = matrix.apply(row);
      for (int zone = 0; zone < ticks.length; zone++) {
        ticks[row][zone] = (float) zoned.zones().ticks(distances[zone]);
      }
    }
    return ticks;
  }

  /** Forgets all tours. */
  public void clear() {
    for (float[] row : rows) {
      if (row != null) {
        Arrays.fill(row, 0);
      }
    }
    Arrays.fill(weights, 0);
    Arrays.fill(sumOfRows, 0);
    sumOfWeights = 0;
  }

  /**
   * Counts a tour so many times, and returns the work done.
   *
   * @param rowOfSet the thing that lies at each set now; negative for one that needs no row
   */
  public long add(InsertionTour tour, int[] rowOfSet, float weight) {
    int legs = tour.stops - 1;
    reserve(legs + 1);
    Arrays.fill(fromLater[legs], Float.MAX_VALUE);
    for (int leg = legs - 1; leg >= 2; leg--) {
      lower(fromLater[leg], fromLater[leg + 1], tour, leg, leg + 1);
    }
    Arrays.fill(fromEarlier, Float.MAX_VALUE);
    for (int stop = 1; stop < legs; stop++) {
      int set = tour.picks[stop];
      int row = rowOfSet[set];
      if (row >= 0) {
        lower(detours, fromLater[stop + 1], tour, stop - 1, stop + 1);
        keepLeast(detours, fromEarlier);
        savings[set] = detours[zoneOfSet[set]];
        addTo(row(row), detours, weight);
        weights[row] += weight;
      }
      lower(fromEarlier, fromEarlier, tour, stop - 1, stop);
    }
    return 50L * legs + (long) legs * zones / ZONES_PER_WORK;
  }

  /** Call it once all tours are added. Returns the work done. */
  public long finish() {
    for (int at = 0; at < rows.length; at++) {
      float[] row = rows[at];
      if (row != null) {
        for (int zone = 0; zone < zones; zone++) {
          sumOfRows[zone] += row[zone];
        }
        sumOfWeights += weights[at];
      }
    }
    return (long) rows.length * zones / ZONES_PER_WORK / 2;
  }

  /** What the tour that was added last would save in travel without this set, which has a row. */
  public float savingWithout(int set) {
    return savings[set];
  }

  /** In ticks: the detours and stops of all walks that fetch the thing, if it lay at this set. */
  public float cost(int row, int set) {
    float[] own = rows[row];
    return own == null ? 0 : own[zoneOfSet[set]] + weights[row] * stopCostOfSet[set];
  }

  /** No {@link #cost} of the row is less. It takes O(zones) time. */
  public float leastCost(int row) {
    float[] own = rows[row];
    float least = own == null ? 0 : Float.MAX_VALUE;
    for (int zone = Zones.ANYWHERE + 1; own != null && zone < zones; zone++) {
      least = own[zone] < least ? own[zone] : least;
    }
    return least;
  }

  /** What the mean pick of all rows would cost at this set. */
  public float meanCost(int set) {
    return (float) (sumOfRows[zoneOfSet[set]] / Math.max(sumOfWeights, 1e-9)) + stopCostOfSet[set];
  }

  private float[] row(int row) {
    float[] own = rows[row];
    if (own == null) {
      own = new float[zones];
      rows[row] = own;
    }
    return own;
  }

  private void reserve(int count) {
    int had = fromLater.length;
    if (had < count) {
      fromLater = Arrays.copyOf(fromLater, count);
      for (int leg = had; leg < count; leg++) {
        fromLater[leg] = new float[zones];
      }
    }
  }

  /** The lesser of some detours and those from the walk between two stops. */
  private void lower(float[] into, float[] known, InsertionTour tour, int first, int second) {
    float[] there = from[tour.zones[first]];
    lower(into, known, there, to[tour.zones[second]], there[tour.zones[second]]);
  }

  // These loops are kept plain, so that the JIT compiler vectorises them.

  private static void lower(
      float[] into, float[] known, float[] there, float[] onward, float direct) {
    for (int zone = 0; zone < into.length; zone++) {
      into[zone] = Math.min(known[zone], there[zone] + onward[zone] - direct);
    }
  }

  private static void keepLeast(float[] into, float[] other) {
    for (int zone = 0; zone < into.length; zone++) {
      into[zone] = Math.min(into[zone], other[zone]);
    }
  }

  private static void addTo(float[] row, float[] detours, float factor) {
    for (int zone = 0; zone < row.length; zone++) {
      row[zone] += factor * detours[zone];
    }
  }
}
