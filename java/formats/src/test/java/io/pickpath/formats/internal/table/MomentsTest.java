package io.pickpath.formats.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.InputProblem;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MomentsTest {
  private static final Role DUE = Role.moment("due");

  private static List<Double> read(TableOptions options, String... cells) {
    String text = "location;due\nA;" + String.join("\nA;", cells);
    Source file = Source.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "due.csv");
    List<Double> values = new ArrayList<>();
    try (TableReader table =
        TableReader.open(file, options, TableKind.of(Role.LOCATION).optional(DUE))) {
      while (table.next()) {
        values.add(table.moment(DUE, -1));
      }
    }
    return values;
  }

  private static List<Double> read(String... cells) {
    return read(TableOptions.defaults(), cells);
  }

  private static double at(String instant) {
    return (double) Instant.parse(instant + ":00Z").getEpochSecond();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-03-01                   | 2024-03-01T00:00
          2024/3/1 14:30               | 2024-03-01T14:30
          2024-03-01T14:30:00.000      | 2024-03-01T14:30
          2024-03-01T14:30:00+02:00    | 2024-03-01T12:30
          2024-03-01 14:30:00-05       | 2024-03-01T19:30
          01.03.2024 24:00             | 2024-03-02T00:00
          31/01/2024                   | 2024-01-31T00:00
          1/31/24 12:05 AM             | 2024-01-31T00:05
          3/3/2024 2:30:00 pm          | 2024-03-03T14:30
          01-MAR-24                    | 2024-03-01T00:00
          1 März 2024                  | 2024-03-01T00:00
          Mar 1, 2024                  | 2024-03-01T00:00
          Friday, March 1, 2024, 14:30 | 2024-03-01T14:30
          2027-03                      | 2027-03-01T00:00
          03.2027                      | 2027-03-01T00:00
          3/2027                       | 2027-03-01T00:00
          Mar 2027                     | 2027-03-01T00:00
          14:30                        | 1970-01-01T14:30
          """)
  void readsDatesAndTimes(String text, String instant) {
    assertEquals(List.of(at(instant)), read(text));
  }

  @Test
  void readsNumbersAndGaps() {
    assertEquals(List.of(2.5, -1.0, -1.0, -1.0), read("2,5", "", "NULL", "00.00.0000"));
  }

  @Test
  void theOrderOfDayAndMonthComesFromAnyRowOrFromTheUser() {
    assertEquals(at("2024-02-01T00:00"), read("01/02/2024", "13/02/2024").get(0));
    assertEquals(at("2024-01-02T00:00"), read("01/02/2024", "02/13/2024").get(0));
    assertEquals(
        List.of(at("2024-01-02T00:00")),
        read(TableOptions.builder().dayFirst(false).build(), "01/02/2024"));
    InputProblem doubt =
        assertThrows(InvalidInputException.class, () -> read("01/02/2024")).problem();
    assertEquals(InputProblem.Kind.DATE_ORDER, doubt.kind());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ASAP", "2024-02-30", "25:00", "1 Foo 2024"})
  void refusesTheRowOfWhatIsNoMoment(String text) {
    assertThrows(BadRowException.class, () -> read(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "14:30"})
  void refusesValuesThatCannotBeCompared(String text) {
    Exception mixed = assertThrows(InvalidInputException.class, () -> read("2024-03-01", text));
    assertTrue(mixed.getMessage().contains("cannot be compared"), mixed.getMessage());
  }
}
