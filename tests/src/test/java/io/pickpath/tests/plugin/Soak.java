package io.pickpath.tests.plugin;

import io.pickpath.AisleLayout;
import io.pickpath.Engine;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.RouteResult;
import io.pickpath.Stop;
import io.pickpath.Warehouse;
import io.pickpath.plugin.RoutingService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Routes as many lists as its argument says on eight threads with 256 KB stacks, which also swap
 * between two layouts. It fails if an answer is not what one thread in pure Java gives on either
 * layout, or if resident memory grows. Give it a fixed heap, so that all growth is a leak.
 */
public final class Soak {
  private static final int THREADS = 8;
  private static final int ROUNDS = 10;
  private static final int WARM_UP_ROUNDS = 3;
  private static final int LISTS = 1000;
  private static final int WAVE = 50;
  private static final int AISLES = 8;
  private static final long ALLOWED_GROWTH_KB = 8 * 1024;

  private final List<PickList> lists = new ArrayList<>();
  private final long[][] expected = new long[2][];
  private final RoutingService service;

  private Soak(RoutingService service) {
    this.service = service;
    Random random = new Random(1);
    for (int i = 0; i < LISTS; i++) {
      lists.add(list(random, i));
    }
    for (int layout = 0; layout < 2; layout++) {
      PickRouter alone = PickRouter.builder(warehouse(layout)).engine(Engine.JAVA).build();
      expected[layout] = lists.stream().map(alone::route).mapToLong(Soak::digest).toArray();
    }
    service.put("soak", warehouse(0));
  }

  public static void main(String[] arguments) throws Exception {
    Path file = Files.createTempFile("soak", ".json");
    Files.writeString(file, "{\"version\": 1, \"warehouses\": {}}");
    ExecutorService threads =
        Executors.newFixedThreadPool(THREADS, work -> new Thread(null, work, "soak", 256 * 1024));
    try (RoutingService service = RoutingService.open(file)) {
      new Soak(service).run(threads, Long.parseLong(arguments[0]));
    } finally {
      threads.shutdownNow();
      Files.delete(file);
    }
  }

  private void run(ExecutorService threads, long routes) throws Exception {
    long share = (routes + ROUNDS * THREADS - 1) / (ROUNDS * THREADS);
    long[] resident = new long[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      List<Future<?>> running = new ArrayList<>();
      for (int thread = 0; thread < THREADS; thread++) {
        int seed = round * THREADS + thread;
        running.add(threads.submit(() -> work(seed, share)));
      }
      for (Future<?> work : running) {
        work.get();
      }
      resident[round] = residentKilobytes();
    }
    System.out.println("engine=" + service.engine());
    System.out.println("routes=" + service.metrics().routes());
    System.out.println("swaps=" + service.metrics().swaps());
    System.out.println("residentKilobytes=" + Arrays.toString(resident));
    long growth = resident[ROUNDS - 1] - resident[WARM_UP_ROUNDS - 1];
    if (growth > ALLOWED_GROWTH_KB) {
      throw new AssertionError("resident memory grew by " + growth + " KB");
    }
  }

  private void work(int seed, long routes) {
    Random random = new Random(seed);
    for (long done = 0; done < routes; done += 2 * WAVE) {
      int first = random.nextInt(LISTS - WAVE + 1);
      List<PickList> wave = lists.subList(first, first + WAVE);
      verify(first, service.routeLists("soak", wave).stream().map(RouteResult::route).toList());
      for (int i = first; i < first + WAVE; i++) {
        verify(i, List.of(service.route("soak", lists.get(i))));
      }
      if (random.nextInt(20) == 0) {
        service.put("soak", warehouse(random.nextInt(2)));
      }
    }
  }

  /** All routes of one call must come from one layout. */
  private void verify(int first, List<Route> routes) {
    long[] digests = routes.stream().mapToLong(Soak::digest).toArray();
    for (long[] layout : expected) {
      if (Arrays.equals(digests, 0, digests.length, layout, first, first + digests.length)) {
        return;
      }
    }
    throw new AssertionError("a wrong route among " + routes.size() + " from list " + first);
  }

  private static long digest(Route route) {
    long digest = Double.doubleToLongBits(route.length());
    for (Stop stop : route.stops()) {
      digest = digest * 1_000_003 + stop.lineIndex();
    }
    return digest;
  }

  /** Mostly plain tours; open ends and priorities bring in the other native solvers. */
  private static PickList list(Random random, int index) {
    PickList.Builder list = PickList.builder();
    boolean ranked = index % 100 == 0;
    for (int picks = 1 + random.nextInt(24); picks > 0; picks--) {
      list.add(random.nextInt(AISLES) + "-" + random.nextInt(30), ranked ? picks % 2 : 0);
    }
    return (index % 20 == 1 ? list.endAnywhere() : list).build();
  }

  private static Warehouse warehouse(int variant) {
    AisleLayout.Builder layout = AisleLayout.builder();
    for (int aisle = 0; aisle < AISLES; aisle++) {
      layout.aisle("a" + aisle, aisle * (2.5 + variant));
    }
    layout.crossAisle("front", 0).crossAisle("middle", 15 + 3 * variant).crossAisle("back", 30);
    Warehouse.Builder warehouse = Warehouse.builder(layout.depot("a" + 3 * variant, 0).build());
    for (int aisle = 0; aisle < AISLES; aisle++) {
      for (int bay = 0; bay < 30; bay++) {
        warehouse.location(aisle + "-" + bay, "a" + aisle, bay + 0.5);
      }
    }
    return warehouse.build();
  }

  private static long residentKilobytes() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("VmRSS:"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
        .sum();
  }
}
