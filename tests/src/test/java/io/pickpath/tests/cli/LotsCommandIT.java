package io.pickpath.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.pickpath.formats.internal.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which rows of the stock a stop takes, and lines that may take only some. */
class LotsCommandIT extends CommandFixture {
  private static final String STOCK =
      """
      item,location,quantity,Lot,Owner
      glue,A-01,3,L1,Ann
      glue,A-01,4,l1,Ann
      glue,H-12,9,L2,Bob
      """;

  private Result routeOn(String picks, Object... flags) throws IOException {
    return route(picks(picks), "--stock", file("stock.csv", STOCK), flags);
  }

  private Result batchOn(String orders, Object... flags) throws IOException {
    return run(
        words("batch", "--layout", LAYOUT, "--locations", LOCATIONS, "--totes", 1),
        words("--orders", file("orders.csv", orders), "--stock", file("stock.csv", STOCK)),
        flags);
  }

  /** Each take as the line that wants it, its lot and its quantity. */
  private List<String> takes(Result result, String walks) throws IOException {
    List<String> takes = new ArrayList<>();
    for (JsonValue walk : json(result).get(walks).elements()) {
      for (JsonValue stop : walk.get("stops").elements()) {
        for (JsonValue row : stop.get("rows").elements()) {
          String lot = row.get("columns").get("Lot").name();
          takes.add(stop.get("line").name() + ":" + lot + "=" + row.get("quantity").name());
        }
      }
    }
    return takes.stream().sorted().toList();
  }

  @Test
  void everyFormatNamesBothLotsOfOneStop() throws IOException {
    String picks = "item,quantity\nglue,5\n";
    Result json = routeOn(picks, "--format", "json").exits(0);
    assertEquals(List.of("2:L1=3", "2:l1=2"), takes(json, "routes"));
    JsonValue stop = json(json).get("routes").elements().get(0).get("stops").elements().get(0);
    assertEquals(List.of("2", "3"), each(stop.get("rows"), "line"));
    assertContains(
        routeOn(picks, "--format", "csv").out(),
        "item,quantity,stock quantity,stock Lot,stock Owner",
        "glue,5,3 | 2,L1 | l1,Ann");
    assertContains(routeOn(picks).out(), "stock Lot", "L1 | l1");
    assertContains(batchOn("order,item,quantity\nO1,glue,5\n").out(), "stock Lot", "L1 | l1");
  }

  @Test
  void aLineOfAnyLotLeavesWhatAnotherDemandsLetterForLetter() throws IOException {
    String picks = "item,quantity,LOT,Owner\nGLUE,6,,\nglue,3,L1,Ann\n";
    Result result = routeOn(picks, "--match", "Lot", "--match", "Owner", "--format", "json");
    assertEquals("", result.exits(0).err());
    assertEquals(List.of("2:L2=6", "3:L1=3"), takes(result, "routes"));
    routeOn("item,quantity,Lot\nglue,4,L1\n", "--match", "Lot")
        .exits(2, "missing 1 of 'glue' (4 wanted, 3 left, and 13 in rows that the line may not");
  }

  @Test
  void anUrgentOrderOfAnyLotLeavesWhatALaterOneDemands() throws IOException {
    String orders = "order,item,quantity,Lot,due\nO1,glue,7,,1\nO2,glue,3,L1,2\nO3,glue,4,l1,3\n";
    assertEquals(
        List.of("2:L2=7", "3:L1=3", "4:l1=4"),
        takes(batchOn(orders, "--match", "Lot", "--format", "json").exits(0), "batches"));
  }

  @Test
  void aMatchNeedsItsColumnInBothTables() throws IOException {
    routeOn("item,Lot\nglue,L1\n", "--match", "Lto").exits(2, "picks.csv", "no column 'Lto'");
    routeOn("item,Size\nglue,L\n", "--match", "Size").exits(2, "stock.csv", "no column 'Size'");
    routeOn("item,Lot\nglue,L1\n", "--match", "item").exits(2, "cannot be matched");
    route(PICKS, "--match", "Lot").exits(0, "--match does nothing without --stock");
  }

  @Test
  void theGuideShowsWhatTheExamplePrints() throws IOException {
    Result result =
        route(
            EXAMPLES.resolve("lots/picks.csv"),
            words("--stock", EXAMPLES.resolve("lots/stock.csv"), "--match", "Lot"),
            words("--match", "Owner", "--stock-where", "Status=OK"),
            words("--stock-column", "rank=Expiry"));
    assertEquals("", result.exits(0).err());
    assertContains(
        Files.readString(EXAMPLES.resolveSibling("docs/guides/stock.md")),
        result.out().substring(result.out().indexOf('\n')));
  }

  @Test
  void theCaseOfItemsCanCount() throws IOException {
    routeOn("item\nGLUE\n", "--exact-items").exits(2, "no such item", "'glue'");
  }

  @Test
  void blockedGoodsAreNotCalledShort() throws IOException {
    Object[] flags = {"--close-aisle", "H", "--allow-shortages"};
    String picks = "order,item,quantity\nO1,glue,9\n";
    String warning = "cannot reach 2 of 'glue' behind the closure of aisle 'H'.";
    assertContains(routeOn(picks, flags).exits(0, warning).out(), "BLOCKED");
    assertContains(routeOn(picks, flags, "--format", "csv").out(), ",blocked,");
    assertContains(batchOn(picks, flags, "--format", "csv").exits(0, warning).out(), ",blocked,");
    assertContains(
        routeOn(picks, flags, "--format", "json").out(),
        "\"blockedBy\": [\"closure of aisle 'H'\"]");
  }

  @Test
  void aStaleLocationIsNotHeadedLikeTheChosenOne() throws IOException {
    String lines = "order,item,location\nO1,glue,C-05\n";
    for (Result result :
        List.of(routeOn(lines, "--column", "location="), batchOn(lines, "--column", "location="))) {
      assertContains(result.exits(0).out(), "input location");
      assertFalse(result.out().replace("input location", "").matches("(?s).*location.*location.*"));
    }
  }
}
