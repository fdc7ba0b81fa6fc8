package io.pickpath.internal.sweep;

import static io.pickpath.internal.sweep.Choices.NEVER;

import io.pickpath.internal.Budget;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Phases;
import io.pickpath.internal.problem.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A request with priorities, solved exactly phase by phase. Each phase is an open walk, and to
 * begin it at a stop costs a toll: the best way to finish the phase before and come here. One pass
 * forward and one back give the cost of finishing a phase at each of its stops, all at once, and so
 * the tolls of the next. Going back from the last phase, each is then swept to the end that it must
 * have.
 */
final class PrioritySweep implements SweepPlan {
  /**
   * How many sweeps of the same problem the two passes for all ends cost. They come between phases.
   */
  private static final int PASSES_IN_SWEEPS = 2;

  private static final long NANOS_PER_PHASE = 3_000;
  private static final long NANOS_PER_DISTANCE = 5;
  private static final long NANOS_PER_SEARCHED_JUNCTION = 40;
  private static final long NANOS_PER_PAIR_OF_ENDS = 15;
  private static final int MOST_DISTANCES_AT_ONCE = 1 << 16;

  /**
   * One phase. Its stops are its lines, and the fixed start or end if it is the first or last.
   *
   * @param places by position
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Phase(int[] lines, ChainStops stops, long[] places, Schedule schedule) {
    SweepProblem problem(Ends ends) {
      return new SweepProblem(stops, ends, schedule, null);
    }
  }

  private final Request request;
  private final Phase[] phases;

  private PrioritySweep(Request request, Phase[] phases) {
    this.request = request;
    this.phases = phases;
  }

  /** Null if the floor is too wide for one of the phases. */
  static @Nullable PrioritySweep of(Request request) {
    int[] phaseOf = Objects.requireNonNull(request.priorities());
    int[] order = Phases.order(phaseOf);
    List<Phase> phases = new ArrayList<>();
    for (int from = 0, to = 0; from < order.length; from = to) {
      while (to < order.length && phaseOf[order[to]] == phaseOf[order[from]]) {
        to++;
      }
      int[] lines = Arrays.copyOfRange(order, from, to);
      long terminal =
          from == 0 ? request.start() : to == order.length ? request.end() : Request.ANYWHERE;
      long[] places = new long[lines.length + (terminal == Request.ANYWHERE ? 0 : 1)];
      for (int id = 0; id < places.length; id++) {
        places[id] = id < lines.length ? request.places()[lines[id]] : terminal;
      }
      ChainStops stops = Programs.place(request.floor(), places, true);
      if (stops == null) {
        return null;
      }
      long[] byPosition = new long[places.length];
      for (int position = 0; position < byPosition.length; position++) {
        byPosition[position] = places[stops.id(position)];
      }
      phases.add(new Phase(lines, stops, byPosition, stops.program.firstSchedule(true)));
    }
    return phases.size() < 2 ? null : new PrioritySweep(request, phases.toArray(new Phase[0]));
  }

  @Override
  public List<SweepProblem> problems() {
    List<SweepProblem> problems = new ArrayList<>();
    for (Phase phase : phases) {
      problems.add(phase.problem(new Ends(Ends.FREE, Ends.FREE, 1, null)));
    }
    return problems;
  }

  @Override
  public long estimatedNanos() {
    long nanos = 0;
    long search =
        request.floor().hasQuickDistances()
            ? 0
            : NANOS_PER_SEARCHED_JUNCTION * request.floor().searchSize();
    int before = 0;
    for (SweepProblem problem : problems()) {
      ChainStops stops = problem.stops();
      nanos += NANOS_PER_PHASE + before * (search + NANOS_PER_DISTANCE * stops.count());
      int sweeps = isOnePlace(stops) ? 0 : before == 0 ? 1 : 1 + PASSES_IN_SWEEPS;
      nanos += sweeps * problem.estimatedNanos();
      for (int cell = 0; cell < stops.cellCount(); cell++) {
        int size = stops.first(cell + 1) - stops.first(cell);
        nanos += NANOS_PER_PAIR_OF_ENDS * size * size;
      }
      before = stops.count();
    }
    return nanos;
  }

  @Override
  public @Nullable Ordering order(SweepOffer offer, Budget budget) {
    SweepKernel kernel = offer.kernel();
    int last = phases.length - 1;
    int lastEnd = request.end() == Request.ANYWHERE ? Ends.FREE : terminalPosition(phases[last]);
    Ends[] starts = new Ends[phases.length];
    long[][] finishes = new long[phases.length][];
    long length = 0;
    Cancellation cancellation = new Cancellation();
    long nanosPerPass = estimatedNanos() * kernel.slowdown() / (2L * phases.length);
    for (int i = 0; i <= last; i++) {
      cancellation.spend(nanosPerPass);
      if (i > 0) {
        long[] tolls = tolls(phases[i - 1].places, finishes[i - 1], phases[i].places);
        length += takeOutLeast(tolls);
        starts[i] = new Ends(Ends.FREE, Ends.FREE, 1, tolls);
      } else if (request.start() != Request.ANYWHERE) {
        starts[i] = new Ends(terminalPosition(phases[i]), Ends.FREE, 0, null);
      } else {
        starts[i] = new Ends(Ends.FREE, Ends.FREE, 1, null);
      }
      if (i < last || lastEnd == Ends.FREE) {
        finishes[i] = finishes(kernel, phases[i], starts[i]);
      }
    }
    int[] order = new int[request.places().length];
    int unfilled = order.length;
    int end = lastEnd != Ends.FREE ? lastEnd : least(finishes[last]);
    ChosenWalk walk = new ChosenWalk();
    for (int i = last; i >= 0; i--) {
      cancellation.spend(nanosPerPass);
      Phase phase = phases[i];
      SweepProblem problem = phase.problem(endingAt(starts[i], end));
      SweepBatch batch =
          isOnePlace(phase.stops)
              ? null
              : new SweepBatch(kernel, new SweepProblem[] {problem}, true);
      int[] positions = batch == null ? ChosenWalk.inside(problem) : batch.positions(0, walk);
      if (positions == null) {
        PrioritySweep next = refined(i);
        return next != null && offer.affords(next, budget) ? next.order(offer, budget) : null;
      }
      length += i == last && batch != null ? batch.length(0) : 0;
      for (int at = positions.length - 1; at >= 0; at--) {
        int id = phase.stops.id(positions[at]);
        if (id < phase.lines.length) {
          order[--unfilled] = phase.lines[id];
        }
      }
      if (i > 0) {
        long[] onward =
            request.floor().distancesTo(phases[i - 1].places, phase.places[positions[0]]);
        for (int position = 0; position < onward.length; position++) {
          onward[position] += finishes[i - 1][position];
        }
        end = least(onward);
      }
    }
    return Ordering.bounded(order, length, SweepRouting.NAME);
  }

  /** The same with twice the modulus for one phase; null if the floor is too wide for that. */
  private @Nullable PrioritySweep refined(int index) {
    Phase phase = phases[index];
    Schedule finer = phase.schedule.refined(true);
    if (finer == null) {
      return null;
    }
    Phase[] refined = phases.clone();
    refined[index] = new Phase(phase.lines, phase.stops, phase.places, finer);
    return new PrioritySweep(request, refined);
  }

  /** By position: the cost of the best walk that begins as given and ends at that stop. */
  private static long[] finishes(SweepKernel kernel, Phase phase, Ends start) {
    ChainStops stops = phase.stops;
    long[] finishes = new long[stops.count()];
    if (isOnePlace(stops)) {
      return finishes;
    }
    SweepProblem problem = phase.problem(start);
    long[] words = new long[problem.wordCount()];
    problem.write(words, 0);
    EndCosts cellCosts = new EndCosts(stops, problem.choices());
    int firstWithEnd = problem.choices().groupCount(false) * Choices.GROUP;
    long[] margins = new long[stops.cellCount() * cellCosts.inside];
    kernel.margins(problem.tables(), words, margins, problem.estimatedNanos());
    for (int cell = 0; cell < stops.cellCount(); cell++) {
      for (int position = stops.first(cell); position < stops.first(cell + 1); position++) {
        cellCosts.compute(cell, endingAt(start, position));
        long best = cellCosts.costs[cellCosts.inside];
        for (int choice = firstWithEnd; choice < cellCosts.inside; choice++) {
          best =
              Math.min(best, margins[cell * cellCosts.inside + choice] + cellCosts.costs[choice]);
        }
        finishes[position] = best;
      }
    }
    return finishes;
  }

  private long[] tolls(long[] sources, long[] finishes, long[] targets) {
    Floor floor = request.floor();
    long[] tolls = new long[targets.length];
    Arrays.fill(tolls, NEVER);
    int rows = Math.max(1, MOST_DISTANCES_AT_ONCE / targets.length);
    for (int from = 0; from < sources.length; from += rows) {
      int to = Math.min(sources.length, from + rows);
      long[] cells = floor.distances(Arrays.copyOfRange(sources, from, to), targets);
      for (int source = from, cell = 0; source < to; source++) {
        for (int target = 0; target < targets.length; target++) {
          tolls[target] = Math.min(tolls[target], finishes[source] + cells[cell++]);
        }
      }
    }
    return tolls;
  }

  /** Keeps the costs small, and with them the kernels' numbers. */
  private static long takeOutLeast(long[] tolls) {
    long least = tolls[least(tolls)];
    for (int position = 0; position < tolls.length; position++) {
      tolls[position] -= least;
    }
    return least;
  }

  private static int least(long[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = values[i] < values[best] ? i : best;
    }
    return best;
  }

  private static Ends endingAt(Ends start, int end) {
    return new Ends(start.start(), end, start.free(), start.tolls());
  }

  private static int terminalPosition(Phase phase) {
    return phase.stops.positionOf(phase.lines.length);
  }

  private static boolean isOnePlace(ChainStops stops) {
    return stops.cellCount() == 1 && stops.offset(0) == stops.offset(stops.count() - 1);
  }
}
