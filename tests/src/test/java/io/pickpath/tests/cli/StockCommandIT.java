package io.pickpath.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.formats.internal.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class StockCommandIT extends CommandFixture {
  private static final Path STOCK = EXAMPLES.resolve("stock/stock.csv");
  private static final Path ITEMS = EXAMPLES.resolve("stock/picks.csv");

  private Result routeOn(String stock, String picks, Object... flags) throws IOException {
    return route(picks(picks), "--stock", file("stock.csv", stock), flags);
  }

  private List<String> taken(Result result, int list) throws IOException {
    return json(result).get("routes").elements().get(list).get("stops").elements().stream()
        .map(stop -> stop.get("location").name() + "=" + stop.get("quantity").number())
        .sorted()
        .toList();
  }

  @Test
  void theGuideShowsWhatTheExamplePrints() throws IOException {
    String guide = Files.readString(EXAMPLES.resolveSibling("docs/guides/stock.md"));
    String withoutSolvers = " \\([a-z-]+\\)\n";
    List<String> summaries =
        route(ITEMS, "--stock", STOCK)
            .exits(0)
            .out()
            .replaceAll(withoutSolvers, "\n")
            .lines()
            .filter(line -> line.startsWith("List ") || line.startsWith("Total"))
            .toList();
    assertEquals(3, summaries.size());
    assertContains(guide, summaries.toArray(new String[0]));
  }

  @Test
  void jsonGivesQuantitiesTheSavingAndTheChosenEnd() throws IOException {
    Result result = route(ITEMS, "--stock", STOCK, "--format", "json").exits(0);
    assertEquals("", result.err());
    List<List<String>> equallyShort =
        List.of(
            List.of("F-02=6.0", "F-11=20.0", "H-05=10.0"),
            List.of("B-05=20.0", "H-05=10.0", "H-11=6.0"));
    assertTrue(equallyShort.contains(taken(result, 1)), result.out());
    JsonValue second = json(result).get("routes").elements().get(1);
    assertEquals("H-01", second.get("end").name());
    assertEquals(55.65, second.get("length").number());
    assertEquals(61.15, second.get("lengthFromFirstBins").number());
  }

  @Test
  void aChosenListGetsTheBinsThatItHasInTheWholeFile() throws IOException {
    String stock = "item,location,quantity\nnut,A-01,1\nnut,H-12,1\n";
    Result result =
        routeOn(stock, "list,item\nL1,nut\nL2,nut\nL3,bolt\n", "--list", "L2", "--format", "json");
    assertEquals(List.of("H-12=1.0"), taken(result.exits(0), 0));
  }

  @Test
  void datesRankTheStockAndDecimalCommasKeepTheirDigits() throws IOException {
    String stock =
        """
        SKU;Bin;Qty on hand;Best before
        oil;A-01;5,5;31.12.2027
        oil;H-12;0,0625;15.01.2027
        ;B-01;;
        """;
    String picks = "SKU;Qty\noil;0,5\n";
    routeOn(stock, picks).exits(0, "--stock-column rank='Best before'");
    Result ranked = routeOn(stock, picks, "--stock-column", "rank=Best before", "--format", "json");
    assertEquals(List.of("A-01=0.4375", "H-12=0.0625"), taken(ranked.exits(0), 0));
  }

  @Test
  void aShortageFailsItsListAloneOrIsFlagged() throws IOException {
    String stock = "item,location,quantity\nnut,A-01,3\n";
    String picks = "list,item,quantity\nL1,nut,5\nL1,bolt,1\nL2,nut,2\n";
    Result strict =
        routeOn(stock, picks, "--format", "json")
            .exits(2, "line 2: list 'L1'", "2 of 'nut' (5 wanted, 3 left)", "--allow-shortages");
    assertEquals(List.of("A-01=2.0"), taken(strict, 0));
    assertEquals(
        List.of("nut", "bolt"),
        each(json(strict).get("failed").elements().get(0).get("lines"), "item"));
    assertContains(
        routeOn(stock, picks, "--allow-shortages", "--format", "csv").exits(0, "line 3").out(),
        "L1,1,A-01,1.25,2.5,true,routed,nut,3\n",
        "L1,,,,2.5,true,short,nut,2\n",
        "L1,,,,2.5,true,short,bolt,1\n",
        "L2,,,,0,true,short,nut,2\n");
    assertContains(
        routeOn(stock, picks, "--allow-shortages", "--format", "json").out(),
        "\"short\": true",
        "{\"line\": 3, \"item\": \"bolt\", \"quantity\": 1, \"missing\": 1}");
    assertContains(routeOn(stock, picks, "--allow-shortages").out(), "SHORT");
  }

  @Test
  void aFaultyPickCostsItsListAndAFaultyStockRowItsItem() throws IOException {
    String stock = "item,location,quantity\nnut,A-01,3\n";
    Result result =
        routeOn(stock, "list,item,quantity\nL1,nut,0\nL2,,1\nL3,nut,1\n", "--format", "json")
            .exits(2, "line 2: list 'L1': quantity '0'", "line 3: list 'L2': no item");
    assertEquals(List.of("A-01=1.0"), taken(result, 0));
    routeOn(stock + "nut,A-02,many\n", "item\nnut\n").exits(2, "stock.csv, line 3", "'many'");
    routeOn(stock + "bolt,A-02,NULL\n", "item\nnut\n").exits(0, "line 3", "'bolt' counts as out");
    routeOn(stock + "bolt,A-02,1\nbolt,A-03,?\n", "item\nbolt\n").exits(2, "line 4", "'?'");
    routeOn("item,quantity\nnut,1\n", "item\nnut\n").exits(2, "no column 'location'");
  }

  @Test
  void unknownBinsAndNegativeRowsAreNamedAndNotPicked() throws IOException {
    String stock =
        "item,location,quantity\nnut,A-1,9\nnut,A-02,2\nnut,A-02,-2\nnut,,4\nnut,H-12,1\n";
    Result result =
        routeOn(stock, "item\nnut\n", "--format", "json")
            .exits(
                0, "line 2: unknown location 'A-1'", "line 4: a negative", "line 5: no location");
    assertEquals(List.of("H-12=1.0"), taken(result, 0));
  }

  @Test
  void aFileWhoseLinesAllHaveLocationsSaysSo() throws IOException {
    String stock = "item,location,quantity\nnut,A-01,1\nnut,H-12,1\n";
    String picks = "location,item\nH-12,nut\n";
    routeOn(stock, picks).exits(0, "every line has a location", "--column location=");
    Result afresh = routeOn(stock, picks, "--column", "location=", "--format", "json");
    assertEquals(List.of("A-01=1.0"), taken(afresh.exits(0), 0));
  }

  @Test
  void severalEndsNeedNoStock() throws IOException {
    Path picks = picks("location\nG-12\n");
    Result result = route(picks, "--end", "A-01 | H-12", "--format", "json").exits(0);
    assertEquals(List.of("H-12"), each(json(result).get("routes"), "end"));
    route(picks, "--end", "A-01|H-99").exits(2, "'H-99'");
  }

  @Test
  void picturesMarkPassedBinsAndKeepNamesAsText() throws IOException {
    Path page = folder.resolve("page.html");
    String stock = "item,location,quantity\n<b>nut,H-12,1\n<b>nut,A-01,1\n";
    routeOn(stock, "item\n<b>nut\n", "--html", page).exits(0);
    String html = Files.readString(page);
    assertContains(html, "Not chosen: H-12", "1. A-01: &lt;b&gt;nut", "First bins");
    assertFalse(html.contains("<b>nut"));
  }
}
