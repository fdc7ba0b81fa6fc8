package io.pickpath.formats;

import static io.pickpath.formats.Workbooks.HEADER;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.pickpath.formats.batch.OrderFiles;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest extends FileFixture {
  static final String ROWS =
      HEADER
          + """
          <row r='3'><c r='A3' t='s'><v>2</v></c><c r='B3'><v>1.234</v></c></row>
          <row r='4'><c r='A4' s='1'><v>7</v></c><c r='B4'><f>1+1</f><v>2</v></c></row>
          <row r='5'><c r='A5'><v>7.0</v></c><c r='B5' t='str'><v>0,5</v></c></row>
          <row r='6'><c r='A6' s='1'/></row>
          <row r='7'><c r='A7' t='inlineStr'><is><t>=1+1</t></is></c></row>
          <row r='8'><c r='A8' s='3'><v>112</v></c></row>
          """;

  @Test
  void readsCellsAsTheSpreadsheetShowsThem() {
    PickTable table = picks(Workbooks.of(ROWS));
    assertEquals(
        List.of("1:A&B:1.234", "1:007:2.0", "1:7:0.5", "1:=1+1:0.0", "1:01-12:0.0"), lines(table));
    assertEquals(7, table.lists().get(0).lineNumber(3));
  }

  @Test
  void aNumberTurnedIntoADateIsRefused() {
    String row = "<row><c><v>1</v></c><c s='2'><v>45413</v></c></row>";
    assertRefused(
        () -> lines(picks(Workbooks.of(HEADER + row))), "line 2", "'2024-05-01' is not a number");
  }

  @Test
  void aFormulaWithoutAValueIsRefused() {
    String row = "<row><c><v>1</v></c><c><f>A1</f><v/></c></row>";
    assertRefused(() -> lines(picks(Workbooks.of(HEADER + row))), "line 2", "no saved value");
  }

  @Test
  void takesTheOnlySheetWithTheHeaderOrTheNamedOne() {
    String one = HEADER + "<row><c><v>1</v></c></row>";
    assertEquals(List.of("1:1:0.0"), lines(picks(Workbooks.of("<row><c><v>5</v></c></row>", one))));
    Path two = file("two.xlsx", Workbooks.of(ROWS, one));
    assertRefused(() -> PickFiles.read(two), "'S1', 'S2'", "Name one");
    assertEquals(List.of("1:1:0.0"), lines(PickFiles.read(two, options().sheet("s2").build())));
    assertRefused(() -> PickFiles.read(two, options().sheet("S3").build()), "no sheet 'S3'");
  }

  @Test
  void refusesAZipBombWhateverSizeItStates() {
    byte[] bomb = Workbooks.of(HEADER + " ".repeat(8 << 20));
    assertRefused(() -> picks(bomb), "unpacks to far more");
    ByteBuffer zip = ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN);
    int firstCentralEntry = zip.getInt(bomb.length - 6);
    zip.putInt(firstCentralEntry + 24, 100);
    assertRefused(() -> picks(bomb), "unpacks to far more");
  }

  @Test
  void refusesDocumentTypesAndDeepNesting() {
    Map<String, String> parts = Workbooks.parts(ROWS);
    String other = file("other.txt", "text").toUri().toString();
    parts.put("xl/strings.xml", "<!DOCTYPE a [<!ENTITY e SYSTEM '" + other + "'>]><a>&e;</a>");
    assertRefused(() -> picks(Workbooks.zip(parts)), "document type");
    assertRefused(() -> picks(Workbooks.of("<a>".repeat(50_000))), "nested too deeply");
  }

  @Test
  void refusesAWrongChecksum() {
    byte[] bytes = Workbooks.of(ROWS);
    int firstCentralEntry =
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(bytes.length - 6);
    bytes[firstCentralEntry + 16] ^= 1;
    assertRefused(() -> picks(bytes), "checksum");
  }

  @Test
  void refusesOtherAndBrokenZipFiles() {
    assertRefused(() -> picks(Workbooks.zip(Map.of("content.xml", ""))), "not an .xlsx");
    assertRefused(() -> picks(Arrays.copyOf(Workbooks.of(ROWS), 300)), "damaged");
  }

  @ParameterizedTest
  @CsvSource({
    "0, no date",
    "1, no date",
    "-53688, no date",
    "2958465.99999, never",
    "53831, 2047-05-19"
  })
  void understandsPlaceholdersAmongDates(String serial, String meaning) {
    String rows =
        Workbooks.rows(
            "order,bin,due",
            "1,A,<c s='2'><v>" + serial + "</v></c>",
            "2,B,<c s='2'><v>53831</v></c>");
    List<ColumnRole> report = new ArrayList<>();
    OrderFiles.read(
        file("orders.xlsx", Workbooks.of(rows)), options().columnRoles(report::addAll).build());
    assertEquals(new ColumnRole("due", "due", meaning), report.get(2));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource({"1, 1900-01-01", "59, 1900-02-28", "61, 1900-03-01"})
  void showsTheFirstDaysAsASpreadsheetDoes(int serial, String date) {
    PickTable table =
        picks(Workbooks.of(Workbooks.rows("bin,on", "A,<c s='2'><v>" + serial + "</v></c>")));
    assertEquals(List.of(date), table.lists().get(0).columns(0));
  }

  /** From Java 24 on, the JDK by itself allows 100,000. */
  @Test
  void readsAnyNumberOfEscapedCharacters() {
    String row = "A," + "&amp;".repeat(30_000);
    assertEquals(
        4,
        picks(Workbooks.of(Workbooks.rows("bin,note", row, row, row, row))).lists().get(0).size());
  }
}
