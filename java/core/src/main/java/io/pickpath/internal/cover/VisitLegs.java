package io.pickpath.internal.cover;

import io.pickpath.internal.floor.Floor;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The legs between a problem's visits: the walk, less the handling that a second visit of one bin
 * saves. One more node, the terminal, is left as the nearest start and reached as the nearest end.
 * A visit's distances are found when a tour first takes it, so most of the matrix is never filled;
 * for a very long list they are not kept at all.
 */
final class VisitLegs {
  /**
   * Stands for a leg that cannot be walked or breaks the priorities; tours of them still add up.
   */
  static final long BARRED = 1L << 47;

  private static final long MOST_CELLS = 4_000_000;
  private static final int WORK_PER_CELL = 4;
  private static final int WORK_PER_JUNCTION = 10;

  final int terminal;
  final boolean isSymmetric;

  private final CoverProblem problem;
  private final Floor floor;
  private final boolean keepsRows;
  private final long[] @Nullable [] from;
  private final long[] @Nullable [] to;
  private long cells;
  private long work;

  VisitLegs(CoverProblem problem, int tourSize) {
    this.problem = problem;
    floor = problem.floor;
    terminal = problem.size();
    isSymmetric = floor.isSymmetric() && !problem.hasPhases();
    keepsRows = terminal < 1 << CoverTour.LEG_BITS && 4L * tourSize * terminal <= MOST_CELLS;
    from = new long[terminal + 1][];
    to = new long[terminal + 1][];
    from[terminal] = withTerminal(problem.terminals.fromStart(problem.places));
    to[terminal] = withTerminal(problem.terminals.toEnd(problem.places));
  }

  /** Whether distances are looked up, and not searched for each time. */
  boolean areCheap() {
    return keepsRows;
  }

  /** The work done since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  long between(int a, int b) {
    if (b == terminal || a == terminal || keepsRows) {
      return b == terminal ? to(terminal)[a] : from(a)[b];
    }
    work += (long) WORK_PER_JUNCTION * floor.searchSize();
    return allowed(a, b, floor.distance(problem.places[a], problem.places[b]));
  }

  /** The distance from a node to every visit; only if they {@link #areCheap}. */
  long[] from(int node) {
    long[] row = from[node];
    if (row == null) {
      makeRoom();
      row = floor.distances(new long[] {problem.places[node]}, problem.places);
      for (int other = 0; other < terminal; other++) {
        row[other] = allowed(node, other, row[other]);
      }
      from[node] = row;
    }
    return row;
  }

  /** The distance from every visit to a node; only if they {@link #areCheap}. */
  long[] to(int node) {
    long[] column = to[node];
    if (column == null) {
      if (isSymmetric) {
        return from(node);
      }
      makeRoom();
      column = floor.distancesTo(problem.places, problem.places[node]);
      for (int other = 0; other < terminal; other++) {
        column[other] = allowed(other, node, column[other]);
      }
      to[node] = column;
    }
    return column;
  }

  /**
   * For each leg of a tour that begins and ends with the terminal, its length by way of a visit.
   */
  long[] byWayOf(int visit, int[] tour, int legs) {
    long[] places = new long[legs - 1];
    Arrays.setAll(places, stop -> problem.places[tour[stop + 1]]);
    long[] back = floor.distancesTo(places, problem.places[visit]);
    long[] on =
        floor.isSymmetric() ? back : floor.distances(new long[] {problem.places[visit]}, places);
    work += workOfSearch(legs);
    long[] lengths = new long[legs];
    for (int leg = 0; leg < legs; leg++) {
      lengths[leg] =
          (leg == 0 ? from(terminal)[visit] : allowed(tour[leg], visit, back[leg - 1]))
              + (leg == legs - 1 ? to(terminal)[visit] : allowed(visit, tour[leg + 1], on[leg]));
    }
    return lengths;
  }

  private long allowed(int a, int b, long distance) {
    if (problem.phases[a] > problem.phases[b]) {
      return BARRED;
    }
    return distance == 0
        ? -problem.handling[a].savingFor(problem.handling[b])
        : Math.min(BARRED, distance);
  }

  private void makeRoom() {
    work += workOfSearch(terminal);
    cells += terminal;
    if (cells > MOST_CELLS) {
      Arrays.fill(from, 0, terminal, null);
      Arrays.fill(to, 0, terminal, null);
      cells = terminal;
    }
  }

  private long workOfSearch(int targets) {
    return (long) WORK_PER_CELL * targets + (long) WORK_PER_JUNCTION * floor.searchSize();
  }

  /** The cell of the terminal itself is 0: a tour without visits is never compared. */
  private long[] withTerminal(long[] walks) {
    long[] row = new long[terminal + 1];
    for (int visit = 0; visit < terminal; visit++) {
      row[visit] = Math.min(BARRED, walks[visit]);
    }
    return row;
  }
}
