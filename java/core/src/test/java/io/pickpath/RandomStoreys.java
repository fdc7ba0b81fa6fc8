package io.pickpath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * A random site with storeys, links and times, and an independent model of it: a vertex for every
 * whole unit of walkway, with seconds in floating point.
 */
final class RandomStoreys {
  static final double TOLERANCE = 0.002;

  /** Speeds with a small common multiple, and speeds without one. */
  private static final double[][] SPEEDS = {{1.25, 0.8, 0.5, 2.5}, {1.3889, 0.83, 1.07, 0.611}};

  private record Step(int from, int to, double cost, double length, Closure closure) {}

  private record Bin(int vertex, String level) {}

  /** The least cost of a walk, and the least and most length of the walks that have it. */
  record Leg(double cost, double shortest, double longest) {
    static final Leg NONE = new Leg(0, 0, 0);
  }

  final List<String> codes = new ArrayList<>();
  final List<Closure> closures = new ArrayList<>();
  final Warehouse warehouse;
  final Times times;

  private final Random random;
  private final double[] speeds;
  private final double oneWayChance;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Point, Integer> vertices = new HashMap<>();
  private final Map<Point, Place> places = new HashMap<>();
  private final List<List<Point>> pointsByStorey = new ArrayList<>();
  private final Map<String, Bin> bins = new HashMap<>();
  private final int depot;

  RandomStoreys(Random random) {
    this.random = random;
    speeds = SPEEDS[random.nextInt(4) == 0 ? 1 : 0];
    oneWayChance = random.nextInt(3) == 0 ? 0.2 : 0;
    times =
        random.nextInt(6) == 0
            ? null
            : Times.atSpeed(speeds[0])
                .perList(45)
                .perStop(random.nextInt(8))
                .perLine(random.nextBoolean() ? 3.5 : 2.333)
                .level("2", 2)
                .level("04", random.nextInt(30));
    int count = random.nextInt(4);
    Layout layout = count == 0 ? plain() : storeys(count);
    depot = vertices.get(layout.depot());
    Warehouse.Builder builder = Warehouse.builder(layout);
    for (int point = 0; point < 12; point++) {
      Point at = anyPoint(random.nextInt(pointsByStorey.size()));
      for (int shelf = random.nextInt(3); shelf >= 0; shelf--) {
        String code = "L" + codes.size();
        String level = String.valueOf(1 + random.nextInt(4));
        (count == 0 ? builder : builder.storey(at.storey()))
            .locationNear(code, at.x(), at.y())
            .level(code, level);
        codes.add(code);
        bins.put(code, new Bin(vertices.get(at), level));
      }
    }
    warehouse = builder.build();
  }

  /** Whether no cost is rounded, so that equally quick walks cost the same. */
  boolean isExact() {
    return speeds == SPEEDS[0];
  }

  String anyCode() {
    return codes.get(random.nextInt(codes.size()));
  }

  /** The seconds of a route through these locations that are not travel. */
  double handling(List<String> stops) {
    if (times == null) {
      return 0;
    }
    double seconds = times.perList() + stops.size() * times.perLine();
    for (int i = 0; i < stops.size(); i++) {
      if (i == 0 || !stops.get(i).equals(stops.get(i - 1))) {
        String level = bins.get(stops.get(i)).level();
        seconds += times.perStop() + times.levels().getOrDefault(level.replace("4", "04"), 0.0);
      }
    }
    return seconds;
  }

  /** The legs from one location to each other by Bellman and Ford. A null code is the depot. */
  Map<String, Leg> legsFrom(String code, List<Closure> closed) {
    Leg[] best = new Leg[vertices.size()];
    best[code == null ? depot : bins.get(code).vertex()] = Leg.NONE;
    List<Step> open = steps.stream().filter(step -> !closed.contains(step.closure())).toList();
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Step step : open) {
        Leg better =
            best[step.from()] == null ? null : joined(best[step.from()], step, best[step.to()]);
        if (better != null && !better.equals(best[step.to()])) {
          best[step.to()] = better;
          changed = true;
        }
      }
    }
    Map<String, Leg> legs = new HashMap<>();
    bins.forEach((to, bin) -> legs.put(to, best[bin.vertex()]));
    legs.put(null, best[depot]);
    return legs;
  }

  /** Whether every step from the location is closed. */
  boolean isShutIn(String code, List<Closure> closed) {
    int vertex = code == null ? depot : bins.get(code).vertex();
    return steps.stream().noneMatch(s -> s.from() == vertex && !closed.contains(s.closure()));
  }

  private static Leg joined(Leg before, Step step, Leg known) {
    double cost = before.cost() + step.cost();
    double shortest = before.shortest() + step.length();
    double longest = before.longest() + step.length();
    if (known == null || cost < known.cost() - 1e-9) {
      return new Leg(cost, shortest, longest);
    }
    return cost > known.cost() + 1e-9
        ? known
        : new Leg(
            known.cost(), Math.min(shortest, known.shortest()), Math.max(longest, known.longest()));
  }

  private Layout plain() {
    if (random.nextInt(4) == 0) {
      GraphLayout.Builder graph = graph("").depot("n0");
      return (times == null ? graph : graph.times(times)).build();
    }
    AisleLayout.Builder grid = grid("");
    Place at = places.get(anyPoint(0));
    at.aisle().ifPresent(name -> grid.depot(name, at.coordinate()));
    at.crossAisle().ifPresent(name -> grid.depotOnCrossAisle(name, at.coordinate()));
    return (times == null ? grid : grid.times(times)).build();
  }

  private Layout storeys(int count) {
    StoreyLayout.Builder layout = StoreyLayout.builder();
    for (int storey = 0; storey < count; storey++) {
      String name = "S" + storey;
      if (random.nextInt(3) == 0) {
        layout.storey(name, graph(name));
      } else {
        layout.storey(name, grid(name));
      }
    }
    for (int link = 1, links = count + random.nextInt(4); link < links; link++) {
      boolean isNeeded = link < count;
      Point from = anyPlace(random.nextInt(isNeeded ? link : count));
      Point to = anyPlace(isNeeded ? link : random.nextInt(count));
      if (!from.equals(to)) {
        layout.link(
            link("link" + link, from, to, !isNeeded && random.nextDouble() < 2 * oneWayChance));
      }
    }
    layout.depot(places.get(anyPlace(random.nextInt(count))));
    return (times == null ? layout : layout.times(times)).build();
  }

  private Link link(String name, Point from, Point to, boolean oneWay) {
    int length = 1 + random.nextInt(12);
    Link plain = Link.between(name, places.get(from), places.get(to), length);
    Link link =
        switch (random.nextInt(3)) {
          case 0 -> plain.seconds(0.5 + random.nextInt(30));
          case 1 -> plain.speed(anySpeed());
          default -> plain;
        };
    double seconds = link.seconds().orElse(length / link.speed().orElse(speeds[0]));
    join(from, to, length, seconds, oneWay ? 1 : 0, Closure.link(name));
    return oneWay ? link.oneWay() : link;
  }

  /** Its walkways have one speed, one for each axis, or each their own. */
  private AisleLayout.Builder grid(String storey) {
    pointsByStorey.add(new ArrayList<>());
    boolean turned = random.nextInt(4) == 0;
    AisleLayout.Builder grid = AisleLayout.builder().aislesAlongX(turned);
    int[] x = rising(2 + random.nextInt(4), 4);
    int[] y = rising(2 + random.nextInt(2), 9);
    int variety = random.nextInt(3);
    double ofAisles = variety == 0 ? speeds[0] : anySpeed();
    for (int a = 0; a < x.length; a++) {
      int across = x[a];
      String name = "A" + a;
      double speed = variety == 2 ? anySpeed() : ofAisles;
      int way = anyWay();
      Aisle aisle = Aisle.at(name, across).speed(speed);
      grid.aisle(way == 0 ? aisle : aisle.oneWay(way > 0 ? Direction.UP : Direction.DOWN));
      for (int c = 0; c + 1 < y.length; c++) {
        DoubleFunction<Point> at =
            along ->
                noted(
                    point(across, along, turned, storey),
                    Place.onAisle(named(storey), name, along));
        lay(
            at,
            y[c],
            y[c + 1],
            speed,
            way,
            on(storey, Closure.aisle(name, "C" + c, "C" + (c + 1))));
      }
    }
    for (int c = 0; c < y.length; c++) {
      int along = y[c];
      String name = "C" + c;
      double speed = variety == 2 ? anySpeed() : speeds[0];
      grid.crossAisle(
          variety == 2 ? CrossAisle.at(name, along).speed(speed) : CrossAisle.at(name, along));
      for (int a = 0; a + 1 < x.length; a++) {
        DoubleFunction<Point> at =
            across ->
                noted(
                    point(across, along, turned, storey),
                    Place.onCrossAisle(named(storey), name, across));
        lay(
            at,
            x[a],
            x[a + 1],
            speed,
            0,
            on(storey, Closure.crossAisle(name, "A" + a, "A" + (a + 1))));
      }
    }
    return grid;
  }

  /** A ring of four edges round a rectangle, with locations inside the edges too. */
  private GraphLayout.Builder graph(String storey) {
    pointsByStorey.add(new ArrayList<>());
    GraphLayout.Builder graph = GraphLayout.builder();
    int width = 1 + random.nextInt(8);
    int depth = 1 + random.nextInt(8);
    int[][] corners = {{0, 0}, {width, 0}, {width, depth}, {0, depth}};
    for (int node = 0; node < corners.length; node++) {
      graph.node("n" + node, corners[node][0], corners[node][1]);
      noted(
          point(corners[node][0], corners[node][1], false, storey),
          Place.atNode(named(storey), "n" + node));
    }
    for (int node = 0; node < corners.length; node++) {
      int[] from = corners[node];
      int[] to = corners[(node + 1) % 4];
      String tail = "n" + node;
      String head = "n" + (node + 1) % 4;
      int length = node % 2 == 0 ? width : depth;
      int way = Math.abs(anyWay());
      if (way == 0) {
        graph.edge(tail, head);
      } else {
        graph.oneWayEdge(tail, head);
      }
      double speed = anySpeed();
      if (random.nextBoolean()) {
        graph.edgeSpeed(speed);
      } else {
        double seconds = 2 * length;
        speed = length / seconds;
        graph.edgeSeconds(seconds);
      }
      DoubleFunction<Point> at =
          step ->
              noted(
                  point(
                      from[0] + (to[0] - from[0]) * step / length,
                      from[1] + (to[1] - from[1]) * step / length,
                      false,
                      storey),
                  null);
      lay(at, 0, length, speed, way, on(storey, Closure.edge(tail, head)));
    }
    return graph;
  }

  private void lay(
      DoubleFunction<Point> at, int from, int to, double speed, int way, Closure closure) {
    for (int step = from; step < to; step++) {
      join(at.apply(step), at.apply(step + 1), 1, 1 / speed, way, closure);
    }
  }

  private void join(
      Point low, Point high, double length, double seconds, int way, Closure closure) {
    double cost = times == null ? length : seconds;
    if (!closures.contains(closure)) {
      closures.add(closure);
    }
    if (way >= 0) {
      steps.add(new Step(vertices.get(low), vertices.get(high), cost, length, closure));
    }
    if (way <= 0) {
      steps.add(new Step(vertices.get(high), vertices.get(low), cost, length, closure));
    }
  }

  private Point noted(Point point, Place place) {
    if (vertices.putIfAbsent(point, vertices.size()) == null) {
      pointsByStorey.get(pointsByStorey.size() - 1).add(point);
      places.put(point, place);
    }
    return point;
  }

  private static Point point(double across, double along, boolean turned, String storey) {
    return (turned ? Point.of(along, across) : Point.of(across, along)).onStorey(storey);
  }

  private static String named(String storey) {
    return storey.isEmpty() ? "only" : storey;
  }

  private static Closure on(String storey, Closure closure) {
    return storey.isEmpty() ? closure : closure.onStorey(storey);
  }

  private Point anyPoint(int storey) {
    List<Point> points = pointsByStorey.get(storey);
    return points.get(random.nextInt(points.size()));
  }

  /** A point that has a name: any on a grid, and a node on a graph. */
  private Point anyPlace(int storey) {
    Point point = anyPoint(storey);
    return places.get(point) != null ? point : anyPlace(storey);
  }

  private double anySpeed() {
    return speeds[random.nextInt(speeds.length)];
  }

  private int anyWay() {
    return random.nextDouble() < oneWayChance ? 1 - 2 * random.nextInt(2) : 0;
  }

  private int[] rising(int count, int widest) {
    int[] values = IntStream.range(0, count).map(i -> 1 + random.nextInt(widest)).toArray();
    Arrays.parallelPrefix(values, Integer::sum);
    return values;
  }
}
