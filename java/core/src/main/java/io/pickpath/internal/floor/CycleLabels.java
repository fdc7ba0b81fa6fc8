package io.pickpath.internal.floor;

import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Tells without a search that closing a few edges of a two-way network cuts nothing off.
 *
 * <p>Each edge outside a spanning forest gets a random label, which is added, bitwise modulo 2, to
 * every edge of the cycle that it closes (Pritchard and Thurimella, 2011). A cycle crosses a cut an
 * even number of times, so the labels of a cut add up to zero. Edges with independent labels thus
 * hold no cut; bad luck can only cost a search. Linear time to build. Immutable.
 */
final class CycleLabels {
  private final long[] labels;

  CycleLabels(Network network) {
    labels = new long[network.edgeCount()];
    int[] order = new int[network.nodeCount()];
    int[] edgeUp = new int[order.length];
    BitSet inForest = span(network, order, edgeUp);
    long[] sums = new long[order.length];
    SplittableRandom random = new SplittableRandom(0);
    for (int edge = 0; edge < labels.length; edge++) {
      if (!inForest.get(edge)) {
        labels[edge] = random.nextLong();
        sums[network.tail(edge)] ^= labels[edge];
        sums[network.head(edge)] ^= labels[edge];
      }
    }
    for (int i = order.length - 1; i >= 0; i--) {
      int edge = edgeUp[order[i]];
      if (edge >= 0) {
        labels[edge] = sums[order[i]];
        sums[network.tail(edge) + network.head(edge) - order[i]] ^= labels[edge];
      }
    }
  }

  /** True only if the ends of each of these edges are still joined without all of them. */
  boolean areBypassed(BitSet edges) {
    long[] basis = new long[edges.cardinality()];
    int count = 0;
    for (int edge = edges.nextSetBit(0); edge >= 0; edge = edges.nextSetBit(edge + 1)) {
      long label = labels[edge];
      for (int i = 0; i < count; i++) {
        label ^= (label & Long.lowestOneBit(basis[i])) != 0 ? basis[i] : 0;
      }
      if (label == 0) {
        return false;
      }
      basis[count++] = label;
    }
    return true;
  }

  /** Lists each node after its parent, with the edge to that, or -1; returns those edges. */
  private static BitSet span(Network network, int[] order, int[] edgeUp) {
    BitSet inForest = new BitSet();
    BitSet seen = new BitSet();
    for (int next = 0, count = 0, root = 0; next < order.length; next++) {
      if (next == count) {
        root = seen.nextClearBit(root);
        seen.set(root);
        edgeUp[root] = -1;
        order[count++] = root;
      }
      for (int arc = network.firstArc[order[next]];
          arc < network.firstArc[order[next] + 1];
          arc++) {
        int node = network.arcTarget[arc];
        if (!seen.get(node)) {
          seen.set(node);
          edgeUp[node] = network.arcEdge[arc];
          inForest.set(edgeUp[node]);
          order[count++] = node;
        }
      }
    }
    return inForest;
  }
}
