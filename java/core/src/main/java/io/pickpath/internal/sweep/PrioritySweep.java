package io.pickpath.internal.sweep;

import static io.pickpath.internal.sweep.Choice.NEVER;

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
 * A request with priorities, solved exactly class by class. Each class is an open walk, and to
 * begin it at a stop costs a toll: the best way to finish the class before and come here. One pass
 * forward and one back give the cost of finishing a class at each of its stops, all at once, and so
 * the tolls of the next. Going back from the last class, each is then swept to the end that it must
 * have.
 */
final class PrioritySweep implements SweepPlan {
  /**
   * How many sweeps of the same problem the two passes for all ends cost. They come between
   * classes.
   */
  private static final int PASSES_IN_SWEEPS = 2;

  private static final long NANOS_PER_CLASS = 3_000;
  private static final long NANOS_PER_DISTANCE = 5;
  private static final long NANOS_PER_SEARCHED_JUNCTION = 40;
  private static final long NANOS_PER_PAIR_OF_ENDS = 15;
  private static final int MOST_DISTANCES_AT_ONCE = 1 << 16;

  /**
   * One class. Its stops are its lines, and the fixed start or end if it is the first or last.
   *
   * @param places by rank
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Stage(int[] lines, ChainStops stops, long[] places) {}

  private final Request request;
  private final Stage[] stages;

  private PrioritySweep(Request request, Stage[] stages) {
    this.request = request;
    this.stages = stages;
  }

  /** Null if the floor is too wide for one of the classes. */
  static @Nullable PrioritySweep of(Request request) {
    int[] ranks = Objects.requireNonNull(request.ranks());
    int[] order = Phases.order(ranks);
    List<Stage> stages = new ArrayList<>();
    for (int from = 0, to = 0; from < order.length; from = to) {
      while (to < order.length && ranks[order[to]] == ranks[order[from]]) {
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
      long[] byRank = new long[places.length];
      for (int rank = 0; rank < byRank.length; rank++) {
        byRank[rank] = places[stops.id(rank)];
      }
      stages.add(new Stage(lines, stops, byRank));
    }
    return stages.size() < 2 ? null : new PrioritySweep(request, stages.toArray(new Stage[0]));
  }

  @Override
  public List<SweepProblem> problems() {
    List<SweepProblem> problems = new ArrayList<>();
    for (Stage stage : stages) {
      problems.add(new SweepProblem(stage.stops, new Ends(Ends.FREE, Ends.FREE, 1, null)));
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
      nanos += NANOS_PER_CLASS + before * (search + NANOS_PER_DISTANCE * stops.count());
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
  public Ordering order(SweepKernel kernel) {
    int last = stages.length - 1;
    int lastEnd = request.end() == Request.ANYWHERE ? Ends.FREE : terminalRank(stages[last]);
    Ends[] starts = new Ends[stages.length];
    long[][] finishes = new long[stages.length][];
    long length = 0;
    for (int i = 0; i <= last; i++) {
      if (i > 0) {
        long[] tolls = tolls(stages[i - 1].places, finishes[i - 1], stages[i].places);
        length += takeOutLeast(tolls);
        starts[i] = new Ends(Ends.FREE, Ends.FREE, 1, tolls);
      } else if (request.start() != Request.ANYWHERE) {
        starts[i] = new Ends(terminalRank(stages[i]), Ends.FREE, 0, null);
      } else {
        starts[i] = new Ends(Ends.FREE, Ends.FREE, 1, null);
      }
      if (i < last || lastEnd == Ends.FREE) {
        finishes[i] = finishes(kernel, stages[i].stops, starts[i]);
      }
    }
    int[] order = new int[request.places().length];
    int unfilled = order.length;
    int end = lastEnd != Ends.FREE ? lastEnd : least(finishes[last]);
    ChosenWalk walk = new ChosenWalk();
    for (int i = last; i >= 0; i--) {
      Stage stage = stages[i];
      SweepProblem problem = new SweepProblem(stage.stops, endingAt(starts[i], end));
      SweepBatch batch =
          isOnePlace(stage.stops)
              ? null
              : new SweepBatch(kernel, new SweepProblem[] {problem}, true);
      int[] ranks = batch == null ? ChosenWalk.inside(problem) : batch.ranks(0, walk);
      length += i == last && batch != null ? batch.length(0) : 0;
      for (int at = ranks.length - 1; at >= 0; at--) {
        int id = stage.stops.id(ranks[at]);
        if (id < stage.lines.length) {
          order[--unfilled] = stage.lines[id];
        }
      }
      if (i > 0) {
        long[] ways = request.floor().distancesTo(stages[i - 1].places, stage.places[ranks[0]]);
        for (int rank = 0; rank < ways.length; rank++) {
          ways[rank] += finishes[i - 1][rank];
        }
        end = least(ways);
      }
    }
    return Ordering.bounded(order, length, SweepRouting.NAME);
  }

  /** By rank: the cost of the best walk that begins as given and ends at that stop. */
  private static long[] finishes(SweepKernel kernel, ChainStops stops, Ends start) {
    long[] finishes = new long[stops.count()];
    if (isOnePlace(stops)) {
      return finishes;
    }
    SweepProblem problem = new SweepProblem(stops, start);
    long[] words = new long[problem.wordCount()];
    problem.write(words, 0);
    long[] margins = new long[stops.cellCount() * EndPrices.INSIDE];
    kernel.margins(problem.tables(), words, margins);
    EndPrices pricer = new EndPrices(stops);
    for (int cell = 0; cell < stops.cellCount(); cell++) {
      for (int rank = stops.first(cell); rank < stops.first(cell + 1); rank++) {
        pricer.price(cell, endingAt(start, rank));
        long best = pricer.prices[EndPrices.INSIDE];
        for (int choice = Choice.GROUP; choice < EndPrices.INSIDE; choice++) {
          best = Math.min(best, margins[cell * EndPrices.INSIDE + choice] + pricer.prices[choice]);
        }
        finishes[rank] = best;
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

  /** Keeps the prices small, and with them the kernels' numbers. */
  private static long takeOutLeast(long[] tolls) {
    long least = tolls[least(tolls)];
    for (int rank = 0; rank < tolls.length; rank++) {
      tolls[rank] -= least;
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

  private static int terminalRank(Stage stage) {
    return stage.stops.rankOf(stage.lines.length);
  }

  private static boolean isOnePlace(ChainStops stops) {
    return stops.cellCount() == 1 && stops.offset(0) == stops.offset(stops.count() - 1);
  }
}
