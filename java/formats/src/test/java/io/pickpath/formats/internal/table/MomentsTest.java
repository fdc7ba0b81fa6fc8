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
  private static final Role DUE = Role.moment("due").deadline();

  private final List<String> warnings = new ArrayList<>();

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

  private List<Double> read(String... cells) {
    return read(TableOptions.builder().warnings(warnings::add).build(), cells);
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "00000000",
        "1753-01-01",
        "1/1/1753 12:00:00 AM",
        "1900-01-00",
        "00.01.1900",
        "1/0/00",
        "0001-01-01T00:00:00",
        "19000101",
        "30-Dec-1899"
      })
  void readsAPlaceholderAsNoDate(String text) {
    assertEquals(List.of(-1.0, at("2047-05-20T00:00")), read(text, "20.05.2047"));
    assertEquals(List.of(-1.0, at("2047-05-20T00:00")), read(text, "20470520"));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"9999-12-31", "9999-12-31T23:59:59Z", "12/31/9999", "99991231", "99999999"})
  void readsNever(String text) {
    assertEquals(
        List.of(Double.POSITIVE_INFINITY, at("2047-05-20T00:00")), read(text, "20/05/2047"));
  }

  @Test
  void leavesNumbersThatAreNoDates() {
    assertEquals(List.of(0.0, 1.0, 99999999.0), read("00000000", "00000001", "99999999"));
    assertEquals(List.of(1.25, 2.1), read("1.25", "2.10"));
    assertEquals(List.of(470520.0, 461103.0), read("470520", "461103"));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource({
    "04072047, 20022047, 2047-07-04T00:00, day, month and year",
    "4072047, 20022047, 2047-07-04T00:00, day, month and year",
    "07042047, 02202047, 2047-07-04T00:00, month, day and year",
    "20470704143000, 20470220080000, 2047-07-04T14:30, ''",
    "47-07-04, 47-02-20, 2047-07-04T00:00, ''",
    "07/47, 10/46, 2047-07-01T00:00, ''",
    "27-10-14, 27-09-22, 2014-10-27T00:00, year last",
    "09:00-11:30, 15:00, 1970-01-01T11:30, window",
    "22:00 - 06:00, 15:00, 1970-01-02T06:00, window",
    "2047-07-04 09:00-11:30, 2047-07-05, 2047-07-04T11:30, window"
  })
  void readsShortDatesAndWindows(String first, String second, String instant, String said) {
    assertEquals(at(instant), read(first, second).get(0));
    assertEquals(said.isEmpty(), warnings.isEmpty(), warnings::toString);
    assertTrue(warnings.toString().contains(said), warnings::toString);
  }

  @ParameterizedTest
  @CsvSource({
    "04072047, 05022047, DAY, 2047-07-04",
    "040747, 200247, DAY, 2047-07-04",
    "07.47, 10.46, MONTH, 2047-07-01",
    "27-10-14, 27-09-22, YEAR, 2027-10-14"
  })
  void namesADoubtThatTheUsersOrderSettles(String one, String other, String first, String date) {
    read(one, other);
    assertTrue(warnings.remove(0).contains("'" + one + "'"));
    TableOptions.Builder options = TableOptions.builder().warnings(warnings::add);
    options.dayFirst(first.equals("DAY")).yearFirst(first.equals("YEAR"));
    assertEquals(at(date + "T00:00"), read(options.build(), one, other).get(0));
    assertEquals(List.of(), warnings);
  }
}
