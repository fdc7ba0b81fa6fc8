package io.pickpath.internal.tsp.exact;

import static io.pickpath.internal.tsp.exact.Relaxation.EPSILON;

import java.util.Arrays;

/**
 * Node sets S whose subtour inequality x(S) &le; |S| - 1 is violated or nearly tight, found by
 * Padberg and Rinaldi's shrinking and then Stoer and Wagner's minimum cut. The nearly tight sets
 * serve as teeth for parity cuts and as sets to branch on.
 */
final class SubtourSets {
  static final double MIN_VIOLATION = 0.01;
  private static final double MAX_SLACK = 0.7;

  final long[][] members;
  final double[] slack;

  /** The columns that are not 0. */
  final int[] support;

  int count;
  int supportSize;

  /** The sets by rising slack. */
  int[] order = {};

  private final Relaxation lp;
  private final int size;
  private final double[][] weight;
  private final double[] degree;
  private final double[] attachment;
  private final long[][] groups;
  private final long[] prefix;
  private final int[] active;
  private final int[] groupOf;
  private int groupCount;

  SubtourSets(Relaxation lp) {
    this.lp = lp;
    size = lp.size;
    prefix = new long[(size + 63) / 64];
    members = new long[6 * size][prefix.length];
    slack = new double[6 * size];
    support = new int[lp.columnCap];
    weight = new double[size][size];
    degree = new double[size];
    attachment = new double[size];
    groups = new long[size][prefix.length];
    active = new int[size];
    groupOf = new int[size];
  }

  /** Expects a solution that meets the degree rows. */
  void find() {
    count = 0;
    startGraph();
    keepKnownSets();
    shrink();
    while (groupCount > 1 && !lp.budget.mustStop()) {
      orderByAttachment();
      merge(active[groupCount - 2], active[groupCount - 1]);
    }
    order = Vectors.sortedBy(slack, count);
    lp.budget.charge(size * size / 2 + count * count / 4);
  }

  /** Returns the row of the set's subtour inequality, or -1 if there is no room. */
  int addRow(int set) {
    long[] masks = new long[size];
    for (int node = 0; node < size; node++) {
      masks[node] = Vectors.bit(members[set], node) ? Constraint.SUBTOUR_MASK : 0;
    }
    return lp.addCut(
        new Constraint(Constraint.Kind.SUBTOUR, Vectors.bitCount(members[set]) - 1, masks));
  }

  int addViolated() {
    int added = 0;
    while (added < Math.min(count, 4 + size / 2)
        && !lp.budget.mustStop()
        && slack[order[added]] < -MIN_VIOLATION
        && addRow(order[added]) >= 0) {
      added++;
    }
    return added;
  }

  /** Keeps the smaller side of a cut that the solution crosses so many times. */
  private void keep(long[] side, double crossing) {
    double spare = Vectors.denoised(crossing / 2 - 1);
    int room = spare < -MIN_VIOLATION ? members.length : members.length - size;
    int inside = Vectors.bitCount(side);
    if (spare > MAX_SLACK || count >= room || inside < 2 || size - inside < 2) {
      return;
    }
    boolean otherSide = 2 * inside > size || (2 * inside == size && Vectors.bit(side, 0));
    long[] kept = members[count];
    for (int word = 0; word < kept.length; word++) {
      kept[word] = otherSide ? ~side[word] : side[word];
    }
    kept[kept.length - 1] &= -1L >>> (64 * kept.length - size);
    lp.budget.charge(20 + count);
    for (int set = 0; set < count; set++) {
      if (members[set][0] == kept[0] && Arrays.equals(members[set], kept)) {
        return;
      }
    }
    slack[count++] = spare;
  }

  private void startGraph() {
    for (int node = 0; node < size; node++) {
      Arrays.fill(weight[node], 0);
      Arrays.fill(groups[node], 0);
      Vectors.flip(groups[node], node);
      degree[node] = 2;
      active[node] = node;
      groupOf[node] = node;
    }
    groupCount = size;
    supportSize = 0;
    for (int column = 0; column < lp.columns; column++) {
      double value = lp.valueOf(column);
      if (value > EPSILON) {
        support[supportSize++] = column;
        weight[lp.tail[column]][lp.head[column]] += value;
        weight[lp.head[column]][lp.tail[column]] += value;
      }
    }
  }

  /** The cuts in the relaxation and, if directed, the pairs: shrinking does not meet them all. */
  private void keepKnownSets() {
    for (int i = 0; lp.directed && i < supportSize; i++) {
      int column = support[i];
      double bothWays = weight[lp.tail[column]][lp.head[column]];
      if (bothWays > lp.valueOf(column) + EPSILON) {
        Arrays.fill(prefix, 0);
        Vectors.flip(prefix, lp.tail[column]);
        Vectors.flip(prefix, lp.head[column]);
        keep(prefix, 4 - 2 * bothWays);
      }
    }
    for (int row = lp.degreeRows; row < lp.rowCount; row++) {
      if (lp.rows[row].kind == Constraint.Kind.SUBTOUR) {
        Arrays.fill(prefix, 0);
        for (int node = 0; node < size; node++) {
          prefix[node >> 6] |= (lp.rows[row].masks[node] >> Constraint.FIRST_SET_BIT & 1) << node;
        }
        keep(prefix, 2 + 2 * lp.basis.value[row]);
      }
    }
  }

  private void merge(int to, int from) {
    int before = groupCount;
    degree[to] += degree[from] - 2 * weight[to][from];
    groupCount = 0;
    for (int i = 0; i < before; i++) {
      int other = active[i];
      weight[to][other] += weight[from][other];
      weight[other][to] = weight[to][other];
      if (other != from) {
        active[groupCount++] = other;
      }
    }
    weight[to][to] = 0;
    Vectors.or(groups[to], groups[from]);
    groupOf[from] = to;
    keep(groups[to], degree[to]);
    lp.budget.charge(3 * before);
  }

  private int group(int node) {
    int group = node;
    while (groupOf[group] != group) {
      group = groupOf[group];
    }
    return group;
  }

  /** Two tight groups joined by a weight of 1 are never parted by a cut that matters. */
  private void shrink() {
    for (int before = groupCount + 1; groupCount < before; ) {
      before = groupCount;
      for (int i = 0; i < supportSize && groupCount > 2; i++) {
        int a = group(lp.tail[support[i]]);
        int b = group(lp.head[support[i]]);
        if (weight[a][b] > 1 - EPSILON && degree[a] > 2 - EPSILON && degree[b] > 2 - EPSILON) {
          merge(a, b);
        }
      }
      lp.budget.charge(8 * supportSize);
    }
  }

  /** Orders the groups by attachment to those before them; each prefix is a candidate. */
  private void orderByAttachment() {
    int next = groupCount - 1;
    double crossing = 0;
    Arrays.fill(prefix, 0);
    Arrays.fill(attachment, 0);
    for (int placed = 0; placed < groupCount - 1; placed++) {
      int added = active[next];
      active[next] = active[placed];
      active[placed] = added;
      crossing += degree[added] - 2 * attachment[added];
      Vectors.or(prefix, groups[added]);
      keep(prefix, crossing);
      if (crossing < EPSILON) {
        crossing = 0; // a whole component: the next one stands alone
        Arrays.fill(prefix, 0);
      }
      double most = -1;
      for (int i = placed + 1; i < groupCount; i++) {
        attachment[active[i]] += weight[added][active[i]];
        if (attachment[active[i]] > most) {
          most = attachment[active[i]];
          next = i;
        }
      }
    }
    lp.budget.charge(groupCount * groupCount);
  }
}
