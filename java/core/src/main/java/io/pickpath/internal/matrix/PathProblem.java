package io.pickpath.internal.matrix;

import io.pickpath.internal.Budget;
import io.pickpath.internal.Lengths;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Phases;
import io.pickpath.internal.problem.Request;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The result of the Steiner reduction: a path from a start through visits, phase by phase, to an
 * end, with the shortest walks between them. Walks from an open start and to an open end are 0.
 * Lengths are counted in their greatest common divisor, so that solvers see the smallest numbers
 * possible.
 */
public final class PathProblem {
  /** In place of a visit: the start when walked from, and the end when walked to. */
  static final int TERMINAL = -1;

  private final ListVisits visits;
  private final int[] phases;
  private final int lastPhase;
  private final int width;
  private final long[] cells;
  private final boolean symmetric;
  private final boolean sameEnds;
  private final long unit;

  private PathProblem(ListVisits visits, long[] cells, boolean symmetric, boolean sameEnds) {
    this.visits = visits;
    this.phases = visits.phases();
    this.lastPhase = Phases.starts(phases).length - 2;
    this.width = phases.length + 1;
    this.cells = cells;
    this.symmetric = symmetric;
    this.sameEnds = sameEnds;
    this.unit = divideByGcd(cells);
  }

  /** Null if the deadline passes before the distances are known. */
  static @Nullable PathProblem of(Request request, ListVisits visits, Budget budget) {
    Floor floor = request.floor();
    int width = visits.count() + 1;
    long[] exits = new long[width];
    long[] entries = new long[width];
    for (int visit = 0; visit < visits.count(); visit++) {
      exits[visit + 1] = visits.exit(visit);
      entries[visit + 1] = visits.entry(visit);
    }
    // An open start borrows a place, so that the matrix stays square; its row is cleared below.
    long borrowed = width > 1 ? entries[1] : floor.depot();
    exits[0] = request.start() == Request.ANYWHERE ? borrowed : request.start();
    entries[0] = exits[0];
    long[] cells = new long[width * width];
    if (!floor.fill(cells, exits, entries, budget)) {
      return null;
    }
    if (!request.isClosedTour()) {
      long[] toEnd =
          request.end() == Request.ANYWHERE
              ? new long[width]
              : floor.distancesTo(exits, request.end());
      for (int i = 0; i < width; i++) {
        cells[i * width] = toEnd[i];
      }
    }
    if (request.start() == Request.ANYWHERE) {
      Arrays.fill(cells, 0, width, 0);
    }
    return new PathProblem(visits, cells, floor.isSymmetric(), request.start() == request.end());
  }

  ListVisits visits() {
    return visits;
  }

  public int visitCount() {
    return phases.length;
  }

  int[] phases() {
    return phases;
  }

  int lastPhase() {
    return lastPhase;
  }

  /** Whether the walks between visits are the same both ways. */
  boolean isSymmetric() {
    return symmetric;
  }

  /** Whether start and end are one place, or both open. */
  boolean hasSameEnds() {
    return sameEnds;
  }

  /** The ticks in one unit of this problem's lengths. */
  long unit() {
    return unit;
  }

  /** Finite wherever one may follow the other. */
  long walk(int from, int to) {
    return cells[(from + 1) * width + to + 1];
  }

  /** The longest walk that there is. */
  long longestWalk() {
    long longest = 0;
    for (long cell : cells) {
      longest = cell == Floor.UNREACHABLE ? longest : Math.max(longest, cell);
    }
    return longest;
  }

  /** Whether the phases let one visit come straight after another. */
  boolean mayFollow(int from, int to) {
    if (from == TERMINAL || to == TERMINAL) {
      return from == TERMINAL ? phases[to] == 0 : phases[from] == lastPhase;
    }
    return phases[to] == phases[from] || phases[to] == phases[from] + 1;
  }

  long length(int[] order) {
    long length = 0;
    int at = TERMINAL;
    for (int visit : order) {
      length += walk(at, visit);
      at = visit;
    }
    return length + walk(at, TERMINAL);
  }

  /** Always on to the nearest visit left in the phase; O(n^2). */
  int[] greedyOrder() {
    int[] order = Phases.order(phases);
    for (int i = 0; i < order.length; i++) {
      int at = i == 0 ? TERMINAL : order[i - 1];
      int nearest = i;
      for (int j = i + 1; j < order.length && phases[order[j]] == phases[order[i]]; j++) {
        nearest = walk(at, order[j]) < walk(at, order[nearest]) ? j : nearest;
      }
      int visit = order[nearest];
      order[nearest] = order[i];
      order[i] = visit;
    }
    return order;
  }

  /** Exact for a multiple below 2^50, and far quicker than a division. */
  private static long quotient(long length, double reciprocal) {
    return (long) ((double) length * reciprocal + 0.5);
  }

  private static long divideByGcd(long[] cells) {
    long gcd = 0;
    double reciprocal = 0;
    for (int i = 0; i < cells.length && gcd != 1; i++) {
      if (cells[i] != Floor.UNREACHABLE && quotient(cells[i], reciprocal) * gcd != cells[i]) {
        gcd = Lengths.gcd(cells[i], gcd);
        reciprocal = 1.0 / (double) gcd;
      }
    }
    for (int i = 0; i < cells.length && gcd > 1; i++) {
      cells[i] = cells[i] == Floor.UNREACHABLE ? cells[i] : quotient(cells[i], reciprocal);
    }
    return Math.max(1, gcd);
  }
}
