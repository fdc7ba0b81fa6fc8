package io.pickpath.internal.tsp.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The items of parity cuts. A domino is two disjoint sets of nodes that leave a third. Every tour
 * crosses between the three at least 3 times; the domino's weight is how much more often the
 * solution does. Light ones are pairs of nearly tight sets that share about one edge.
 */
final class Dominoes {
  enum Kind {
    EDGE,
    /** A node in the handle for the arcs that leave it but not those that enter, or the reverse. */
    TWIST,
    DOMINO
  }

  /** Of an edge, a group, or two sets, where ~set is all that is outside it. */
  record Item(Kind kind, int first, int second, double weight, int key) {
    int secondSet() {
      return second < 0 ? ~second : second;
    }
  }

  private static final double MAX_WEIGHT = 0.55;
  private static final int BORDER_PER_SET = 12;

  // Items are ordered by grade of weight, and within that by size: small ones make sparse cuts.
  private static final int GRADES = 24;
  private static final int SIZES = 16;
  private static final int SIZE_OF_TWIST = 20;

  /** The edges that leave set s are in {@link #border} from borderStart[s] up to the next. */
  final int[] borderStart;

  final int[] border;

  private final Relaxation lp;
  private final Support support;
  private final SubtourSets sets;
  private final List<Item> items = new ArrayList<>();

  // The sets that each edge leaves.
  private final int[] crossedStart;
  private final int[] crossedEnd;
  private final int[] crossed;

  Dominoes(Relaxation lp, Support support, SubtourSets sets) {
    this.lp = lp;
    this.support = support;
    this.sets = sets;
    borderStart = new int[sets.cap + 1];
    border = new int[BORDER_PER_SET * sets.cap + support.edgeCap];
    crossedStart = new int[support.edgeCap + 1];
    crossedEnd = new int[support.edgeCap];
    crossed = new int[border.length];
  }

  /** The light edges, twists and dominoes, lightest first. */
  List<Item> find() {
    items.clear();
    for (int edge = 0; edge < support.edges; edge++) {
      if (support.weight[edge] < MAX_WEIGHT) {
        add(Kind.EDGE, edge, 0, Keys.denoised(support.weight[edge]), 0);
      }
    }
    if (lp.directed) {
      addTwists();
    }
    listBorders();
    addPairs();
    items.sort(Comparator.comparingInt(Item::key));
    lp.budget.spend(20L * items.size());
    return items;
  }

  /** A twist can only help at a node that is both entered and left in several ways. */
  private void addTwists() {
    for (int group = 0; group < support.groups; group++) {
      int in = 0;
      for (int i = support.first[group]; i < support.first[group + 1]; i++) {
        in += support.head[support.incident[i]] == group ? 1 : 0;
      }
      if (in > 1 && support.first[group + 1] - support.first[group] - in > 1) {
        add(Kind.TWIST, group, 0, 0, SIZE_OF_TWIST);
      }
    }
  }

  private void listBorders() {
    int count = 0;
    for (int set = 0; set < sets.count; set++) {
      borderStart[set] = count;
      if (sets.slack[set] <= MAX_WEIGHT && count + support.edges < border.length) {
        count = listBorder(set, count);
      }
    }
    borderStart[sets.count] = count;
    Arrays.fill(crossedStart, 0, support.edges + 1, 0);
    for (int i = 0; i < count; i++) {
      crossedStart[border[i] + 1]++;
    }
    for (int edge = 0; edge < support.edges; edge++) {
      crossedEnd[edge] = crossedStart[edge];
      crossedStart[edge + 1] += crossedStart[edge];
    }
  }

  private int listBorder(int set, int count) {
    for (int word = 0; word < sets.words; word++) {
      for (long rest = sets.word(set, word); rest != 0; rest &= rest - 1) {
        int group = Bits.first(word, rest);
        for (int i = support.first[group]; i < support.first[group + 1]; i++) {
          border[count] = support.incident[i];
          count += sets.has(set, support.otherEnd(support.incident[i], group)) ? 0 : 1;
        }
      }
    }
    lp.budget.spend(8L * sets.size[set]);
    return count;
  }

  /** Pairs each set with the earlier ones whose borders share edges with its own. */
  private void addPairs() {
    double[] shared = new double[sets.count];
    int[] sharing = new int[sets.count + 1];
    for (int set = 0; set < sets.count; set++) {
      int count = 0;
      for (int i = borderStart[set]; i < borderStart[set + 1]; i++) {
        int edge = border[i];
        for (int k = crossedStart[edge]; k < crossedEnd[edge]; k++) {
          int other = crossed[k];
          sharing[count] = other;
          count += shared[other] == 0 ? 1 : 0;
          shared[other] += support.weight[edge];
        }
        lp.budget.spend(10 + 3 * (crossedEnd[edge] - crossedStart[edge]));
        crossed[crossedEnd[edge]++] = set;
      }
      for (int i = 0; i < count; i++) {
        int other = sharing[i];
        double weight =
            Keys.denoised(2 * (sets.slack[set] + sets.slack[other]) + 1 - shared[other]);
        shared[other] = 0;
        if (weight < MAX_WEIGHT) {
          addPair(set, other, weight);
        }
      }
    }
  }

  /** Two sets make a domino if they are disjoint, or one holds the other. */
  private void addPair(int a, int b, double weight) {
    int both = 0;
    for (int word = 0; word < sets.words; word++) {
      both += Long.bitCount(sets.word(a, word) & sets.word(b, word));
    }
    if (both == 0) {
      add(Kind.DOMINO, a, b, weight, sets.size[a] + sets.size[b]);
    } else if (both == sets.size[a]) {
      add(Kind.DOMINO, a, ~b, weight, sets.size[b]);
    } else if (both == sets.size[b]) {
      add(Kind.DOMINO, b, ~a, weight, sets.size[a]);
    }
  }

  private void add(Kind kind, int first, int second, double weight, int size) {
    if (items.size() < support.edgeCap + 4 * sets.cap) {
      int grade = weight > 0 ? (int) (weight * GRADES + 0.9) : 0;
      int key = SIZES * grade + (size < 8 ? size : size < 40 ? 6 + size / 4 : SIZES - 1);
      items.add(new Item(kind, first, second, weight, key));
    }
  }
}
