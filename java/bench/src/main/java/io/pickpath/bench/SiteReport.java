package io.pickpath.bench;

import io.pickpath.Aisle;
import io.pickpath.AisleLayout;
import io.pickpath.GraphLayout;
import io.pickpath.Link;
import io.pickpath.PickRouter;
import io.pickpath.Place;
import io.pickpath.Route;
import io.pickpath.StoreyLayout;
import io.pickpath.Times;
import io.pickpath.Warehouse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * What storeys and times cost beside the equal plain floor, and how fast a warehouse tells
 * distances and takes a new bin. Contenders take turns, and each keeps its fastest round.
 */
final class SiteReport {
  private static final int AISLES = 12;
  private static final int BAYS = 30;
  private static final int PICKS = 50;
  private static final int LISTS = 200;
  private static final int ROUNDS = 100;
  private static final int CANDIDATES = 5000;
  private static final double PITCH = 3;
  private static final double IN_AISLES = 0.8;
  private static final double ACROSS = 1.25;
  private static final double LIFT_SECONDS = 30;
  private static final Times TIMES =
      Times.atSpeed(ACROSS).perList(45).perStop(6).perLine(3.5).level("4", 25);

  /** The ground floor has three blocks, and the mezzanine one. */
  private static final int[] BLOCKS = {3, 1};

  private static final int[] LIFT_AISLES = {0, AISLES - 1};

  private SiteReport() {}

  static void run(String[] arguments) {
    System.out.println(
        "| 50 picks | plain | with times | ratio | and reading length and seconds |");
    System.out.println("| --- | --- | --- | --- | --- |");
    compare("Two storeys, beside the equal graph", equalGraph(), storeys(4));
    compare("A grid with two speeds, beside one without", grid(false, 4), grid(true, 4));
    System.out.println(
        "\n| floor | bins | distance | nearest 10 of 5,000 | add a bin, and a router |");
    System.out.println("| --- | --- | --- | --- | --- |");
    lookUp("Grid", grid(false, 96));
    lookUp("Two storeys with times", storeys(72));
  }

  private static void compare(String name, Warehouse plain, Warehouse timed) {
    List<List<String>> lists = new ArrayList<>();
    Random random = new Random(1);
    for (int list = 0; list < LISTS; list++) {
      lists.add(sample(timed, PICKS, random));
    }
    double[] micros =
        fastest(
            LISTS,
            routing(plain, lists, route -> route.stops().size()),
            routing(timed, lists, route -> route.stops().size()),
            routing(timed, lists, route -> route.length() + route.seconds().orElseThrow()));
    System.out.printf(
        Locale.ROOT,
        "| %s | %.0f µs | %.0f µs | %.2f | %.0f µs |%n",
        name,
        micros[0],
        micros[1],
        micros[1] / micros[0],
        micros[2]);
  }

  private static IntToDoubleFunction routing(
      Warehouse warehouse, List<List<String>> lists, ToDoubleFunction<Route> reading) {
    PickRouter router = PickRouter.of(warehouse).prepare();
    return list -> reading.applyAsDouble(router.route(lists.get(list)));
  }

  private static void lookUp(String name, Warehouse warehouse) {
    List<String> bins = sample(warehouse, CANDIDATES, new Random(2));
    PickRouter.of(warehouse).prepare();
    IntToDoubleFunction adding =
        call -> {
          Warehouse.Builder more = warehouse.toBuilder();
          (warehouse.layout() instanceof StoreyLayout ? more.storey("0") : more)
              .location("new", "A1", 5);
          return PickRouter.of(more.build()).prepare().route(List.of("new")).length();
        };
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %.2f µs | %.0f µs | %.1f ms |%n",
        name,
        warehouse.codes().size(),
        fastest(CANDIDATES - 1, i -> warehouse.distance(bins.get(i), bins.get(i + 1)))[0],
        fastest(20, i -> warehouse.nearest(bins.get(i), bins, 10).size())[0],
        fastest(3, adding)[0] / 1000);
  }

  /** Microseconds a call. */
  private static double[] fastest(int calls, IntToDoubleFunction... contenders) {
    double[] micros = new double[contenders.length];
    Arrays.fill(micros, Double.MAX_VALUE);
    for (int round = 0; round < ROUNDS; round++) {
      for (int at = 0; at < contenders.length; at++) {
        long start = System.nanoTime();
        for (int call = 0; call < calls; call++) {
          if (Double.isNaN(contenders[at].applyAsDouble(call))) {
            throw new IllegalStateException("a call gave no result");
          }
        }
        micros[at] = Math.min(micros[at], (System.nanoTime() - start) / 1e3 / calls);
      }
    }
    return micros;
  }

  private static List<String> sample(Warehouse warehouse, int count, Random random) {
    List<String> codes = warehouse.codes();
    return random.ints(count, 0, codes.size()).mapToObj(codes::get).toList();
  }

  private static AisleLayout.Builder floor(int storey) {
    AisleLayout.Builder floor = AisleLayout.builder();
    for (int aisle = 0; aisle < AISLES; aisle++) {
      floor.aisle(Aisle.at("A" + aisle, aisle * PITCH).speed(IN_AISLES));
    }
    for (int cross = 0; cross <= BLOCKS[storey]; cross++) {
      floor.crossAisle("C" + cross, cross * (double) BAYS);
    }
    return floor;
  }

  private static Warehouse grid(boolean timed, int levels) {
    AisleLayout.Builder floor = floor(0).depot("A0", 0);
    return withBins(Warehouse.builder((timed ? floor.times(TIMES) : floor).build()), 0, levels)
        .build();
  }

  private static Warehouse storeys(int levels) {
    StoreyLayout.Builder site = StoreyLayout.builder().storey("0", floor(0)).storey("1", floor(1));
    for (int aisle : LIFT_AISLES) {
      Place foot = Place.onAisle("0", "A" + aisle, 0);
      site.link(
          Link.between("lift", foot, Place.onAisle("1", "A" + aisle, 0), 3).seconds(LIFT_SECONDS));
    }
    Warehouse.Builder bins =
        Warehouse.builder(site.depot(Place.onAisle("0", "A0", 0)).times(TIMES).build());
    return withBins(withBins(bins.storey("0"), 0, levels).storey("1"), 1, levels).build();
  }

  private static Warehouse.Builder withBins(Warehouse.Builder bins, int storey, int levels) {
    for (int aisle = 0; aisle < AISLES; aisle++) {
      for (int y = 1; y < BLOCKS[storey] * BAYS; y++) {
        for (int level = 1; level <= levels; level++) {
          String code = node(storey, aisle, y) + "-" + level;
          bins.location(code, "A" + aisle, y).level(code, String.valueOf(level));
        }
      }
    }
    return bins;
  }

  /** The two storeys as one graph with a node for each bay, whose lengths are their seconds. */
  private static Warehouse equalGraph() {
    GraphLayout.Builder graph = GraphLayout.builder().depot(node(0, 0, 0));
    for (int storey = 0; storey < BLOCKS.length; storey++) {
      for (int aisle = 0; aisle < AISLES; aisle++) {
        for (int y = 0; y <= BLOCKS[storey] * BAYS; y++) {
          graph.node(node(storey, aisle, y), aisle * PITCH, y);
          if (y > 0) {
            graph.edge(node(storey, aisle, y - 1), node(storey, aisle, y), 1 / IN_AISLES);
          }
          if (aisle > 0 && y % BAYS == 0) {
            graph.edge(node(storey, aisle - 1, y), node(storey, aisle, y), PITCH / ACROSS);
          }
        }
      }
    }
    for (int aisle : LIFT_AISLES) {
      graph.edge(node(0, aisle, 0), node(1, aisle, 0), LIFT_SECONDS);
    }
    Warehouse.Builder bins = Warehouse.builder(graph.build());
    for (String code : storeys(4).codes()) {
      bins.locationAtNode(code, code.substring(0, code.lastIndexOf('-')));
    }
    return bins.build();
  }

  private static String node(int storey, int aisle, int y) {
    return storey + "-" + aisle + "-" + y;
  }
}
