package io.pickpath.internal.tsp.exact;

/** The edges that are not yet columns. At first the columns are a tour and near neighbours. */
final class EdgePool {
  private static final int NEIGHBOURS = 4;
  private static final double PERTURBATION = 0x1p-12;

  final int[] tail;
  final int[] head;
  int waiting;

  private final Relaxation lp;
  private final Incumbent best;

  EdgePool(Relaxation lp, Incumbent best) {
    this.lp = lp;
    this.best = best;
    tail = new int[lp.edgeCount];
    head = new int[lp.edgeCount];
    int size = lp.size;
    boolean[] first = firstEdges();
    for (int from = 0; from < size; from++) {
      for (int to = lp.directed ? 0 : from + 1; to < size; to++) {
        if (to == from || best.matrix.distance(from, to) > best.length) {
          continue;
        }
        boolean wanted = first[from * size + to] || (!lp.directed && first[to * size + from]);
        if (!wanted || !addColumn(from, to)) {
          tail[waiting] = from;
          head[waiting++] = to;
        }
      }
    }
    lp.budget.charge(8 * size * size);
  }

  /** Ties stall the simplex method, so it sees each cost lowered by a small and uneven amount. */
  boolean addColumn(int from, int to) {
    long hash = (from * lp.size + to + 1) * 0x9e3779b97f4a7c15L;
    hash = (hash ^ (hash >>> 29)) * 0xbf58476d1ce4e5b9L;
    double most = Math.max(16, (double) best.scale.costOf(best.step) * PERTURBATION);
    double discount = most * (double) (hash >>> 44) * 0x1p-20;
    return lp.addColumn(from, to, (double) best.cost(from, to) - discount);
  }

  private boolean[] firstEdges() {
    int size = lp.size;
    boolean[] first = new boolean[size * size];
    for (int node = 0; node < size; node++) {
      first[best.order[node] * size + best.order[(node + 1) % size]] = true;
      for (int other : Neighbours.nearest(best.matrix, node, true, NEIGHBOURS)) {
        first[node * size + other] = true;
      }
      if (lp.directed) {
        for (int other : Neighbours.nearest(best.matrix, node, false, NEIGHBOURS)) {
          first[other * size + node] = true;
        }
      }
    }
    return first;
  }
}
