package io.pickpath.internal.tsp.exact;

import io.pickpath.internal.tsp.exact.Dominoes.Item;
import io.pickpath.internal.tsp.exact.Dominoes.Kind;
import java.util.Arrays;

/** Turns an odd circuit of items into the {@link Masks} of a parity cut. */
final class ParityMasks {
  /** The groups as a spanning tree reaches them from group 0. */
  final int[] treeOrder;

  /** Of each group, the edge by which it is reached. */
  final int[] treeEdge;

  private final Relaxation lp;
  private final Support support;
  private final SubtourSets sets;
  private final long[] ofGroup;
  private final boolean[] inCircuit;
  private int dominoes;

  ParityMasks(Relaxation lp, Support support, SubtourSets sets) {
    this.lp = lp;
    this.support = support;
    this.sets = sets;
    treeOrder = new int[support.groups];
    treeEdge = new int[support.groups];
    ofGroup = new long[support.groups];
    inCircuit = new boolean[support.edges];
    span();
  }

  void clear() {
    Arrays.fill(ofGroup, 0);
    Arrays.fill(inCircuit, false);
    dominoes = 0;
  }

  void write(Item item) {
    if (item.kind() == Kind.EDGE) {
      inCircuit[item.first()] = true;
    } else if (item.kind() == Kind.TWIST) {
      ofGroup[item.first()] |= Masks.LEAVING;
    } else {
      for (int word = 0; word < sets.words; word++) {
        long rest = sets.word(item.first(), word) | sets.word(item.secondSet(), word);
        for (; rest != 0; rest &= rest - 1) {
          int group = Bits.first(word, rest);
          ofGroup[group] |= (sets.has(item.first(), group) ? 0x100000001L : 1L) << dominoes;
        }
      }
      dominoes++;
    }
  }

  /** Chooses the handle along the spanning tree, so that only the circuit's own edges are odd. */
  boolean addTo(Rows rows) {
    int handle = 0;
    for (int next = 1; next < support.groups; next++) {
      int group = treeOrder[next];
      int edge = treeEdge[group];
      if ((Masks.oddness(ofGroup[support.tail[edge]], ofGroup[support.head[edge]]) == 1)
          != inCircuit[edge]) {
        ofGroup[group] ^= Masks.HANDLE;
        handle += support.members[group];
      }
    }
    long otherSide = 2 * handle > lp.size ? Masks.HANDLE : 0;
    long[] masks = new long[lp.size];
    Arrays.setAll(masks, node -> ofGroup[support.groupOf[node]] ^ otherSide);
    lp.budget.spend(10L * support.groups + lp.size);
    return isValid(masks, dominoes) && rows.addCut(masks, 3 * dominoes + 1) >= 0;
  }

  /**
   * Whether every tour meets the cut, however it was found: each domino parts the nodes in three,
   * and dominoes and twisted nodes together are odd.
   */
  static boolean isValid(long[] masks, int count) {
    long inFirst = 0;
    long inSecond = 0;
    long outside = 0;
    long twists = 0;
    for (long mask : masks) {
      inFirst |= mask & (mask >>> 32);
      inSecond |= mask & (~mask >>> 32);
      outside |= ~mask;
      twists ^= mask ^ (mask >>> 32);
    }
    long all = (1L << count) - 1;
    return count > 0
        && (inFirst & inSecond & outside & all) == all
        && ((twists & Masks.LEAVING) != 0) == (count % 2 == 0);
  }

  private void span() {
    Arrays.fill(treeEdge, -1);
    for (int next = 0, end = 1; next < end; next++) {
      int group = treeOrder[next];
      for (int i = support.first[group]; i < support.first[group + 1]; i++) {
        int other = support.otherEnd(support.incident[i], group);
        if (other != 0 && treeEdge[other] < 0) {
          treeEdge[other] = support.incident[i];
          treeOrder[end++] = other;
        }
      }
    }
  }
}
