package io.pickpath.internal.costing;

import java.util.Arrays;

/**
 * Estimates travel on any floor by an {@link InsertionTour} through a walk's zones: phase by phase,
 * and within one from the farthest zone to the nearest. O(zones²) time for a walk; no guarantee.
 */
final class InsertionTravel implements Travel {
  private final PickSets sets;
  private final int[] zoneOfPick;
  private final InsertionTour tour;

  /** By zone, its position among all from the farthest to the nearest. */
  private final int[] positions;

  // By phase and then position: a bit for each zone of the walk, and one of its picks there.
  private final long[] visited;
  private final int[] picks;

  InsertionTravel(CostModel model) {
    sets = model.sets;
    tour = model.newTour();
    ZonedPicks zoned = model.zoned();
    zoneOfPick = zoned.ofPick();
    int[] there = zoned.zones().from(zoned.start());
    int[] back = zoned.zones().to(zoned.end());
    long[] keys = new long[zoned.count()];
    Arrays.setAll(keys, zone -> (long) -(there[zone] + back[zone]) << Integer.SIZE | zone);
    Arrays.sort(keys);
    positions = new int[keys.length];
    for (int position = 0; position < keys.length; position++) {
      positions[(int) keys[position]] = position;
    }
    picks = new int[sets.roughPhases() * positions.length];
    visited = new long[picks.length / Long.SIZE + 1];
  }

  static long work(long picks) {
    return 100 + 30 * picks + picks * picks;
  }

  @Override
  public long evaluate(Walks walks) {
    long work = 0;
    for (int walk = 0; walk < walks.count(); walk++) {
      for (int at = walks.start(walk); at < walks.end(walk); at++) {
        int set = walks.set(at);
        for (int pick = sets.starts[set]; pick < sets.starts[set + 1]; pick++) {
          int bit = sets.roughPhase(pick) * positions.length + positions[zoneOfPick[pick]];
          visited[bit / Long.SIZE] |= 1L << bit;
          picks[bit] = pick;
        }
      }
      tour.clear();
      for (int word = 0; word < visited.length; word++) {
        for (; visited[word] != 0; visited[word] &= visited[word] - 1) {
          tour.insert(picks[word * Long.SIZE + Long.numberOfTrailingZeros(visited[word])]);
        }
      }
      walks.setCost(walk, tour.travel(), false);
      work += work(tour.picks() + 1L);
    }
    return work;
  }
}
