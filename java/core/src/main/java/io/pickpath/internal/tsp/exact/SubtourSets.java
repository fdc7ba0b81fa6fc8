package io.pickpath.internal.tsp.exact;

import java.util.Arrays;

/**
 * Sets of the support's groups that the solution enters less than once, or not much more often. The
 * former are cuts; the latter serve as halves of dominoes and as sets to branch on.
 */
final class SubtourSets {
  private static final double MIN_VIOLATION = 0.01;
  private static final double MAX_SLACK = 0.6;
  private static final int SETS_PER_NODE = 6;
  private static final int MAX_ADDED = 20;

  final int cap;
  int count;
  int words;
  final long[] members;

  /** How much more often than once each is entered. */
  final double[] slack;

  /** In groups. */
  final int[] size;

  private final Relaxation lp;
  private final Support support;
  private final int[] table;
  private int tableSize;

  SubtourSets(Relaxation lp, Support support) {
    this.lp = lp;
    this.support = support;
    cap = SETS_PER_NODE * lp.size;
    members = new long[cap * ((lp.size + Long.SIZE - 1) / Long.SIZE)];
    slack = new double[cap];
    size = new int[cap];
    table = new int[2 * cap];
  }

  boolean has(int set, int group) {
    return Bits.has(members, set * words, group);
  }

  long word(int set, int word) {
    return members[set * words + word];
  }

  boolean isCrossedBy(int set, int edge) {
    return has(set, support.tail[edge]) != has(set, support.head[edge]);
  }

  /** Expects a connected solution that meets the degree rows. */
  void find() {
    count = 0;
    words = (support.groups + Long.SIZE - 1) / Long.SIZE;
    tableSize = 2 * SETS_PER_NODE * support.groups;
    Arrays.fill(table, 0, tableSize, -1);
    new MinimumCut(support, this, lp.budget).search();
    lp.budget.spend(support.groups * support.groups / 4 + 40 * count);
  }

  /** Keeps the smaller side of a cut that the solution crosses this often, unless it is known. */
  void keep(long[] side, int at, double crossing) {
    double spare = Keys.denoised(crossing / 2 - 1);
    int groups = support.groups;
    if (spare > MAX_SLACK
        || count >= (spare < -MIN_VIOLATION ? SETS_PER_NODE : SETS_PER_NODE - 1) * groups) {
      return;
    }
    int inside = 0;
    for (int word = 0; word < words; word++) {
      inside += Long.bitCount(side[at + word]);
    }
    if (inside == groups) {
      return;
    }
    boolean otherSide = 2 * inside > groups || (2 * inside == groups && Bits.has(side, at, 0));
    for (int word = 0; word < words; word++) {
      members[count * words + word] = otherSide ? ~side[at + word] : side[at + word];
    }
    members[count * words + words - 1] &= -1L >>> (Long.SIZE * words - groups);
    if (enter(count)) {
      size[count] = otherSide ? groups - inside : inside;
      slack[count++] = spare;
    }
  }

  int addRow(Rows rows, int set) {
    long[] masks = new long[lp.size];
    for (int node = 0; node < lp.size; node++) {
      masks[node] = has(set, support.groupOf[node]) ? 1 : 0;
    }
    return rows.addSubtour(masks);
  }

  /** Returns how many cuts were added. */
  int addViolated(Rows rows) {
    int violated = 0;
    for (int set = 0; set < count; set++) {
      violated += slack[set] < -MIN_VIOLATION ? 1 : 0;
    }
    if (violated == 0) {
      return 0;
    }
    int[] order = Keys.order(slack, count);
    int added = 0;
    while (added < Math.min(violated, MAX_ADDED)
        && !lp.budget.mustStop()
        && addRow(rows, order[added]) >= 0) {
      added++;
    }
    return added;
  }

  /** Enters a set in the table; false if an equal one is there. */
  private boolean enter(int set) {
    long hash = 0;
    for (int word = 0; word < words; word++) {
      hash = (hash ^ (hash >>> 32) ^ word(set, word)) * 0x9e3779b97f4a7c15L;
    }
    int entry = (int) (((hash >>> 32) * tableSize) >>> 32);
    for (; table[entry] >= 0; entry = entry + 1 < tableSize ? entry + 1 : 0) {
      long differences = 0;
      for (int word = 0; word < words; word++) {
        differences |= word(table[entry], word) ^ word(set, word);
      }
      if (differences == 0) {
        return false;
      }
    }
    table[entry] = set;
    return true;
  }
}
