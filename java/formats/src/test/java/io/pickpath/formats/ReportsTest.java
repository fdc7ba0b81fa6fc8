package io.pickpath.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One table, dressed as consoles, report writers and templates dress it. */
class ReportsTest extends FileFixture {
  private static final List<String> LISTS = List.of("P1=A-1 B 2", "P2=C-3");

  static final String PAGED =
      """
      02.05.2025      Open warehouse tasks      1
      -----------------------------
      | |Pick List|Source Bin|Qty |
      |---------------------------|
      | |P1       |A-1       |  1 |
      -----------------------------
      \f02.05.2025      Open warehouse tasks     2
      -----------------------------
      | |Pick List|Source Bin|Qty |
      |---------------------------|
      | |P1       |B 2       |  2 |
      |*|P1       |          |  3 |
      | |P2       |C-3       |  3 |
      -----------------------------
      User WM01, client 100
      """;

  static Stream<String> consoles() {
    return Stream.of(
        """
         list | location | qty
        ------+----------+-----
         P1   | A-1      |   1
         P1   | B 2      |   2
         P2   | C-3      |   3
        (3 rows)
        """,
        """
        +------+-----+-----+
        | list | bin | qty |
        +------+-----+-----+
        | P1   | A-1 |   1 |
        | P1   | B 2 |   2 |
        | P2   | C-3 |   3 |
        +------+-----+-----+
        3 rows in set (0.00 sec)
        """,
        """
        list bin        qty
        ---- ---------- ---
        P1   A-1          1
        P1   B 2          2
        P2   C-3          3

        (3 rows affected)
        """,
        """
        LIST BIN        QTY
        ---- ---------- ---
        P1   A-1          1
        P1   B 2          2

        LIST BIN        QTY
        ---- ---------- ---
        P2   C-3          3

        3 rows selected.
        """,
        "list,bin,qty\n----,---,---\nP1,A-1,1\nP1,B 2,2\nP2,C-3,3\n(3 row(s) affected)\n",
        """
        ┌──────┬─────┬─────┐
        │ list │ bin │ qty │
        ├──────┼─────┼─────┤
        │ P1   │ A-1 │ 1   │
        │ P1   │ B 2 │ 2   │
        │ P2   │ C-3 │ 3   │
        └──────┴─────┴─────┘
        """,
        """
        | list | bin | qty |
        |:--|:-:|--:|
        | P1 | A-1 | 1 |
        | P1 | B 2 | 2 |
        | P2 | C-3 | 3 |
        """,
        "```csv\nlist,bin,qty\nP1,A-1,1\nP1,B 2,2\nP2,C-3,3\n```\n",
        """
        Pick list  Storage bin  qty
        P1         A-1            1
        P1         B 2            2
        P2         C-3            3
        """);
  }

  @ParameterizedTest
  @MethodSource("consoles")
  void readsAConsoleWithoutAWarning(String text) {
    PickTable table = picks(text);
    assertEquals(LISTS, lists(table));
    assertEquals(
        List.of("qty"), table.columnNames().stream().map(n -> n.replace("QTY", "qty")).toList());
    assertEquals(List.of("2"), table.lists().get(0).columns(1));
    assertEquals(List.of(), warnings);
  }

  static Stream<String> worded() {
    String rows = "P1,A-1,1\nP1,B 2,2\nP2,C-3,3\n";
    String header = "list,bin,qty\n";
    return Stream.of(
        PAGED,
        header + rows + "Total,,6\n",
        header + rows + ",Grand Total,6\n",
        header + rows.replace("P2,", "P1 Total,,3\nP2,"),
        header + rows.replace("P2,", "Page 1 of 2\nP2,") + "*** End of report ***\n",
        header + rows + "Completion time: 2025-05-02T10:00:00\n",
        header + ",,pcs\n" + rows,
        header + "text,text,number\nRequired,Required,Optional\n" + rows,
        header + "Pick list,Storage bin,Quantity\n" + rows,
        header + "Name of the list,Bin to pick from,How many\n" + rows,
        "bin,list,qty\nDo not edit the rows above\n-----\nA-1,P1,1\nB 2,P1,2\nC-3,P2,3\n");
  }

  @ParameterizedTest
  @MethodSource("worded")
  void skipsAndNamesTitlesLabelsAndTotals(String text) {
    assertEquals(LISTS, lists(picks(text)));
    assertWarned("of titles, labels or totals");
  }

  @Test
  void warnsWhenRowsAreMissingFromAConsolesCount() {
    assertEquals(List.of("1=A-1"), lists(picks("location\nA-1\n(2 rows)\n")));
    assertWarned("line 3", "'(2 rows)'", "has 1 row");
  }

  @Test
  void keepsPicksThatOnlyResembleReportRows() {
    assertEquals(
        List.of("1=M Returns bin SUM 01 Page-1 AA"),
        lists(picks("location\nM\nReturns bin\nSUM 01\nPage-1\n---\nAA\n")));
    assertEquals(List.of("5=ROW A *"), lists(picks("list,location\n5,ROW A\n5,*\n")));
    assertEquals(List.of("P=A-1 "), lists(picks("list,location,item\nP,A-1,x\nP,,Total\n")));
    assertEquals(List.of(), warnings);
  }

  @Test
  void aListThatIsNamedOnceCoversTheRowsBelow() {
    PickTable table = picks("list,location,priority,end\nP1,A-1,2,DOCK\n,B 2,,\nP2,C-3,1,\n");
    assertEquals(List.of("P1:A-1:2.0", "P1:B 2:2.0", "P2:C-3:1.0"), lines(table));
    assertEquals(Optional.of("DOCK"), table.lists().get(0).end());
    assertWarned("each list is named once");
  }

  @Test
  void aPriorityOfEachLineIsNotHandedDown() {
    assertEquals(
        List.of("P:A:2.0", "P:B:0.0", "P:C:1.0"),
        lines(picks("list,location,priority\nP,A,2\n,B,\n,C,1\n")));
  }

  @Test
  void aListMayBeNamedOnAHeadingOrAgainOnEachPage() {
    assertEquals(LISTS, lists(picks("list,location,for\nP1,,Ann\n,A-1,\n,B 2,\nP2,,Bo\n,C-3,\n")));
    assertEquals(
        List.of("P=A B C D"), lists(picks("list,location\nP,A\n,B\nlist,location\nP,C\n,D\n")));
  }

  @Test
  void continuesBeyondTheRowsThatItLooksAhead() {
    PickTable table = picks("list,location\nP,A\n" + ",A\n".repeat(2500) + "Q,B\n,C\nTotal,\n");
    assertEquals(2501, table.lists().get(0).size());
    assertEquals("Q=B C", lists(table).get(1));
    assertEquals(2, table.lists().size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Number of lines: 3,,",
        "Confidential - internal use only",
        "Picked by: ____,,",
        "© Acme",
        "\"Applied filters:\nStatus is Open\",,",
        "Zone: Chilled",
        "Open picks - page 2",
        "- 1 -",
        "1/1",
        "EOF",
        "TRAILER,3",
        "Total,3,6",
        ",,6",
        "Showing 1 to 3 of 3 entries",
        "##########"
      })
  void skipsAndNamesANoteThatIsUnlikeItsColumn(String note) {
    assertEquals(LISTS, lists(picks("list,bin,qty\nP1,A-1,1\nP1,B 2,2\n" + note + "\nP2,C-3,3\n")));
    assertWarned("skipped 1 row", "(line 4)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "拣货单,库位,数量",
        "e.g. P9,e.g. A-01,e.g. 1",
        "Text (max 20),Text (max 10),Whole number",
        "C(10),C(18),N(5)",
        "Yes,Yes,No\nData,Link,Float\nStart entering data below this line"
      })
  void skipsLabelsInAnyWords(String labels) {
    assertEquals(
        LISTS, lists(picks("list,bin,qty\n" + labels + "\nP1,A-1,1\nP1,B 2,2\nP2,C-3,3\n")));
    assertWarned("(line 2)");
  }

  @Test
  void keepsLinesWhoseWordsResembleARemark() {
    assertEquals(
        List.of("P=Bay total Total A Printed goods"),
        lists(picks("list,bin\nP,Bay total\nP,Total A\nP,Printed goods\n")));
    assertEquals(
        List.of("Rush=DOCK", "7=A-1 B-2"), lists(picks("list,bin\nRush,DOCK\n7,A-1\n7,B-2\n")));
    assertEquals(List.of("P=Text A-1"), lists(picks("list,bin\nP,Text\nP,A-1\n")));
    assertEquals(List.of("1=A-1 2024"), lists(picks("brand,bin\nAcme,A-1\nTotal,2024\n")));
    assertEquals(List.of("P=TRAILER"), lists(picks("list,bin\nP,TRAILER\n")));
    assertEquals(
        List.of("1=A-1 B-2  "),
        lists(picks("item,bin,qty\nRed nut,A-1,1\nBolt,B-2,1\nLong blue hose,,\n4711,,2\n")));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Pick list: P1\nbin,qty\nA-1,1\nB 2,2\n\nPick list: P2\nbin,qty\nC-3,3\n",
        """
        2024-03-01 Pick list: P1
        bin,qty
        A-1,1
        B 2,2
        2024-03-01 Pick list: P2
        bin,qty
        C-3,3
        """,
        "bin,qty\nPick list P1,\nA-1,1\nB 2,2\nPick list P2,\nC-3,3\n",
        "Picklist No.,P1\nbin,qty\nA-1,1\nB 2,2\nPicklist No.,P2\nbin,qty\nC-3,3\n"
      })
  void takesTheListsFromHeadings(String text) {
    PickTable table = picks(text);
    assertEquals(LISTS, lists(table));
    assertEquals(List.of("qty"), table.columnNames());
    assertWarned("each list is named in a heading");
  }

  @Test
  void takesAHeadingsNameWithItsNumberButNotWithThatOfThePage() {
    String text =
        """
        Pick list: AM 1
        bin
        A-1
        Pick list: AM 2
        bin
        A-2
        Pick list: PM Page 3
        bin
        A-3
        Pick list: PM Page 4
        bin
        A-4
        """;
    assertEquals(List.of("AM 1=A-1", "AM 2=A-2", "PM=A-3 A-4"), lists(picks(text)));
  }

  @Test
  void skipsNoLineWhoseTextOverrunsItsColumn() {
    String text =
        """
        list  item          location
        ----  ------------  --------
        L1    Claw hammer   A-01
        L1    Cordless drill 18 V B-01
        L1    Tape          A-02
        """;
    assertEquals(3, picks(text).lists().stream().mapToInt(NamedList::size).sum());
  }

  @Test
  void warnsOfADecimalCommaThatPushedAnEmptyValueOut() {
    picks("bin,priority,note\nA-1,9,5,\nA-2,1,\n");
    assertWarned("line 2", "may be '9,5'");
  }

  @Test
  void takesAHeadingsNumberForTheListUnlessItStandsApartAsThatOfAPage() {
    String text = "Pick list 1\nbin\nA-1\nPick list 2\nbin\nC-3\n";
    assertEquals(List.of("1=A-1", "2=C-3"), lists(picks(text)));
    assertEquals(List.of("1=A-1 C-3"), lists(picks(text.replace("list ", "list       "))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"\"\"\"", "〃", "-", "ditto"})
  void readsADittoMark(String mark) {
    assertEquals(LISTS, lists(picks("list,bin\nP1,A-1\n" + mark + ",B 2\nP2,C-3\n")));
  }

  @ParameterizedTest
  @ValueSource(chars = {'^', '~', '!', ':', '，', '║', '\1', '\37', ' '})
  void findsARareDelimiter(char delimiter) {
    String text = "list,bin\nP1,A-1\nP1,\"B 2\"\nP2,C-3\n";
    assertEquals(LISTS, lists(picks(text.replace(',', delimiter))));
  }

  @Test
  void aConsolesPromptIsNoHeader() {
    String answer = "LIST BIN\n---- ---\nP1   A-1\nP1   B 2\nP2   C-3\n";
    assertEquals(LISTS, lists(picks("SQL> select list, bin from picks;\n\n" + answer)));
  }
}
