package io.pickpath.internal.floor;

/** A binary heap of nodes whose keys can fall. Among equal keys it favours the latest. */
final class NodeHeap {
  private final long[] keys;
  private final int[] nodes;

  /** Of each node, its slot from 1, or 0 if it is not in the heap. */
  private final int[] slots;

  private int size;

  NodeHeap(int nodeCount) {
    keys = new long[nodeCount + 2];
    nodes = new int[nodeCount + 2];
    slots = new int[nodeCount];
  }

  boolean isEmpty() {
    return size == 0;
  }

  long leastKey() {
    return keys[1];
  }

  void clear() {
    while (size > 0) {
      slots[nodes[size--]] = 0;
    }
  }

  /** Adds a node, or lowers its key. */
  void offer(int node, long key) {
    rise(slots[node] == 0 ? ++size : slots[node], node, key);
  }

  int removeLeast() {
    int least = nodes[1];
    int node = nodes[size];
    long key = keys[size--];
    int slot = 1;
    for (int child = 2; child <= size; child *= 2) {
      // The slot just vacated still holds a real key, so the right child needs no bounds check.
      child += (int) ((keys[child + 1] - keys[child]) >>> 63);
      if (keys[child] > key || child > size) {
        break;
      }
      put(slot, nodes[child], keys[child]);
      slot = child;
    }
    put(slot, node, key);
    slots[least] = 0;
    return least;
  }

  private void rise(int from, int node, long key) {
    int slot = from;
    for (; slot > 1 && keys[slot / 2] >= key; slot /= 2) {
      put(slot, nodes[slot / 2], keys[slot / 2]);
    }
    put(slot, node, key);
  }

  private void put(int slot, int node, long key) {
    keys[slot] = key;
    nodes[slot] = node;
    slots[node] = slot;
  }
}
