package io.pickpath.tests.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.Stock;
import io.pickpath.Warehouse;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Order;
import io.pickpath.formats.WarehouseFiles;
import io.pickpath.plugin.RoutingService;
import io.pickpath.plugin.RoutingServiceFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.MapPropertySource;

/** Runs each snippet of docs/guides/integration.md, with the configuration file shown there. */
class IntegrationGuideIT {
  record PickLine(long id, String sku, String bin) {}

  @Configuration
  static class Routing {
    @Bean
    RoutingService routingService(@Value("${pickpath.config}") String file) {
      return RoutingService.open(Path.of(file));
    }
  }

  private final List<PickLine> lines = new ArrayList<>();
  private Path configuration;

  @BeforeEach
  void writeFiles(@TempDir Path folder) throws IOException {
    configuration =
        Files.writeString(SmallSite.write(folder), snippets("integration", "json").get(0));
    for (String bin : SmallSite.PICKS.split(",", -1)) {
      lines.add(new PickLine(700 + lines.size(), "sku " + lines.size(), bin));
    }
  }

  @Test
  void everyJavaSnippetStandsInThisFile() throws IOException {
    assertSnippetsStandIn(
        "integration", "tests/src/test/java/" + getClass().getName().replace('.', '/') + ".java");
  }

  @Test
  void theSnippetsForServersStandInWhatTheHostTestsRun() throws IOException {
    String example = "examples/spring-boot/src/main/java/example/wms/";
    assertSnippetsStandIn(
        "servers",
        example + "Wms.java",
        example + "WarehouseTables.java",
        "tests/hosts/RouteServlet.java");
  }

  @Test
  void plainJava() {
    List<PickLine> walked = sequenced();
    assertEquals(Set.copyOf(lines), Set.copyOf(walked));
    assertShortest(walked);
  }

  private List<PickLine> sequenced() {
    try (RoutingService routing = RoutingService.open(configuration)) {
      return routing.sequence("main", lines, PickLine::bin);
    }
  }

  @Test
  void serviceLoaderAndComparator() {
    Executor executor = Runnable::run;
    RoutingService routing =
        ServiceLoader.load(RoutingServiceFactory.class)
            .findFirst()
            .orElseThrow()
            .open(configuration, executor);
    Comparator<PickLine> walkingOrder = routing.comparator("main", lines, PickLine::bin);
    lines.sort(walkingOrder);
    routing.close();
    assertShortest(lines);
  }

  @Test
  void sequenceNumbers() {
    try (RoutingService routing = RoutingService.open(configuration)) {
      Map<Long, Integer> numbers =
          routing.sequenceNumbers("main", lines, PickLine::id, PickLine::bin);
      lines.sort(Comparator.comparing(line -> numbers.get(line.id())));
    }
    assertShortest(lines);
  }

  @Test
  void fixedOrder() {
    List<String> allBins = lines.stream().map(PickLine::bin).toList();
    try (RoutingService routing = RoutingService.open(configuration)) {
      Comparator<PickLine> alwaysTheSame = routing.fixedOrder("main", allBins, PickLine::bin);
      lines.sort(alwaysTheSame);
    }
    assertShortest(lines);
  }

  @Test
  void springBean() {
    RoutingService routing;
    try (var context = new AnnotationConfigApplicationContext()) {
      Map<String, Object> properties = Map.of("pickpath.config", configuration.toString());
      context
          .getEnvironment()
          .getPropertySources()
          .addFirst(new MapPropertySource("test", properties));
      context.register(Routing.class);
      context.refresh();
      routing = context.getBean(RoutingService.class);
      assertShortest(routing.sequence("main", lines, PickLine::bin));
    }
    assertThrows(IllegalStateException.class, routing::warehouses);
  }

  @Test
  void batching() {
    List<Order> orders =
        lines.stream().map(line -> Order.of(line.sku(), List.of(line.bin()))).toList();
    try (RoutingService routing = RoutingService.open(configuration)) {
      BatchPlan plan = routing.batch("main", orders, carts -> carts.maxOrders(12).maxWeight(80));
      assertEquals(Double.parseDouble(SmallSite.SHORTEST), plan.length());
    }
  }

  @Test
  void withoutAFile() {
    Warehouse warehouse =
        WarehouseFiles.read(
            configuration.resolveSibling("layout.json"),
            configuration.resolveSibling("locations.csv"));
    RoutingService routing = RoutingService.open();
    routing.put("main", warehouse, router -> router.keepUnknownLocations(true));
    assertEquals(4, routing.route("main", List.of("A-02", "nowhere")).length());
    routing.close();
  }

  @Test
  void fromWhereThePickerStands() {
    try (RoutingService routing = RoutingService.open(configuration)) {
      List<PickLine> walked =
          routing.sequence("main", lines, PickLine::bin, walk -> walk.start("D-19").end("A-01"));
      assertEquals("D-18", walked.get(0).bin());
    }
  }

  @Test
  void theRouter() {
    List<String> bins = lines.stream().map(PickLine::bin).toList();
    try (RoutingService routing = RoutingService.open(configuration)) {
      PickRouter router = routing.router("main");
      Route hurried = router.within(Duration.ofMillis(20)).route(bins);
      List<String> nearest = router.warehouse().nearest("D-19", bins, 3);
      assertEquals(bins.size(), hurried.stops().size());
      assertEquals(List.of("D-18", "D-14", "D-10"), nearest);
    }
  }

  @Test
  void theNextCartInACluster() {
    List<Order> orders = List.of(Order.builder("O1").item("glue", 2).build());
    Stock stock = Stock.builder().add("glue", "D-18", 5).add("glue", "A-02", 5).build();
    try (RoutingService routing = RoutingService.open(configuration)) {
      BatchPlan next = routing.batch("main", orders, carts -> carts.totes(12).stock(stock).next(1));
      assertEquals(4, next.length());
    }
  }

  @Test
  void aBadReload() throws IOException {
    List<String> log = new ArrayList<>();
    try (RoutingService routing = RoutingService.open(configuration)) {
      Files.writeString(configuration.resolveSibling("layout.json"), "{");
      try {
        routing.reload("main");
      } catch (InvalidInputException bad) {
        log.add("still on the old layout: " + bad.getMessage());
      }
      assertEquals(lines.size(), routing.sequence("main", lines, PickLine::bin).size());
    }
    assertTrue(log.get(0).contains("layout.json, line 1"), log.get(0));
  }

  private void assertShortest(List<PickLine> walked) {
    try (RoutingService routing = RoutingService.open(configuration)) {
      double length =
          routing.route("main", walked.stream().map(PickLine::bin).toList()).lengthAsGiven();
      assertEquals(Double.parseDouble(SmallSite.SHORTEST), length);
    }
  }

  private static void assertSnippetsStandIn(String guide, String... files) throws IOException {
    StringBuilder source = new StringBuilder();
    for (String file : files) {
      source.append(Files.readString(Jvm.ROOT.resolve(file)).replaceAll("\\s", ""));
    }
    assertFalse(snippets(guide, "java").isEmpty());
    for (String snippet : snippets(guide, "java")) {
      assertTrue(source.indexOf(snippet.replaceAll("\\s", "")) >= 0, snippet);
    }
  }

  private static List<String> snippets(String guide, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Jvm.ROOT.resolve("docs/guides/" + guide + ".md")))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
