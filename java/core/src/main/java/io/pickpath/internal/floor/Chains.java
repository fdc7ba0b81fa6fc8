package io.pickpath.internal.floor;

import java.util.Arrays;

/**
 * Shrinks a network to its junctions, in linear time: each chain of nodes that offer no choice but
 * to walk on or turn back becomes one edge. Distances between all points stay the same. A graph
 * with a node for each rack position shrinks to its aisles.
 */
final class Chains {
  private static final int NONE = -1;

  private final Network whole;
  private final Network shape;
  private final Network junctions;

  /** Of each node: its number as a junction, or NONE inside a chain. */
  private final int[] junctionOf;

  /** Of each node, two open edges that meet it; for a node inside a chain these are all. */
  private final int[] firstEdge;

  private final int[] secondEdge;

  /** Of each edge: its chain, and how far along that its tail and head are. */
  private final int[] chainOf;

  private final long[] tailOffset;
  private final long[] headOffset;
  private int junctionCount;

  Chains(Network whole) {
    this(whole, whole);
  }

  /** The chains that the shape has, measured on the same network with other lengths. */
  Chains(Network whole, Network shape) {
    this.shape = shape;
    this.whole = whole;
    junctionOf = new int[whole.nodeCount()];
    firstEdge = new int[junctionOf.length];
    secondEdge = new int[junctionOf.length];
    chainOf = new int[whole.edgeCount()];
    tailOffset = new long[chainOf.length];
    headOffset = new long[chainOf.length];
    Arrays.fill(chainOf, NONE);
    Arrays.fill(firstEdge, NONE);
    findJunctions();
    Network.Builder chains = new Network.Builder();
    for (int node = 0; node < junctionOf.length; node++) {
      if (junctionOf[node] != NONE) {
        followFrom(node, chains);
      }
    }
    // What is left are rings without a junction; any node of one may serve as its junction.
    for (int node = 0; node < junctionOf.length; node++) {
      if (junctionOf[node] == NONE && chainOf[firstEdge[node]] == NONE) {
        junctionOf[node] = junctionCount++;
        followFrom(node, chains);
      }
    }
    junctions = chains.build(junctionCount);
  }

  Network whole() {
    return whole;
  }

  Network junctions() {
    return junctions;
  }

  /** The chain that an edge is part of; NONE if the edge is not open. */
  int chainOf(int edge) {
    return chainOf[edge];
  }

  /** How far along its chain a point of an edge is. */
  long along(int edge, long offset) {
    return tailOffset[edge] + (tailOffset[edge] < headOffset[edge] ? offset : -offset);
  }

  /** An open edge that meets the node, or NONE. */
  int anyEdgeAt(int node) {
    return firstEdge[node];
  }

  /** A place of the whole network as a point among the junctions. */
  Spot spot(long place) {
    if (Network.isNode(place)) {
      int node = (int) place;
      if (junctionOf[node] != NONE) {
        return Spot.at(junctionOf[node]);
      }
      int edge = firstEdge[node];
      return junctions.spotInside(
          chainOf[edge], whole.tail(edge) == node ? tailOffset[edge] : headOffset[edge]);
    }
    int edge = Network.edge(place);
    long offset = Network.offset(place);
    if (chainOf[edge] == NONE) {
      return Spot.shut(edge, offset);
    }
    return junctions.spotInside(chainOf[edge], along(edge, offset));
  }

  private void findJunctions() {
    int[] degree = new int[junctionOf.length];
    for (int edge = 0; edge < chainOf.length; edge++) {
      if (whole.isOpen(edge)) {
        meet(whole.tail(edge), edge, degree);
        meet(whole.head(edge), edge, degree);
      }
    }
    for (int node = 0; node < junctionOf.length; node++) {
      junctionOf[node] = degree[node] == 2 && passesThrough(node) ? NONE : junctionCount++;
    }
  }

  private void meet(int node, int edge, int[] degree) {
    (degree[node]++ == 0 ? firstEdge : secondEdge)[node] = edge;
  }

  /** An edge of no length ends a chain, so that an offset along a chain names one point only. */
  private boolean passesThrough(int node) {
    int a = firstEdge[node];
    int b = secondEdge[node];
    if (shape.length(a) == 0 || shape.length(b) == 0 || whole.isOneWay(a) != whole.isOneWay(b)) {
      return false;
    }
    return !whole.isOneWay(a) || (whole.tail(a) == node) != (whole.tail(b) == node);
  }

  private void followFrom(int junction, Network.Builder chains) {
    for (int arc = whole.firstArc[junction]; arc < whole.firstArc[junction + 1]; arc++) {
      if (chainOf[whole.arcEdge[arc]] == NONE) {
        follow(junction, whole.arcEdge[arc], chains);
      }
    }
  }

  private void follow(int junction, int leavingEdge, Network.Builder chains) {
    int node = junction;
    int edge = leavingEdge;
    long walked = 0;
    do {
      boolean forward = whole.tail(edge) == node;
      chainOf[edge] = chains.edgeCount();
      (forward ? tailOffset : headOffset)[edge] = walked;
      walked += whole.length(edge);
      (forward ? headOffset : tailOffset)[edge] = walked;
      node = forward ? whole.head(edge) : whole.tail(edge);
      edge = firstEdge[node] == edge ? secondEdge[node] : firstEdge[node];
    } while (junctionOf[node] == NONE);
    chains.add(junctionOf[junction], junctionOf[node], walked, whole.isOneWay(leavingEdge), true);
  }
}
