package io.pickpath.internal.sweep;

import io.pickpath.PickpathException;
import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One request, made ready for the sweep. Its stops are the lines and then the fixed start and end.
 *
 * <p>The sweep is the dynamic programme of Ratliff and Rosenthal (1983), for any number of cross
 * aisles after Cambazard and Catusse (2018). It is exact. For c columns with s states, which grow
 * about sixfold with each row, it takes O(c s) time and O(s sqrt(c)) memory beside the stops.
 */
final class SweepList {
  /** Keeps the Java kernel's memory under 200 MB. */
  private static final long MAX_WORK = 400_000_000;

  /** How much more work a route with open ends is than a tour, by the number of free ends. */
  private static final int[] OPEN_FACTORS = {3, 6, 12};

  final StopGrid grid;
  final @Nullable Turns turns;
  private final int lines;

  private SweepList(Request request, StopGrid grid) {
    this.grid = grid;
    this.lines = request.places().length;
    boolean hasStart = request.start() != Request.ANYWHERE;
    this.turns =
        request.isClosedTour()
            ? null
            : new Turns(
                grid,
                hasStart ? rankOf(lines) : Turns.FREE,
                request.end() != Request.ANYWHERE
                    ? rankOf(hasStart ? lines + 1 : lines)
                    : Turns.FREE);
  }

  /** Why the sweep cannot take such a request, whatever its size. */
  static Optional<String> obstacle(Request request) {
    if (!(request.floor() instanceof GridFloor)) {
      return Optional.of("it needs parallel aisles, and this layout is a graph");
    }
    if (!request.floor().isSymmetric()) {
      return Optional.of("it cannot honour one-way aisles");
    }
    return request.ranks() == null ? Optional.empty() : Optional.of("it cannot honour priorities");
  }

  /** Null if there is an {@link #obstacle} or the request is too large. It must have a line. */
  static @Nullable SweepList of(Request request) {
    if (obstacle(request).isPresent()) {
      return null;
    }
    int maxRows = request.isClosedTour() ? SweepTables.MAX_ROWS : SweepTables.MAX_OPEN_ROWS;
    StopGrid grid = GridCropper.crop((GridFloor) request.floor(), stops(request), maxRows);
    if (grid == null || grid.xs.length > SweepWords.MAX_COLUMNS) {
      return null;
    }
    SweepList list = new SweepList(request, grid);
    return list.work() <= MAX_WORK ? list : null;
  }

  private static long[] stops(Request request) {
    int count = request.places().length;
    boolean hasStart = request.start() != Request.ANYWHERE;
    boolean hasEnd = request.end() != Request.ANYWHERE && !request.isClosedTour();
    long[] stops = Arrays.copyOf(request.places(), count + (hasStart ? 1 : 0) + (hasEnd ? 1 : 0));
    if (hasStart) {
      stops[count++] = request.start();
    }
    if (hasEnd) {
      stops[count] = request.end();
    }
    return stops;
  }

  SweepTables tables() {
    return SweepTables.of(grid.ys.length, turns != null);
  }

  /** A repeatable estimate of the time that the scalar C kernel takes. */
  long estimatedNanos() {
    return work() * grid.ys.length;
  }

  /** An estimate of the time that building the tables would take now. */
  long setUpNanos() {
    boolean areBuilt = SweepTables.areBuilt(grid.ys.length, turns != null);
    return areBuilt
        ? 0
        : 5_000L * SweepTables.closedStates(grid.ys.length) * (turns == null ? 1 : 8);
  }

  private long work() {
    return grid.work() * (turns == null ? 1 : OPEN_FACTORS[turns.freeEnds()]);
  }

  /** For stops in one cell: out to one extreme and on to the other, whichever way is shorter. */
  Ordering alongOneCell() {
    int last = grid.stopCount() - 1;
    long span = grid.y(last) - grid.y(0);
    long upward = turns == null ? span : toEnd(turns.start, 0) + toEnd(turns.end, last);
    long downward = turns == null ? span : toEnd(turns.start, last) + toEnd(turns.end, 0);
    int[] ranks = new int[last + 1];
    for (int i = 0; i <= last; i++) {
      ranks[i] = upward <= downward ? i : last - i;
    }
    return ordering(ranks, false, span + Math.min(upward, downward));
  }

  Ordering fromChoices(ChosenPieces pieces, int[] choices, int firstChoice, long length) {
    if (length < 0) {
      throw new PickpathException("the sweep found no route; please report this as a bug");
    }
    boolean isFromEnd = turns != null && turns.start == Turns.FREE;
    return ordering(pieces.order(grid, turns, choices, firstChoice), isFromEnd, length);
  }

  /**
   * The length goes along as a bound, so a route is called optimal only if its legs add up to it.
   */
  private Ordering ordering(int[] ranks, boolean isReversed, long length) {
    int first = 0;
    while (turns == null && grid.id(ranks[first]) != lines) {
      first++;
    }
    int[] order = new int[lines];
    int count = 0;
    for (int i = 0; i < ranks.length; i++) {
      int at = first + i < ranks.length ? first + i : first + i - ranks.length;
      int id = grid.id(ranks[isReversed ? ranks.length - 1 - at : at]);
      if (id < lines) {
        order[count++] = id;
      }
    }
    return Ordering.bounded(order, length, SweepRouting.NAME);
  }

  private long toEnd(int end, int rank) {
    return end == Turns.FREE ? 0 : Math.abs(grid.y(end) - grid.y(rank));
  }

  private int rankOf(int id) {
    int rank = 0;
    while (grid.id(rank) != id) {
      rank++;
    }
    return rank;
  }
}
