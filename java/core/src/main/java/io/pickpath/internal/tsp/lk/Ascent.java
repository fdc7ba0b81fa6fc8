package io.pickpath.internal.tsp.lk;

/**
 * Held and Karp's ascent adds a penalty to all edges of each node, until a shortest spanning tree
 * with one more edge looks much like a tour. Every tour changes by the same amount. The trees are
 * found among the candidates.
 */
final class Ascent {
  /** With costs below this, no key of the ascent overflows. */
  static final long MAX_COST = 1L << 35;

  /** The factor by which costs grow, so that penalties can be whole numbers. */
  private static final int PRECISION = 128;

  private static final long MOST_PENALTY = PRECISION * MAX_COST;

  private final Run run;
  private final Candidates candidates;
  private final long[] best;

  Ascent(Run run, Candidates candidates) {
    this.run = run;
    this.candidates = candidates;
    best = new long[run.size];
  }

  /** Changes the run's costs and chooses candidates anew. Returns false once time has run out. */
  boolean apply(int rounds) {
    SpanningTree tree = new SpanningTree(run);
    if (!tree.span() || !climb(amongCandidates(tree.parents), rounds)) {
      return false;
    }
    int size = run.size;
    long lowest = 0;
    for (long penalty : best) {
      lowest = Math.min(lowest, penalty);
    }
    for (int from = 0; from < size; from++) {
      if (run.expired()) {
        return false;
      }
      for (int to = 0; to < size; to++) {
        run.costs[from * size + to] =
            PRECISION * run.cost(from, to) + best[from] + best[to] - 2 * lowest;
      }
      run.costs[from * size + from] = 0;
    }
    run.typicalCost *= PRECISION;
    return tree.span() && candidates.choose(tree);
  }

  /** A spanning tree's edges keep the candidates connected. */
  private OneTree amongCandidates(char[] parents) {
    OneTree tree = new OneTree(run.size, run.size * Candidates.STRIDE);
    for (int a = 0; a < run.size; a++) {
      for (int i = a * Candidates.STRIDE; candidates.costs[i] != Run.ENDLESS; i++) {
        int b = candidates.nodes[i];
        if (a < b || !candidates.has(b, a)) {
          tree.addEdge(a, b, PRECISION * run.cost(a, b));
        }
      }
      if (a > 0 && !candidates.has(a, parents[a]) && !candidates.has(parents[a], a)) {
        tree.addEdge(a, parents[a], PRECISION * run.cost(a, parents[a]));
      }
    }
    return tree;
  }

  private boolean climb(OneTree tree, int rounds) {
    long[] penalties = new long[run.size];
    long[] before = new long[run.size];
    long highest = Long.MIN_VALUE;
    long step = PRECISION * run.typicalCost / 10;
    for (int round = 0; round < rounds; round++) {
      if (run.expired()) {
        return false;
      }
      long length = tree.build(penalties);
      if (length > highest) {
        highest = length;
        System.arraycopy(penalties, 0, best, 0, run.size);
      }
      for (int node = 0; node < run.size; node++) {
        // Part of the direction before damps the zigzag.
        long moved = penalties[node] + step * (7 * tree.excess[node] + 3 * before[node]) / 10;
        penalties[node] = Math.max(-MOST_PENALTY, Math.min(moved, MOST_PENALTY));
        before[node] = tree.excess[node];
      }
      step -= 7 * step / (2L * rounds);
    }
    return true;
  }
}
