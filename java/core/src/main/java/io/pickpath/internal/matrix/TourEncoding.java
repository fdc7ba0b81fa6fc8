package io.pickpath.internal.matrix;

import static io.pickpath.internal.matrix.PathProblem.TERMINAL;

import io.pickpath.SolverRefusedException;
import io.pickpath.internal.Budget;
import io.pickpath.internal.problem.Phases;
import io.pickpath.spi.DistanceMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A path problem as a closed tour on a matrix, which any solver can take. Node 0 is the start and
 * node i + 1 is visit i. The shortest tour is the shortest path plus a known offset.
 *
 * <p>Directed distances need no more: node 0 is reached as the end, and a step that the phases
 * forbid costs a penalty above the length of a known path.
 *
 * <p>Symmetric distances stay symmetric. The end is one more node, and start, phases and end form a
 * ring of groups. A step to a neighbouring group costs one penalty and any longer step two, so the
 * tours that pay least are those that go round the ring once, one way or the other.
 */
final class TourEncoding {
  private final PathProblem problem;
  private final boolean ring;
  private final int endNode;
  private final long penalty;

  /** The walk from end to start. It is dear, so that a greedy solver does not take it first. */
  private final long closing;

  TourEncoding(PathProblem problem, String solver) {
    this.problem = problem;
    boolean phased = problem.lastPhase() > 0;
    ring = problem.isSymmetric() && problem.visitCount() > 0 && (phased || !problem.hasSameEnds());
    endNode = problem.visitCount() + 1;
    closing = ring ? farthestFromStart(problem) : 0;
    penalty = ring || phased ? mostGainedByCheating(problem, ring) + closing + 1 : 0;
    if (penalty > DistanceMatrix.MAX_DISTANCE / 4) {
      throw new SolverRefusedException(
          solver,
          "the route is too long to weigh its ends and priorities exactly; give the layout in a"
              + " larger unit");
    }
  }

  /** Null if the budget's time runs out, which it may only for a large matrix. */
  @Nullable DistanceMatrix matrix(Budget budget) {
    int size = ring ? endNode + 1 : endNode;
    long[] cells = new long[size * size];
    for (int from = 0; from < size; from++) {
      if (size > Decomposition.SMALL_SAMPLE && budget.isOutOfTime()) {
        return null;
      }
      for (int to = 0; to < size; to++) {
        cells[from * size + to] = from == to ? 0 : ring ? onRing(from, to) : directed(from, to);
      }
    }
    return DistanceMatrix.of(size, cells);
  }

  /** The order of visits in a tour from node 0. A tour that breaks the phases is mended. */
  int[] order(int[] tour) {
    int[] forwards = new int[problem.visitCount()];
    int[] backwards = new int[forwards.length];
    int count = 0;
    for (int node : tour) {
      if (node != 0 && node != endNode) {
        forwards[count++] = node - 1;
        backwards[forwards.length - count] = node - 1;
      }
    }
    if (penalty == 0) {
      return forwards;
    }
    int[] best = Phases.sorted(forwards, problem.phases());
    if (ring) {
      best = shorter(best, Phases.sorted(backwards, problem.phases()));
    }
    return best;
  }

  /** What every tour that keeps the constraints is longer than its path. */
  long offset() {
    return ring ? closing + (problem.lastPhase() + 3) * penalty : 0;
  }

  private int[] shorter(int[] first, int[] second) {
    return problem.length(second) < problem.length(first) ? second : first;
  }

  private long directed(int from, int to) {
    if (problem.mayFollow(from - 1, to - 1)) {
      return problem.walk(from - 1, to - 1);
    }
    // A step back costs more than a skip ahead, so that a tour built by insertion keeps its phases
    // in order while some are still empty.
    return to != 0 && group(to) < group(from) ? 2 * penalty : penalty;
  }

  private long onRing(int a, int b) {
    int from = Math.min(a, b);
    int to = Math.max(a, b);
    if (from == 0 && to == endNode) {
      return penalty + closing;
    }
    int apart = Math.abs(group(from) - group(to));
    return apart > 1
        ? 2 * penalty
        : apart * penalty + problem.walk(from - 1, to == endNode ? TERMINAL : to - 1);
  }

  private int group(int node) {
    if (node == 0 || node == endNode) {
      return node == 0 ? -1 : problem.lastPhase() + 1;
    }
    return problem.phases()[node - 1];
  }

  /**
   * No tour gains more by breaking the constraints than the length of a path that keeps them. On a
   * ring it also gains no more, for each extra penalty, than the steps that join its pieces in
   * order.
   */
  private static long mostGainedByCheating(PathProblem problem, boolean ring) {
    long known = problem.length(problem.greedyOrder());
    long joins = problem.lastPhase() == 0 ? 1 : problem.lastPhase() + 3;
    return ring ? Math.min(known, joins * problem.longestWalk()) : known;
  }

  private static long farthestFromStart(PathProblem problem) {
    long farthest = 0;
    for (int visit = 0; visit < problem.visitCount(); visit++) {
      farthest = Math.max(farthest, problem.walk(TERMINAL, visit));
    }
    return farthest;
  }
}
