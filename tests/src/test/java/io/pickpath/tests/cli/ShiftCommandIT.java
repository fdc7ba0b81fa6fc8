package io.pickpath.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.pickpath.formats.internal.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code batch} with totes, kinds of cart, due times and groups, and with the rules of a route. */
class ShiftCommandIT extends CommandFixture {
  private static final String DUE =
      """
      order,location,due,carrier
      late,A-01,2030-01-02 09:00,post
      never,H-11,,post
      soon,H-12,2030-01-01 14:00,post
      van,H-12,2030-01-01 15:00,van
      """;

  private Result batch(String orders, Object... flags) throws IOException {
    return run(
        "batch",
        "--layout",
        LAYOUT,
        "--locations",
        LOCATIONS,
        "--orders",
        file("orders.csv", orders),
        flags);
  }

  private JsonValue plan(int exitCode, String orders, Object... flags) throws IOException {
    return json(batch(orders, flags, "--format", "json").exits(exitCode));
  }

  private static List<String> texts(JsonValue array) {
    return array.elements().stream().map(JsonValue::name).toList();
  }

  private static String carts(JsonValue plan) {
    return plan.get("batches").elements().stream()
        .map(cart -> texts(cart.get("orders")))
        .toList()
        .toString();
  }

  private static JsonValue first(JsonValue plan) {
    return plan.get("batches").elements().get(0);
  }

  @Test
  void theNextCartHoldsTheMostUrgentOrderAndTheOthersWait() throws IOException {
    JsonValue plan = plan(0, DUE, "--totes", 2, "--next", 1, "--group-by", "Carrier");
    assertEquals("[[never, soon]]", carts(plan));
    assertEquals(List.of("van", "late"), texts(plan.get("waiting")));
  }

  @Test
  void cartsComeByUrgencyAndATinyWaveIsOptimal() throws IOException {
    String flags = "--totes 2 --group-by carrier";
    assertEquals(
        "[[never, soon], [van], [late]]", carts(plan(0, DUE, (Object[]) flags.split(" "))));
    assertContains(batch(DUE, (Object[]) flags.split(" ")).out(), "Cart 2 (van)", "proven optimal");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"table|never", "csv|,,H-11,never,,,,waiting,,,post", "json|\"waiting\""})
  void ordersThatFindNoCartWait(String format, String shown) throws IOException {
    Path carts = file("carts.csv", "cart,count,totes\ntrolley,1,3\npallet,0,9\n");
    Path page = folder.resolve("page.html");
    assertContains(
        batch(DUE, "--carts", carts, "--format", format, "--html", page).exits(0).out(),
        shown,
        "trolley");
    assertContains(Files.readString(page), "1 waiting", "never");
  }

  @Test
  void aLargeOrderTakesSeveralTotesAndALineThatFitsNoneLeavesItsOrderOff() throws IOException {
    String orders =
        "order,location,volume\nbig,A-01,6\nbig,A-02,6\nbig,A-03,4\nsmall,A-04,1\nsofa,A-05,11\n";
    JsonValue plan = plan(2, orders, "--totes", 3, "--tote-volume", 10);
    assertEquals("[[big, small]]", carts(plan));
    assertEquals(
        List.of("1", "1", "2", "3"),
        each(first(plan).get("stops"), "tote").stream().sorted().toList());
    assertContains(
        each(plan.get("unbatched"), "error").get(0), "'A-05'", "a volume of 11", "a tote takes");
  }

  @Test
  void groupsThatLookAlikeStayApartWithAWarning() throws IOException {
    Result result =
        batch("order,location,via\n1,A-01,DHL\n2,A-01,dhl\n", "--totes", 2, "--group-by", "via");
    assertContains(result.exits(0, "'DHL' and 'dhl' are taken as two groups").out(), "on 2 carts");
  }

  @Test
  void theExampleOfAShiftIsAsInTheManual() throws IOException {
    String orders = Files.readString(EXAMPLES.resolve("shift/orders.csv"));
    String out =
        batch(orders, "--carts", EXAMPLES.resolve("shift/carts.csv"), "--group-by", "carrier")
            .exits(0)
            .out();
    String manual = Files.readString(EXAMPLES.resolveSibling("docs/guides/batching.md"));
    assertContains(manual, out.substring(out.indexOf("Waiting")));
    out.lines()
        .filter(line -> line.startsWith("Cart "))
        .forEach(line -> assertContains(manual, line));
  }

  @Test
  void aFaultyRowCostsOnlyItsOrder() throws IOException {
    String orders =
        """
        order,location,weight,zone,priority
        fine,A-01,1,dry,1
        heavy,A-02,much,dry,1
        mixed,A-03,1,dry,1
        mixed,A-04,1,cold,1
        vague,A-05,1,dry,high
        bare,,1,dry,1
        """;
    Result result = batch(orders, "--max-weight", 9, "--group-by", "zone");
    result.exits(
        2,
        "line 3: order 'heavy'",
        "line 5: order 'mixed'",
        "'cold'",
        "line 6: order 'vague'",
        "order 'bare'");
    assertContains(result.out(), "1 order on 1 cart; 4 more orders ON NO CART");
  }

  @Test
  void aCartWalksAsItsLinesDoInRoute() throws IOException {
    String lines = "order,location,priority\n1,B-04,2\n1,F-02,1\n2,C-09,3\n2,D-11,1\n";
    Object[] flags = {
      "--start",
      "H-01",
      "--end",
      "A-12|G-12",
      "--close-aisle",
      "E",
      "--priority-order",
      "highest-first"
    };
    JsonValue route =
        json(route(picks(lines), flags, "--format", "json").exits(0))
            .get("routes")
            .elements()
            .get(0);
    JsonValue cart = first(plan(0, lines, "--totes", 2, flags));
    assertEquals(each(route.get("stops"), "location"), each(cart.get("stops"), "location"));
    for (String member : List.of("length", "start", "end")) {
      assertEquals(route.get(member).name(), cart.get(member).name());
    }
    assertContains(
        batch(lines, "--totes", 2, flags).exits(0, "highest priority").out(), "from H-01");
  }

  @Test
  void ordersWithOtherEndsGoOnOtherCarts() throws IOException {
    String orders =
        "order,location,end\n1,B-04,H-01\n2,B-04,\n3,B-05,H-01\n4,B-05,anywhere\n5,B-05,Z\n";
    JsonValue plan = plan(2, orders, "--totes", 5);
    assertEquals("[[1, 3], [2], [4]]", carts(plan));
    assertContains(each(plan.get("unbatched"), "error").get(0), "unknown start or end 'Z'");
  }

  @Test
  void columnsThatMeanSomethingElseAreOnlyCarried() throws IOException {
    String orders =
"""
order,location,priority,start,due,Due time
1,B-04,high,08:00,ASAP,9
2,B-05,low,09:00,01/02/2030,9
""";
    Result result =
        batch(orders, "--max-orders", 2)
            .exits(0, "'priority' holds no number", "'start' holds no", "ASAP");
    assertContains(result.out(), "2 orders on 1 cart", "to depot");
    batch(orders, "--max-orders", 2, "--next", 1).exits(2, "due");
  }

  @Test
  void binsAreChosenForTheWholeCart() throws IOException {
    Path stock =
        file("stock.csv", "item,location,quantity\nglue,C-01,5\nglue,H-11,5\nrope,H-12,2\n");
    String orders = "order,item,quantity\n1,glue,2\n2,rope,1.5\n3,rope,1\n";
    JsonValue stops = first(plan(2, orders, "--totes", 3, "--stock", stock)).get("stops");
    assertEquals(List.of("1.5", "2"), each(stops, "quantity").stream().sorted().toList());
    assertFalse(each(stops, "location").contains(""));
    batch(orders, "--totes", 3, "--stock", stock)
        .exits(2, "line 4: order '3'", "--allow-shortages");
    Result allowed =
        batch(orders, "--totes", 3, "--stock", stock, "--allow-shortages", "--format", "csv");
    assertContains(allowed.exits(0, "is short of 0.5 of 'rope'").out(), "short,rope,0.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cart,totes\\na,2.5|line 2: totes '2.5'",
        "cart,totes\\na,2\\na,3|line 3: the cart 'a' is on line 2 too",
        "cart,maxWeight\\na,0|line 2: maxWeight '0'",
        "cart,count,totes\\na,-1,2|line 2: count '-1'",
        "cart,totes|no rows",
        "cart,payload\\na,2|'a' has no limit",
        "cart,totes,toteWeight\\na,2,5|no column 'weight'"
      },
      quoteCharacter = '"')
  void faultyCartsAreRefused(String table, String message) throws IOException {
    batch(DUE, "--carts", file("carts.csv", table.replace("\\n", "\n"))).exits(2, message);
  }

  @ParameterizedTest
  @CsvSource({
    "--next, 0, next carts is 0",
    "--group-by, carier, Did you mean",
    "--end, Z-1, --end"
  })
  void faultyFlagsAreRefused(String flag, String value, String message) throws IOException {
    batch(DUE, "--totes", 2, flag, value).exits(2, message);
  }
}
