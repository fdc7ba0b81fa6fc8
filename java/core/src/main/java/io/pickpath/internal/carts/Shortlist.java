package io.pickpath.internal.carts;

import java.util.Arrays;

/** Keeps the few best of many scored orders, in a binary heap with the worst of them on top. */
final class Shortlist {
  private final int[] orders;
  private final double[] scores;
  private int size;

  Shortlist(int most) {
    orders = new int[most];
    scores = new double[most];
  }

  void offer(int order, double score) {
    if (size < orders.length) {
      int at = size++;
      for (; at > 0 && scores[(at - 1) / 2] > score; at = (at - 1) / 2) {
        put(at, orders[(at - 1) / 2], scores[(at - 1) / 2]);
      }
      put(at, order, score);
    } else if (score > scores[0]) {
      replaceWorst(order, score);
    }
  }

  double scoreToBeat() {
    return size < orders.length ? Double.NEGATIVE_INFINITY : scores[0];
  }

  /** The orders kept, by rising number. */
  int[] orders() {
    int[] kept = Arrays.copyOf(orders, size);
    Arrays.sort(kept);
    return kept;
  }

  private void replaceWorst(int order, double score) {
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && scores[child + 1] < scores[child] ? 1 : 0;
      if (scores[child] >= score) {
        break;
      }
      put(at, orders[child], scores[child]);
      at = child;
    }
    put(at, order, score);
  }

  private void put(int at, int order, double score) {
    orders[at] = order;
    scores[at] = score;
  }
}
