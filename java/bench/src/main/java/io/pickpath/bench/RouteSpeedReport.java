package io.pickpath.bench;

import io.pickpath.Engine;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.RouteResult;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * Prints the routing tables of {@code docs/reference/performance.md}. The arguments are a table and
 * then shapes such as {@code 3x8x100/50} or {@code 3x20x40/50/GRAPH}, if not its usual ones.
 */
final class RouteSpeedReport {
  private static final List<String> SWEPT =
      List.of(
          "3x8x100/7",
          "3x8x100/50",
          "3x23x500/200",
          "5x20x100/50",
          "3x20x40/50",
          "3x20x40/50/GRAPH",
          "3x20x40/150/GRAPH",
          "1x21x40/50/VEE",
          "2x12x30/50/STOREYS",
          "3x12x30/50/MEZZANINE",
          "3x20x40/50/CLOSED",
          "3x20x40/50/FREE_END",
          "3x20x40/50/PRIORITY",
          "3x20x40/150/PRIORITY");
  private static final List<String> ONE_WAY =
      Stream.of("3x20x40/50/", "3x20x40/150/")
          .flatMap(
              size ->
                  Stream.of(
                          "LANE",
                          "ONE_WAY_2",
                          "ONE_WAY_5",
                          "ONE_WAY_10",
                          "ONE_WAY",
                          "ONE_WAY_CROSS")
                      .map(kind -> size + kind))
          .toList();
  private static final List<String> SEARCHED =
      List.of(
          "5x20x100/50/ONE_WAY", "7x20x100/50", "11x20x100/50", "11x20x100/150", "11x40x30/300");

  /** Slow shapes get through only so many lists in a round. */
  private static final long MOST_NANOS_FOR_LISTS = 1_500_000_000;

  private static final int FEWEST_LISTS = 16;
  private static final int PEER_PICKS = 1000;

  private RouteSpeedReport() {}

  static void run(String[] arguments) {
    List<String> shapes =
        List.of(arguments).subList(Math.min(1, arguments.length), arguments.length);
    switch (arguments.length == 0 ? "" : arguments[0]) {
      case "swept" -> compare(shapes.isEmpty() ? SWEPT : shapes);
      case "one-way" -> compare(shapes.isEmpty() ? ONE_WAY : shapes);
      case "searched" -> compare(shapes.isEmpty() ? SEARCHED : shapes);
      case "twins" -> twins(shapes);
      case "threads" -> threads(shapes.isEmpty() ? List.of("3x8x100/50", "5x20x100/50") : shapes);
      case "first", "first-prepared" ->
          first(
              shapes.isEmpty() ? "3x20x40/50/GRAPH" : shapes.get(0), !arguments[0].equals("first"));
      default ->
          throw new IllegalArgumentException(
              "usage: route swept|one-way|searched|twins|threads|first|first-prepared [SHAPE...]");
    }
  }

  private static void compare(List<String> shapes) {
    header(
        "shape | OR-Tools | its excess | single call | p99 | times faster | in a wave | times"
            + " faster | proven");
    for (String shape : shapes) {
      Workload work = new Workload(shape);
      PickRouter router = work.router("auto", Engine.NATIVE).build();
      int lists = affordable(work, router);
      int peerLists = Math.max(1, Math.min(lists, PEER_PICKS / work.picks()));
      IntToDoubleFunction orTools = work.peer(peerLists);
      Contender peer = new Contender(peerLists, orTools);
      Contender single = single(work, router, lists);
      Contender wave = wave(work, router, lists);
      Contender.race(peer, single, wave);
      List<Route> routes = work.wave(router, lists).stream().map(RouteResult::route).toList();
      double excess = 0;
      for (int list = 0; list < peerLists; list++) {
        excess += 100 * (orTools.applyAsDouble(list) / routes.get(list).length() - 1) / peerLists;
      }
      row(
          "`%s` | %,.0f | %.1f%% | %,.1f | %,.1f | %,.0f | %,.1f | %,.0f | %,d of %,d",
          shape,
          peer.meanMicros(),
          excess,
          single.meanMicros(),
          single.percentileMicros(99),
          peer.meanMicros() / single.meanMicros(),
          wave.meanMicros() / lists,
          peer.meanMicros() / wave.meanMicros() * lists,
          routes.stream().filter(Route::isOptimal).count(),
          lists);
    }
  }

  private static void twins(List<String> shapes) {
    header("solver | shape | single call: Java | C | gain | in a wave: Java | C | gain");
    for (String shape :
        shapes.isEmpty()
            ? List.of("3x8x100/7", "11x20x100/12", "3x8x100/50", "3x20x40/50/GRAPH", "5x20x100/50")
            : shapes) {
      Workload work = new Workload(shape);
      PickRouter inJava = work.router("auto", Engine.JAVA).build();
      PickRouter inC = work.router("auto", Engine.NATIVE).build();
      int lists = affordable(work, inJava) / 4;
      Contender[] timed = {
        single(work, inJava, lists), single(work, inC, lists),
        wave(work, inJava, lists), wave(work, inC, lists)
      };
      Contender.race(timed);
      row(
          "`%s` | `%s` | %,.1f | %,.1f | %.1f | %,.1f | %,.1f | %.1f",
          work.single(inC, 0).solver(),
          shape,
          timed[0].meanMicros(),
          timed[1].meanMicros(),
          timed[0].meanMicros() / timed[1].meanMicros(),
          timed[2].meanMicros() / lists,
          timed[3].meanMicros() / lists,
          timed[2].meanMicros() / timed[3].meanMicros());
    }
  }

  private static void threads(List<String> shapes) {
    header("shape | gain from a second thread");
    ExecutorService second = Executors.newSingleThreadExecutor();
    try {
      for (String shape : shapes) {
        Workload work = new Workload(shape);
        PickRouter.Builder router = work.router("auto", Engine.NATIVE);
        int lists = affordable(work, router.build());
        Contender one = wave(work, router.build(), lists);
        Contender two = wave(work, router.executor(second, 2).build(), lists);
        Contender.race(one, two);
        row("`%s` | %.1f", shape, one.meanMicros() / two.meanMicros());
      }
    } finally {
      second.shutdown();
    }
  }

  /** Only the first shape in a JVM is cold, so this takes one. */
  private static void first(String shape, boolean isPrepared) {
    header("shape | prepare, ms | first call, ms | slowest of the next 99, ms");
    Workload work = new Workload(shape);
    PickRouter router = work.router("auto", Engine.NATIVE).build();
    double preparing = isPrepared ? millis(router::prepare) : 0;
    double first = millis(() -> work.single(router, 0));
    double slowest = 0;
    for (int list = 1; list < 100; list++) {
      int next = list;
      slowest = Math.max(slowest, millis(() -> work.single(router, next)));
    }
    row("`%s` | %,.0f | %.1f | %.1f", shape, preparing, first, slowest);
  }

  private static double millis(Runnable call) {
    long start = System.nanoTime();
    call.run();
    return (System.nanoTime() - start) / 1e6;
  }

  private static int affordable(Workload work, PickRouter router) {
    work.single(router, 0);
    int lists = 0;
    long start = System.nanoTime();
    while (lists < FEWEST_LISTS
        || (lists < Workload.LISTS && System.nanoTime() - start < MOST_NANOS_FOR_LISTS)) {
      work.single(router, lists++);
    }
    return lists;
  }

  private static Contender single(Workload work, PickRouter router, int lists) {
    return new Contender(lists, list -> work.single(router, list).length());
  }

  private static Contender wave(Workload work, PickRouter router, int lists) {
    return new Contender(1, once -> work.wave(router, lists).get(lists - 1).route().length());
  }

  private static void header(String columns) {
    System.out.println("| " + columns + " |");
    System.out.println("| --- ".repeat(columns.split("\\|", -1).length) + "|");
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void row(String format, Object... cells) {
    System.out.println("| " + String.format(Locale.ROOT, format, cells) + " |");
  }
}
