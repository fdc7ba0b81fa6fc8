package io.pickpath.tests.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.Closure;
import io.pickpath.PickList;
import io.pickpath.plugin.RoutingService;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The example with a mezzanine and times gives one answer by command, request and plugin. */
class StoreysIT extends ServiceFixture {
  private static final String LOCATIONS = "location,storey,aisle,y,level\nTOP,mezzanine,A,5,4\n";

  /** From the depot to the lift, up, and along the aisle; then the list, stop, line and ladder. */
  private static final double SECONDS = 2 * (3.2 / 1.25 + 25 + 5 / 1.25) + 45 + 6 + 3.5 + 25;

  @BeforeEach
  void useTheMezzanine() throws IOException {
    Files.writeString(folder.resolve("layout.json"), example("mezzanine/layout.json"));
    Files.writeString(folder.resolve("locations.csv"), LOCATIONS);
    start(null, Duration.ofSeconds(60), 64 << 20);
  }

  @Test
  void aRequestGetsSecondsAndStoreys() throws IOException {
    call(ROUTES, json("{'lines': [{'location': 'TOP'}]}"))
        .is(
            200,
            json("'length': 20.4, 'seconds': 142.62"),
            json("'storey': 'mezzanine'"),
            json("'lowerBoundSeconds': 142.62"));
    call(
            ROUTES,
            json(
                "{'lines': [{'item': 'nut'}], 'stock': [{'item': 'nut', 'location': 'TOP',"
                    + " 'quantity': 1}, {'item': 'nut', 'location': 'G-H-19-1', 'quantity': 1}]}"))
        .is(200, json("'location': 'G-H-19-1'"), json("'secondsFromFirstBins': 142.62"));
    call(ROUTES, json("{'lines': [{'location': 'TOP'}], 'closeLink': ['lfit']}"))
        .is(400, "did you mean 'lift'");
  }

  @Test
  void closuresAndALedOutPickerAreAsOnTheCommandLine() throws IOException {
    String words =
        "route --close-link lift --close-aisle ground:G --start G-G-05-1 --picks "
            + ROOT.resolve("examples/mezzanine/picks.csv");
    String query = "?closeLink=lift&closeAisle=ground:G&start=G-G-05-1&format=";
    for (String format : List.of("json", "csv")) {
      String expected = command(words + " --format " + format);
      assertTrue(expected.contains(format.equals("csv") ? "routeSeconds" : "secondsAsGiven"));
      assertEquals(
          expected,
          call(ROUTES + query + format, example("mezzanine/picks.csv"), CSV).is(200).body());
    }
    assertTrue(
        command(words).matches("(?s).* min \\d+ s for [\\d.]+ m, .*less time.*proven quickest.*"));
  }

  @Test
  void thePluginReadsTheSameFiles() {
    try (RoutingService plugin = RoutingService.open(folder.resolve("pickpath.json"))) {
      assertEquals(SECONDS, plugin.route("main", List.of("TOP")).seconds().orElseThrow(), 1e-9);
      PickList byStairs = PickList.builder().add("TOP").close(Closure.link("lift")).build();
      assertEquals(2 * (6.4 + 15 + 8 + 9.6 + 10), plugin.route("main", byStairs).length(), 1e-9);
    }
  }
}
