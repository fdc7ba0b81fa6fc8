package io.pickpath.internal.tsp.lk;

/** The nodes that the latest move touched, and the edges that it added and so may not remove. */
final class Trail {
  private static final int STEP_NODES = 5;

  private final int[] nodes;

  /** By node, 16 bits each: one above the nodes that it was joined to. */
  private final int[] partners;

  private int size;

  Trail(int nodeCount, int maxDepth) {
    nodes = new int[maxDepth * STEP_NODES];
    partners = new int[nodeCount];
  }

  int size() {
    return size;
  }

  int node(int index) {
    return nodes[index];
  }

  boolean wasAdded(int a, int b) {
    return (partners[a] & 0xffff) == b + 1 || (partners[a] >>> 16) == b + 1;
  }

  void add(int t2, int t3, int t4, int t5, int t6) {
    join(t2, t3);
    join(t4, t5);
    nodes[size++] = t6;
  }

  void clear() {
    while (size > 0) {
      partners[nodes[--size]] = 0;
    }
  }

  private void join(int a, int b) {
    nodes[size++] = a;
    nodes[size++] = b;
    partners[a] = (partners[a] << 16) | (b + 1);
    partners[b] = (partners[b] << 16) | (a + 1);
  }
}
