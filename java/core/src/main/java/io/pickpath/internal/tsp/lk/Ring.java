package io.pickpath.internal.tsp.lk;

/** A tour as an array with its inverse. Copying both is cheaper than undoing reversals. */
final class Ring {
  final int size;

  /** By position plus one, with a spare slot at either end. */
  final char[] nodes;

  /** By node. */
  final char[] positions;

  Ring(int size) {
    this.size = size;
    nodes = new char[size + 2];
    positions = new char[size];
  }

  /** Brings a position from {@code -size} to {@code 2 * size - 1} into range. */
  static int wrap(int position, int size) {
    int below = position + ((position >> 31) & size) - size;
    return below + ((below >> 31) & size);
  }

  int at(int position) {
    return nodes[wrap(position, size) + 1];
  }

  int beside(int node, int direction) {
    return at(positions[node] + direction);
  }

  void put(int position, char node) {
    nodes[position + 1] = node;
    positions[node] = (char) position;
  }

  /** Until the next change, the slots beside any node can be read without wrapping. */
  void pad() {
    nodes[0] = nodes[size];
    nodes[size + 1] = nodes[1];
  }

  void copyFrom(Ring other) {
    System.arraycopy(other.nodes, 1, nodes, 1, size);
    System.arraycopy(other.positions, 0, positions, 0, size);
  }

  void reverse(int start, int count) {
    int low = start;
    int high = wrap(start + count - 1, size);
    // Up to three runs, so that the inner loop never meets the array's ends.
    for (int left = count / 2; left > 0; ) {
      int run = Math.min(left, Math.min(size - low, high + 1));
      for (int i = 0; i < run; i++) {
        char a = nodes[low + i + 1];
        char b = nodes[high - i + 1];
        nodes[low + i + 1] = b;
        nodes[high - i + 1] = a;
        positions[b] = (char) (low + i);
        positions[a] = (char) (high - i);
      }
      left -= run;
      low = wrap(low + run, size);
      high = wrap(high - run, size);
    }
  }

  /** Replaces t1-t2 and t4-t3, which run the same way round, with t2-t3 and t4-t1. */
  void flip(int t1, int t2, int t3, int t4) {
    boolean forward = beside(t1, 1) == t2;
    int start = positions[forward ? t2 : t4];
    int rest = positions[forward ? t3 : t1];
    int count = wrap(rest - start, size);
    boolean restIsShorter = 2 * count > size;
    reverse(restIsShorter ? rest : start, restIsShorter ? size - count : count);
  }

  /** Cuts before three nodes, in tour order, and joins the pieces the other way, none reversed. */
  void swapSegments(int first, int second, int third) {
    int p = positions[first];
    int q = positions[second];
    int r = positions[third];
    int a = wrap(q - p, size);
    int b = wrap(r - q, size);
    int c = size - a - b;
    // Swapping any two gives the same cycle, so the longest stays.
    if (c >= a && c >= b) {
      swapAdjacent(p, a, b);
    } else if (a >= b) {
      swapAdjacent(q, b, c);
    } else {
      swapAdjacent(r, c, a);
    }
  }

  private void swapAdjacent(int start, int firstCount, int secondCount) {
    reverse(start, firstCount);
    reverse(wrap(start + firstCount, size), secondCount);
    reverse(start, firstCount + secondCount);
  }
}
