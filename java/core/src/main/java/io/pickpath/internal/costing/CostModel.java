package io.pickpath.internal.costing;

import io.pickpath.internal.Budget;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.sweep.RouteCosts;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The costs of walks from one start to one end, each through some of a number of {@link PickSets}.
 * A search says how much work it can afford for a walk, and gets the truest costs within that:
 *
 * <ol>
 *   <li>Exact, by {@link OneBlockTravel} or {@link SweepTravel}, where the floor allows.
 *   <li>Those of real routes, by {@link RoutedTravel}: slow, but on any floor and nearly always
 *       exact.
 *   <li>An estimate, by {@link InsertionTravel}.
 * </ol>
 *
 * <p>Thread-safe, but each evaluator, tour and table that it makes serves one thread.
 */
public final class CostModel {
  private static final int REMEMBERED_COSTS = 1 << 14;

  final Costing costing;
  final PickSets sets;
  final long start;
  final long end;

  // Each is worked out when first needed.
  private @Nullable OneBlockTravel oneBlock;
  private @Nullable RouteCosts sweep;
  private boolean hasSoughtExactTravel;
  private @Nullable ZonedPicks zoned;

  CostModel(Costing costing, PickSets sets, long start, long end) {
    this.costing = costing;
    this.sets = sets;
    this.start = start;
    this.end = end;
  }

  public PickSets sets() {
    return sets;
  }

  /**
   * For a search that costs very many walks: exact where that is quick, and otherwise estimated.
   *
   * @param setsPerWalk on average
   * @param affordable the work for each walk
   */
  public CostEvaluator evaluator(double setsPerWalk, long affordable) {
    return quickExactWork(setsPerWalk) < affordable
        ? exactEvaluator(Budget.unlimited())
        : new CostEvaluator(costing, sets, new InsertionTravel(this), REMEMBERED_COSTS);
  }

  /**
   * Gives the costs of the best routes, on any floor, and {@link Floor#UNREACHABLE} where there is
   * none. A cost is not exact if no proof is found, at the default effort and by the deadline.
   */
  public CostEvaluator exactEvaluator(Budget budget) {
    seekExactTravel();
    if (oneBlock != null) {
      return new CostEvaluator(costing, sets, oneBlock, 0);
    }
    RoutedTravel routed = new RoutedTravel(this, budget);
    Travel travel = sweep != null ? new SweepTravel(this, sweep, routed) : routed;
    return new CostEvaluator(costing, sets, travel, REMEMBERED_COSTS);
  }

  /** About the work that the {@link #exactEvaluator} does for a walk through so many sets. */
  public long exactWork(double setsPerWalk) {
    long quick = quickExactWork(setsPerWalk);
    return quick != Budget.UNLIMITED ? quick : RoutedTravel.work(picks(setsPerWalk));
  }

  /** Whether the {@link #evaluator} keeps within so much work; if not, {@link Footprints} do. */
  public boolean affords(double setsPerWalk, long affordable) {
    return Math.min(quickExactWork(setsPerWalk), InsertionTravel.work(picks(setsPerWalk)))
        < affordable;
  }

  /** The cheapest estimate, made as fine as walks through so many sets need. */
  public Footprints footprints(double setsPerWalk) {
    return Footprints.of(this, setsPerWalk);
  }

  /** Estimates the travel through each set by itself. The function serves one thread. */
  public IntToLongFunction travelAlone() {
    Travel travel = new InsertionTravel(this);
    Walks alone = new Walks();
    return set -> {
      alone.clear();
      alone.add(set);
      alone.close();
      travel.evaluate(alone);
      return alone.cost(0);
    };
  }

  /** Whether any walk serves all the sets. */
  public boolean hasWalk() {
    return RoutedTravel.hasWalk(request(IntStream.range(0, sets.picks()).toArray()));
  }

  /** A walk through no set yet. */
  public InsertionTour newTour() {
    return new InsertionTour(this);
  }

  public DetourTable newDetourTable() {
    return new DetourTable(this);
  }

  /** Whether two walks can always be joined into one that costs no more than both. */
  public boolean walksJoin() {
    return start == end && start != Request.ANYWHERE && !sets.hasPhases();
  }

  /** The start, or what best stands in for it if it is open. */
  long nearStart() {
    return start != Request.ANYWHERE
        ? start
        : end != Request.ANYWHERE ? end : costing.floor.depot();
  }

  /** The list of these picks. */
  Request request(int[] picks) {
    long[] places = new long[picks.length];
    Arrays.setAll(places, at -> sets.places[picks[at]]);
    int[] phases = null;
    if (sets.hasPhases()) {
      int[] used =
          Arrays.stream(picks).map(pick -> sets.phases[pick]).sorted().distinct().toArray();
      if (used.length > 1) {
        phases = new int[picks.length];
        Arrays.setAll(phases, at -> Arrays.binarySearch(used, sets.phases[picks[at]]));
      }
    }
    return new Request(costing.floor, places, start, end, phases);
  }

  synchronized ZonedPicks zoned() {
    if (zoned == null) {
      zoned = costing.locate(sets, start, end);
    }
    return zoned;
  }

  private long picks(double setsPerWalk) {
    return (long) (setsPerWalk * sets.picks() / Math.max(1, sets.count()));
  }

  private long quickExactWork(double setsPerWalk) {
    seekExactTravel();
    if (oneBlock != null) {
      return oneBlock.work((int) setsPerWalk);
    }
    return sweep == null ? Budget.UNLIMITED : sweep.estimatedNanos((int) picks(setsPerWalk));
  }

  private synchronized void seekExactTravel() {
    if (hasSoughtExactTravel || sets.hasPhases()) {
      return;
    }
    hasSoughtExactTravel = true;
    oneBlock = OneBlockTravel.of(this);
    // Unless they return to their start, two sets that each have a walk may have none together.
    boolean mayBeCutOff =
        !walksJoin() && sets.picks() > 0 && costing.floor.stages(sets.places) != null;
    if (oneBlock == null && !mayBeCutOff) {
      sweep = RouteCosts.of(costing.floor, start, end, costing.engine).orElse(null);
    }
  }
}
