package io.pickpath.internal.floor;

import static io.pickpath.internal.floor.Floor.UNREACHABLE;

import io.pickpath.PickpathException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Traces the walk of a leg: the cheapest, and of those the shortest. It is Dijkstra's search on a
 * network that is given twice, by cost and by length. For one thread.
 */
final class PathFinder {
  private static final int NO_NODE = -1;

  /** One end of a leg, by cost and by length. */
  record End(Spot cost, Spot length) {}

  private final Network costs;
  private final Network lengths;
  private final long[] cost;
  private final long[] length;
  private final int[] parent;
  private final int[] touched;
  private final NodeHeap heap;
  private int touchedCount;

  /** Of the walk that was last searched for. */
  private long foundLength;

  PathFinder(Network costs, Network lengths) {
    this.costs = costs;
    this.lengths = lengths;
    cost = new long[costs.nodeCount()];
    length = new long[cost.length];
    parent = new int[cost.length];
    touched = new int[cost.length];
    heap = new NodeHeap(cost.length);
    Arrays.fill(cost, UNREACHABLE);
  }

  /** The nodes that the walk passes, in order. */
  Iterable<Integer> nodesBetween(End from, End to) {
    Deque<Integer> nodes = new ArrayDeque<>();
    for (int node = search(from, to); node != NO_NODE; node = parent[node]) {
      nodes.addFirst(node);
    }
    return nodes;
  }

  long lengthBetween(End from, End to) {
    search(from, to);
    return foundLength;
  }

  /** For each two nodes, row by row, the cost and then the length of their walk. */
  long[] table() {
    int size = cost.length;
    long[] table = new long[2 * size * size];
    for (int from = 0; from < size; from++) {
      start(new End(Spot.at(from), Spot.at(from)));
      while (!heap.isEmpty()) {
        settleNext();
      }
      for (int to = 0; to < size; to++) {
        table[2 * (from * size + to)] = cost[to];
        table[2 * (from * size + to) + 1] = length[to];
      }
    }
    return table;
  }

  /** As {@link #lengthBetween}, from a {@link #table} of so many nodes. */
  static long lookUp(long[] table, int size, End from, End to) {
    long leastCost = from.cost.directlyTo(to.cost);
    long leastLength = from.length.directlyTo(to.length);
    for (int ends = 0; ends < 4; ends++) {
      boolean byTail = ends < 2;
      boolean atTail = ends % 2 == 0;
      int cell =
          2
              * ((byTail ? from.cost.tail() : from.cost.head()) * size
                  + (atTail ? to.cost.tail() : to.cost.head()));
      long cost = from.cost.to(byTail) + table[cell] + to.cost.from(atTail);
      long length = from.length.to(byTail) + table[cell + 1] + to.length.from(atTail);
      if (isBetter(cost, length, leastCost, leastLength)) {
        leastCost = cost;
        leastLength = length;
      }
    }
    return leastLength;
  }

  /** Returns the walk's last node, or {@link #NO_NODE} if it passes none. */
  private int search(End from, End to) {
    start(from);
    int tail = to.cost.tail();
    int head = to.cost.head();
    long best = to.cost.reachedFrom(from.cost, cost[tail], cost[head]);
    while (!heap.isEmpty() && heap.leastKey() <= best) {
      settleNext();
      best = to.cost.reachedFrom(from.cost, cost[tail], cost[head]);
    }
    if (best >= UNREACHABLE) {
      throw new PickpathException("a route has a leg that cannot be walked; please report this");
    }
    int last = NO_NODE;
    long least =
        from.cost.directlyTo(to.cost) == best ? from.length.directlyTo(to.length) : UNREACHABLE;
    for (boolean atTail : new boolean[] {true, false}) {
      int node = atTail ? tail : head;
      if (cost[node] + to.cost.from(atTail) == best
          && length[node] + to.length.from(atTail) < least) {
        least = length[node] + to.length.from(atTail);
        last = node;
      }
    }
    foundLength = least;
    return last;
  }

  private void start(End from) {
    while (touchedCount > 0) {
      cost[touched[--touchedCount]] = UNREACHABLE;
    }
    heap.clear();
    relax(from.cost.tail(), from.cost.toTail(), from.length.toTail(), NO_NODE);
    relax(from.cost.head(), from.cost.toHead(), from.length.toHead(), NO_NODE);
  }

  private void settleNext() {
    int node = heap.removeLeast();
    for (int arc = costs.firstArc[node]; arc < costs.firstArc[node + 1]; arc++) {
      long walked = length[node] + lengths.length(costs.arcEdge[arc]);
      relax(costs.arcTarget[arc], cost[node] + costs.arcLength[arc], walked, node);
    }
  }

  private void relax(int node, long newCost, long newLength, int from) {
    if (newCost < UNREACHABLE && isBetter(newCost, newLength, cost[node], length[node])) {
      if (cost[node] == UNREACHABLE) {
        touched[touchedCount++] = node;
      }
      cost[node] = newCost;
      length[node] = newLength;
      parent[node] = from;
      heap.offer(node, newCost);
    }
  }

  private static boolean isBetter(long cost, long length, long otherCost, long otherLength) {
    return cost < otherCost || (cost == otherCost && length < otherLength);
  }
}
