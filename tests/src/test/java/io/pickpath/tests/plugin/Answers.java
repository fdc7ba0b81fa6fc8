package io.pickpath.tests.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pickpath.Aisle;
import io.pickpath.AisleLayout;
import io.pickpath.Closure;
import io.pickpath.Direction;
import io.pickpath.Engine;
import io.pickpath.GraphLayout;
import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.RouteResult;
import io.pickpath.Warehouse;
import io.pickpath.batch.Cart;
import io.pickpath.batch.Order;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.PickFiles;
import io.pickpath.formats.Source;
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
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Prints the engine, then an answer from each part of the product, so that two runtimes or
 * platforms can be compared line by line. It is written in Java 8, and compiled against the jar
 * under test as a host's code would be. Its argument is the folder of the examples.
 */
public final class Answers {
  private final Random random = new Random(1);
  private final Path examples;

  private Answers(Path examples) {
    this.examples = examples;
  }

  public static void main(String[] arguments) throws Exception {
    Answers answers = new Answers(Paths.get(arguments[0]));
    print("engine", PickRouter.of(grid(1, false)).engine());
    answers.floors();
    answers.solvers();
    answers.files();
    answers.service();
  }

  private void floors() {
    for (Warehouse warehouse :
        Arrays.asList(grid(3, false), grid(9, false), grid(2, true), mesh())) {
      for (Engine engine : Engine.values()) {
        PickRouter router = PickRouter.builder(warehouse).engine(engine).build();
        List<List<String>> wave = new ArrayList<>();
        for (int size = 2; size < 36; size += 2) {
          wave.add(draw(warehouse, size));
        }
        for (RouteResult result : router.routeAll(wave)) {
          print("wave", result.route());
        }
        PickList.Builder list = PickList.builder().endAnywhere();
        draw(warehouse, 30).forEach(code -> list.add(code, random.nextInt(3)));
        print("priorities", router.route(list.build()));
      }
    }
  }

  private void solvers() {
    Warehouse warehouse = grid(1, false);
    String names = "sweep branch-and-bound lk-java two-opt nearest-neighbour s-shape largest-gap";
    for (String solver : names.split(" ", -1)) {
      Route route = PickRouter.builder(warehouse).solver(solver).build().route(draw(warehouse, 40));
      print(solver, route + " " + route.walk());
    }
    PickList.Builder closed = PickList.builder().close(Closure.crossAisle("c0", "a2", "a3"));
    draw(warehouse, 20).forEach(closed::add);
    print("closure", PickRouter.of(warehouse).route(closed.build()));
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
    print("workbook", PickFiles.read(workbook()).lists().get(0).toBuilder().build().codes());
    try {
      WarehouseFiles.read(examples.resolve("picks.csv"), null);
    } catch (InvalidInputException refused) {
      print("refusal", refused.getMessage());
    }
  }

  @SuppressWarnings({"unchecked", "BanSerializableRead"})
  private void service() throws IOException, ClassNotFoundException {
    String json =
        "{'version': 1, 'warehouses': {'main': {'layout': '%slayout.json', 'locations':"
            + " '%<slocations.csv'}}}";
    String folder = examples.toAbsolutePath() + "/";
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

  private List<String> draw(Warehouse warehouse, int size) {
    List<String> codes = new ArrayList<>();
    while (codes.size() < size) {
      codes.add(warehouse.codes().get(random.nextInt(warehouse.codes().size())));
    }
    return codes;
  }

  private static Warehouse grid(int blocks, boolean oneWay) {
    AisleLayout.Builder layout = AisleLayout.builder();
    for (int a = 0; a < 10; a++) {
      Aisle aisle = Aisle.at("a" + a, 2.5 * a);
      layout.aisle(oneWay ? aisle.oneWay(a % 2 == 0 ? Direction.UP : Direction.DOWN) : aisle);
    }
    for (int c = 0; c <= blocks; c++) {
      layout.crossAisle("c" + c, 10 * c);
    }
    Warehouse.Builder warehouse = Warehouse.builder(layout.depot("a0", 0).build());
    for (int bin = 0; bin < 100 * blocks; bin++) {
      int bay = bin / 10;
      warehouse.location("b" + bin, "a" + bin % 10, bay + 0.5);
    }
    return warehouse.build();
  }

  /** Ten by five nodes, each a little out of line. */
  private Warehouse mesh() {
    GraphLayout.Builder layout = GraphLayout.builder();
    for (int node = 0; node < 50; node++) {
      int line = node / 10;
      layout.node("n" + node, node % 10 * 4 + random.nextInt(3), line * 9 + random.nextInt(3));
      if (node >= 10) {
        layout.edge("n" + (node - 10), "n" + node);
      }
      if (node % 10 > 0 && line % 2 == 0) {
        layout.edge("n" + (node - 1), "n" + node);
      }
    }
    Warehouse.Builder warehouse = Warehouse.builder(layout.depot("n0").build());
    for (int bin = 0; bin < 200; bin++) {
      warehouse.locationNear("b" + bin, random.nextInt(38), random.nextInt(38));
    }
    return warehouse.build();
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
