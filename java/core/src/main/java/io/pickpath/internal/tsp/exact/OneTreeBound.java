package io.pickpath.internal.tsp.exact;

import io.pickpath.internal.Budget;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Tour;
import java.util.Arrays;

/**
 * Held and Karp's lower bound (1971), for matrices that the search cannot finish. Under any
 * penalties for leaving and entering the nodes, a tour costs at least a spanning tree of the nodes
 * but 0, plus a step out of node 0 and one into it. That holds for directed distances too.
 *
 * <p>The penalties are improved on a sparse graph, and only trees of the whole matrix count, in
 * integers. Time O(n^2) with a fixed number of passes, memory O(n).
 */
final class OneTreeBound {
  private static final int NEIGHBOURS = 6;
  private static final int ROUNDS = 3;
  private static final int STEPS_PER_ROUND = 80;
  private static final double MAX_PENALTY = 0x1p47;

  private final DistanceMatrix matrix;
  private final Budget budget;
  private final int size;
  private final long known;
  private final CostScale scale;
  private final CandidateGraph graph;

  /** For leaving each node; then, if directed, for entering each. */
  private final long[] penalty;

  private final int entering;

  /** How often the last tree left and entered each node, less how often a tour does. */
  private final int[] surplus;

  private final double[] direction;
  private double stepShare = 0.5;

  private OneTreeBound(DistanceMatrix matrix, long known, Budget budget) {
    this.matrix = matrix;
    this.known = known;
    this.budget = budget;
    size = matrix.size();
    scale = new CostScale(known);
    graph = new CandidateGraph(size);
    entering = matrix.isSymmetric() ? 0 : size;
    penalty = new long[entering + size];
    surplus = new int[penalty.length];
    direction = new double[penalty.length];
  }

  /** A length that no tour beats; 0 if there is no time for more. */
  static long of(DistanceMatrix matrix, Tour known, Budget budget) {
    return matrix.size() < 3
        ? 0
        : new OneTreeBound(matrix, known.length(), budget).from(known.order());
  }

  private long from(int[] order) {
    for (int i = 0; i < size && !budget.isOutOfTime(); i++) {
      graph.join(order[i], order[(i + 1) % size]);
      int node = i;
      int[] nearest =
          Neighbours.nearest(
              size, i, other -> matrix.distance(node, other), NEIGHBOURS, Long.MAX_VALUE);
      penalty[i] = -cost(i, nearest[0]) / (entering == 0 ? 2 : 1);
      for (int other : nearest) {
        graph.join(i, other);
      }
    }
    long best = wholeTree();
    for (int round = 0; round < ROUNDS && !budget.isOutOfTime(); round++) {
      ascend();
      best = Math.max(best, wholeTree());
    }
    return Math.min(known, scale.leastLength(best));
  }

  /** Subgradient steps on the sparse graph. Leaves the best penalties that it met. */
  private void ascend() {
    long target = scale.costOf(known);
    long best = Long.MIN_VALUE;
    long[] bestPenalty = penalty.clone();
    for (int step = 0, failures = 0; step < STEPS_PER_ROUND && !budget.isOutOfTime(); step++) {
      Arrays.fill(surplus, entering == 0 ? -2 : -1);
      long value = close(graph.spanningTree(this::weight, this::use));
      if (value > best) {
        best = value;
        System.arraycopy(penalty, 0, bestPenalty, 0, penalty.length);
        failures = 0;
      } else if (++failures % 6 == 0) {
        stepShare *= 0.7;
      }
      double squares = 0;
      for (int i = 0; i < penalty.length; i++) {
        direction[i] = 0.7 * direction[i] + 0.3 * surplus[i];
        squares += direction[i] * direction[i];
      }
      double length = stepShare * (double) (target - best) / Math.max(squares, 1);
      for (int i = 0; i < penalty.length; i++) {
        double moved = (double) penalty[i] + length * direction[i];
        penalty[i] = (long) Math.max(-MAX_PENALTY, Math.min(moved, MAX_PENALTY));
      }
    }
    System.arraycopy(bestPenalty, 0, penalty, 0, penalty.length);
  }

  /** Prim's method on all edges; the tree joins the sparse graph. Returns 0 if time runs out. */
  private long wholeTree() {
    int[] outside = new int[size - 2];
    int[] parent = new int[size];
    long[] nearest = new long[size];
    Arrays.setAll(outside, i -> i + 2);
    Arrays.fill(nearest, Long.MAX_VALUE);
    long sum = 0;
    for (int left = size - 2, added = 1; left > 0; left--) {
      if (budget.isOutOfTime()) {
        return 0;
      }
      int next = 0;
      long least = Long.MAX_VALUE;
      for (int i = 0; i < left; i++) {
        int node = outside[i];
        long weight = weight(added, node);
        if (weight < nearest[node]) {
          nearest[node] = weight;
          parent[node] = added;
        }
        if (nearest[node] < least) {
          least = nearest[node];
          next = i;
        }
      }
      added = outside[next];
      outside[next] = outside[left - 1];
      graph.join(parent[added], added);
      sum += least;
    }
    return close(sum);
  }

  /** Adds node 0 to a tree of this weight, and takes off what every tour pays in penalties. */
  private long close(long tree) {
    int out = cheapestAtZero(true, 0);
    int back = cheapestAtZero(false, entering == 0 ? out : 0);
    count(0, out);
    count(back, 0);
    long sum = tree + penalised(0, out) + penalised(back, 0);
    for (int node = 0; node < size; node++) {
      sum -= penalty[node] + penalty[entering + node];
    }
    return sum;
  }

  private int cheapestAtZero(boolean outwards, int except) {
    int cheapest = 0;
    long least = Long.MAX_VALUE;
    for (int node = 1; node < size; node++) {
      long weight = outwards ? penalised(0, node) : penalised(node, 0);
      if (node != except && weight < least) {
        least = weight;
        cheapest = node;
      }
    }
    return cheapest;
  }

  private long cost(int from, int to) {
    return scale.costOf(Math.min(matrix.distance(from, to), known));
  }

  private long penalised(int from, int to) {
    return cost(from, to) + penalty[from] + penalty[entering + to];
  }

  private long weight(int a, int b) {
    return entering == 0 ? penalised(a, b) : Math.min(penalised(a, b), penalised(b, a));
  }

  private void use(int a, int b) {
    boolean forwards = entering == 0 || penalised(a, b) <= penalised(b, a);
    count(forwards ? a : b, forwards ? b : a);
  }

  private void count(int from, int to) {
    surplus[from]++;
    surplus[entering + to]++;
  }
}
