package io.pickpath.internal.costing;

import java.util.Arrays;

/**
 * What each of many sets would add to an {@link InsertionTour}, at one look-up a pick. The picks of
 * a set are taken singly. Filling the table takes O(stops × zones) time, in vector lanes. An
 * instance serves one thread.
 */
public final class DetourTable {
  private static final int ZONES_PER_WORK = 4;

  private final PickSets sets;
  private final ZonedPicks zoned;
  private final long lineCost;

  /** By phase, then by zone. */
  private final int[][] detours;

  /** By location: what a stop there would add, which is nothing if the tour has one. */
  private final long[] stopCosts;

  DetourTable(CostModel model) {
    sets = model.sets;
    zoned = model.zoned();
    lineCost = model.costing.lineCost;
    detours = new int[sets.roughPhases()][zoned.count()];
    stopCosts = new long[sets.stopCosts.length];
  }

  /** Fills the table for a tour, and returns the work done. */
  public long fill(InsertionTour tour) {
    for (int[] ofPhase : detours) {
      Arrays.fill(ofPhase, Integer.MAX_VALUE / 2);
    }
    System.arraycopy(sets.stopCosts, 0, stopCosts, 0, stopCosts.length);
    return lower(tour, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /**
   * Takes account of a set that the tour has gained, and returns the work done. The legs that it
   * replaced still count, which errs little and saves most of the work.
   */
  public long update(InsertionTour tour, int set) {
    return lower(tour, sets.starts[set], sets.starts[set + 1]);
  }

  /** Makes a new table the mean of those of so many tours, each of which is given in turn. */
  public void average(InsertionTour tour, int tours) {
    DetourTable own = new DetourTable(tour.model);
    own.fill(tour);
    for (int phase = 0; phase < detours.length; phase++) {
      for (int zone = 0; zone < detours[phase].length; zone++) {
        detours[phase][zone] += own.detours[phase][zone] / tours;
      }
    }
    Arrays.setAll(stopCosts, location -> stopCosts[location] + own.stopCosts[location] / tours);
  }

  /** In ticks. */
  public long costOfAdding(int set) {
    return travelOfAdding(set) + handlingOfAdding(set);
  }

  public long travelOfAdding(int set) {
    int[] zones = zoned.ofPick();
    long distance = 0;
    for (int pick = sets.starts[set], end = sets.starts[set + 1]; pick < end; pick++) {
      distance += detours[detours.length == 1 ? 0 : sets.roughPhase(pick)][zones[pick]];
    }
    return zoned.zones().ticks(distance);
  }

  public long handlingOfAdding(int set) {
    long handling = lineCost * sets.picks(set);
    for (int pick = sets.starts[set]; stopCosts.length > 0 && pick < sets.starts[set + 1]; pick++) {
      handling += stopCosts[sets.locations[pick]];
    }
    return handling;
  }

  /** Takes account of the legs to and from some picks. */
  private long lower(InsertionTour tour, int fromPick, int toPick) {
    long legs = 0;
    for (int phase = 0; phase < detours.length; phase++) {
      for (int leg = tour.firstLeg(phase); leg <= tour.lastStops[phase]; leg++) {
        int pick = tour.picks[leg];
        int next = tour.picks[leg + 1];
        if ((pick >= fromPick && pick < toPick) || (next >= fromPick && next < toPick)) {
          int[] there = zoned.zones().from(tour.zones[leg]);
          lower(detours[phase], there, zoned.zones().to(tour.zones[leg + 1]), tour.legs[leg]);
          legs++;
        }
        if (pick >= 0 && stopCosts.length > 0) {
          stopCosts[sets.locations[pick]] = 0;
        }
      }
    }
    return legs * zoned.count() / ZONES_PER_WORK;
  }

  /** A mask in place of Math.min, which the JIT compiler of Java 17 does not vectorise. */
  private static void lower(int[] detours, int[] there, int[] onward, int leg) {
    for (int zone = 0; zone < detours.length; zone++) {
      int gain = there[zone] + onward[zone] - leg - detours[zone];
      detours[zone] += gain & (gain >> 31);
    }
  }
}
