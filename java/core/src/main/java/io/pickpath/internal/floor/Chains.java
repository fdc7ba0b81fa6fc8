package io.pickpath.internal.floor;

import java.util.Arrays;

/**
 * Shrinks a network to its junctions, in linear time: each chain of nodes that offer no choice but
 * to walk on or turn back becomes one edge, a link. Distances between all points stay the same. A
 * graph with a node for each rack position shrinks to its aisles.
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

  /** Of each edge: its link, and how far along that its tail and head are. */
  private final int[] linkOf;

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
    linkOf = new int[whole.edgeCount()];
    tailOffset = new long[linkOf.length];
    headOffset = new long[linkOf.length];
    Arrays.fill(linkOf, NONE);
    Arrays.fill(firstEdge, NONE);
    findJunctions();
    Network.Builder links = new Network.Builder();
    for (int node = 0; node < junctionOf.length; node++) {
      if (junctionOf[node] != NONE) {
        followFrom(node, links);
      }
    }
    // What is left are rings without a junction; any node of one may serve as its junction.
    for (int node = 0; node < junctionOf.length; node++) {
      if (junctionOf[node] == NONE && linkOf[firstEdge[node]] == NONE) {
        junctionOf[node] = junctionCount++;
        followFrom(node, links);
      }
    }
    junctions = links.build(junctionCount);
  }

  Network whole() {
    return whole;
  }

  Network junctions() {
    return junctions;
  }

  /** The link that an edge is part of; NONE if the edge is not open. */
  int linkOf(int edge) {
    return linkOf[edge];
  }

  /** How far along its link a point of an edge is. */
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
          linkOf[edge], whole.tail(edge) == node ? tailOffset[edge] : headOffset[edge]);
    }
    int edge = Network.edge(place);
    long offset = Network.offset(place);
    if (linkOf[edge] == NONE) {
      return Spot.shut(edge, offset);
    }
    return junctions.spotInside(linkOf[edge], along(edge, offset));
  }

  private void findJunctions() {
    int[] degree = new int[junctionOf.length];
    for (int edge = 0; edge < linkOf.length; edge++) {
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

  /** An edge of no length ends a chain, so that an offset along a link names one point only. */
  private boolean passesThrough(int node) {
    int a = firstEdge[node];
    int b = secondEdge[node];
    if (shape.length(a) == 0 || shape.length(b) == 0 || whole.isOneWay(a) != whole.isOneWay(b)) {
      return false;
    }
    return !whole.isOneWay(a) || (whole.tail(a) == node) != (whole.tail(b) == node);
  }

  private void followFrom(int junction, Network.Builder links) {
    for (int arc = whole.firstArc[junction]; arc < whole.firstArc[junction + 1]; arc++) {
      if (linkOf[whole.arcEdge[arc]] == NONE) {
        follow(junction, whole.arcEdge[arc], links);
      }
    }
  }

  private void follow(int junction, int leavingEdge, Network.Builder links) {
    int node = junction;
    int edge = leavingEdge;
    long walked = 0;
    do {
      boolean forward = whole.tail(edge) == node;
      linkOf[edge] = links.edgeCount();
      (forward ? tailOffset : headOffset)[edge] = walked;
      walked += whole.length(edge);
      (forward ? headOffset : tailOffset)[edge] = walked;
      node = forward ? whole.head(edge) : whole.tail(edge);
      edge = firstEdge[node] == edge ? secondEdge[node] : firstEdge[node];
    } while (junctionOf[node] == NONE);
    links.add(junctionOf[junction], junctionOf[node], walked, whole.isOneWay(leavingEdge), true);
  }
}
