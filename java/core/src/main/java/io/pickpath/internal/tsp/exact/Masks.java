package io.pickpath.internal.tsp.exact;

/**
 * A cut as one mask for each node. Bit i says that the node is in domino i, and bit 32 + i that it
 * is in its first half. Two more bits say that it is in the handle, for the edges that leave it and
 * for those that enter it. A subtour cut is one domino without a first half.
 *
 * <p>The cut counts an edge once for each domino that it leaves or enters and once for each that it
 * splits, and once more if the splits and the handle's border together are odd.
 */
final class Masks {
  static final int MAX_DOMINOES = 31;
  static final long LEAVING = 1L << 31;
  static final long ENTERING = 1L << 63;
  static final long HANDLE = LEAVING | ENTERING;

  /** What a subtour cut counts at least. Every parity cut counts more. */
  static final int SUBTOUR = 2;

  private static final long DOMINOES = LEAVING - 1;

  private Masks() {}

  static int oddness(long tail, long head) {
    return Long.bitCount(splits(tail, head) | ((tail ^ (head >>> 32)) & LEAVING)) & 1;
  }

  static int crossings(long tail, long head) {
    return Long.bitCount(((tail ^ head) & DOMINOES) | splits(tail, head)) + oddness(tail, head);
  }

  /** The crossings of an edge to a node outside all the cut's sets. */
  static int depthOut(long tail) {
    return Long.bitCount(tail & (DOMINOES | LEAVING));
  }

  static int depthIn(long head) {
    return Long.bitCount(head & (DOMINOES | ENTERING));
  }

  /** By how much the depths of an edge's ends exceed its crossings. It is never negative. */
  static int overcount(long tail, long head) {
    return depthOut(tail) + depthIn(head) - crossings(tail, head);
  }

  /** False only if the cut does not count the edge; quicker than counting. */
  static boolean mayCount(long tail, long head) {
    return ((tail ^ head) | ((tail ^ (head >>> 32)) & LEAVING)) != 0;
  }

  private static long splits(long tail, long head) {
    return tail & head & ((tail ^ head) >>> 32) & DOMINOES;
  }
}
