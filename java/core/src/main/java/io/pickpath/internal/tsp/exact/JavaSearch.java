package io.pickpath.internal.tsp.exact;

import io.pickpath.internal.Budget;
import io.pickpath.internal.tsp.exact.Branching.Split;
import io.pickpath.internal.tsp.exact.Node.Outcome;
import io.pickpath.spi.DistanceMatrix;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Branch and cut for a shortest tour, depth first. The relaxation runs in floating point and only
 * advises: a branch is dropped, or an edge ruled out, on a bound recomputed in integers.
 *
 * <p>The C code in native/src/exact takes the same steps in the same order, and counts the same
 * work. Change both or neither.
 */
final class JavaSearch {
  /** The second child of a node, which waits while the first is searched. */
  private record Waiting(Split split, int depth, int trailSize, long bound) {}

  private JavaSearch() {}

  /**
   * Improves the order in place, and returns a lower bound on the length of all tours: that of the
   * best one if the search ended.
   */
  static long run(DistanceMatrix matrix, int[] order, Budget budget) {
    Incumbent best = new Incumbent(matrix, order);
    Node node = new Node(best, budget);
    Deque<Waiting> waiting = new ArrayDeque<>();
    long unsettled = Long.MAX_VALUE;
    for (int depth = 0; ; ) {
      Outcome outcome = node.tighten();
      boolean mayBranch = outcome == Outcome.OPEN && depth < node.lp.value.length;
      Split split = mayBranch ? Branching.choose(node) : null;
      if (split != null) {
        waiting.push(new Waiting(split, ++depth, node.trailSize(), node.bound));
        node.enter(node.trailSize(), node.bound, split.variable(), split.upFirst());
        continue;
      }
      if (outcome == Outcome.ABANDONED || (outcome == Outcome.OPEN && !settleFixedTour(node))) {
        unsettled = Math.min(unsettled, node.bound);
      }
      if (waiting.isEmpty()) {
        return best.lengthBound(unsettled);
      }
      Waiting next = waiting.pop();
      depth = next.depth;
      node.enter(next.trailSize, next.bound, next.split.variable(), !next.split.upFirst());
    }
  }

  /** With as many edges fixed as a tour has, the node holds at most that one tour. */
  private static boolean settleFixedTour(Node node) {
    Relaxation lp = node.lp;
    int fixed = 0;
    node.cycles.clear();
    for (int column = 0; column < lp.columns; column++) {
      if (lp.lower[lp.variable(column)] > 0) {
        node.cycles.link(lp.tail[column], lp.head[column]);
        fixed++;
      }
    }
    node.cycles.offer();
    return fixed >= lp.size;
  }
}
