package io.pickpath.tests.plugin;

import static io.pickpath.tests.plugin.Samples.grid;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import io.pickpath.Closure;
import io.pickpath.Engine;
import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.RouteResult;
import io.pickpath.Stock;
import io.pickpath.Warehouse;
import io.pickpath.batch.Cart;
import io.pickpath.batch.CartKind;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderBatcher;
import io.pickpath.batch.OrderPool;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.PickFiles;
import io.pickpath.formats.Source;
import io.pickpath.formats.StockFiles;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.WarehouseFiles;
import io.pickpath.formats.batch.OrderFiles;
import io.pickpath.plugin.RoutingService;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Prints the engine, then an answer from each part of the product, so that two runtimes or
 * platforms can be compared line by line. It is written in Java 8, and compiled against the jar
 * under test as a host's code would be. Its argument is the folder of the examples.
 */
public final class Answers {
  private final Samples samples = new Samples();
  private final List<Warehouse> floors =
      Arrays.asList(grid(3, false), grid(9, false), grid(2, true), samples.mesh());
  private final Path examples;

  private Answers(Path examples) {
    this.examples = examples;
  }

  public static void main(String[] arguments) throws Exception {
    Answers answers = new Answers(Paths.get(arguments[0]));
    print("engine", PickRouter.of(grid(1, false)).engine());
    answers.floors();
    answers.solvers();
    answers.stock();
    answers.carts();
    answers.files();
    answers.service();
  }

  private void floors() {
    for (Warehouse warehouse : floors) {
      for (Engine engine : Engine.values()) {
        PickRouter router = PickRouter.builder(warehouse).engine(engine).build();
        List<List<String>> wave = new ArrayList<>();
        for (int size = 2; size < 36; size += 2) {
          wave.add(samples.draw(warehouse, size));
        }
        for (RouteResult result : router.routeAll(wave)) {
          print("wave", result.route());
        }
        print("priorities", router.route(samples.withPriorities(warehouse, 30)));
      }
    }
  }

  private void solvers() {
    Warehouse warehouse = grid(1, false);
    String names = "sweep branch-and-bound lk-java two-opt nearest-neighbour s-shape largest-gap";
    for (String solver : names.split(" ", -1)) {
      Route route =
          PickRouter.builder(warehouse).solver(solver).build().route(samples.draw(warehouse, 40));
      print(solver, route + " " + route.walk());
    }
    PickList.Builder closed = PickList.builder().close(Closure.crossAisle("c0", "a2", "a3"));
    samples.draw(warehouse, 20).forEach(closed::add);
    print("closure", PickRouter.of(warehouse).route(closed.build()));
  }

  /** Later lists find the stock drawn down, and some find it short. */
  private void stock() {
    for (Warehouse warehouse : floors) {
      List<PickList> lists = Arrays.asList(samples.items(4), samples.items(12), samples.items(20));
      Stock stock = samples.stock(warehouse);
      PickRouter router = PickRouter.builder(warehouse).allowShortages(true).build();
      for (RouteResult result : router.routeLists(lists, stock)) {
        print("stock", result.route() + " " + result.route().shortages());
      }
    }
  }

  private void carts() {
    for (Warehouse warehouse : Arrays.asList(floors.get(0), floors.get(3))) {
      List<Order> orders = samples.orders(warehouse, 40);
      OrderBatcher.Builder batcher = OrderBatcher.builder(PickRouter.of(warehouse)).effort(0.05);
      batcher.cart(CartKind.builder("large").count(2).totes(8).toteVolume(8).build());
      batcher.cart(CartKind.builder("small").totes(4).maxWeight(15).build());
      batcher
          .build()
          .plan(orders)
          .carts()
          .forEach(cart -> print("batch", cart + " " + cart.picks()));
      OrderPool pool = batcher.build().newPool();
      orders.forEach(pool::add);
      print("pool", pool.next().get() + " " + pool.next("small").get() + " " + pool.waiting());
    }
  }

  private void files() throws IOException {
    for (String example : Arrays.asList("", "graph", "rules")) {
      Path folder = examples.resolve(example);
      Path locations = example.equals("rules") ? null : folder.resolve("locations.csv");
      PickRouter router =
          PickRouter.of(WarehouseFiles.read(folder.resolve("layout.json"), locations));
      for (NamedList list : PickFiles.read(folder.resolve("picks.csv")).lists()) {
        print("file", router.route(list.toBuilder().build()));
      }
    }
    Warehouse main =
        WarehouseFiles.read(examples.resolve("layout.json"), examples.resolve("locations.csv"));
    Stock stock = StockFiles.read(examples.resolve("stock/stock.csv"), main);
    Source items = Source.of(examples.resolve("stock/picks.csv"));
    NamedList first = PickFiles.readItems(items, TableOptions.defaults()).lists().get(0);
    print("bins", PickRouter.of(main).route(first.toBuilder().build(), stock));
    TableOptions byLot =
        TableOptions.builder()
            .match("Lot")
            .match("Owner")
            .column("rank", "Expiry")
            .where("Status=OK")
            .build();
    Stock lots = StockFiles.read(Source.of(examples.resolve("lots/stock.csv")), main, byLot);
    TableOptions matched = TableOptions.builder().match("Lot").match("Owner").build();
    PickList.Builder restricted =
        PickFiles.readItems(Source.of(examples.resolve("lots/picks.csv")), matched)
            .lists()
            .get(0)
            .toBuilder();
    PickRouter lenient = PickRouter.builder(main).allowShortages(true).build();
    lenient.preview(restricted.build(), lots).stops().forEach(stop -> print("rows", stop.rows()));
    restricted.startAnywhere().endAnywhere().close(Closure.aisle("D"));
    print("blocked", lenient.route(restricted.build(), lots).blockingClosures(1));
    print("workbook", PickFiles.read(workbook()).lists().get(0).toBuilder().build().codes());
    Source streamed = Source.of(workbook().toUri().toURL());
    print("streamed", PickFiles.read(streamed, TableOptions.defaults()).lists().size());
    Path copy =
        Files.copy(examples.resolve("picks.csv"), Paths.get("picks.json"), REPLACE_EXISTING);
    for (Path layout : Arrays.asList(copy, Files.write(Paths.get("empty.json"), new byte[0]))) {
      try {
        WarehouseFiles.read(layout, null);
      } catch (InvalidInputException refused) {
        print("refusal", refused.getMessage());
      }
    }
  }

  @SuppressWarnings({"unchecked", "BanSerializableRead"})
  private void service() throws IOException, ClassNotFoundException {
    String json =
        "{'version': 1, 'warehouses': {'main': {'layout': '%slayout.json', 'locations':"
            + " '%<slocations.csv'}}}";
    String folder = examples.toAbsolutePath().toString().replace('\\', '/') + "/";
    Path file = Paths.get("answers.json");
    Files.write(file, String.format(json.replace('\'', '"'), folder).getBytes(UTF_8));
    try (RoutingService routing = RoutingService.open(Source.of(file.toUri().toURL()))) {
      List<Order> orders = OrderFiles.read(examples.resolve("orders.csv")).orders();
      for (Cart cart : routing.batch("main", orders, carts -> carts.maxOrders(4)).carts()) {
        print("cart", cart.orders() + " " + cart.route());
      }
      List<String> lines = Arrays.asList("F-08", "B-02", "G-02", "A-10");
      print("numbers", routing.sequenceNumbers("main", lines, lines::indexOf, code -> code));
      ByteArrayOutputStream stored = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(stored)) {
        out.writeObject(routing.comparator("main", lines, code -> code));
      }
      lines.sort(
          (Comparator<String>)
              new ObjectInputStream(new ByteArrayInputStream(stored.toByteArray())).readObject());
      print("comparator", lines);
      routing.reload();
      print("routes", routing.metrics().routes());
    }
  }

  private static Path workbook() throws IOException {
    String row = "<row><c t='inlineStr'><is><t>%s</t></is></c></row>";
    String[] parts = {
      "xl/workbook.xml",
      "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
          + "<sheets><sheet name='Picks' r:id='a'/></sheets></workbook>",
      "xl/_rels/workbook.xml.rels",
      "<Relationships><Relationship Id='a' Type='/worksheet' Target='s.xml'/></Relationships>",
      "xl/s.xml",
      String.format(
          "<worksheet><sheetData>" + row + row + "</sheetData></worksheet>", "location", "A-01")
    };
    Path file = Paths.get("answers.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (int part = 0; part < parts.length; part += 2) {
        zip.putNextEntry(new ZipEntry(parts[part]));
        zip.write(parts[part + 1].getBytes(UTF_8));
      }
    }
    return file;
  }

  private static void print(String what, Object answer) {
    System.out.println(what + "=" + answer);
  }
}
