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
import org.junit.jupiter.params.provider.ValueSource;

class BatchCommandIT extends CommandFixture {
  private static final Path ORDERS = EXAMPLES.resolve("orders.csv");
  private static final String TROUBLED =
      """
      order,location,weight,sku
      fine,A-01,1,sku-a
      anvil,B-02,40,sku-b
      typo,B-2,1,sku-c
      anvil,C-03,2,sku-d
      """;

  private static Result batch(Path orders, Object... flags) {
    return run("batch", "--layout", LAYOUT, "--locations", LOCATIONS, "--orders", orders, flags);
  }

  @Test
  void theExampleShowsTheSavingsOfTheManual() throws IOException {
    Result result = batch(ORDERS, "--max-orders", 6, "--max-weight", 12).exits(0);
    String totals = result.out().substring(result.out().indexOf("Total: 24 orders on 4 carts"));
    assertContains(totals, "in arrival order", "singly");
    assertContains(Files.readString(EXAMPLES.resolveSibling("docs/guides/batching.md")), totals);
  }

  @Test
  void jsonGivesEachLineItsOrderAndTote() throws IOException {
    Path orders = file("orders.csv", "order,location\n007,A-02\n8,H-12\n7,A-01\n007,A-03\n");
    JsonValue plan = json(batch(orders, "--max-orders", 2, "--format", "json").exits(0));
    // Order 007 lies on the way to H-12, and costs nothing more there.
    assertEquals(List.of("82.3", "2.5"), each(plan.get("batches"), "length"));
    JsonValue stops = plan.get("batches").elements().get(0).get("stops");
    assertEquals(List.of("007", "007", "8"), each(stops, "order").stream().sorted().toList());
    assertEquals(each(stops, "order").indexOf("8"), each(stops, "tote").indexOf("2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "json", "csv"})
  void ordersOnNoCartAreNamedAndKeepTheirLines(String format) throws IOException {
    Result result =
        batch(file("orders.csv", TROUBLED), "--max-weight", 30, "--format", format)
            .exits(
                2,
                "line 3: order 'anvil' is on no cart: it has a weight of 42",
                "line 4: unknown location 'B-2'",
                "order 'typo' is on no cart");
    assertContains(result.out(), "sku-a", "sku-b", "sku-c", "sku-d");
  }

  @Test
  void unknownLocationsCanBeKept() throws IOException {
    Result result =
        batch(file("orders.csv", TROUBLED), "--max-orders", 3, "--keep-unknown", "--format", "csv")
            .exits(0, "warning", "'B-2'");
    assertContains(result.out(), "1,4,B-2,typo,3,,");
  }

  @Test
  void aFileWithoutOrdersGivesAnEmptyPlan() throws IOException {
    Path page = folder.resolve("carts.html");
    Result result = batch(file("orders.csv", "order,location\n"), "--max-lines", 5, "--html", page);
    assertContains(result.exits(0).out(), "0 orders on 0 carts");
    assertContains(Files.readString(page), "0 orders on 0 carts");
  }

  @Test
  void namesStayTextInThePageAndInASpreadsheet() throws IOException {
    Path page = folder.resolve("carts.html");
    Path orders = file("orders.csv", "order,location\n<script>,A-01\n=1+1,A-02\n<b>,<i>\n");
    Result result = batch(orders, "--max-orders", 1, "--format", "csv", "--html", page).exits(2);
    assertFalse(result.out().matches("(?s).*,\"?=1\\+1.*"), result.out());
    String html = Files.readString(page);
    assertContains(html, "&lt;script&gt;", "Cart 2", "On no cart", "&lt;b&gt;", "&lt;i&gt;");
    assertFalse(html.contains("<script"));
  }

  @Test
  void aGapInAColumnMattersOnlyToItsLimit() throws IOException {
    Path orders = file("orders.csv", "order,location,weight\n1,A-01,\n");
    batch(orders, "--max-orders", 1).exits(0);
    batch(orders, "--max-weight", 1).exits(2, "line 2", "no weight");
    batch(orders, "--max-volume", 1).exits(2, "volume");
  }

  @ParameterizedTest
  @CsvSource({
    "--seed, 1, --max-orders",
    "--max-weight, -2, weight is -2",
    "--max-lines, 0, lines is 0",
    "--max-orders, 2.5, 2.5"
  })
  void badLimitsAreRefused(String flag, String value, String message) {
    batch(ORDERS, flag, value).exits(2, message);
  }
}
