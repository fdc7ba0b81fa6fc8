package io.pickpath.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.pickpath.formats.internal.output.CsvOutput;
import io.pickpath.formats.internal.output.RowOutput;
import io.pickpath.formats.internal.output.WorkbookOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** What pickpath writes, it reads again. */
class OwnOutputTest extends FileFixture {
  private static final List<String> PIECES =
      List.of(
          "=", "+", "-", "@", ";", "\t", "\n", "\r\n", " ", "\"", ",", "\\", "a", "é", "<&",
          "_x0041_", "\1");

  private final List<String> notes = new ArrayList<>();

  private void write(RowOutput out) {
    Random random = new Random(1);
    out.row(List.of("list", "location", "note", "leg"));
    for (int row = 0; row < 3000; row++) {
      StringBuilder note = new StringBuilder();
      random.ints(random.nextInt(6), 0, PIECES.size()).mapToObj(PIECES::get).forEach(note::append);
      notes.add(note + "x".repeat(note.length() == 1 ? 1 : random.nextInt(2)));
      out.row(List.of("=P", "-1-B4", notes.get(row), "1.5"));
    }
    out.finish();
  }

  private void assertReadsBack(PickTable table) {
    NamedList list = table.lists().get(0);
    assertEquals("=P", list.name());
    assertEquals(notes.size(), list.size());
    for (int row = 0; row < list.size(); row++) {
      assertEquals("-1-B4", list.location(row));
      assertEquals(List.of(notes.get(row), "1.5"), list.columns(row));
    }
  }

  @Test
  void csvHoldsNoFormulaWhereverASpreadsheetSplitsIt() {
    StringWriter text = new StringWriter();
    write(new CsvOutput(text));
    assertFalse(Pattern.compile("[;\t\r\n][ \"]*[-=+@]").matcher(text.toString()).find());
    assertReadsBack(picks(text.toString()));
  }

  @Test
  void aWorkbookKeepsEveryText() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(new WorkbookOutput(bytes, Set.of("leg")));
    assertReadsBack(picks(bytes.toByteArray()));
  }

  @Test
  void anEmptyListStaysEmptyAndALineWithoutABinStaysALine() {
    PickTable table =
        picks(
            """
            list,sequence,location,leg,routeLength,optimal,routeStatus
            P,,,,0,true,empty
            Q,1,,,0,true,unknown
            """);
    assertEquals(List.of(0, 1), table.lists().stream().map(NamedList::size).toList());
  }

  @Test
  void aWorkbookEscapesOnlyWhatLooksEscaped() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    RowOutput workbook = new WorkbookOutput(bytes, Set.of());
    List<String> texts = List.of("pos_x", "_x0041_", "_x0041\r");
    workbook.row(List.of("location", "a", "b", "c"));
    workbook.row(Stream.concat(Stream.of("A"), texts.stream()).toList());
    workbook.finish();
    assertEquals(texts, picks(bytes.toByteArray()).lists().get(0).columns(0));
    try (ZipFile zip = new ZipFile(folder.resolve("picks.csv").toFile())) {
      byte[] sheet = zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes();
      assertContains(new String(sheet, StandardCharsets.UTF_8), ">pos_x<", ">_x005F_x0041_<");
    }
  }
}
