package io.pickpath;

import io.pickpath.internal.Lengths;
import io.pickpath.internal.Limits;
import io.pickpath.internal.floor.GraphFloor;
import io.pickpath.internal.floor.Network;
import io.pickpath.internal.names.CodeIndex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Any floor, as nodes joined by edges: fishbone, flying V, or storeys joined by a lift. */
public final class GraphLayout implements Layout {
  private final List<Node> nodes;
  private final List<Edge> edges;
  private final GraphFloor floor;

  private GraphLayout(List<Node> nodes, List<Edge> edges, GraphFloor floor) {
    this.nodes = nodes;
    this.edges = edges;
    this.floor = floor;
  }

  /** A builder that takes each node before the edges that name it. */
  public static Builder builder() {
    return new Builder();
  }

  /** The nodes, in the order given. */
  public List<Node> nodes() {
    return nodes;
  }

  /** The edges, in the order given. */
  public List<Edge> edges() {
    return edges;
  }

  /** The node that is the depot. */
  public Node depotNode() {
    return nodes.get((int) floor.depot());
  }

  @Override
  public Point depot() {
    return depotNode().position();
  }

  /** One walkway for each of {@link #edges}. */
  @Override
  public List<Walkway> walkways() {
    List<Walkway> walkways = new ArrayList<>(edges.size());
    for (Edge edge : edges) {
      walkways.add(new Walkway("", edge.from.position, edge.to.position, edge.oneWay));
    }
    return List.copyOf(walkways);
  }

  GraphFloor floor() {
    return floor;
  }

  /** A named point at which edges meet. */
  public static final class Node {
    private final int index;
    private final String id;
    private final Point position;

    private Node(int index, String id, Point position) {
      this.index = index;
      this.id = id;
      this.position = position;
    }

    /** The name. */
    public String id() {
      return id;
    }

    /** Where it is. Nodes on different storeys may share a position. */
    public Point position() {
      return position;
    }
  }

  /** A walkway between two nodes. */
  public static final class Edge {
    private final Node from;
    private final Node to;
    private final long ticks;
    private final boolean oneWay;

    private Edge(Node from, Node to, long ticks, boolean oneWay) {
      this.from = from;
      this.to = to;
      this.ticks = ticks;
      this.oneWay = oneWay;
    }

    /** One end: the entrance, if the edge is one-way. */
    public Node from() {
      return from;
    }

    /** The other end. */
    public Node to() {
      return to;
    }

    /** The length walked. */
    public double length() {
      return Lengths.toUnits(ticks);
    }

    /** Whether it may be walked only from {@link #from} to {@link #to}. */
    public boolean isOneWay() {
      return oneWay;
    }
  }

  /** Collects a layout. A call that is wrong throws {@link InvalidInputException} at once. */
  public static final class Builder {
    private final List<Node> nodes = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final CodeIndex ids = new CodeIndex();
    private long totalTicks;
    private @Nullable String depot;

    private Builder() {}

    /** Adds a node with a new id. */
    public Builder node(String id, double x, double y) {
      Limits.requireName(id, "node id");
      Limits.requireAtMost(nodes.size() + 1L, Limits.MAX_NODES, "nodes", "split the site");
      Point position = Point.checked(x, y, "node '" + id + "'");
      if (ids.putIfAbsent(id, nodes.size()) != CodeIndex.ABSENT) {
        throw new InvalidInputException("node '" + id + "' is given twice; give each its own id");
      }
      nodes.add(new Node(nodes.size(), id, position));
      return this;
    }

    /** Adds a two-way edge as long as the straight line. */
    public Builder edge(String from, String to) {
      return add(from, to, null, false);
    }

    /** Adds a two-way edge of any length from 0: a lift may stand for the time that it takes. */
    public Builder edge(String from, String to, double length) {
      return add(from, to, length, false);
    }

    /** Adds a one-way edge as long as the straight line. */
    public Builder oneWayEdge(String from, String to) {
      return add(from, to, null, true);
    }

    /** Adds a one-way edge of any length from 0. */
    public Builder oneWayEdge(String from, String to, double length) {
      return add(from, to, length, true);
    }

    /** Makes a node the depot. */
    public Builder depot(String node) {
      depot = Limits.requireName(node, "depot's node");
      return this;
    }

    /**
     * The layout.
     *
     * @throws InvalidInputException if the depot is missing or is not one of the nodes
     */
    public GraphLayout build() {
      if (depot == null) {
        throw new InvalidInputException(
            "the layout has no depot; name the node where routes start and end");
      }
      int depotNode = ids.require(depot, "node", "the depot");
      Network.Builder network = new Network.Builder();
      for (Edge edge : edges) {
        network.add(edge.from.index, edge.to.index, edge.ticks, edge.oneWay, true);
      }
      Point[] positions = new Point[nodes.size()];
      for (Node node : nodes) {
        positions[node.index] = node.position;
      }
      GraphFloor floor =
          new GraphFloor(ids.copy(), positions, network.build(nodes.size()), depotNode);
      return new GraphLayout(List.copyOf(nodes), List.copyOf(edges), floor);
    }

    private Builder add(String fromId, String toId, @Nullable Double given, boolean oneWay) {
      Limits.requireAtMost(edges.size() + 1L, Limits.MAX_EDGES, "edges", "split the site");
      String edge = "the edge from '" + fromId + "' to '" + toId + "'";
      Node from = nodes.get(ids.require(fromId, "node", edge));
      Node to = nodes.get(ids.require(toId, "node", edge));
      if (from.index == to.index) {
        throw new InvalidInputException(edge + " joins a node to itself; remove it");
      }
      double length =
          given != null
              ? given
              : Math.hypot(
                  to.position.x() - from.position.x(), to.position.y() - from.position.y());
      if (length < 0) {
        throw new InvalidInputException(edge + " has the length " + length + "; use 0 or more");
      }
      long ticks = Lengths.toTicks(length, "the length of " + edge);
      Limits.requireWalkwayTicks(totalTicks + ticks);
      totalTicks += ticks;
      edges.add(new Edge(from, to, ticks, oneWay));
      return this;
    }
  }
}
