package io.pickpath.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the command says and offers for a site's own files. */
class ExportsCommandIT extends CommandFixture {
  private List<String> locations(Result result) throws IOException {
    return json(result).get("routes").elements().get(0).get("stops").elements().stream()
        .map(stop -> stop.get("location").name())
        .toList();
  }

  @Test
  void saysWhichPrioritiesGoFirst() throws IOException {
    Path picks = picks("bin,Prio\nB-04,5\nA-01,9\nE-11,1\n");
    Result rising = route(picks, "--format", "json").exits(0, "'Prio' orders the walk: the lowest");
    assertEquals(List.of("E-11", "B-04", "A-01"), locations(rising));
    Result falling =
        route(picks, "--format", "json", "--priority-order", "highest-first")
            .exits(0, "the highest priority is picked first", "--priority-order lowest-first");
    assertEquals(List.of("A-01", "B-04", "E-11"), locations(falling));
  }

  @Test
  void theWorkbookHoldsTheRowsOfTheCsvAndBothGoInAgain() throws IOException {
    Path workbook = folder.resolve("routes.xlsx");
    Path picks = picks("list,bin,note\n007,B-04,=1+1\n007,A-01,1-2-3\nempty,,\n");
    String csv = route(picks, "--format", "csv", "--xlsx", workbook).exits(0).out();
    String again = route(file("routes.csv", csv), "--format", "json").exits(0).out();
    assertContains(again, "\"007\"", "\"=1+1\"", "\"1-2-3\"", "\"empty\"");
    assertEquals(again, route(workbook, "--format", "json").exits(0).out());
  }

  @Test
  void aStockMayNameEachItemOnce() throws IOException {
    Path stock =
        file("stock.csv", "Item No.;Bin Code;Qty. on Hand\nhex\u00a0nut;H-12;1\n;A-01;1\n");
    Result result = route(picks("item\nhex nut\n"), "--stock", stock, "--format", "json");
    assertEquals(List.of("A-01"), locations(result.exits(0, "each item is named once")));
  }
}
