package io.pickpath.internal.tsp.lk;

import io.pickpath.internal.Lengths;
import java.util.Arrays;

/**
 * The shortest 1-tree among given edges, under penalties on the nodes: node 0 takes its two
 * cheapest edges, and the others span themselves by Boruvka's method.
 */
final class OneTree {
  /** An edge's key is its cost above its index, so that no two are equal. */
  private static final int INDEX_BITS = 17;

  private static final int INDEX_MASK = (1 << INDEX_BITS) - 1;

  /** Of each node's degree over two. */
  final long[] excess;

  private final char[] ends;
  private final long[] costs;
  private int edgeCount;
  private long length;

  // The edges that still join two sets of nodes, and those sets.
  private final char[] openEnds;
  private final long[] keys;
  private final long[] least;
  private final char[] sets;

  OneTree(int size, int mostEdges) {
    excess = new long[size];
    least = new long[size];
    sets = new char[size];
    ends = new char[2 * mostEdges];
    openEnds = new char[2 * mostEdges];
    costs = new long[mostEdges];
    keys = new long[mostEdges];
  }

  void addEdge(int a, int b, long cost) {
    ends[2 * edgeCount] = (char) a;
    ends[2 * edgeCount + 1] = (char) b;
    costs[edgeCount++] = cost;
  }

  /** Returns the tree's length less what the penalties add to any tour. */
  long build(long[] penalties) {
    length = 0;
    for (int node = 0; node < sets.length; node++) {
      sets[node] = (char) node;
      excess[node] = -2;
      length -= 2 * penalties[node];
    }
    int count = 0;
    long first = Run.ENDLESS;
    long second = Run.ENDLESS;
    for (int edge = 0; edge < edgeCount; edge++) {
      char a = ends[2 * edge];
      char b = ends[2 * edge + 1];
      long key = ((costs[edge] + penalties[a] + penalties[b]) << INDEX_BITS) + edge;
      if (a == 0 || b == 0) {
        second = Math.min(second, Math.max(first, key));
        first = Math.min(first, key);
      } else {
        openEnds[2 * count] = a;
        openEnds[2 * count + 1] = b;
        keys[count++] = key;
      }
    }
    take(first);
    take(second);
    while (count > 0) {
      count = joinSets(count);
    }
    return length;
  }

  /** Each set takes its cheapest edge. Returns how many edges then still join two sets. */
  private int joinSets(int count) {
    Arrays.fill(least, Run.ENDLESS);
    for (int i = 0; i < count; i++) {
      least[openEnds[2 * i]] = Lengths.min(least[openEnds[2 * i]], keys[i]);
      least[openEnds[2 * i + 1]] = Lengths.min(least[openEnds[2 * i + 1]], keys[i]);
    }
    for (long key : least) {
      if (key != Run.ENDLESS) {
        int edge = (int) (key & INDEX_MASK);
        char a = setOf(ends[2 * edge]);
        char b = setOf(ends[2 * edge + 1]);
        if (a != b) {
          sets[a] = b;
          take(key);
        }
      }
    }
    for (int node = 0; node < sets.length; node++) {
      sets[node] = setOf((char) node);
    }
    int kept = 0;
    for (int i = 0; i < count; i++) {
      char a = sets[openEnds[2 * i]];
      char b = sets[openEnds[2 * i + 1]];
      openEnds[2 * kept] = a;
      openEnds[2 * kept + 1] = b;
      keys[kept] = keys[i];
      kept += -(a ^ b) >>> 31;
    }
    return kept;
  }

  private char setOf(char member) {
    char node = member;
    while (sets[node] != node) {
      sets[node] = sets[sets[node]];
      node = sets[node];
    }
    return node;
  }

  private void take(long key) {
    int edge = (int) (key & INDEX_MASK);
    excess[ends[2 * edge]]++;
    excess[ends[2 * edge + 1]]++;
    length += key >> INDEX_BITS;
  }
}
