package io.pickpath.formats;

import static io.pickpath.formats.Workbooks.rows;
import static io.pickpath.formats.Workbooks.styled;
import static io.pickpath.formats.Workbooks.zip;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A workbook gives what its user sees in it. */
class CellsAsShownTest extends FileFixture {
  private PickTable book(String after, String... lines) {
    return picks(zip(styled(rows(lines), after, "#,##0", "m/d/yyyy", "0.00E+00", "0.0")));
  }

  private static String merged(String... ranges) {
    return "<mergeCells><mergeCell ref='"
        + String.join("'/><mergeCell ref='", ranges)
        + "'/></mergeCells>";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0.00                        | 2.1                | 2.10
          0.00                        | 2.675              | 2.68
          00.00.00                    | 1.0203             | 01.02.03
          00\\.00\\.00                | 10203              | 01.02.03
          "A-"000                     | 7                  | A-007
          \\B00\\-0                   | 12345              | B1234-5
          00/00                       | 312                | 03/12
          `#,##0.00`                  | 1234567.891        | 1,234,567.89
          `#.##`                      | 0.5                | .5
          0.0,,"M"                    | 12300000           | 12.3M
          0%                          | 0.256              | 26%
          0.00E+00                    | 99999              | 1.00E+05
          `##0.0E+0`                  | 12345              | 12.3E+3
          `# ?/?`                     | 2.75               | 2 3/4
          ?/8                         | 0.5                | 4/8
          0;(0);"none"                | -4                 | (4)
          0;(0);"none"                | 0                  | none
          0.0                         | -1.25              | -1.3
          [<100]"S"00;"L"000          | 7                  | S07
          [<100]"S"00;"L"000          | 107                | L107
          [Red]0 [$€-407]             | 5                  | 5 €
          _(* 0.0_)                   | 3                  | 3.0
          General" kg"                | 1.5                | 1.5 kg
          ;;;                         | 12                 | 12
          @                           | 12                 | 12
          General                     | 0.30000000000000004| 0.3
          General                     | 912345678901234567 | 912345678901234567
          dd.mm.yyyy                  | 45352              | 01.03.2024
          ddd, mmm d yy               | 45352              | Fri, Mar 1 24
          yyyy-mm-dd hh:mm:ss         | 45352.604166666664 | 2024-03-01 14:30:00
          h:mm AM/PM                  | 0.5                | 12:00 PM
          hh:mm                       | 45352.25           | 06:00
          [h]:mm                      | 2.0625             | 49:30
          [mm]:ss                     | 0.0625             | 90:00
          mm:ss.0                     | 0.00071875         | 01:02.1
          """)
  void aNumberReadsAsItsFormatShowsIt(String code, String stored, String shown) {
    String rows = rows("location,note", "A,<c s='1'><v>" + stored + "</v></c>");
    assertEquals(List.of(shown), picks(zip(styled(rows, "", code))).lists().get(0).columns(0));
  }

  @Test
  void aTextFormatAddsToACode() {
    String rows = rows("location", "<c s='1' t='str'><v>07</v></c>");
    assertEquals(List.of("1=A-07"), lists(picks(zip(styled(rows, "", "\"A-\"@")))));
  }

  @Test
  void aCodeKeepsAllDigitsAndAQuantityAllDecimals() {
    assertEquals(
        List.of("123456789012:1001:1.25"),
        lines(
            book(
                "",
                "list,location,priority",
                "<c s='3'><v>123456789012</v></c>,<c s='1'><v>1001</v></c>,<c"
                    + " s='4'><v>1.25</v></c>")));
  }

  @Test
  void aValueThatIsStoredTwiceReadsOnce() {
    PickTable table =
        book(
            "",
            "location,a,b",
            "<c t='inlineStr'><is><t>A</t></is><v>A</v></c>,<c><v>6</v><is><t>6</t></is></c>,"
                + "<c t='d'><v>2024-03-01T10:30:00Z</v></c>");
    assertEquals(List.of("1=A"), lists(table));
    assertEquals(List.of("6", "2024-03-01T10:30"), table.lists().get(0).columns(0));
  }

  @Test
  void aMergedCellCountsForEachRowThatItSpans() {
    PickTable table =
        book(
            merged("A2:A5", "B3:B4", "C2:C3", "A6:A7", "B6:B7", "D6:E7"),
            "list,location,priority,start,end,item",
            "P,A1,2,,,a",
            "stale,B1,,,,b",
            ",,,,,c",
            ",C1,1,,,d",
            "Q,D1,,DOCK,,e",
            ",,,,,");
    assertEquals(List.of("P:A1:2.0", "P:B1:2.0", "P:B1:0.0", "P:C1:1.0", "Q:D1:0.0"), lines(table));
    assertEquals("DOCK", table.lists().get(1).end().orElseThrow());
  }

  @Test
  void aHeaderMayBeMergedAcrossColumnsAndRows() {
    assertEquals(
        List.of("P:A1:3.0"),
        lines(
            book(
                merged("A1:B2", "C1:D1", "A3:B3"),
                "location,,Pick,",
                ",,list,priority",
                "A1,,P,3")));
  }

  @Test
  void damageCostsOnlyTheListWhoseUsedCellsHaveIt() {
    String uncomputed = "<c><f>1+1</f></c>";
    String error = "<c t='e'><v>#REF!</v></c>";
    PickTable table =
        book(
            "",
            "list,location,priority,total",
            "good,A1,1," + uncomputed,
            "good,A2,1," + error,
            "date,<c s='2'><v>37623</v></c>",
            "formula," + uncomputed,
            "error,A1," + error,
            error + ",A1",
            "<c><v>3.4012345E+17</v></c>,A1",
            ",,," + error,
            ",,," + uncomputed);
    assertEquals(
        List.of("good=A1 A2", "date!4", "formula!5", "error!6", "#REF!!7", "340123450000000000!8"),
        lists(table));
    assertRefused(table.lists().get(1)::toBuilder, "'1/2/2003' is stored as a date");
    assertRefused(table.lists().get(5)::toBuilder, "scientific notation");
  }

  @Test
  void aZeroThatStandsInForAResultIsNoPriority() {
    Map<String, String> parts =
        styled(rows("location,priority", "A1,<c><f>1+1</f><v>0</v></c>"), "");
    assertEquals(List.of("1=A1"), lists(picks(zip(parts))));
    parts.compute(
        "xl/workbook.xml",
        (name, xml) -> xml.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"));
    assertRefused(() -> lines(picks(zip(parts))), "no saved value");
  }

  @Test
  void saysThatItReadsHiddenRowsAndLeavesOutValuesWithoutAHeader() {
    String rows = rows("location", "A1,,a remark").replace("</row><row>", "</row><row hidden='1'>");
    assertEquals(List.of("1=A1"), lists(picks(Workbooks.of(rows))));
    assertWarned("line 2: hidden", "'a remark'");
  }

  static Stream<UnaryOperator<String>> partNames() {
    return Stream.of(
        name -> name.replace('/', '\\'),
        name -> "/" + name,
        name -> name.toUpperCase(Locale.ROOT),
        name -> name.replace("sheet1", "sheet%31"));
  }

  @ParameterizedTest
  @MethodSource("partNames")
  void findsPartsHoweverTheirNamesAreSpelt(UnaryOperator<String> spelling) {
    Map<String, String> parts = new LinkedHashMap<>();
    Workbooks.parts(Workbooks.HEADER + rows("A1"))
        .forEach((name, xml) -> parts.put(spelling.apply(name), xml));
    assertEquals(List.of("1=A1"), lists(picks(zip(parts))));
  }

  @Test
  void findsPartsThroughTheirRelationships() {
    Map<String, String> parts = Workbooks.parts(Workbooks.HEADER + rows("A1"));
    parts.put("_rels/.rels", "<R><R Type='t/officeDocument' Target='/book/main.xml'/></R>");
    parts.put("book/main.xml", parts.remove("xl/workbook.xml"));
    parts.put(
        "book/_rels/main.xml.rels",
        parts.remove("xl/_rels/workbook.xml.rels").replace("'sheet1", "'./../xl/sheet1"));
    assertEquals(List.of("1=A1"), lists(picks(zip(parts))));
  }
}
