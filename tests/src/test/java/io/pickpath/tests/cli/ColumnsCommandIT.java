package io.pickpath.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ColumnsCommandIT extends CommandFixture {
  private static final String STOCK =
      "Tuote;Paikka;Saldo;Tila;Pvm\nSaha;A-01;8;Rikki;1.3.47\nSaha;H-11;8;OK;30.6.47\n";

  private Path configuration(String more) throws IOException {
    Files.copy(LAYOUT, folder.resolve("layout.json"));
    Files.copy(LOCATIONS, folder.resolve("bins.csv"));
    String entry =
        """
        {"layout": "layout.json", "locations": "bins.csv",
         "picksColumn": ["item=Tuote", "quantity=Määrä"],
         "ordersColumn": ["order=Tilaus", "item=Tuote"],
         "stockColumn": ["item=Tuote", "location=Paikka", "quantity=Saldo", "rank=Pvm"]%s}
        """
            .formatted(more);
    return file("pickpath.json", "{\"version\": 1, \"warehouses\": {\"main\": " + entry + "}}");
  }

  @Test
  void checkShowsEveryColumnOfEveryTable() throws IOException {
    Result result =
        run(
                "check",
                "--config",
                configuration(""),
                "--stock",
                file("stock.csv", STOCK),
                "--picks",
                picks("Tuote;Määrä\nSaha;3\n"),
                "--orders",
                file("orders.csv", "Tilaus;Tuote;weight\nT1;Saha;2,5\n"),
                "--carts",
                file("carts.csv", "cart,Max weight (kg)\ntrolley,20\n"))
            .exits(0, "--stock-where 'Tila=VALUE'");
    assertContains(
        result.out().replaceAll(" +", " "),
        "aisle aisle A --locations-column aisle=HEADER",
        "Määrä quantity 3 --column quantity=HEADER",
        "weight weight 2.5",
        "Max weight (kg) maxWeight 20 --carts-column maxWeight=HEADER",
        "Pvm rank 2047-03-01",
        "Tila not used Rikki --stock-column ROLE='Tila'",
        "No column for: reserved.");
  }

  @Test
  void checkNamesTheFlagOfAMatchedColumn() throws IOException {
    Path saved = configuration(", \"match\": [\"Tila\"]");
    Result result = run("check", "--config", saved, "--stock", file("stock.csv", STOCK)).exits(0);
    assertContains(result.out().replaceAll(" +", " "), "Tila match Rikki --match HEADER");
  }

  @Test
  void aCommandTakesMappingsAndFiltersFromTheConfiguration() throws IOException {
    Object[] saved = {
      "--config",
      configuration(", \"stockWhere\": [\"Tila=OK\"]"),
      "--stock",
      file("stock.csv", STOCK),
      "--format",
      "csv"
    };
    Result route = run("route", saved, "--picks", picks("Tuote;Määrä\nSaha;3\n")).exits(0);
    assertContains(route.out(), "H-11");
    assertEquals("", route.err());
    Path orders = file("orders.csv", "Tilaus;Tuote\nT1;Saha\n");
    assertContains(run("batch", saved, "--orders", orders, "--totes", 2).exits(0).out(), "H-11");

    // A flag's mapping wins, and its filter is a further one.
    Path other = picks("Tuote;Kpl\nSaha;3\n");
    run(
            "route",
            saved,
            "--picks",
            other,
            "--column",
            "quantity=Kpl",
            "--stock-where",
            "Paikka!=H-11")
        .exits(2, "Saha");
    run("route", saved, "--picks", other, "--warehouse", "mian").exits(2, "Did you mean 'main'?");
  }

  @Test
  void aBadFilterInTheConfigurationIsNamedWithItsLine() throws IOException {
    run("check", "--config", configuration(", \"stockWhere\": [\"Tila\"]"))
        .exits(2, "line 4", "is no filter");
  }
}
