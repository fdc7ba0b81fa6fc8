package io.pickpath.internal.floor;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Walkways as numbered nodes and edges in flat arrays, with the arcs that leave each node. A
 * one-way edge leads from its tail to its head. Immutable.
 *
 * <p>A place on it is a node's number, or an edge and an offset from the tail strictly inside it.
 */
public final class Network {
  private static final int EDGE_SHIFT = 40;

  private final int[] tails;
  private final int[] heads;
  private final long[] lengths;
  private final BitSet oneWay;
  private final BitSet open;

  /** The arcs from node v are those from {@code firstArc[v]} up to {@code firstArc[v + 1]}. */
  final int[] firstArc;

  final int[] arcEdge;
  final int[] arcTarget;
  final long[] arcLength;

  private Network(int nodes, int[] tails, int[] heads, long[] lengths, BitSet oneWay, BitSet open) {
    this.tails = tails;
    this.heads = heads;
    this.lengths = lengths;
    this.oneWay = oneWay;
    this.open = open;
    firstArc = new int[nodes + 1];
    for (int edge = open.nextSetBit(0); edge >= 0; edge = open.nextSetBit(edge + 1)) {
      firstArc[tails[edge]]++;
      firstArc[heads[edge]] += oneWay.get(edge) ? 0 : 1;
    }
    for (int node = 0; node < nodes; node++) {
      firstArc[node + 1] += firstArc[node];
    }
    arcEdge = new int[firstArc[nodes]];
    arcTarget = new int[arcEdge.length];
    arcLength = new long[arcEdge.length];
    for (int edge = open.nextSetBit(0); edge >= 0; edge = open.nextSetBit(edge + 1)) {
      setArc(--firstArc[tails[edge]], edge, heads[edge]);
      if (!oneWay.get(edge)) {
        setArc(--firstArc[heads[edge]], edge, tails[edge]);
      }
    }
  }

  static long inside(int edge, long offset) {
    return (edge + 1L) << EDGE_SHIFT | offset;
  }

  static boolean isNode(long place) {
    return place >>> EDGE_SHIFT == 0;
  }

  static int edge(long place) {
    return (int) (place >>> EDGE_SHIFT) - 1;
  }

  static long offset(long place) {
    return place & ((1L << EDGE_SHIFT) - 1);
  }

  int nodeCount() {
    return firstArc.length - 1;
  }

  int edgeCount() {
    return tails.length;
  }

  int tail(int edge) {
    return tails[edge];
  }

  int head(int edge) {
    return heads[edge];
  }

  long length(int edge) {
    return lengths[edge];
  }

  boolean isOneWay(int edge) {
    return oneWay.get(edge);
  }

  boolean isOpen(int edge) {
    return open.get(edge);
  }

  boolean isAllOpen() {
    return open.cardinality() == tails.length;
  }

  boolean isSymmetric() {
    return oneWay.isEmpty();
  }

  /** The point at an offset strictly inside an open edge. */
  Spot spotInside(int edge, long offset) {
    return Spot.inside(
        edge, tails[edge], heads[edge], offset, lengths[edge] - offset, oneWay.get(edge));
  }

  /** The point at a place, which may lie on a closed edge. */
  Spot spot(long place) {
    if (isNode(place)) {
      return Spot.at((int) place);
    }
    int edge = edge(place);
    return isOpen(edge) ? spotInside(edge, offset(place)) : Spot.shut(edge, offset(place));
  }

  /** Marks the edges that lead straight from one node to another, and counts them. */
  int markEdges(int from, int to, BitSet marks) {
    int count = 0;
    for (int arc = firstArc[from]; arc < firstArc[from + 1]; arc++) {
      if (arcTarget[arc] == to) {
        marks.set(arcEdge[arc]);
        count++;
      }
    }
    return count;
  }

  Network without(BitSet closed) {
    BitSet left = (BitSet) open.clone();
    left.andNot(closed);
    return new Network(nodeCount(), tails, heads, lengths, oneWay, left);
  }

  Network reversed() {
    return isSymmetric() ? this : new Network(nodeCount(), heads, tails, lengths, oneWay, open);
  }

  private void setArc(int arc, int edge, int target) {
    arcEdge[arc] = edge;
    arcTarget[arc] = target;
    arcLength[arc] = lengths[edge];
  }

  /** Numbers edges in the order in which they are added. */
  public static final class Builder {
    private final BitSet oneWay = new BitSet();
    private final BitSet open = new BitSet();
    private int[] tails = new int[16];
    private int[] heads = new int[16];
    private long[] lengths = new long[16];
    private int count;

    public void add(int tail, int head, long length, boolean isOneWay, boolean isOpen) {
      if (count == tails.length) {
        resize(2 * count + 1);
      }
      tails[count] = tail;
      heads[count] = head;
      lengths[count] = length;
      oneWay.set(count, isOneWay);
      open.set(count++, isOpen);
    }

    int edgeCount() {
      return count;
    }

    public Network build(int nodes) {
      resize(count);
      return new Network(
          nodes, tails, heads, lengths, (BitSet) oneWay.clone(), (BitSet) open.clone());
    }

    private void resize(int size) {
      tails = Arrays.copyOf(tails, size);
      heads = Arrays.copyOf(heads, size);
      lengths = Arrays.copyOf(lengths, size);
    }
  }
}
