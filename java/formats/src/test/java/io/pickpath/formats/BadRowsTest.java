package io.pickpath.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.pickpath.InputProblem;
import io.pickpath.Point;
import io.pickpath.Warehouse;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A faulty row costs only what depends on it. */
class BadRowsTest extends FileFixture {
  private static final String BINS = "location,aisle,x,y\nP,A,,1\nQ,B,,2\n";

  private Warehouse locations(String text, TableOptions.Builder options) {
    return WarehouseFiles.read(
        EXAMPLES.resolve("layout.json"), file("bins.csv", text), options.build());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Q,B,high,", "Q,B,#N/A,", "Q,B,1,,surplus", "Q,B,1,DOCK"})
  void aFaultyPickFailsItsListAlone(String row) {
    String text = "list,location,priority,end\nP,A,1,\nQ,A,1,\n" + row + "\nR,C,NULL,NULL\n";
    assertEquals(List.of("P=A", "Q!4", "R=C"), lists(picks(text)));
  }

  @Test
  void theFaultIsData() {
    InputProblem fault =
        picks("location,priority\nA,high\n").lists().get(0).problem().orElseThrow();
    assertEquals(Optional.of("priority"), fault.column());
    assertEquals(Optional.of("high"), fault.value());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NULL", "\\N", "#N/A", "#NV", "#WERT!", "####", "3.40123E+17"})
  void aLineWithoutASoundListJoinsNoOther(String name) {
    assertEquals(
        List.of("P=A B", name + "!4"), lists(picks("list,location\nP,A\nP,B\n" + name + ",C\n")));
  }

  @Test
  void aSurplusValueThatMayHaveShiftedTheListSpoilsTheFile() {
    assertRefused(() -> picks("location,note,list\nA,red, large,P\n"), "line 2", "column 4");
  }

  @Test
  void aPickWithoutABinStaysALineOfItsList() {
    assertEquals(
        List.of("P=A  null", "Q="),
        lists(picks("list,location,item\nP,A,a\nP,,b\nP,null,c\nQ,,d\n")));
    assertEquals(1, picks("list,location,item\nQ,,d\n").lists().get(0).size());
  }

  @Test
  void readsQuotesThatTheExporterDidNotEscape() {
    NamedList list =
        picks(
                """
                location,note,qty
                A,"Heavy" box,1
                B,"5\\" pipe, bent",2
                C,"7\\"",3
                D,"C:\\",4
                """)
            .lists()
            .get(0);
    assertEquals(List.of("\"Heavy\" box", "1"), list.columns(0));
    assertEquals(List.of("5\" pipe, bent", "2"), list.columns(1));
    assertEquals(List.of("7\"", "3"), list.columns(2));
    assertEquals(List.of("C:\\", "4"), list.columns(3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2003-01-02", "1/2/2003", "02.01.2003", "4-Nov", "Nov-04", "1.00E+05"})
  void warnsOfACodeThatASpreadsheetMayHaveConverted(String code) {
    picks("location\n01-02-03\n1001-02-03\n" + code + "\n");
    assertEquals(1, warnings.size());
    assertWarned("line 4", code, "spreadsheet");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",,",
        "NULL,NULL,NULL",
        "A,,",
        "VIRTUAL,,\\N",
        "-,-,-",
        ",#N/A,#N/A",
        ",3,NaN",
        "n/a,,4"
      })
  void aBinWithoutAPlaceIsAWarning(String place) {
    assertFalse(locations(BINS + "RETURNS," + place + "\n", options()).contains("RETURNS"));
    assertWarned("line 4", "no place is given for 1 location: 'RETURNS'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"R,DOCK,,1", "R,A,,999", "R,A,,far", ",A,,1", "R,A,,1,5"})
  void aFaultyBinIsLeftOutWithAWarning(String row) {
    assertEquals(List.of("P", "Q"), locations(BINS + row + "\n", options()).codes());
    assertWarned("line 4", "left out");
  }

  @Test
  void warnsOfAPileAtTheOriginButNotOfARackThere() {
    locations("location,x,y\nA1,0,0\nA2,0,0\nB1,0,2\nB2,0,2\n", options());
    assertEquals(List.of(), warnings);
    locations("location,point\nB,0 2\nU1,0 0\nU2,0.0 -0.0\n", options());
    assertWarned("line 3", "2 locations lie at 0, 0", "'U1', 'U2'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[3.2, 6.5]",
        "(3.2,6.5)",
        "3.2, 6.5, 1",
        "3,2;6,5",
        "3,2 6,5",
        "3,2, 6,5",
        "3.2/6.5",
        "POINT (3.2 6.5)",
        "SRID=0;POINT Z (3.2 6.5 1)",
        "{'y': 6.5, 'x': 3.2}",
        "X=3,2 Y=6,5",
        "{x:3.2,y:6.5}",
        "X3.2 Y6.5",
        "3.2 x 6.5",
        "['3.2', '6.5']",
        "{\"type\":\"Point\",\"coordinates\":[3.2,6.5]}",
        "3.200,6.500"
      })
  void readsAPointInOneCell(String cell) {
    Warehouse site = locations("bin\tWhere\nP\t" + cell + "\n", options().column("point", "Where"));
    assertEquals(Point.of(3.2, 6.5), site.position("P"));
  }

  @Test
  void refusesAPointThatCommasLeaveInDoubt() {
    assertRefused(
        () -> locations("bin;point\nP;3,2,6,5\n", options()), "line 2", "not an x and a y");
  }

  @Test
  void aBinAtARacksEndCanBeKeptToItsAisle() {
    String bins = "location,x,y\nP,4.3,0.6\n";
    assertEquals(Point.of(4.3, 0), locations(bins, options()).position("P"));
    assertEquals(Point.of(3.2, 0.6), locations(bins, options().attachToAisles(true)).position("P"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,5-", "1,5 -", "−1,5", "–1,5", "- 1,5", "(1,5)", "－１.５"})
  void readsEveryMinusSign(String text) {
    assertEquals(List.of("1:A:-1.5"), lines(picks("location;priority\nA;" + text)));
  }

  @Test
  void rowsFromAProgramAreAllData() {
    List<String> header = List.of("list", "location", "priority");
    List<List<String>> rows =
        List.of(
            List.of("P", "Total", "1.250"),
            List.of("Q", "---", ""),
            List.of("", "A", ""),
            List.of("R", "", ""));
    PickTable table = PickFiles.read(Source.ofRows("lines", header, rows), options().build());
    assertEquals(List.of("P=Total", "Q=---", "!4", "R="), lists(table));
    assertEquals(1, table.lists().get(3).size());
    assertEquals(1.25, table.lists().get(0).toBuilder().build().priority(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1"})
  void warnsOfAPileThatIsLowerThanTheRacksButStandsApart(String at) {
    String racks = "location,x,y\nA1,1,2\nA2,1,2\nA3,1,2\nB1,4,3\n";
    locations(racks + "U1,@,@\nU2,@,@\n".replace("@", at), options());
    assertWarned("line 6", "2 locations lie at " + at + ", " + at);
  }

  @Test
  void anAisleMayBeNamedOnceUnlessPointsStandInForIt() {
    assertEquals(
        Point.of(3.2, 5), locations("aisle,bin,y\nB,P,1\n,Q,5\n", options()).position("Q"));
    assertEquals(
        Point.of(0, 5), locations("aisle,bin,x,y\nB,P,,1\n,Q,0,5\n", options()).position("Q"));
  }

  @Test
  void marksThatNobodySeesAreNoPartOfACode() {
    assertEquals(
        List.of("1=A 1 B-2"),
        lists(picks("bin\nA\u00a01\n" + (char) 0x202a + "B-2" + (char) 0x200e + "\n")));
  }
}
