package io.pickpath.formats.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OutputTest {
  private final StringWriter text = new StringWriter();

  @Test
  void csvDisarmsFormulasAndKeepsNumbers() {
    new CsvOutput(text)
        .row("=1+1", " @A1", "+A1", "-1+1", "x;=1", "-5", "+1.5e3", "-", "007", "a\"b")
        .flush();
    assertEquals("'=1+1,' @A1,'+A1,'-1+1,\"x;'=1\",-5,+1.5e3,-,007,\"a\"\"b\"\n", text.toString());
  }

  @Test
  void csvHeadersNeverClash() {
    assertEquals(
        List.of("leg", "input input Leg", "input Leg", "sku"),
        CsvOutput.header(List.of("leg"), List.of("Leg", "input Leg", "sku")));
  }

  @Test
  void jsonEscapesAndNests() {
    JsonOutput json = new JsonOutput(text).beginObject().field("a\"", "\\\n").beginArray("b");
    json.beginObject().field("c", Double.NaN).end().beginObject().field("d", List.of("x", "y"));
    json.end().end().beginArray("e").element(1).element(2.5).end().end();
    assertEquals(
        """
        {"a\\"": "\\\\\\n", "b": [
          {"c": null},
          {"d": ["x", "y"]}], "e": [1, 2.5]}
        """,
        text.toString());
  }

  @Test
  void decimalsAreExactToAThousandth() {
    Random random = new Random(1);
    for (int i = 0; i < 10_000; i++) {
      long ticks = random.nextLong() >> (14 + random.nextInt(50));
      String exact = BigDecimal.valueOf(ticks, 3).stripTrailingZeros().toPlainString();
      assertEquals(exact, Decimals.format(ticks / 1000.0));
      StringWriter json = new StringWriter();
      String name = "n".repeat(random.nextInt(3000));
      new JsonOutput(json).beginObject().field(name, ticks / 1000.0).field("t", ticks).end();
      assertEquals("{\"" + name + "\": " + exact + ", \"t\": " + ticks + "}\n", json.toString());
    }
  }

  @Test
  void tablesAlignAndSpellOutControlCharacters() {
    TextTable table = new TextTable(List.of("#", "code", "note")).alignRight(0);
    assertEquals(
        " #  code  note\n10  棚A   a\\nb\\x1b\n 2  B\n",
        table.row("10", "棚A", "a\nb\033").row("2", "B").render(""));
  }
}
