package io.pickpath;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/**
 * A random warehouse with an independent model of it: a JGraphT graph that has a vertex for every
 * whole unit of walkway, and shares no code with the floors under test.
 */
final class RandomSite {
  /** A step of the model, and the closure that removes it. */
  private record Step(Object from, Object to, double length, Closure closure) {}

  final List<String> codes = new ArrayList<>();
  final List<Closure> closures = new ArrayList<>();
  private final Map<String, Object> vertexOf = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private Object depot;
  Warehouse warehouse;

  private RandomSite() {}

  /** Aisles and cross aisles that stop short and are one-way with the given chances. */
  static RandomSite grid(
      Random random, int aisles, int crossAisles, double shortChance, double oneWayChance) {
    RandomSite site = new RandomSite();
    int[] x = rising(random, aisles, 4);
    int[] y = rising(random, crossAisles, 9);
    AisleLayout.Builder layout = AisleLayout.builder();
    List<Point> points = new ArrayList<>();
    int[] firstAisleSpan = null;
    int[] firstCrossSpan = null;
    for (int a = 0; a < aisles; a++) {
      int[] span = span(random, crossAisles, shortChance);
      int way = random.nextDouble() < oneWayChance ? 1 - 2 * random.nextInt(2) : 0;
      Aisle aisle = Aisle.at("A" + a, x[a]).from("C" + span[0]).to("C" + span[1]);
      layout.aisle(way == 0 ? aisle : aisle.oneWay(way > 0 ? Direction.UP : Direction.DOWN));
      firstAisleSpan = a == 0 ? span : firstAisleSpan;
      for (int c = span[0]; c < span[1]; c++) {
        Closure closure = Closure.aisle("A" + a, "C" + (c + 1), "C" + c);
        for (int at = y[c]; at < y[c + 1]; at++) {
          site.join(Point.of(x[a], at), Point.of(x[a], at + 1), 1, way, closure);
          points.add(Point.of(x[a], at));
        }
        points.add(Point.of(x[a], y[c + 1]));
      }
    }
    for (int c = 0; c < crossAisles; c++) {
      int[] span = span(random, aisles, shortChance);
      int way = random.nextDouble() < oneWayChance / 3 ? 1 - 2 * random.nextInt(2) : 0;
      CrossAisle cross = CrossAisle.at("C" + c, y[c]).from("A" + span[0]).to("A" + span[1]);
      layout.crossAisle(
          way == 0 ? cross : cross.oneWay(way > 0 ? Direction.RIGHT : Direction.LEFT));
      firstCrossSpan = c == 0 ? span : firstCrossSpan;
      for (int a = span[0]; a < span[1]; a++) {
        Closure closure = Closure.crossAisle("C" + c, "A" + a, "A" + (a + 1));
        for (int at = x[a]; at < x[a + 1]; at++) {
          site.join(Point.of(at, y[c]), Point.of(at + 1, y[c]), 1, way, closure);
          points.add(Point.of(at, y[c]));
        }
      }
    }
    if (random.nextBoolean()) {
      int at = random.nextInt(y[firstAisleSpan[0]], y[firstAisleSpan[1]] + 1);
      layout.depot("A0", at);
      site.depot = Point.of(x[0], at);
    } else {
      int at = random.nextInt(x[firstCrossSpan[0]], x[firstCrossSpan[1]] + 1);
      layout.depotOnCrossAisle("C0", at);
      site.depot = Point.of(at, y[0]);
    }
    Warehouse.Builder warehouse = Warehouse.builder(layout.build());
    for (Point point : points) {
      warehouse.locationNear(site.name(point), point.x(), point.y());
    }
    site.warehouse = warehouse.build();
    return site;
  }

  /** A ring with chords, loose ends, parallel edges and edges of no length. */
  static RandomSite graph(Random random, int nodes, double oneWayChance) {
    RandomSite site = new RandomSite();
    GraphLayout.Builder layout = GraphLayout.builder().depot("n0");
    site.depot = "n0";
    for (int node = 0; node < nodes; node++) {
      layout.node("n" + node, node, (double) node * node % 17);
    }
    int edges = nodes + random.nextInt(nodes);
    boolean ringIsOneWay = random.nextDouble() < oneWayChance;
    for (int edge = 0; edge < edges; edge++) {
      int tail = edge < nodes ? edge : random.nextInt(nodes);
      int head = (tail + (edge < nodes ? 1 : random.nextInt(1, nodes))) % nodes;
      if (random.nextInt(4 * nodes) == 0) {
        continue;
      }
      String from = "n" + tail;
      String to = "n" + head;
      boolean oneWay = (edge < nodes && ringIsOneWay) || random.nextDouble() < oneWayChance / 3;
      int length = random.nextInt(12);
      if (oneWay) {
        layout.oneWayEdge(from, to, length);
      } else {
        layout.edge(from, to, length);
      }
      site.join(
          from,
          to,
          length,
          oneWay ? 1 : 0,
          Closure.edge("n" + Math.min(tail, head), "n" + Math.max(tail, head)));
    }
    Warehouse.Builder warehouse = Warehouse.builder(layout.build());
    for (int node = 0; node < nodes; node++) {
      warehouse.locationAtNode(site.name("n" + node), "n" + node);
    }
    site.warehouse = warehouse.build();
    return site;
  }

  /** Two-way paths between earlier nodes or to a dead end, so with loops, bridges and twins. */
  static RandomSite paths(Random random, int paths) {
    RandomSite site = new RandomSite();
    GraphLayout.Builder layout = GraphLayout.builder().node("n0", 0, 0);
    int nodes = 1;
    for (int path = 0; path < paths; path++) {
      int from = random.nextInt(Math.max(0, nodes - 8), nodes);
      int last = random.nextBoolean() ? from : random.nextInt(Math.max(0, nodes - 8), nodes);
      int inner = random.nextInt(last == from ? 1 : 0, 3);
      for (int i = 0, edges = inner + (inner > 0 ? random.nextInt(2) : 1); i < edges; i++) {
        int to = i < inner ? nodes++ : last;
        if (i < inner) {
          layout.node("n" + to, to, to % 7);
        }
        int length = random.nextInt(8) == 0 ? 0 : random.nextInt(1, 4);
        layout.edge("n" + from, "n" + to, length);
        Closure closure = Closure.edge("n" + Math.min(from, to), "n" + Math.max(from, to));
        site.join("n" + from, "n" + to, length, 0, closure);
        from = to;
      }
    }
    String depot = "n" + random.nextInt(nodes);
    site.depot = depot;
    Warehouse.Builder warehouse = Warehouse.builder(layout.depot(depot).build());
    for (int node = 0; node < nodes; node++) {
      warehouse.locationAtNode(site.name("n" + node), "n" + node);
    }
    site.warehouse = warehouse.build();
    return site;
  }

  String anyCode(Random random) {
    return codes.get(random.nextInt(codes.size()));
  }

  /** The model's distances with these closures. A null code is the depot. */
  Distances distances(List<Closure> closed) {
    Graph<Object, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    graph.addVertex(depot);
    vertexOf.values().forEach(graph::addVertex);
    Set<Closure> shut = Set.copyOf(closed);
    for (Step step : steps) {
      graph.addVertex(step.from());
      graph.addVertex(step.to());
      if (!shut.contains(step.closure())) {
        graph.setEdgeWeight(graph.addEdge(step.from(), step.to()), step.length());
      }
    }
    return new Distances(graph);
  }

  /** Shortest walks by JGraphT's Dijkstra; infinite where there is none. */
  final class Distances {
    private final Graph<Object, DefaultWeightedEdge> graph;
    private final Map<Object, SingleSourcePaths<Object, DefaultWeightedEdge>> searched =
        new HashMap<>();

    private Distances(Graph<Object, DefaultWeightedEdge> graph) {
      this.graph = graph;
    }

    double between(String from, String to) {
      return searched
          .computeIfAbsent(
              vertexOf.getOrDefault(from, depot), new DijkstraShortestPath<>(graph)::getPaths)
          .getWeight(vertexOf.getOrDefault(to, depot));
    }

    /**
     * From a list's only start, whose picker may follow closed steps until an open one leads on.
     */
    double fromStart(String start, String to) {
      Object at = vertexOf.getOrDefault(start, depot);
      return Math.min(
          between(start, to), leaving(at, vertexOf.getOrDefault(to, depot), new HashSet<>()));
    }

    private double leaving(Object at, Object to, Set<Object> passed) {
      if (graph.outDegreeOf(at) > 0) {
        return searched
            .computeIfAbsent(at, new DijkstraShortestPath<>(graph)::getPaths)
            .getWeight(to);
      }
      double least = Double.POSITIVE_INFINITY;
      if (passed.add(at)) {
        for (Step step : steps) {
          if (step.from().equals(at)) {
            least = Math.min(least, step.length() + leaving(step.to(), to, passed));
          }
        }
        passed.remove(at);
      }
      return least;
    }

    boolean isShutIn(Point point) {
      return graph.outDegreeOf(point) == 0;
    }

    boolean hasStep(Point from, Point to) {
      return graph.containsEdge(from, to);
    }
  }

  private String name(Object vertex) {
    String code = "L" + codes.size();
    codes.add(code);
    vertexOf.put(code, vertex);
    return code;
  }

  private void join(Object low, Object high, double length, int way, Closure closure) {
    closures.add(closure);
    if (way >= 0) {
      steps.add(new Step(low, high, length, closure));
    }
    if (way <= 0) {
      steps.add(new Step(high, low, length, closure));
    }
  }

  private static int[] rising(Random random, int count, int widest) {
    int[] values = new int[count];
    for (int i = 0; i < count; i++) {
      values[i] = i == 0 ? random.nextInt(-20, 20) : values[i - 1] + random.nextInt(1, widest + 1);
    }
    return values;
  }

  private static int[] span(Random random, int count, double shortChance) {
    if (count < 3 || random.nextDouble() >= shortChance) {
      return new int[] {0, count - 1};
    }
    int from = random.nextInt(count - 1);
    return new int[] {from, random.nextInt(from + 1, count)};
  }
}
