package io.pickpath.internal.floor;

import static io.pickpath.internal.floor.Floor.UNREACHABLE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's search (1959) on flat arrays, resumable and for one thread. It settles only as many
 * nodes as the targets asked for need, and a restart costs only what the last search touched, so a
 * short leg is cheap on any floor. O(m log m) time and O(m) memory for a whole network.
 *
 * <p>Given {@link Landmarks.Estimate}s it is A* (Hart, Nilsson and Raphael, 1968) for one target.
 */
final class Dijkstra {
  static final int NO_NODE = -1;

  private final Network network;
  private final @Nullable BitSet avoided;
  private final long[] distance;
  private final int[] touched;
  private final NodeHeap heap;
  private int touchedCount;
  private Spot source = Spot.at(0);
  private Landmarks.@Nullable Estimate estimate;

  Dijkstra(Network network) {
    this(network, null);
  }

  /** A search that keeps out of some edges. */
  Dijkstra(Network network, @Nullable BitSet avoided) {
    this.avoided = avoided;
    this.network = network;
    distance = new long[network.nodeCount()];
    touched = new int[distance.length];
    heap = new NodeHeap(distance.length);
    Arrays.fill(distance, UNREACHABLE);
  }

  void start(Spot from, Landmarks.@Nullable Estimate toTarget) {
    while (touchedCount > 0) {
      distance[touched[--touchedCount]] = UNREACHABLE;
    }
    heap.clear();
    source = from;
    estimate = toTarget;
    relax(from.tail(), from.toTail());
    relax(from.head(), from.toHead());
  }

  /** Searches on until the distance to the target is certain. */
  long distanceTo(Spot target) {
    long best = bestKnownTo(target);
    while (!heap.isEmpty() && heap.leastKey() < best) {
      int node = settleNext();
      if (node == target.tail() || node == target.head()) {
        best = bestKnownTo(target);
      }
    }
    return bestKnownTo(target);
  }

  /** Searches on to the first node that is wanted; {@link #NO_NODE} if none can be reached. */
  int nearest(IntPredicate isWanted) {
    while (!heap.isEmpty()) {
      int node = settleNext();
      if (isWanted.test(node)) {
        return node;
      }
    }
    return NO_NODE;
  }

  /** The distance to every node. Not a copy. */
  long[] distanceToAll() {
    while (!heap.isEmpty()) {
      settleNext();
    }
    return distance;
  }

  private long bestKnownTo(Spot target) {
    return target.reachedFrom(source, distance[target.tail()], distance[target.head()]);
  }

  private int settleNext() {
    int node = heap.removeLeast();
    long walked = distance[node];
    for (int arc = network.firstArc[node], end = network.firstArc[node + 1]; arc < end; arc++) {
      if (avoided == null || !avoided.get(network.arcEdge[arc])) {
        relax(network.arcTarget[arc], walked + network.arcLength[arc]);
      }
    }
    return node;
  }

  private void relax(int node, long walked) {
    if (walked < distance[node]) {
      if (distance[node] == UNREACHABLE) {
        touched[touchedCount++] = node;
      }
      distance[node] = walked;
      heap.offer(node, estimate == null ? walked : walked + estimate.from(node));
    }
  }
}
