package io.pickpath.internal.tsp.exact;

import java.util.Arrays;

/**
 * The edges that are not yet columns. At first the columns are a tour and near neighbours. A node
 * has two ends: it is left at one and entered at the other.
 */
final class EdgePool {
  private static final int NEIGHBOURS = 5;
  private static final int NEIGHBOURS_EACH_WAY = 3;

  /** The largest discount, in units of distance. All of a tour's stay well below one unit. */
  private static final double PERTURBATION = 0.0005;

  private static final long LEAST_DISCOUNT = 16;

  final int[] tail;
  final int[] head;
  int waiting;

  /** Of each degree row: what the columns' costs leave out. */
  final long[] base;

  private final Incumbent best;
  private final Relaxation lp;
  private final int size;

  /** Of each end: distances less these are not negative. */
  private final long[] amount;

  /** Of each node, in the assignment. */
  private final int[] before;

  private long discount;

  EdgePool(Incumbent best, Relaxation lp) {
    this.best = best;
    this.lp = lp;
    size = lp.size;
    tail = new int[lp.edgeCount()];
    head = new int[tail.length];
    base = new long[lp.degreeRows];
    amount = new long[2 * size];
    before = new int[size];
  }

  /**
   * Returns a lower bound on the costs of tours. Unless it passes the cutoff, there are columns.
   */
  long start(Cycles cycles) {
    startAmounts();
    lp.budget.spend(6L * size * size);
    if (lp.directed && new Assignment(best, lp.budget, amount, before).solve()) {
      cycles.clear();
      for (int node = 0; node < size; node++) {
        cycles.link(before[node], node);
      }
      cycles.offer();
    }
    long bound = Arrays.stream(amount).sum();
    if (bound >= best.length) {
      return Long.MAX_VALUE;
    }
    if (!lp.budget.hasStopped()) {
      setBaseCosts();
      dealEdges(firstEdges(best.length - bound), best.length - bound);
    }
    return best.scale.costOf(bound);
  }

  void addWaiting(int from, int to) {
    tail[waiting] = from;
    head[waiting++] = to;
  }

  /** For the root only: unused columns that are ruled out or dear leave, once an eighth can. */
  void takeBack(long[] reducedCosts, long dear) {
    boolean[] dropped = new boolean[lp.columns];
    int count = 0;
    for (int column = 0; column < lp.columns; column++) {
      int variable = lp.variable(column);
      boolean unwanted = lp.upper[variable] == 0 || reducedCosts[column] > dear;
      dropped[column] = unwanted && lp.place[variable] < 0 && lp.value[variable] == 0;
      count += dropped[column] ? 1 : 0;
    }
    if (count <= lp.columns / 8) {
      return;
    }
    for (int column = 0; column < lp.columns; column++) {
      if (dropped[column] && lp.upper[lp.variable(column)] > 0) {
        addWaiting(lp.tail[column], lp.head[column]);
      }
    }
    Columns.drop(lp, dropped);
  }

  /** Ties stall the simplex method, so it sees each cost lowered by a small and uneven amount. */
  boolean addColumn(int from, int to) {
    long hash = ((long) from * size + to + 1) * 0x9e3779b97f4a7c15L;
    hash = (hash ^ (hash >>> 29)) * 0xbf58476d1ce4e5b9L;
    double share = before[to] == from ? 1 : (double) (hash >>> 44) * 0x1p-20;
    long cost = best.cost(from, to) - base[from] - base[lp.headRow(to)];
    return Columns.add(lp, from, to, (double) cost - (double) discount * share);
  }

  /**
   * Gives each end half of its shortest edge, or if directed all of it to the end where it enters.
   */
  private void startAmounts() {
    Arrays.fill(before, -1);
    for (int to = 0; to < size; to++) {
      long least = Long.MAX_VALUE;
      for (int from = 0; from < size; from++) {
        least = from == to ? least : Math.min(least, best.distance(from, to));
      }
      amount[to] = lp.directed ? 0 : least / 2;
      amount[size + to] = lp.directed ? least : least / 2;
    }
  }

  private long extra(int from, int to) {
    return best.distance(from, to) - amount[from] - amount[size + to];
  }

  private void setBaseCosts() {
    long wanted = (long) ((double) best.scale.costOf(1) * PERTURBATION);
    discount = Math.max(wanted, LEAST_DISCOUNT) / 2 * 2;
    long sum = 0;
    for (int row = 0; row < lp.degreeRows; row++) {
      base[row] =
          Long.signum(amount[row]) * best.scale.costOf(Math.abs(amount[row])) - discount / 2;
      sum += lp.degree() * base[row];
    }
    lp.baseCost = (double) sum;
  }

  private boolean[] firstEdges(long gap) {
    boolean[] first = new boolean[size * size];
    int wanted = lp.directed ? NEIGHBOURS_EACH_WAY : NEIGHBOURS;
    for (int i = 0; i < size; i++) {
      int node = i;
      first[best.order[i] * size + best.after(i)] = true;
      for (int to : Neighbours.nearest(size, node, other -> extra(node, other), wanted, gap)) {
        first[node * size + to] = true;
      }
      if (lp.directed) {
        first[before[node] * size + node] = true;
        for (int from : Neighbours.nearest(size, node, other -> extra(other, node), wanted, gap)) {
          first[from * size + node] = true;
        }
      }
    }
    return first;
  }

  /** Columns come in the order of the tour, so that near ones share the blocks of a line. */
  private void dealEdges(boolean[] first, long gap) {
    for (int i = 0; i < size; i++) {
      int from = best.order[i];
      for (int j = lp.directed ? 0 : i + 1; j < size; j++) {
        int to = best.order[j];
        if ((first[from * size + to] || (!lp.directed && first[to * size + from]))
            && addColumn(from, to)) {
          if (before[to] == from) {
            lp.value[lp.variable(lp.columns - 1)] = 1;
            lp.value[from] = lp.value[size + to] = 0;
          }
        } else if (to != from && extra(from, to) < gap && best.distance(from, to) < best.length) {
          addWaiting(from, to);
        }
      }
    }
  }
}
