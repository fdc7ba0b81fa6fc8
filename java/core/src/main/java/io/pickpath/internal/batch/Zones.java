package io.pickpath.internal.batch;

import io.pickpath.internal.Budget;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Request;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A distance matrix of bounded size for any floor. Each place of the wave is a zone of its own, or,
 * where there are too many, neighbours share one. Zone 0 is left as the start and reached as the
 * end; the rest follow by their distance from it.
 */
final class Zones {
  private static final int FEWEST = 128;
  private static final int MOST = 1024;
  private static final int WORK_PER_DISTANCE = 20;

  /** Stands for no walk: far above any, and yet those of a whole wave add up in a long. */
  private static final long NO_WALK = 1L << 40;

  /** By source, then by target. */
  final long[][] distances;

  /** By target, then by source. */
  final long[][] distancesTo;

  /** In step with the wave's places. */
  final int[] zoneOfPick;

  Zones(OrderWave wave, Budget budget) {
    Floor floor = wave.floor;
    long[] places = wave.distinctPlaces();
    double affordable = Math.sqrt(budget.expectedWork() / 20.0 / WORK_PER_DISTANCE);
    int count = (int) Math.min(Math.min(places.length, MOST), Math.max(FEWEST, affordable));
    int[] byLocality = ranking(Arrays.stream(places).map(floor::localityKey).toArray());
    long[] centres = new long[count];
    Arrays.setAll(centres, run -> places[byLocality[(int) ((run + 0.5) * places.length / count)]]);

    long[] depths = floor.distances(new long[] {wave.nearStart()}, centres);
    long[] back = floor.distancesTo(centres, wave.nearEnd());
    Arrays.setAll(depths, run -> Math.min(depths[run], back[run]));
    int[] byDepth = ranking(depths);
    int[] zoneOfRun = new int[count];
    long[] nodes = new long[count + 1];
    nodes[0] = wave.nearStart();
    for (int zone = 1; zone <= count; zone++) {
      zoneOfRun[byDepth[zone - 1]] = zone;
      nodes[zone] = centres[byDepth[zone - 1]];
    }

    int[] zoneOfPlace = new int[places.length];
    for (int rank = 0; rank < places.length; rank++) {
      zoneOfPlace[byLocality[rank]] = zoneOfRun[(int) ((rank + 0.5) * count / places.length)];
    }
    zoneOfPick = new int[wave.picks()];
    Arrays.setAll(zoneOfPick, pick -> zoneOfPlace[Arrays.binarySearch(places, wave.places[pick])]);
    long[] cells = floor.distances(nodes);
    long[] toEnd = floor.distancesTo(nodes, wave.nearEnd());
    distances = new long[nodes.length][nodes.length];
    distancesTo = new long[nodes.length][nodes.length];
    for (int from = 0; from < nodes.length; from++) {
      for (int to = 0; to < nodes.length; to++) {
        long distance = to == 0 ? toEnd[from] : cells[from * nodes.length + to];
        boolean isOpen =
            (from == 0 && wave.start == Request.ANYWHERE)
                || (to == 0 && wave.end == Request.ANYWHERE);
        distances[from][to] = isOpen ? 0 : distance == Floor.UNREACHABLE ? NO_WALK : distance;
        distancesTo[to][from] = distances[from][to];
      }
    }
    budget.spend((long) WORK_PER_DISTANCE * cells.length);
  }

  int count() {
    return distances.length;
  }

  private static int[] ranking(long[] keys) {
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(Comparator.comparingLong(at -> keys[at]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
