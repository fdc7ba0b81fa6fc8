package io.pickpath.internal.costing;

import io.pickpath.internal.problem.Request;
import java.util.Arrays;

/**
 * An estimate of one walk that follows its sets as they come and go, and tells what each changes. A
 * pick is put where it adds least, and {@link #improve} shortens the result. Costs are in ticks and
 * include handling. A change takes O(stops) time for each pick. An instance serves one thread.
 */
public final class InsertionTour {
  /** Beyond this many stops, 2-opt costs more time than its better estimate is worth. */
  private static final int MOST_STOPS_TO_UNCROSS = 160;

  private static final int NO_PICK = -1;
  private static final long UNROUTED = -1;

  final CostModel model;
  private final PickSets sets;
  private final ZonedPicks zoned;
  private final Zones matrix;

  // By stop, from the start to the end. A leg leads to the next stop.
  int[] zones = new int[8];
  int[] picks = new int[8];
  int[] legs = new int[8];
  int stops;

  /** By phase, its last stop; for a phase without picks, the last stop before it. */
  final int[] lastStops;

  /** The travel of a real route in this order, if one is known. */
  private long routed = UNROUTED;

  private long distance;
  private long handling;

  InsertionTour(CostModel model) {
    this.model = model;
    sets = model.sets;
    zoned = model.zoned();
    matrix = zoned.zones();
    lastStops = new int[sets.roughPhases()];
    clear();
  }

  /** Makes it the walk from the start to the end, through no set. */
  public void clear() {
    stops = 2;
    zones[0] = zoned.start();
    zones[1] = zoned.end();
    picks[0] = NO_PICK;
    picks[1] = NO_PICK;
    Arrays.fill(lastStops, 0);
    handling = 0;
    measure();
  }

  /** Makes it equal to another tour of the same model. */
  public void copy(InsertionTour other) {
    stops = other.stops;
    routed = other.routed;
    distance = other.distance;
    handling = other.handling;
    reserve();
    System.arraycopy(other.zones, 0, zones, 0, stops);
    System.arraycopy(other.picks, 0, picks, 0, stops);
    System.arraycopy(other.legs, 0, legs, 0, stops);
    System.arraycopy(other.lastStops, 0, lastStops, 0, lastStops.length);
  }

  public int picks() {
    return stops - 2;
  }

  public long cost() {
    return travel() + handling + model.costing.listCost;
  }

  /** By the real routes if both have one, since an estimate is not comparable with a route. */
  public long excessOver(InsertionTour other) {
    return routed != UNROUTED && other.routed != UNROUTED
        ? routed + handling - other.routed - other.handling
        : cost() - other.cost();
  }

  /** Adds a set, and returns by how much that raises the cost. */
  public long add(int set) {
    long before = cost();
    for (int pick = sets.starts[set]; pick < sets.starts[set + 1]; pick++) {
      handling += handlingOf(pick);
      insert(pick);
    }
    return cost() - before;
  }

  /** What {@link #add} would return for a set of one pick. Several picks are each taken singly. */
  public long costOfAdding(int set) {
    long cost = 0;
    for (int pick = sets.starts[set]; pick < sets.starts[set + 1]; pick++) {
      cost += matrix.ticks(cheapestLeg(pick) >> Integer.SIZE) + handlingOf(pick);
    }
    return cost;
  }

  /** Removes a set, and returns by how much that lowers the cost. */
  public long remove(int set) {
    long before = cost();
    for (int at = stops - 2; at > 0; at--) {
      int pick = picks[at];
      if (pick >= sets.starts[set] && pick < sets.starts[set + 1]) {
        stops--;
        System.arraycopy(zones, at + 1, zones, at, stops - at);
        System.arraycopy(picks, at + 1, picks, at, stops - at);
        handling -= handlingOf(pick);
        for (int phase = sets.roughPhase(pick); phase < lastStops.length; phase++) {
          lastStops[phase]--;
        }
      }
    }
    measure();
    return before - cost();
  }

  /**
   * Takes the order of the best route where that is about as quick to find as an estimate, and
   * otherwise undoes crossings by 2-opt. Returns the work done.
   */
  public long improve() {
    int[] onTour = Arrays.copyOfRange(picks, 1, stops - 1);
    Request request = model.request(onTour);
    RoutedTravel.Quick quick = RoutedTravel.ifQuick(request, model.costing.engine);
    if (quick == null) {
      return uncross();
    }
    for (int at = 0; at < onTour.length; at++) {
      picks[at + 1] = onTour[quick.order()[at]];
      zones[at + 1] = zoned.ofPick()[picks[at + 1]];
    }
    measure();
    routed = request.length(quick.order());
    return quick.work();
  }

  /** Reverses stretches within a phase while that shortens the tour, and returns the work done. */
  public long uncross() {
    long work = 0;
    for (boolean isShorter = matrix.isSymmetric() && stops <= MOST_STOPS_TO_UNCROSS; isShorter; ) {
      work += (long) stops * stops;
      isShorter = false;
      for (int before = 0; before + 3 < stops; before++) {
        int[] fromBefore = matrix.from(zones[before]);
        int[] fromFirst = matrix.from(zones[before + 1]);
        int lastOfPhase = lastStops[sets.roughPhase(picks[before + 1])];
        for (int last = before + 2; last <= lastOfPhase; last++) {
          if (fromBefore[zones[last]] + fromFirst[zones[last + 1]] < legs[before] + legs[last]) {
            reverse(zones, before + 1, last);
            reverse(picks, before + 1, last);
            measure();
            fromFirst = matrix.from(zones[before + 1]);
            isShorter = true;
          }
        }
      }
    }
    return work;
  }

  /** The cost without handling. */
  public long travel() {
    return matrix.ticks(distance);
  }

  /** Adds a pick's travel, but not its handling. */
  void insert(int pick) {
    long cheapest = cheapestLeg(pick);
    int at = (int) cheapest + 1;
    int zone = zoned.ofPick()[pick];
    stops++;
    reserve();
    System.arraycopy(zones, at, zones, at + 1, stops - at - 1);
    System.arraycopy(picks, at, picks, at + 1, stops - at - 1);
    System.arraycopy(legs, at, legs, at + 1, stops - at - 1);
    zones[at] = zone;
    picks[at] = pick;
    legs[at - 1] = matrix.to(zone)[zones[at - 1]];
    legs[at] = matrix.from(zone)[zones[at + 1]];
    for (int phase = sets.roughPhase(pick); phase < lastStops.length; phase++) {
      lastStops[phase]++;
    }
    distance += cheapest >> Integer.SIZE;
    routed = UNROUTED;
  }

  /**
   * The first leg on which a pick of this phase may be made; its {@link #lastStops} is the last.
   */
  int firstLeg(int phase) {
    return phase == 0 ? 0 : lastStops[phase - 1];
  }

  /** The least detour to a pick in the upper half, and its leg in the lower. */
  private long cheapestLeg(int pick) {
    int[] to = matrix.to(zoned.ofPick()[pick]);
    int[] from = matrix.from(zoned.ofPick()[pick]);
    int phase = sets.roughPhase(pick);
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int leg = firstLeg(phase), last = lastStops[phase]; leg <= last; leg++) {
      int detour = to[zones[leg]] + from[zones[leg + 1]] - legs[leg];
      if (detour < least) {
        least = detour;
        best = leg;
      }
    }
    return (long) least << Integer.SIZE | best;
  }

  /** What a pick that is not on the tour would add to its handling. */
  private long handlingOf(int pick) {
    if (!sets.hasStopCosts()) {
      return model.costing.lineCost;
    }
    for (int at = 1; at + 1 < stops; at++) {
      if (sets.locations[picks[at]] == sets.locations[pick]) {
        return model.costing.lineCost;
      }
    }
    return model.costing.lineCost + sets.stopCosts[sets.locations[pick]];
  }

  private void measure() {
    routed = UNROUTED;
    distance = 0;
    for (int leg = 0; leg + 1 < stops; leg++) {
      legs[leg] = matrix.from(zones[leg])[zones[leg + 1]];
      distance += legs[leg];
    }
  }

  private static void reverse(int[] values, int first, int last) {
    for (int low = first, high = last; low < high; low++, high--) {
      int value = values[low];
      values[low] = values[high];
      values[high] = value;
    }
  }

  private void reserve() {
    if (zones.length < stops) {
      zones = Arrays.copyOf(zones, 2 * stops);
      picks = Arrays.copyOf(picks, 2 * stops);
      legs = Arrays.copyOf(legs, 2 * stops);
    }
  }
}
