package io.pickpath.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.AisleLayout;
import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.RouteResult;
import io.pickpath.Warehouse;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderPool;
import io.pickpath.formats.WarehouseFiles;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class RoutingServiceTest {
  private static final List<String> B1 = List.of("B1");
  private static final List<List<String>> WAVE = Collections.nCopies(5000, B1);

  private ServiceFiles files;
  private RoutingService service;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    files = new ServiceFiles(folder).withAisleAt(3);
    Path file =
        files.configure("'north': " + ServiceFiles.ENTRY + ", 'south': " + ServiceFiles.ENTRY);
    service = ServiceLoader.load(RoutingServiceFactory.class).findFirst().orElseThrow().open(file);
  }

  @AfterEach
  void close() {
    service.close();
  }

  @Test
  void sequenceAndComparatorGiveTheWalkingOrder() {
    List<String> lines = List.of("B9 bolts", "A1 nuts", "B1 pins", "A9 nails", "A1 rivets");
    List<String> walked = service.sequence("north", lines, RoutingServiceTest::bin);
    List<String> bins = walked.stream().map(RoutingServiceTest::bin).toList();
    assertEquals(Set.copyOf(lines), Set.copyOf(walked));
    assertEquals(26, service.route("north", bins).lengthAsGiven());

    List<String> sorted = new ArrayList<>(lines);
    sorted.add(0, "Z0 not routed");
    sorted.sort(service.comparator("north", lines, RoutingServiceTest::bin));
    assertEquals("Z0 not routed", sorted.remove(5));
    assertEquals(walked, sorted);
  }

  @Test
  void routesOpenListsAndTheRestOfAList() {
    PickList list = PickList.builder().add("A9").add("B1").endAnywhere().build();
    assertEquals(4 + 13, service.route("north", list).length());
    assertEquals(4 + 13, service.routeLists("north", List.of(list)).get(0).route().length());
    assertEquals(13, service.reroute("north", list, Set.of(0), "A9").length());
  }

  @Test
  void batchesOrdersAndCountsTheCarts() {
    List<Order> orders = new ArrayList<>();
    for (String bin : List.of("A1", "B1", "A1", "B1", "nowhere")) {
      orders.add(Order.of("order " + orders.size(), List.of(bin)));
    }
    BatchPlan plan = service.batch("north", orders, carts -> carts.maxOrders(2));
    assertEquals(2 + 8, plan.length());
    assertEquals(2, service.metrics("north").routes());
    assertEquals(1, service.metrics("north").failures());
  }

  @Test
  void aPoolHandsOutTheMostUrgentOrderFirst() {
    OrderPool pool = service.newPool("north", carts -> carts.totes(1));
    pool.add(Order.of("undated", List.of("A1")));
    pool.add(Order.builder("due").line("B1").due(1).build());
    assertEquals(8, pool.next().orElseThrow().route().length());
    assertEquals(1, pool.size());
  }

  @Test
  void reloadSwapsOneWarehouseOrAll() throws IOException {
    files.withAisleAt(5);
    service.reload("south");
    assertEquals(List.of(8.0, 12.0), List.of(lengthIn("north"), lengthIn("south")));

    service.put("coded", coded(7));
    files.configure("'north': " + ServiceFiles.ENTRY + ", 'east': " + ServiceFiles.ENTRY);
    service.reload();
    assertEquals(Set.of("north", "east", "coded"), service.warehouses());
    assertEquals(List.of(12.0, 16.0), List.of(lengthIn("north"), lengthIn("coded")));
    assertEquals(3, service.metrics().swaps());
    assertEquals(2, service.metrics("north").routes(), "counts outlast a swap");
  }

  @Test
  void aBadFileChangesNothing() throws IOException {
    files.withAisleAt(5).write("bad.json", "{'version': 1, 'aisles': [");
    files.configure("'north': " + ServiceFiles.ENTRY + ", 'south': {'layout': 'bad.json'}");
    assertThrows(InvalidInputException.class, service::reload);
    assertThrows(InvalidInputException.class, () -> service.reload("south"));
    assertThrows(InvalidInputException.class, () -> service.reload("west"));
    assertEquals(List.of(8.0, 8.0), List.of(lengthIn("north"), lengthIn("south")));
    assertEquals(3, service.metrics().refusedSwaps());
    assertEquals(2, service.metrics("south").refusedSwaps());
    assertEquals(0, service.metrics().swaps());
  }

  @Test
  void aWarehouseWithoutLocationsIsBad() throws IOException {
    files.write("bins.csv", "location,aisle,y\n");
    String message = assertThrows(InvalidInputException.class, service::reload).getMessage();
    assertTrue(message.contains("'bins.csv' lists no location"), message);
    files.configure("'north': {'layout': 'layout.json'}");
    message = assertThrows(InvalidInputException.class, service::reload).getMessage();
    assertTrue(message.contains("'north' has no locations"), message);
    assertEquals(8, lengthIn("north"));
  }

  @Test
  void aLayoutThatTheSolverRefusesIsBad() throws IOException {
    files.configure(
        "'north': {'layout': 'layout.json', 'locations': 'bins.csv', 'solver': 's-shape'}");
    service.reload();
    Path layout = files.folder().resolve("layout.json");
    files.write("layout.json", Files.readString(layout).replace("3.0}", "3, 'oneWay': 'up'}"));
    String message = assertThrows(InvalidInputException.class, service::reload).getMessage();
    assertTrue(message.contains("one-way"), message);
    Warehouse oneWay = WarehouseFiles.read(layout, files.folder().resolve("bins.csv"));
    assertThrows(InvalidInputException.class, () -> service.put("north", oneWay));
    assertEquals(8, lengthIn("north"));
  }

  @Test
  void putKeepsTheConfiguredSettings() throws IOException {
    files.configure(
        "'north': {'layout': 'layout.json', 'locations': 'bins.csv', 'keepUnknownLocations':"
            + " true}");
    service.reload();
    service.put("north", coded(7));
    assertEquals(16, service.route("north", List.of("B1", "nowhere")).length());
  }

  @Test
  void countsRoutesFailuresAndLatency() {
    lengthIn("north");
    List<RouteResult> wave = service.routeAll("south", List.of(B1, List.of("nowhere"), B1));
    assertFalse(wave.get(1).isRouted());
    assertThrows(InvalidInputException.class, () -> service.route("north", List.of("nowhere")));
    String message = assertThrows(InvalidInputException.class, () -> lengthIn("nort")).getMessage();
    assertTrue(message.contains("Did you mean 'north'"), message);

    Metrics all = service.metrics();
    assertEquals(
        List.of(3L, 3L, 4L, 0L, 0L),
        List.of(all.routes(), all.failures(), all.calls(), all.fallbacks(), all.unprovenRoutes()));
    assertEquals(2, service.metrics("south").routes());
    assertEquals(all.maxLatency(), all.latencyPercentile(100));
    assertTrue(all.totalLatency().compareTo(all.maxLatency()) > 0);
    assertThrows(IllegalArgumentException.class, () -> all.latencyPercentile(Double.NaN));
  }

  @Test
  void closingDuringAWaveLetsItFinish() throws IOException {
    AtomicInteger tasks = new AtomicInteger();
    reopenWith(
        task -> {
          tasks.incrementAndGet();
          service.close();
          task.run();
        });
    assertTrue(
        service.routeAll("north", WAVE).stream().allMatch(result -> result.route().length() == 8));
    assertTrue(tasks.get() > 0, "the host's executor is used");
    assertEquals(WAVE.size(), service.metrics().routes());
    assertThrows(IllegalStateException.class, () -> lengthIn("north"));
    assertThrows(IllegalStateException.class, service::reload);
  }

  @Test
  void aFullExecutorDoesNotFailAWave() throws IOException {
    reopenWith(
        task -> {
          throw new RejectedExecutionException("full");
        });
    assertTrue(service.routeAll("north", WAVE).stream().allMatch(RouteResult::isRouted));
  }

  @Test
  @Timeout(60)
  void swappingAndClosingLetGoOfTheWarehouse() throws InterruptedException {
    WeakReference<Warehouse> swapped = putAndUse();
    WeakReference<Warehouse> closed = putAndUse();
    awaitCollection(swapped);
    assertTrue(!closed.refersTo(null), "the one in use stays");
    service.close();
    awaitCollection(closed);
  }

  /**
   * One collection may miss it, such as while the compiler holds it. A leak ends in the timeout.
   */
  private static void awaitCollection(WeakReference<?> reference) throws InterruptedException {
    while (!reference.refersTo(null)) {
      System.gc();
      Thread.sleep(1);
    }
  }

  private WeakReference<Warehouse> putAndUse() {
    Warehouse warehouse = coded(7);
    service.put("north", warehouse);
    assertEquals(16, lengthIn("north"));
    return new WeakReference<>(warehouse);
  }

  private void reopenWith(Executor executor) throws IOException {
    String text =
        "{'version': 1, 'parallelism': 4, 'warehouses': {'north': " + ServiceFiles.ENTRY + "}}";
    service = RoutingService.open(files.write("pickpath.json", text), executor);
  }

  private double lengthIn(String warehouse) {
    return service.route(warehouse, B1).length();
  }

  private static String bin(String line) {
    return line.substring(0, 2);
  }

  private static Warehouse coded(double x) {
    AisleLayout layout =
        AisleLayout.builder()
            .aisle("A", 0)
            .aisle("B", x)
            .crossAisle("front", 0)
            .crossAisle("back", 10)
            .depot("A", 0)
            .build();
    return Warehouse.builder(layout).location("B1", "B", 1).build();
  }
}
