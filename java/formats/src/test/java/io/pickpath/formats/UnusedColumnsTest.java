package io.pickpath.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.Stock;
import io.pickpath.Warehouse;
import io.pickpath.formats.batch.OrderFiles;
import io.pickpath.formats.internal.batch.OrderFormat;
import io.pickpath.formats.internal.batch.OrderLines;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The headers are Finnish, of which the readers know no word: only the values can tell. */
class UnusedColumnsTest extends FileFixture {
  private static final String LINE = "Tuote;Määrä\nSaha;3\n";

  private final Warehouse warehouse =
      WarehouseFiles.read(EXAMPLES.resolve("layout.json"), EXAMPLES.resolve("locations.csv"));
  private final List<InputProblem> problems = new ArrayList<>();

  /** Maps those of these headers that the table has. */
  private TableOptions.Builder mapped(String table, String... pairs) {
    TableOptions.Builder options = TableOptions.builder().problems(problems::add);
    List<String> headers = List.of(table.lines().findFirst().orElseThrow().split(";", -1));
    for (int i = 0; i < pairs.length; i += 2) {
      if (headers.contains(pairs[i + 1])) {
        options.column(pairs[i], pairs[i + 1]);
      }
    }
    return options;
  }

  private TableOptions.Builder lineOptions(String table) {
    return mapped(
        table,
        "list",
        "Lista",
        "order",
        "Tilaus",
        "location",
        "Paikka",
        "item",
        "Tuote",
        "quantity",
        "Määrä");
  }

  private TableOptions.Builder stockOptions(String table) {
    return mapped(table, "item", "Tuote", "location", "Paikka", "quantity", "Saldo");
  }

  private PickTable items(String lines) {
    return PickFiles.readItems(Source.of(file("picks.csv", lines)), lineOptions(lines).build());
  }

  private PickTable locations(String lines) {
    return PickFiles.read(file("picks.csv", lines), lineOptions(lines).build());
  }

  private Stock stock(String lines, String rows, TableOptions.Builder options) {
    return StockFiles.read(
        Source.of(file("stock.csv", rows)), warehouse, options.build(), items(lines));
  }

  private Stock stock(String lines, String rows) {
    return stock(lines, rows, stockOptions(rows));
  }

  /** Each warning as its kind, and the header that it names. */
  private void assertSaid(String... expected) {
    assertEquals(
        List.of(expected),
        problems.stream().map(p -> p.kind() + " " + p.value().orElse("")).toList(),
        problems::toString);
    problems.clear();
  }

  @ParameterizedTest
  @CsvSource({
    "Tila, Karanteeni, Vapaa, FILTER",
    "Esto, Lähtevä, '', FILTER",
    "Lava, 00340123, 00340124, FILTER",
    "Varattu, 8, 0, COLUMN",
    "Vapaana, 0, 8, COLUMN",
    "Päiväys, 31.3.2047, 30.9.2047, COLUMN",
    "Päiväys, 20470331, 00000000, COLUMN"
  })
  void namesAColumnInWhichTheRowsOfAWantedItemDiffer(
      String header, String near, String far, Kind kind) {
    String rows =
        "Tuote;Paikka;Saldo;%s\nSaha;A-01;8;%s\nSaha;H-11;8;%s\nViila;B-02;8;%<s\n"
            .formatted(header, near, far);
    stock(LINE, rows);
    assertSaid(kind + " " + header);
    stock(LINE, rows, stockOptions(rows).ignore(header));
    assertSaid();
  }

  @Test
  void saysNothingOfAChoiceThatWasNotMade() {
    stock(
        LINE,
        """
        Tuote;Paikka;Saldo;Tila
        Saha;A-01;8;OK
        Saha;A-02;0;Rikki
        Viila;B-02;8;OK
        Viila;B-03;8;Rikki
        """);
    assertSaid();
  }

  @ParameterizedTest
  @CsvSource({"Estetty, Vapaa", "X, ''", "Q1, F2", "31.1.2020, 30.9.2047"})
  void namesTheStateOfAnItemsOnlyRow(String odd, String usual) {
    String rows =
        "Tuote;Paikka;Saldo;Tila\nSaha;A-01;8;%s\nViila;B-02;8;%s\nPora;B-03;8;%<s\nNaula;B-04;8;%<s\n"
            .formatted(odd, usual);
    stock(LINE, rows);
    assertSaid("FILTER Tila");
    stock("Tuote;Määrä\nViila;3\n", rows);
    assertSaid();
  }

  @Test
  void takesNoUnitOrDateOfReceiptForAState() {
    stock(
        LINE,
        "Tuote;Paikka;Saldo;Yks;Saapui\nSaha;A-01;8;m;31.1.2020\nSaha;A-02;8;m;31.1.2020\n"
            + "Viila;B-02;8;kpl;31.1.2021\n".repeat(6));
    assertSaid();
  }

  @Test
  void namesASizeOrAGradeThatALineAsksForButNoPrice() {
    String rows = "Tuote;Paikka;Saldo;Koko;Laatu\nSaha;A-01;8;41.5;A\nSaha;B-11;8;42.5;B\n";
    stock("Tuote;Määrä;Koko;Laatu\nSaha;3;42.5;B\n", rows);
    assertSaid("MATCH Koko", "MATCH Laatu");
    stock("Tuote;Määrä;Hinta\nSaha;3;59.9\n", rows.replace("Koko", "Hinta"));
    assertSaid();
  }

  @ParameterizedTest
  @CsvSource({"Auki;Peruttu;Valmis;Auki;Peruttu", ";;Peruttu;;;"})
  void namesStatesOfWhichNoneHoldsMostLines(String states) {
    StringBuilder lines = new StringBuilder("Lista;Paikka;Tila\n");
    int bay = 1;
    for (String state : states.split(";", -1)) {
      lines.append("1;A-0%d;%s\n".formatted(bay++, state));
    }
    locations(lines.toString());
    assertSaid("FILTER Tila");
  }

  @Test
  void oneStateDoesNotHideAnother() {
    locations("Lista;Paikka;Yks;Tila\n1;A-01;kpl;Auki\n1;A-02;ltk;Auki\n1;A-03;kpl;Peruttu\n");
    assertTrue(problems.get(0).description().contains("'Tila' ('Auki', 'Peruttu')"));
    assertSaid("FILTER Yks");
  }

  @ParameterizedTest
  @CsvSource({"'2,5'", "''"})
  void namesAQuantityWithFractionsOrGaps(String second) {
    items("Tuote;Kpl\nSaha;4\nKöysi;" + second + "\n");
    assertSaid("COLUMN Kpl");
  }

  @Test
  void namesWhatMayBeReservedOrTheRealQuantity() {
    stock(LINE, "Tuote;Paikka;Saldo;Varattu\nSaha;A-01;8;8\n");
    assertSaid("COLUMN Varattu");
    stock(LINE, "Tuote;Paikka;Saldo;Hyllyssä\nSaha;A-01;5;0\nSaha;H-11;0;40\n");
    assertSaid("COLUMN Hyllyssä");
  }

  @ParameterizedTest
  @CsvSource({
    "Erä, E-77, E-12",
    "Omistaja, Virta Oy, Koski Oy",
    "Väri, SININEN, KELTAINEN",
    "Yksikkö, Laatikko, Kpl",
    "Varasto, 1, 2"
  })
  void namesOnceAColumnThatBothTablesHave(String header, String wanted, String other) {
    String lines = "Tuote;Määrä;" + header + "\nSaha;3;" + wanted + "\n";
    String rows = "Tuote;Paikka;Saldo;" + header + "\nSaha;A-01;8;" + other + "\n";
    stock(lines, rows);
    assertSaid("MATCH " + header);
    stock(lines, rows + "Saha;H-11;8;" + wanted + "\n");
    assertSaid("MATCH " + header);
  }

  @Test
  void cleanTablesDrawNoWarning() {
    stock(
        """
        Lista;Asiakas;Tuote;Nimike;Määrä;Hinta
        K1;A-7;Saha;Käsisaha;3;17,90
        K1;A-7;Viila;Puuviila;2;8,40
        """,
        """
        Tuote;Nimike;Paikka;Käytävä;Saldo;Hinta;Arvo
        Saha;Käsisaha;A-01;A;8;16,50;132,00 €
        Saha;Käsisaha;H-11;H;3;16,50;49,50 €
        Viila;Puuviila;B-02;B;5;7,20;36,00 €
        """);
    locations(
        """
        Lista;Rivi;Paikka;Asiakas;Huom
        K1;1;A-01;Virta;särkyvä
        K1;2;B-02;Virta;
        K1;3;B-03;Virta;
        K2;1;C-03;Koski;lahja
        """);
    assertSaid();
  }

  @Test
  void namesAColumnThatFitsTheMissingQuantity() {
    items("Tuote;Rivi;Tilattu;Hinta\nSaha;1;6;17,90\nViila;2;2;8,40\nPora;3;4;3,10\n");
    assertSaid("COLUMN Tilattu");
    items(
        """
        Tuote;Rivi;Hinta;Viite
        Saha;1;17,90;70012345
        Viila;2;8,40;70012346
        Pora;3;3,10;70012399
        """);
    assertSaid();
  }

  @Test
  void takesTheOnlyHeaderThatHasQuantityAmongItsWords() {
    assertEquals(6, items("Tuote;rivi-quantity-netto\nSaha;6\n").lists().get(0).quantity(0));
    assertSaid("COLUMN ");
    assertEquals(1, items("Tuote;quantity kerätty\nSaha;0\n").lists().get(0).quantity(0));
    assertSaid();
  }

  @Test
  void namesAStateOrAZeroHoweverLateItComes() {
    String many = "K1;A-01;2;Avoin\nK1;B-02;3;Avoin\n".repeat(1500);
    String header = "Lista;Paikka;Tilattu;Tila\n";
    locations(header + many + "K1;A-01;2;Peruttu\n" + many);
    assertSaid("FILTER Tila");
    locations(header + many + "K1;A-01;0;Avoin\n");
    assertEquals(3002, problems.get(0).line().orElse(0));
    assertSaid("FILTER Tilattu");
  }

  @Test
  void namesHeadingsThatMayBeListsAndTakesThemIfTold() {
    Path file = file("picks.csv", "Keruu 1\nPaikka;x\nA-01;a\n\nKeruu 2\nPaikka;x\nB-02;b\n");
    PickFiles.read(file, lineOptions("Paikka").build());
    assertTrue(problems.stream().anyMatch(p -> p.value().equals(Optional.of("Keruu"))));
    assertEquals(
        List.of("1=A-01", "2=B-02"),
        lists(PickFiles.read(file, lineOptions("Paikka").column("list", "Keruu").build())));
  }

  @Test
  void namesADateThatFitsTheMissingDue() {
    String rows = "Tilaus;Paikka;Lähtö\nT1;A-01;9.3.2047\nT2;B-02;2.3.2047\n";
    OrderFormat next =
        new OrderFormat(
            OrderFormat.Use.CARRIED,
            OrderFormat.Use.CARRIED,
            true,
            false,
            List.of(),
            OrderFormat.AS_GIVEN.terminals());
    OrderLines.read(Source.of(file("orders.csv", rows)), lineOptions(rows).build(), next);
    assertSaid("COLUMN Lähtö");
    OrderFiles.read(file("orders.csv", rows), lineOptions(rows).build());
    assertSaid();
  }

  @Test
  void keepsAnItemWhoseNameEndsInTotal() {
    Stock stock =
        stock(
            "Tuote;Määrä\nVoide;2\nVoide Total;2\n",
            "Tuote;Paikka;Saldo\nVoide;A-01;4\nVoide;A-02;5\nVoide Total;H-11;9\n");
    assertEquals(9, stock.quantity("Voide Total"));
    assertSaid();
    assertEquals(2, items("Tuote;Määrä\nVoide;2\nVoide;3\nVoide Total;5\n").lists().get(0).size());
  }

  @Test
  void filtersAndReservesWhatTheUserNames() {
    String rows =
        """
        Tuote;Paikka;Saldo;Varattu;Tila
        Saha;A-01;8;0;Karanteeni
        Saha;A-02;0,3;0,1;ok
        Saha;A-03;5;9;OK
        Saha;H-11;4;;
        """;
    for (String filter : List.of("Tila=OK|", "tila != Karanteeni")) {
      assertEquals(
          4.2,
          stock(LINE, rows, stockOptions(rows).column("reserved", "Varattu").where(filter))
              .quantity("Saha"),
          1e-9);
      assertSaid();
    }
  }

  @Test
  void saysWhenRanksOnBothSidesOfTodayMustBeExpiryDates() {
    String rows = "Tuote;Paikka;Saldo;Pvm\nSaha;A-01;8;2018-02-14\nSaha;H-11;8;%s-06-30\n";
    stock(LINE, rows.formatted(2147), stockOptions(rows).column("rank", "Pvm"));
    assertContains(problems.toString(), "line 2", "2018-02-14", "in the past");
    problems.clear();
    stock(LINE, rows.formatted(2020), stockOptions(rows).column("rank", "Pvm"));
    assertSaid();
  }

  @Test
  void isQuietOnceTheFreePartIsTheQuantity() {
    stock(LINE, "Tuote;Paikka;Saldo;Hyllyssä\nSaha;A-01;0;8\nSaha;H-11;9;9\n");
    assertSaid();
  }

  @Test
  void namesAMarkOnSomeLines() {
    locations("Lista;Paikka;Poistettu\nK1;A-01;\nK1;B-02;X\n");
    assertSaid("FILTER Poistettu");
  }

  @ParameterizedTest
  @CsvSource({"Kerros, 1, 2, 3", "Korkeus, 0, 4.2, 9"})
  void namesAColumnThatMayHoldStoreys(String header, String low, String high, String y) {
    String rows =
        "Paikka;x;y;%s\nP1;3;3;%s\nP2;3;6;%<s\nY1;3;%s;%s\n".formatted(header, low, y, high);
    WarehouseFiles.read(
        EXAMPLES.resolve("layout.json"),
        file("bins.csv", rows),
        mapped(rows, "location", "Paikka").build());
    assertSaid("COLUMN " + header);
  }
}
