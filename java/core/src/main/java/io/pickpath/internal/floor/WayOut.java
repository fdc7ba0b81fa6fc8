package io.pickpath.internal.floor;

import io.pickpath.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A cheapest walk along closed walkways, from a place that they shut in to the first place from
 * which an open one leads on. It obeys one-way walkways. Its cost and length are in ticks.
 */
public final class WayOut {
  private final Floor floor;
  private final @Nullable WayOut before;
  private final long exit;
  private final long cost;
  private final long length;

  private WayOut(Floor floor, @Nullable WayOut before, long exit, long cost, long length) {
    this.floor = floor;
    this.before = before;
    this.exit = exit;
    this.cost = cost;
    this.length = length;
  }

  /**
   * Each way out of the closures round a place, and last the way of no step, which serves a list
   * that needs none. Empty if the place is not shut in, or no way leads out.
   */
  public static List<WayOut> all(Floor floor, long from) {
    BitSet closed = floor.closedEdges();
    long start = floor.toNetwork(from);
    if (closed.isEmpty() || !(Network.isNode(start) || closed.get(Network.edge(start)))) {
      return List.of();
    }
    Network network = floor.chainMap().chains().whole();
    if (Network.isNode(start) && leadsOn(network, (int) start, closed)) {
      return List.of();
    }
    WayOut stay = new WayOut(floor, null, from, 0, 0);
    Map<Integer, WayOut> reached = stay.firstNodes(network, start);
    for (Deque<Integer> waiting = new ArrayDeque<>(reached.keySet()); !waiting.isEmpty(); ) {
      int node = waiting.remove();
      int end = leadsOn(network, node, closed) ? 0 : network.firstArc[node + 1];
      for (int arc = network.firstArc[node]; arc < end; arc++) {
        int next = network.arcTarget[arc];
        WayOut way =
            Objects.requireNonNull(reached.get(node))
                .onTo(next, network.arcEdge[arc], network.arcLength[arc]);
        WayOut known = reached.get(next);
        if (known == null || way.cost < known.cost) {
          reached.put(next, way);
          waiting.add(next);
        }
      }
    }
    reached.keySet().removeIf(node -> !leadsOn(network, node, closed));
    List<WayOut> ways = new ArrayList<>(reached.values());
    ways.add(stay);
    return reached.isEmpty() ? List.of() : ways;
  }

  /** The place at which it ends. */
  public long exit() {
    return exit;
  }

  public long cost() {
    return cost;
  }

  public long length() {
    return length;
  }

  /** Its polyline, joined to one that begins at its exit. */
  public List<Point> joinedTo(List<Point> rest) {
    Deque<Point> walk = new ArrayDeque<>(rest);
    for (WayOut way = before; way != null; way = way.before) {
      walk.addFirst(floor.position(way.exit));
    }
    return List.copyOf(walk);
  }

  private Map<Integer, WayOut> firstNodes(Network network, long start) {
    if (Network.isNode(start)) {
      return new TreeMap<>(Map.of((int) start, this));
    }
    int edge = Network.edge(start);
    Spot spot = network.spot(start);
    Map<Integer, WayOut> nodes = new TreeMap<>();
    nodes.put(spot.head(), onTo(spot.head(), edge, spot.toHead()));
    if (!network.isOneWay(edge)) {
      nodes.put(spot.tail(), onTo(spot.tail(), edge, spot.toTail()));
    }
    return nodes;
  }

  private WayOut onTo(int node, int edge, long step) {
    return new WayOut(
        floor, this, floor.placeOfNode(node), cost + step, length + floor.lengthOn(edge, step));
  }

  private static boolean leadsOn(Network network, int node, BitSet closed) {
    for (int arc = network.firstArc[node]; arc < network.firstArc[node + 1]; arc++) {
      if (!closed.get(network.arcEdge[arc])) {
        return true;
      }
    }
    return false;
  }
}
