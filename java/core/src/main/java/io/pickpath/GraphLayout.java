package io.pickpath;

import io.pickpath.internal.Lengths;
import io.pickpath.internal.Limits;
import io.pickpath.internal.floor.GraphFloor;
import io.pickpath.internal.floor.Network;
import io.pickpath.internal.floor.Site;
import io.pickpath.internal.floor.Storey;
import io.pickpath.internal.floor.WalkwayPace;
import io.pickpath.internal.names.CodeIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Any floor, as nodes joined by edges: a fishbone, a flying V, or paths round obstacles. */
public final class GraphLayout implements Layout {
  private final List<Node> nodes;
  private final List<Edge> edges;
  private final GraphFloor plan;
  private final @Nullable Times times;
  private final Site site;

  private GraphLayout(List<Node> nodes, List<Edge> edges, GraphFloor plan, @Nullable Times times) {
    this.nodes = nodes;
    this.edges = edges;
    this.plan = plan;
    this.times = times;
    this.site = Site.of(new Storey("", plan, edge -> edges.get(edge).pace), times);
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
    return nodes.get((int) plan.depot());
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

  @Override
  public Optional<Times> times() {
    return Optional.ofNullable(times);
  }

  GraphFloor plan() {
    return plan;
  }

  Site site() {
    return site;
  }

  Storey asStorey() {
    return new Storey(depot().storey(), plan, edge -> edges.get(edge).pace);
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

    /** Where it is. Two nodes may share a position. */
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
    private final WalkwayPace pace;

    private Edge(Node from, Node to, long ticks, boolean oneWay, WalkwayPace pace) {
      this.from = from;
      this.to = to;
      this.ticks = ticks;
      this.oneWay = oneWay;
      this.pace = pace;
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

    /** Its own speed, if it has one. */
    public OptionalDouble speed() {
      return pace.speed();
    }

    /** Its seconds, if they were given outright. */
    public OptionalDouble seconds() {
      return pace.seconds();
    }
  }

  /** Collects a layout. A call that is wrong throws {@link InvalidInputException} at once. */
  public static final class Builder {
    private final List<Node> nodes = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final CodeIndex ids = new CodeIndex();
    private long totalTicks;
    private @Nullable String depot;
    private @Nullable Times times;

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

    /** Adds a two-way edge of any length from 0. */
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

    /** Gives the edge added last a speed of its own, for a layout with {@link Times}. */
    public Builder edgeSpeed(double speed) {
      return paceLastEdge(edge -> WalkwayPace.ofSpeed(speed, edge));
    }

    /** Gives the edge added last its seconds outright, for a layout with {@link Times}. */
    public Builder edgeSeconds(double seconds) {
      return paceLastEdge(edge -> WalkwayPace.ofSeconds(seconds, edge));
    }

    /** Makes seconds the cost on this layout, in place of length. */
    public Builder times(Times times) {
      this.times = Objects.requireNonNull(times, "times");
      return this;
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
      return build(List.copyOf(nodes), List.copyOf(edges), ids.require(depot, "node", "the depot"));
    }

    GraphLayout buildStorey(String storey) {
      StoreyLayout.requireBare(depot == null && times == null);
      if (nodes.isEmpty()) {
        throw new InvalidInputException("the graph has no node; add at least one");
      }
      List<Node> moved =
          nodes.stream().map(n -> new Node(n.index, n.id, n.position.onStorey(storey))).toList();
      Function<Edge, Edge> move =
          e -> new Edge(moved.get(e.from.index), moved.get(e.to.index), e.ticks, e.oneWay, e.pace);
      return build(moved, edges.stream().map(move).toList(), 0);
    }

    private GraphLayout build(List<Node> nodes, List<Edge> edges, int depotNode) {
      Network.Builder network = new Network.Builder();
      for (Edge edge : edges) {
        network.add(edge.from.index, edge.to.index, edge.ticks, edge.oneWay, true);
      }
      Point[] positions = new Point[nodes.size()];
      for (Node node : nodes) {
        positions[node.index] = node.position;
      }
      GraphFloor plan =
          new GraphFloor(ids.copy(), positions, network.build(nodes.size()), depotNode);
      return new GraphLayout(nodes, edges, plan, times);
    }

    private Builder paceLastEdge(Function<String, WalkwayPace> pace) {
      if (edges.isEmpty()) {
        throw new InvalidInputException("the layout has no edge yet; add it before its time");
      }
      Edge last = edges.get(edges.size() - 1);
      WalkwayPace given = pace.apply(label(last.from.id, last.to.id));
      edges.set(edges.size() - 1, new Edge(last.from, last.to, last.ticks, last.oneWay, given));
      return this;
    }

    private static String label(String from, String to) {
      return "the edge from '" + from + "' to '" + to + "'";
    }

    private Builder add(String fromId, String toId, @Nullable Double given, boolean oneWay) {
      Limits.requireAtMost(edges.size() + 1L, Limits.MAX_EDGES, "edges", "split the site");
      String edge = label(fromId, toId);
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
      long ticks = Lengths.ofWalkway(length, edge);
      Limits.requireWalkwayTicks(totalTicks + ticks);
      totalTicks += ticks;
      edges.add(new Edge(from, to, ticks, oneWay, WalkwayPace.USUAL));
      return this;
    }
  }
}
