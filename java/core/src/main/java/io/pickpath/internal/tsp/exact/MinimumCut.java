package io.pickpath.internal.tsp.exact;

import static io.pickpath.internal.tsp.exact.Relaxation.EPSILON;

import io.pickpath.internal.Budget;

/**
 * Subtour separation: Padberg and Rinaldi's shrinking, then Stoer and Wagner's minimum cut. Every
 * set met on the way is offered. A cluster is the groups merged so far; at first each group is one.
 */
final class MinimumCut {
  private final Support support;
  private final SubtourSets sets;
  private final Budget budget;
  private final int words;
  private final double[][] weight;
  private final double[] degree;
  private final long[] members;
  private final int[] active;
  private final int[] mergedInto;
  private int clusters;

  MinimumCut(Support support, SubtourSets sets, Budget budget) {
    this.support = support;
    this.sets = sets;
    this.budget = budget;
    words = sets.words;
    clusters = support.groups;
    weight = new double[clusters][clusters];
    degree = new double[clusters];
    members = new long[clusters * words];
    active = new int[clusters];
    mergedInto = new int[clusters];
  }

  void search() {
    for (int group = 0; group < clusters; group++) {
      Bits.flip(members, group * words, group);
      degree[group] = 2;
      active[group] = mergedInto[group] = group;
      sets.keep(members, group * words, 2);
    }
    for (int edge = 0; edge < support.edges; edge++) {
      weight[support.tail[edge]][support.head[edge]] += support.weight[edge];
      weight[support.head[edge]][support.tail[edge]] += support.weight[edge];
    }
    shrink();
    while (clusters > 1 && !budget.mustStop()) {
      orderByAttachment();
      merge(active[clusters - 2], active[clusters - 1]);
    }
  }

  /** Two tight clusters joined by a weight of 1 are never parted by a cut that matters. */
  private void shrink() {
    for (int edge = 0; edge < support.edges && clusters > 2; edge++) {
      int a = clusterOf(support.tail[edge]);
      int b = clusterOf(support.head[edge]);
      if (support.weight[edge] > 1 - EPSILON && a != b) {
        merge(a, b);
      }
    }
    for (int before = clusters + 1; clusters < before; ) {
      before = clusters;
      for (int edge = 0; edge < support.edges && clusters > 2; edge++) {
        int a = clusterOf(support.tail[edge]);
        int b = clusterOf(support.head[edge]);
        if (weight[a][b] > 1 - EPSILON && degree[a] > 2 - EPSILON && degree[b] > 2 - EPSILON) {
          merge(a, b);
        }
      }
      budget.spend(8L * support.edges);
    }
  }

  /** Orders the clusters by attachment to those before them; each prefix is a candidate. */
  private void orderByAttachment() {
    double[] attachment = new double[degree.length];
    long[] prefix = new long[words];
    double crossing = 0;
    for (int placed = 0, next = clusters - 1; placed < clusters - 1; placed++) {
      int added = active[next];
      active[next] = active[placed];
      active[placed] = added;
      crossing += degree[added] - 2 * attachment[added];
      Bits.add(prefix, 0, members, added * words, words);
      sets.keep(prefix, 0, crossing);
      double closest = -1;
      for (int i = placed + 1; i < clusters; i++) {
        attachment[active[i]] += weight[added][active[i]];
        if (attachment[active[i]] > closest) {
          closest = attachment[active[i]];
          next = i;
        }
      }
    }
    budget.spend((long) clusters * (clusters + 20));
  }

  private void merge(int to, int from) {
    degree[to] += degree[from] - 2 * weight[to][from];
    int left = 0;
    for (int i = 0; i < clusters; i++) {
      int other = active[i];
      if (weight[from][other] != 0) {
        weight[to][other] += weight[from][other];
        weight[other][to] = weight[to][other];
      }
      active[left] = other;
      left += other != from ? 1 : 0;
    }
    clusters = left;
    weight[to][to] = 0;
    Bits.add(members, to * words, members, from * words, words);
    mergedInto[from] = to;
    sets.keep(members, to * words, degree[to]);
    budget.spend(40 + left);
  }

  private int clusterOf(int group) {
    while (mergedInto[group] != group) {
      group = mergedInto[group];
    }
    return group;
  }
}
