package io.pickpath.internal.sweep;

import io.pickpath.internal.Budget;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request without priorities. Its stops are the lines and then the fixed start and end. */
record SweepList(SweepProblem problem, int lines) implements SweepPlan {
  /** Null if the floor is too wide for it. It must have a stop. */
  static @Nullable SweepList of(Request request) {
    int lines = request.places().length;
    boolean hasStart = request.start() != Request.ANYWHERE;
    boolean hasEnd = request.end() != Request.ANYWHERE && !request.isClosedTour();
    long[] places = Arrays.copyOf(request.places(), request.stopCount());
    if (hasStart) {
      places[lines] = request.start();
    }
    if (hasEnd) {
      places[places.length - 1] = request.end();
    }
    ChainStops stops = Programs.place(request.floor(), places, !request.isClosedTour());
    if (stops == null) {
      return null;
    }
    Ends ends =
        request.isClosedTour()
            ? null
            : Ends.between(
                hasStart ? stops.positionOf(lines) : Ends.FREE,
                hasEnd ? stops.positionOf(places.length - 1) : Ends.FREE);
    return new SweepList(SweepProblem.of(stops, ends), lines);
  }

  @Override
  public List<SweepProblem> problems() {
    return List.of(problem);
  }

  @Override
  public long estimatedNanos() {
    return problem.estimatedNanos();
  }

  @Override
  public @Nullable Ordering order(SweepOffer offer, Budget budget) {
    SweepBatch batch = new SweepBatch(offer.kernel(), new SweepProblem[] {problem}, true);
    int[] positions = batch.positions(0, new ChosenWalk());
    if (positions != null) {
      return ordering(positions, batch.length(0));
    }
    SweepList next = tightened(batch, 0, offer, budget);
    return next == null ? null : next.order(offer, budget);
  }

  /** What to sweep next if the batch gave this list no route; null to give up. */
  @Nullable SweepList tightened(SweepBatch batch, int index, SweepOffer offer, Budget budget) {
    SweepProblem tighter = batch.tightened(index);
    SweepList next = tighter == null ? null : new SweepList(tighter, lines);
    return next != null && offer.affords(next, budget) ? next : null;
  }

  /**
   * The length goes along as a bound, so a route is called optimal only if its legs add up to it.
   */
  Ordering ordering(int[] positions, long length) {
    ChainStops stops = problem.stops();
    int first = 0;
    while (!problem.isOpen() && stops.id(positions[first]) != lines) {
      first++;
    }
    int[] order = new int[lines];
    int count = 0;
    for (int i = first; count < lines; i = i + 1 < positions.length ? i + 1 : 0) {
      int id = stops.id(positions[i]);
      if (id < lines) {
        order[count++] = id;
      }
    }
    return Ordering.bounded(order, length, SweepRouting.NAME);
  }
}
