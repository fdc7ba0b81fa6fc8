package io.pickpath.internal.matrix;

import io.pickpath.internal.Budget;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import java.util.Arrays;
import java.util.function.BiFunction;

/**
 * Orders lists that are too long for one matrix, after POPMUSIC (Taillard and Helsgaun, 2019). A
 * sample of the stops is routed, every other stop joins the leg that it lengthens least, and
 * overlapping windows of that order are then routed anew between their fixed neighbours. A
 * heuristic without a bound. Time and memory are linear in the stops: no matrix is larger than the
 * sample's.
 */
final class Decomposition {
  /** The largest part that is routed while a time limit runs. */
  static final int SMALL_SAMPLE = 400;

  private static final int LARGE_SAMPLE = 1500;

  /** Each sampled stop costs searches of the whole floor; this caps their junctions in all. */
  private static final int JUNCTIONS_SEARCHED = 10_000_000;

  private static final int WINDOW = 200;

  /** An order by position that starts out within this factor of the other is improved too. */
  private static final double PROMISING = 1.1;

  private final Request points;
  private final int[] phases;
  private final BiFunction<Request, Budget, Ordering> parts;
  private final Budget budget;

  private Decomposition(
      Request request,
      ListVisits visits,
      BiFunction<Request, Budget, Ordering> parts,
      Budget budget) {
    long[] places = new long[visits.count()];
    Arrays.setAll(places, visits::entry);
    this.phases = visits.phases();
    this.points = new Request(request.floor(), places, request.start(), request.end(), phases);
    this.parts = parts;
    this.budget = budget;
  }

  /** An order of visits that are single points; {@code parts} routes the sample and the windows. */
  static int[] order(
      Request request,
      ListVisits visits,
      BiFunction<Request, Budget, Ordering> parts,
      Budget budget) {
    return new Decomposition(request, visits, parts, budget).order();
  }

  private int[] order() {
    int[] byPosition = FirstRoute.byPosition(points, phases);
    int[] bySample = improved(alongSample(byPosition));
    if (budget.isOutOfTime()) {
      return bySample;
    }
    long length = points.length(bySample);
    if (points.length(byPosition) > PROMISING * length) {
      return bySample;
    }
    int[] other = improved(byPosition);
    return points.length(other) < length ? other : bySample;
  }

  /** Puts each stop into the leg of the sample's route that it lengthens least. */
  private int[] alongSample(int[] byPosition) {
    int[] sample = new int[Math.min(sampleSize(), byPosition.length)];
    Arrays.setAll(sample, i -> byPosition[i * byPosition.length / sample.length]);
    Request sampled = part(sample, points.start(), points.end());
    int[] tour = parts.apply(sampled, budget).lines();
    if (budget.isOutOfTime()) {
      return byPosition.clone();
    }
    long[] stops = sampled.stops(tour);
    long[] legs = sampled.legs(tour);
    Floor floor = points.floor();
    long[] places = points.places();
    long[] leastDetour = new long[places.length];
    Arrays.fill(leastDetour, Long.MAX_VALUE);
    long[] along = new long[places.length];
    long[] there = floor.distances(new long[] {stops[0]}, places);
    long walked = 0;
    for (int leg = 0; leg < legs.length; leg++) {
      if (budget.isOutOfTime()) {
        return byPosition.clone();
      }
      int firstPhase = leg == 0 ? 0 : phases[sample[tour[leg - 1]]];
      int lastPhase = leg == tour.length ? Integer.MAX_VALUE : phases[sample[tour[leg]]];
      long[] onward = floor.distancesTo(places, stops[leg + 1]);
      for (int visit = 0; visit < places.length; visit++) {
        long detour = there[visit] + onward[visit] - legs[leg];
        if (detour < leastDetour[visit]
            && phases[visit] >= firstPhase
            && phases[visit] <= lastPhase) {
          leastDetour[visit] = detour;
          along[visit] = walked + Math.max(0, there[visit] - detour / 2);
        }
      }
      walked += legs[leg];
      there = floor.isSymmetric() ? onward : floor.distances(new long[] {stops[leg + 1]}, places);
    }
    return FirstRoute.sorted(byPosition, visit -> along[visit], phases);
  }

  private int sampleSize() {
    int affordable = budget.isTimed() ? 0 : JUNCTIONS_SEARCHED / points.floor().searchSize();
    return Math.max(SMALL_SAMPLE, Math.min(LARGE_SAMPLE, affordable));
  }

  /** Routes each window anew, in place; then again with the windows shifted by half. */
  private int[] improved(int[] order) {
    for (int shift : new int[] {0, WINDOW / 2}) {
      for (int from = shift; from < order.length && !budget.isOutOfTime(); from += WINDOW) {
        int to = Math.min(order.length, from + WINDOW);
        int[] window = Arrays.copyOfRange(order, from, to);
        long start = from == 0 ? points.start() : points.places()[order[from - 1]];
        long end = to == order.length ? points.end() : points.places()[order[to]];
        Request part = part(window, start, end);
        int[] lines = parts.apply(part, budget).lines();
        if (part.length(lines) < part.length(part.givenOrder())) {
          for (int i = 0; i < lines.length; i++) {
            order[from + i] = window[lines[i]];
          }
        }
      }
    }
    return order;
  }

  /** The request for some visits, which come by rising phase. */
  private Request part(int[] visits, long start, long end) {
    long[] places = new long[visits.length];
    int[] priorities = new int[visits.length];
    for (int i = 0; i < visits.length; i++) {
      places[i] = points.places()[visits[i]];
      priorities[i] =
          i == 0 ? 0 : priorities[i - 1] + (phases[visits[i]] == phases[visits[i - 1]] ? 0 : 1);
    }
    return new Request(points.floor(), places, start, end, priorities);
  }
}
