package io.pickpath.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One table, saved in the many ways that people and programs save it. */
class CsvVariantsTest extends FileFixture {
  private static final String PLAIN = "list,location,priority\nL1,Ä-01,1.5\nL2,007,2\nL1,7,1200\n";
  private static final List<String> LINES = List.of("L1:Ä-01:1.5", "L1:7:1200.0", "L2:007:2.0");
  private static final String BOM = Character.toString(0xfeff);

  static Stream<String> sameTable() {
    String semicolons = PLAIN.replace(',', ';');
    return Stream.of(
        PLAIN,
        PLAIN.strip(),
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace("\n", "\r\r\n"),
        PLAIN.replace("\n", ",\n"),
        PLAIN.replace("\n", "\n  \n,,\n"),
        PLAIN.replace(",", " , "),
        PLAIN.replace(",", Character.toString(0xa0) + ","),
        PLAIN.replace(',', '\t'),
        PLAIN.replace(',', '|'),
        PLAIN.replaceAll("[^,\n]+", "\"$0\""),
        PLAIN.replaceAll("[^,\n]+", " \"$0\""),
        PLAIN.replace("007", "=\"007\""),
        PLAIN.replace("Ä", "A" + Character.toString(0x308)),
        PLAIN.replace("1200", "1.2E3"),
        PLAIN.replace("1200", "\"1,200\""),
        PLAIN.replace("list,location,priority", "LIST,Location,Priority"),
        PLAIN.replace("list,location,priority", "Pick List No.,Bin_Code,Prio (1-9)"),
        PLAIN.replace("L2,", "list,location,priority\nL2,"),
        PLAIN + Character.toString(0x1a),
        "sep=:\n" + PLAIN.replace(',', ':'),
        semicolons,
        semicolons.replace("1.5", "1,5"),
        semicolons.replace("1.5", "1,5").replace("1200", "1.200"),
        semicolons.replace("1.5", "1,5").replace("1200", "1 200,0"));
  }

  @ParameterizedTest
  @MethodSource("sameTable")
  void readsTheSameLinesWithoutAWarning(String text) {
    assertEquals(LINES, lines(picks(text)));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkDecidesTheEncoding(String encoding) {
    Path file = file("picks.csv", (BOM + PLAIN).getBytes(Charset.forName(encoding)));
    TableOptions other = options().encoding(Charset.forName("windows-1251")).build();
    assertEquals(LINES, lines(PickFiles.read(file, other)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void findsUtf16WithoutAMark(String encoding) {
    assertEquals(LINES, lines(picks(PLAIN.getBytes(Charset.forName(encoding)))));
  }

  @Test
  void saysWhenItPresumesACodePage() {
    assertEquals(LINES, lines(picks(PLAIN.getBytes(Charset.forName("windows-1252")))));
    assertContains(warnings.get(0), "line 2", "0xC4", "windows-1252", "encoding");
  }

  @Test
  void readsANamedCodePage() {
    Charset cyrillic = Charset.forName("windows-1251");
    Path file = file("picks.csv", "location\nЖ-1\n".getBytes(cyrillic));
    assertEquals(
        List.of("1:Ж-1:0.0"), lines(PickFiles.read(file, options().encoding(cyrillic).build())));
  }

  @Test
  void refusesMixedEncodingsFarIntoAFile() {
    byte[] bytes = (PLAIN + "L3,A,1\n".repeat(20_000) + "L3,?").getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xc4;
    assertRefused(() -> picks(bytes), "line 20005", "0xC4", "encoding");
  }

  @Test
  void readsCharactersThatStraddleItsBuffers() {
    PickTable table = picks("location\n" + "€Ä😀\n".repeat(15_000));
    assertEquals(List.of("1:€Ä😀:0.0"), lines(table).stream().distinct().toList());
    assertEquals(15_001, table.lists().get(0).lineNumber(14_999));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Wave of Monday\n\n", "Location,Leeds\nDate,today\n", "Wave \"B\"; late\n"})
  void saysWhenItSkipsTitleRows(String title) {
    assertEquals(LINES, lines(picks(title + PLAIN)));
    assertContains(warnings.get(0), "taken as the header");
  }

  @ParameterizedTest
  @CsvSource({"'1,200', '.', 1200", "'1,200', ',', 1.2", "1.200, '.', 1.2", "1.200, ',', 1200"})
  void anAmbiguousNumberNeedsTheDecimalMark(String text, char mark, double value) {
    Path file = file("picks.csv", "location;priority\nA;" + text);
    assertRefused(() -> PickFiles.read(file), "line 2", text, "decimal mark");
    assertEquals(
        List.of("1:A:" + value), lines(PickFiles.read(file, options().decimalMark(mark).build())));
  }

  @Test
  void aLaterNumberSettlesAnAmbiguousOne() {
    assertEquals(
        List.of("1:A:1.2", "1:B:0.25"), lines(picks("location;priority\nA;1,200\nB;0,250")));
  }

  @Test
  void refusesTwoDecimalMarks() {
    assertRefused(() -> picks("location;priority\nA;1,5\nB;2.5"), "line 3", "'2.5'", "one mark");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "1e999", "n/a", "#REF!", "3 m", "0x10", "1d", "1.2.3"})
  void refusesWhatIsNotANumber(String text) {
    assertRefused(
        () -> lines(picks("location,priority\nA," + text)), "picks.csv, line 2", "'" + text + "'");
  }
}
