package io.pickpath.internal.floor;

import static io.pickpath.internal.Lengths.min;
import static io.pickpath.internal.floor.Floor.UNREACHABLE;

/**
 * A point of a network, described by the two ends of its edge and the distances to and from each of
 * them. A node is both its own tail and head.
 *
 * @param edge the edge that it is strictly inside; {@link #NODE} at a node; a lower number inside a
 *     closed edge
 * @param offset the distance from the tail
 */
record Spot(
    int edge,
    int tail,
    int head,
    long offset,
    long toTail,
    long toHead,
    long fromTail,
    long fromHead) {
  static final int NODE = -1;

  static Spot at(int node) {
    return new Spot(NODE, node, node, 0, 0, 0, 0, 0);
  }

  static Spot inside(int edge, int tail, int head, long offset, long rest, boolean oneWay) {
    return new Spot(
        edge,
        tail,
        head,
        offset,
        oneWay ? UNREACHABLE : offset,
        rest,
        offset,
        oneWay ? UNREACHABLE : rest);
  }

  /** A point inside a closed edge, which no walk leaves or reaches. */
  static Spot shut(int edge, long offset) {
    return new Spot(
        NODE - 1 - edge, 0, 0, offset, UNREACHABLE, UNREACHABLE, UNREACHABLE, UNREACHABLE);
  }

  /** The distance to its tail, or else to its head. */
  long to(boolean isTail) {
    return isTail ? toTail : toHead;
  }

  /** The distance from its tail, or else from its head. */
  long from(boolean isTail) {
    return isTail ? fromTail : fromHead;
  }

  boolean isShut() {
    return edge < NODE;
  }

  /** The one-way edge that it is inside, or a negative number. */
  int oneWayEdge() {
    return toTail == UNREACHABLE ? edge : NODE;
  }

  /** This point in the network with every arc turned round. */
  Spot reversed() {
    return new Spot(edge, tail, head, offset, fromTail, fromHead, toTail, toHead);
  }

  /** The walk to another point that passes no node, or {@link Floor#UNREACHABLE}. */
  long directlyTo(Spot other) {
    long ahead = other.offset - offset;
    if (toHead == UNREACHABLE || toTail == UNREACHABLE) {
      boolean allowed = ahead == 0 || (ahead > 0 ? toHead : toTail) != UNREACHABLE;
      return allowed && edge == other.edge && edge != NODE ? Math.abs(ahead) : UNREACHABLE;
    }
    // A mask, not a branch: whether two stops share an edge cannot be guessed.
    long isApart = (-Integer.toUnsignedLong(edge ^ other.edge) | edge) >> 63;
    return (Math.abs(ahead) & ~isApart) | (UNREACHABLE & isApart);
  }

  /** The shortest walk here from a source, given that source's distances to tail and head. */
  long reachedFrom(Spot source, long atTail, long atHead) {
    return min(source.directlyTo(this), min(atTail + fromTail, atHead + fromHead));
  }
}
