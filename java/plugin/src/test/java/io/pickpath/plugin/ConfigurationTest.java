package io.pickpath.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.Engine;
import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.Route;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationTest {
  private ServiceFiles files;

  @BeforeEach
  void writeFiles(@TempDir Path folder) throws IOException {
    files = new ServiceFiles(folder).withAisleAt(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        'timeLimit': '5s', 'keepUnknown': true, 'locationsEncoding': 'ISO-8859-1',
        'locationsDelimiter': '|', 'locationsDecimalMark': ',',
        'locationsColumn': ['location=Fach', 'aisle=Gang', 'y=Tiefe']
        """,
        """
        'timeLimitMillis': 5000, 'keepUnknownLocations': true,
        'table': {'encoding': 'ISO-8859-1', 'delimiter': '|', 'decimalMark': ',',
                  'columns': {'location': 'Fach', 'aisle': 'Gang', 'y': 'Tiefe'}}
        """
      })
  void settingsTakeEffectUnderEitherName(String settings) throws IOException {
    Files.writeString(
        files.folder().resolve("export.csv"),
        "Fach|Gang|Tiefe\nÄ1|B|1,500\n",
        StandardCharsets.ISO_8859_1);
    Path file =
        files.write(
            "pickpath.json",
            """
            {'version': 1, 'engine': 'java', 'parallelism': 3, 'warehouses': {'w': {
              'layout': 'layout.json', 'locations': 'export.csv', 'solver': 'subset-dp',
              'seed': 4, 'effort': 0.5, %s}}}
            """
                .formatted(settings));
    try (RoutingService service = RoutingService.open(file)) {
      Route route = service.route("w", List.of("nowhere", "Ä1"));
      assertEquals(9, route.length());
      assertEquals("subset-dp", route.solver());
      assertFalse(route.stops().get(1).isKnown());
      assertEquals(Engine.JAVA, service.engine());
      assertEquals(0, service.metrics().fallbacks(), "Java by choice is no fallback");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'solvr': 'auto'|Did you mean 'solver'",
        "'solver': 'magic'|magic",
        "'solver': 'ortools'|add-on",
        "'effort': -1|effort",
        "'timeLimit': 5|not a duration",
        "'timeLimit': '5s', 'timeLimitMillis': 5|twice",
        "'timeLimitMillis': '2s'|a number",
        "'table': {'encoding': 'runes'}|runes",
        "'table': {'delimiter': ';;'}|one character",
        "'locations': 'a\\u0000b'|not a path"
      })
  void aBadSettingIsNamedWithItsLine(String setting, String words) throws IOException {
    String locations = setting.startsWith("'locations'") ? "" : " 'locations': 'bins.csv',";
    String message =
        refusal(
            files.configure("'w': {'layout': 'layout.json'," + locations + "\n" + setting + "}"));
    assertTrue(message.contains("pickpath.json, line 3") && message.contains(words), message);
  }

  @Test
  void missingFilesAndLaterVersionsAreRefused() throws IOException {
    assertTrue(refusal(files.folder().resolve("absent.json")).contains("absent.json"));
    assertTrue(refusal(files.configure("'w': {'layout': 'gone.json'}")).contains("gone.json"));
    assertTrue(refusal(files.configure("'w': {}")).contains("'layout' is missing"));
    assertTrue(refusal(files.write("new.json", "{'version': 2, 'sites': 1}")).contains("Upgrade"));
  }

  private static String refusal(Path file) {
    return assertThrows(InvalidInputException.class, () -> RoutingService.open(file)).getMessage();
  }

  @Test
  void pointsJoinTheAislesAndTheHighestPriorityGoesFirst() throws IOException {
    files.write("export.csv", "Bin;Where\nnear;(0, 2)\nend;(2.0, 0.5)\n");
    Path file =
        files.configure(
            "'w': {'layout': 'layout.json', 'locations': 'export.csv', 'attach': 'aisles',"
                + " 'priorityOrder': 'highest-first', 'table': {'columns': {'point': 'Where'}}}");
    try (RoutingService service = RoutingService.open(file)) {
      Route route = service.route("w", PickList.builder().add("near", 1).add("end", 9).build());
      assertEquals("end", route.stops().get(0).location());
      assertEquals(3.5, route.stops().get(0).legLength());
    }
  }
}
