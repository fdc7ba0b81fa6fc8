package io.pickpath.tests.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswersIT extends ServiceFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          route | picks.csv  | --seed 0 | seed=0 | 'seed': 0
          route | picks.csv  | --start B-02 --end anywhere | start=B-02&end=anywhere | 'start': 'B-02', 'end': 'anywhere'
          route | picks.csv  | --solver s-shape --list L1 --list L2 | solver=s-shape&list=L1&list=L2 | 'solver': 's-shape', 'list': ['L1', 'L2']
          route | picks.csv  | --close-aisle D --engine java | closeAisle=D&engine=java | 'closeAisle': ['D'], 'engine': 'java'
          route | picks.csv  | --column list=item | column=list%3Ditem | 'column': ['list=item']
          route | picks.csv  | --column priority=quantity --priority-order highest-first | column=priority%3Dquantity&priorityOrder=highest-first | 'column': ['priority=quantity'], 'priorityOrder': 'highest-first'
          batch | orders.csv | --totes 4 --tote-weight 9 --next 2 --end A-01 | totes=4&toteWeight=9&next=2&end=A-01 | 'totes': 4, 'toteWeight': 9, 'next': 2, 'end': 'A-01'
          batch | orders.csv | --max-weight 20 --effort 0.1 | maxWeight=20&effort=0.1 | 'maxWeight': 20, 'effort': 0.1
          batch | orders.csv | --max-orders 2 --max-volume 90 --effort 0.1 | maxOrders=2&maxVolume=90&effort=0.1 | 'maxOrders': 2, 'maxVolume': 90, 'effort': 0.1
          """)
  void equalTheCommandLines(
      String command, String table, String flags, String query, String members) throws IOException {
    String request = command.equals("route") ? ROUTES : BATCHES;
    String words =
        command
            + (command.equals("route") ? " --picks " : " --orders ")
            + ROOT.resolve("examples/" + table)
            + " "
            + flags;
    String expected = command(words + " --format json");
    assertTrue(expected.contains("\"stops\""), expected);
    assertEquals(expected, call(request + "?" + query, example(table), CSV).is(200).body());
    String body = "{\"lines\": " + rows(example(table)) + ", " + json(members) + "}";
    assertEquals(expected, call(request, body).is(200).body());
    assertEquals(
        command(words + " --format csv"), call(request + "?format=csv", body).is(200).body());
  }

  @Test
  void aStockChoosesTheBinsAsOnTheCommandLine() throws IOException {
    String picks =
        example("stock/picks.csv") + "L3,Wood glue,99,,\nL4,Nails,1,,\nL4,Rope 8 mm,x,,\n";
    String orders = picks.replace("list,", "order,");
    String stock = example("stock/stock.csv");
    for (boolean allow : new boolean[] {false, true}) {
      String flags = " --stock " + file("stock", stock) + (allow ? " --allow-shortages" : "");
      String members = ", 'stock': " + rows(stock) + ", 'allowShortages': " + allow;
      String shortList = allow ? "'shortages'" : "'error'";
      assertEquals(
          command("route --format json --picks " + file("picks", picks) + flags),
          call(ROUTES, json("{'lines': " + rows(picks) + members + "}"))
              .is(200, json("'quantity': 7.5"), json(shortList))
              .body());
      assertEquals(
          command("batch --format json --totes 2 --orders " + file("orders", orders) + flags)
              .replace("--allow-shortages", "'allowShortages'"),
          call(BATCHES, json("{'totes': 2, 'lines': " + rows(orders) + members + "}"))
              .is(200, json("'quantity': 7.5"), json(shortList))
              .body());
    }
  }

  @Test
  void aLineDrawsOnlyOnTheRowsThatItMatches() throws IOException {
    String stock = "item,location,quantity,lot\nglue,A-01,5,L1\nglue,H-12,5,L2\n";
    String lines = "order,item,quantity,lot\nO1,glue,2,L2\n";
    String members = "'match': ['lot'], 'lines': " + rows(lines) + ", 'stock': " + rows(stock);
    String taken = json("'rows': [");
    call(ROUTES, json("{" + members + "}")).is(200, json("'location': 'H-12'"), taken);
    call(BATCHES, json("{'totes': 1, " + members + "}")).is(200, json("'location': 'H-12'"), taken);
  }

  @Test
  void jsonValuesMeanWhatTheySay() throws IOException {
    String lines =
        "[{'order': 1, 'location': 'A-03', 'weight': '1,5'},"
            + " {'order': 2, 'location': 'A-04', 'weight': 1.234}]";
    String answer = call(BATCHES, json("{'maxWeight': 9999, 'lines': " + lines + "}")).body();
    assertTrue(answer.contains("1,5") && !answer.contains("1235"), answer);
    call(ROUTES, "{\"start\": \"\", \"lines\": [{\"location\": \"A-03\", \"note\": \"'=1\"}]}")
        .is(200, "\"note\": \"'=1\"");
  }

  @Test
  void theNextCartsComeAsOnTheCommandLine() throws IOException {
    String carts = "cart,count,totes,toteWeight\nsmall,1,2,5\nlarge,1,3,10\n";
    String orders =
        """
        order,location,weight,due,carrier
        1,A-03,4,2026-05-04T12:00,post
        2,H-11,9.5,2026-05-04T09:00,van
        3,H-07,12,2026-05-04T10:00,van
        4,B-02,1,2026-05-04T11:00,post
        5,C-03,1,2026-05-04T15:00,rail
        """;
    String flags = " --next 2 --group-by carrier --carts " + file("carts", carts);
    String members = ", 'next': 2, 'groupBy': ['carrier'], 'carts': " + rows(carts);
    assertEquals(
        command("batch --format json --orders " + file("orders", orders) + flags),
        call(BATCHES, json("{'lines': " + rows(orders) + members + "}"))
            .is(200, json("'cart': 'large'"), json("'waiting': ['5']"))
            .body());
    Client.call(service.url(), BATCHES, json("{'totes': 4.0, 'lines': " + rows(orders) + "}"))
        .is(200);
  }

  @Test
  void theWalkComesOnRequestAndIsAsLongAsItsRoute() throws IOException {
    for (String[] job :
        new String[][] {
          {ROUTES + "?walk", "routes"}, {BATCHES + "?walk&totes=3&effort=0.01", "batches"}
        }) {
      String table = example(job[1].equals("routes") ? "picks.csv" : "orders.csv");
      List<?> routes =
          (List<?>) contract.at(Client.parse(call(job[0], table, CSV).is(200).body()), job[1]);
      assertTrue(routes.size() > 1);
      for (Object route : routes) {
        List<?> walk = (List<?>) contract.at(route, "walk");
        double length = 0;
        for (int i = 1; i < walk.size(); i++) {
          for (String axis : List.of("x", "y")) {
            length += Math.abs(number(walk.get(i), axis) - number(walk.get(i - 1), axis));
          }
        }
        assertEquals(number(route, "length"), length, 1e-6);
      }
    }
    assertFalse(call(ROUTES, ONE_PICK).body().contains("walk"));
    call(ROUTES + "?walk&format=csv", ONE_PICK).is(400, "'format' json");
  }

  private double number(Object object, String member) {
    return ((Number) contract.at(object, member)).doubleValue();
  }

  private Path file(String name, String table) throws IOException {
    return Files.writeString(folder.resolve(name + ".csv"), table);
  }

  @Test
  void everyFlagOfRouteAndBatchIsAMemberOrBelongsToTheOperator() {
    Pattern operators =
        Pattern.compile(
            "layout|config|warehouse|locations.*|attach|picks|orders|threads|html|svg|sheets|xlsx|help|version");
    for (String command : List.of("Route", "Batch")) {
      Map<?, ?> members =
          (Map<?, ?>)
              contract.at(
                  contract.document(), "components", "schemas", command + "Request", "properties");
      List<String> flags =
          Pattern.compile("(?m)^.{6}--([a-z-]+)")
              .matcher(command(command.toLowerCase(Locale.ROOT) + " --help"))
              .results()
              .map(flag -> flag.group(1))
              .toList();
      assertTrue(flags.size() > 15, flags::toString);
      for (String flag : flags) {
        String member =
            Pattern.compile("-(.)")
                .matcher(flag)
                .replaceAll(part -> part.group(1).toUpperCase(Locale.ROOT));
        assertTrue(members.containsKey(member) || operators.matcher(flag).matches(), flag);
      }
    }
  }

  @Test
  void aBadListFailsAloneAndTheRemedyIsAMember() throws IOException {
    String lines =
        "{'lines': [{'list': 'L1', 'location': 'A-03'}, {'list': 'L2', 'location': 'Ä\\r\\n3'}]";
    Client.Reply reply = call(ROUTES, json(lines + "}")).is(200, "\"length\": 8.5", "\"failed\"");
    String warnings = reply.headers().get("Pickpath-Warning");
    assertTrue(
        warnings.contains("'%C3%84\\r\\n3'") && warnings.contains("'keepUnknown'"), warnings);
    call(ROUTES, json(lines + ", 'keepUnknown': true}")).is(200, "\"unknown\": true");
    call(BATCHES, json("{'lines': [{'order': 1, 'location': 'Z'}], 'maxOrders': 2}"))
        .is(200, "use 'keepUnknown'");
    call(BATCHES, json("{'lines': [{'order': 1, 'location': 'A-03'}]}")).is(400, "'maxWeight'");
  }

  @Test
  void rowsAreTakenAsTheyAre() throws IOException {
    call(ROUTES, json("{'lines': []}")).is(200, "\"routes\": []");
    call(BATCHES, json("{'lines': [], 'maxWeight': 8}")).is(200, "\"batches\": []");
    String lines =
        "[{'list': 'list', 'location': 'location'}, {'location': null, 'list': 2, 'note': 0},"
            + " {'location': 'A-03', 'list': 3, 'note': true}]";
    call(ROUTES, json("{'lines': " + lines + "}"))
        .is(200, "\"line\": 2,", "\"line\": 3,", "\"length\": 8.5", "\"note\": \"true\"");
  }

  @Test
  void picturesKeepUsersTextAsText() throws IOException {
    String body = json("{'lines': [{'list': '<script>', 'location': 'A-03', 'note': '<script>'}]}");
    assertEquals(
        "image/svg+xml", call(ROUTES, body, "Accept: image/svg+xml").is(200, "<svg").type());
    for (String format : List.of("svg", "html")) {
      assertFalse(
          call(ROUTES + "?format=" + format, body).is(200, "<svg").body().contains("<script"));
    }
    call(ROUTES + "?format=table", body).is(200, "proven shortest");
    call(BATCHES + "?format=html&maxOrders=9", example("orders.csv"), CSV).is(200, "Cart 1");
    call(ROUTES + "?format=xlsx", body).is(200, "xl/workbook.xml");
    call(BATCHES + "?format=xlsx&maxOrders=9", example("orders.csv"), CSV)
        .is(200, "xl/workbook.xml");
  }

  @Test
  void aBadReloadKeepsTheOldWarehouseAndSaysWhy() throws IOException {
    Path locations = folder.resolve("locations.csv");
    Files.writeString(locations, "location,aisle,y\nA-03,A,far\n");
    call("POST /v1/warehouses/main/reload", "").is(409, "locations.csv, line 2", "'far'");
    call("POST /v1/reload", "").is(409, "'far'");
    call(ROUTES, ONE_PICK).is(200, "\"length\": 8.5,");
    Files.writeString(locations, "location,aisle,y\nA-03,A,3\n");
    call("POST /v1/warehouses/main/reload", "").is(200, "\"locations\":1");
    call(ROUTES, ONE_PICK).is(200, "\"length\": 6,");
    call("POST /v1/warehouses/other/reload", "").is(404);
    call("GET /metrics", "")
        .is(
            200,
            "pickpath_routes_total{warehouse=\"main\"} 2\n",
            "pickpath_refused_reloads_total{warehouse=\"main\"} 2\n",
            "pickpath_http_requests_total{status=\"409\"} 2\n");
  }

  @Test
  void aWarehouseMayHaveAnyName() throws IOException {
    Files.writeString(
        folder.resolve("pickpath.json"), example("pickpath.json").replace("main", "Hall Ü/2+%"));
    call("POST /v1/reload", "").is(200);
    call("GET /v1/warehouses", "").is(200, "Hall Ü/2+%");
    call("POST /v1/warehouses/Hall%20%C3%9C%2F2+%25/routes", ONE_PICK).is(200);
    call(ROUTES, ONE_PICK).is(404, "Hall Ü");
  }

  @Test
  void theConfigurationsSettingsHoldUnderARequestsOwn() throws IOException {
    Files.writeString(
        folder.resolve("pickpath.json"),
        example("pickpath.json").replace("\"layout\":", "\"solver\": \"s-shape\", \"layout\":"));
    call("POST /v1/reload", "").is(200);
    call(ROUTES + "?seed=3", ONE_PICK).is(200, "s-shape");
    call(ROUTES + "?solver=two-opt", ONE_PICK).is(200, "two-opt");
  }
}
