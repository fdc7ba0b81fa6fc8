package io.pickpath.tests.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A mezzanine with times, over HTTP. */
class StoreysIT extends ServiceFixture {
  private static final Path SITE = ROOT.resolve("examples/mezzanine");

  private String picks;

  @BeforeEach
  void serveTheMezzanine() throws IOException {
    Files.writeString(folder.resolve("layout.json"), Files.readString(SITE.resolve("layout.json")));
    Files.writeString(
        folder.resolve("locations.csv"), "location,storey,aisle,y\nPACK,ground,A,1\n");
    call("POST /v1/reload", "").is(200);
    picks = Files.readString(SITE.resolve("picks.csv"));
  }

  @Test
  void routesAndCartsHaveSecondsAndStoreysAsOnTheCommandLine() throws IOException {
    Path lists = Files.writeString(folder.resolve("picks.csv"), picks);
    assertEquals(
        command("route --format json --walk --close-link lift --picks " + lists),
        call(ROUTES, json("{'walk': true, 'closeLink': ['lift'], 'lines': ") + rows(picks) + "}")
            .is(200, "\"seconds\"", "\"lowerBoundSeconds\"", "\"y\": 0, \"storey\": \"ground\"")
            .body());
    String orders = picks.replace("list,", "order,");
    assertEquals(
        command(
            "batch --format json --walk --totes 2 --orders " + Files.writeString(lists, orders)),
        call(BATCHES + "?walk&totes=2", orders, CSV).is(200, "\"seconds\"", "\"storey\"").body());
  }

  @Test
  void stockRowsAreFilteredMatchedAndNamed() throws IOException {
    String lines =
        "order,item,quantity,lot,state\n1,Glue,3,L2,open\n1,Tape,1,,open\n2,Glue,1,,void\n";
    String stock =
        """
        item,location,quantity,lot,status
        Glue,G-F-12-1,9,L1,free
        Glue,M-B-07-2,9,L2,free
        Tape,G-D-04-2,9,,held
        """;
    String members =
        json(
                "{'match': ['lot'], 'where': ['state=open'], 'stockWhere': ['status!=held'],"
                    + " 'allowShortages': true, 'stock': ")
            + rows(stock)
            + ", \"lines\": "
            + rows(lines)
            + "}";
    for (String request : List.of(ROUTES, BATCHES + "?totes=2")) {
      String answer =
          call(request, members)
              .is(200, "\"seconds\"", "M-B-07-2", "\"rows\"", "\"missing\": 1")
              .body();
      assertFalse(answer.contains("G-F-12-1") || answer.contains("void"), answer);
    }
  }

  @Test
  void everyFormatThatARefusalOffersCanBeHad() throws IOException {
    String orders = picks.replace("list,", "order,");
    for (String request : List.of(ROUTES + "?format=", BATCHES + "?totes=2&format=")) {
      String offered =
          call(request + "pdf", orders, CSV)
              .is(400, "sheets")
              .body()
              .replaceFirst("(?s).*Ask for (.*)\\.\".*", "$1");
      for (String format : offered.split(", ", -1)) {
        call(request + format, orders, CSV).is(200);
      }
    }
  }
}
