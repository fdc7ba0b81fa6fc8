package io.pickpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest {
  private static final String STUDY = "study --warm-up 0s ";
  private static final String SITE =
      STUDY + "--layout @layout.json --locations @locations.csv --picks @picks.csv --out @out ";

  @TempDir Path folder;
  private String stdout;
  private String stderr;

  @Test
  void theCaseStudyGivesThePublishedMean() throws IOException {
    assertEquals(0, run(STUDY + "--preset kuehne-nagel --solvers own --out @out"), stderr);

    assertTrue(stdout.contains("auto 10 3,200.8 0.00% 100.00%"), stdout);
    assertEquals(120, rows("out").size());
    assertTrue(read("out/report.html").contains("Table 10."));
  }

  @Test
  void generatedFilesGiveTheRowsOfTheirGridInEveryForm() throws IOException {
    String grid = "--blocks 2 --picks 4,9 --policy random,abc,across-aisle --seeds 3-4 ";
    String solvers = "--solvers auto,nearest-neighbour ";
    assertEquals(0, run(STUDY + grid + solvers + "--out @grid"), stderr);
    assertEquals(24, rows("grid").size());

    for (String forms : List.of("csv", "tsp", "graph", "csv,tsp,graph")) {
      assertEquals(0, run("generate " + grid + "--files " + forms + " --out @" + forms), stderr);
      assertEquals(0, run(STUDY + solvers + "--instances @" + forms + " --out @of-" + forms));
      assertEquals(rows("grid"), rows("of-" + forms), forms);
    }
  }

  @Test
  void aSolverThatRefusesGetsNoRowAndIsNamed() throws IOException {
    Files.writeString(folder.resolve("half.graph"), "#Nodes\n2\n0\n1\n#Edges\n1\n0 1 1.25\n");
    assertEquals(0, run(STUDY + "--instances @. --solvers two-opt,s-shape --out @out"), stderr);

    assertEquals(List.of("half.graph,,,,1,,,,two-opt,2.5"), rows("out"));
    assertTrue(stderr.contains("s-shape refused list half.graph: it follows aisles"), stderr);
    assertTrue(read("out/report.html").contains("s-shape refused list half.graph"));
  }

  @Test
  void aSiteGetsItsHoursSavedAndItsNamesStayText() throws IOException {
    writeSite("=1+1,a9\n=1+1,b1\n=1+1,a8\n=1+1,b2\n<script>x,a8\n");
    assertEquals(0, run(SITE + "--speed 0.5"), stderr);

    // As given 900 + 1100 + 1000 + 1100 + 300 and 1600; at best 2200 and 1600.
    assertTrue(stdout.contains("as given 2 6,000.0 3.33 1.22 36.67%"), stdout);
    assertTrue(stdout.contains("return 2 4,000.0 2.22 0.111 5.00%"), stdout);
    assertTrue(stdout.contains("optimum 2 3,800.0 2.11"), stdout);
    assertTrue(rows("out").contains("'=1+1,,,,4,,,,auto,2200"));
    assertFalse(read("out/report.html").contains("<script>x"));

    assertEquals(0, run(SITE + "--speed 1"), stderr);
    assertTrue(stdout.contains("At 1 m a second, the shortest routes save 0.611"), stdout);
    writeSite("=1+1,a9\n=1+1,b1\n=1+1,a8\n=1+1,b2\n<script>x,a9\n");
    assertEquals(2, run(SITE));
    assertTrue(stderr.contains("holds a study with input fingerprint"), stderr);
  }

  @Test
  void anUnknownLocationStopsASiteStudyUnlessItIsKept() throws IOException {
    writeSite("L,a9\nL,zz\n");
    assertEquals(2, run(SITE));
    assertTrue(stderr.contains("picks.csv, line 3: unknown location 'zz'"), stderr);
    assertFalse(Files.exists(folder.resolve("out")));

    assertEquals(0, run(SITE + "--keep-unknown"), stderr);
    assertTrue(stderr.contains("unknown location 'zz'"), stderr);
    assertTrue(stdout.contains("optimum 1 1,800.0"), stdout);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "generate --blocks 1 --aisles 2 --rows 3 --picks 13 | 13 picks do not fit the 12 slots",
        "generate --rows 500 --picks 4000 | --files csv",
        "generate --picks 0 | 0 picks",
        "generate --policy abc --class-aisles 4,4 | class C has no room",
        "generate --class-shares 0.1 | two numbers",
        "generate --blocks 2,1000 --rows 1 | cross aisles",
        "study --solvers auto,fast | no solver 'fast'",
        "study --picks picks.csv | study --layout",
        "study --layout x.json | --picks",
        "study --layout x.json --preset thesis | --preset has no meaning with --layout",
        "study --locations x.csv | --locations has no meaning without --layout",
        "study --instances @. | holds no .tsp",
        "study --threads 0 | 0 threads"
      })
  void badInputIsRefusedBeforeAnythingIsWritten(String command, String message) {
    assertEquals(2, run(command + " --out @out"));
    assertTrue(stderr.contains(message), stderr);
    assertFalse(Files.exists(folder.resolve("out")));
  }

  private void writeSite(String picks) throws IOException {
    Files.writeString(
        folder.resolve("layout.json"),
        """
        {"version": 1, "unit": "m", "depot": {"aisle": "A", "y": 0},
         "aisles": [{"name": "A", "x": 0}, {"name": "B", "x": 100}],
         "crossAisles": [{"name": "front", "y": 0}, {"name": "back", "y": 1000}]}
        """);
    Files.writeString(
        folder.resolve("locations.csv"),
        "location,aisle,y\na8,A,800\na9,A,900\nb1,B,100\nb2,B,200\n");
    Files.writeString(folder.resolve("picks.csv"), "list,location\n" + picks);
  }

  /** The rows of a study's results, sorted, without route and runtime. */
  private List<String> rows(String out) throws IOException {
    return read(out + "/results.csv")
        .lines()
        .skip(1)
        .map(row -> row.replaceFirst(",[\\d ]+(,[\\d.]+),\\d+$", "$1"))
        .sorted()
        .toList();
  }

  private String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  /** A word that starts with @ is a path in the test's folder. */
  private int run(String command) {
    String[] words =
        Arrays.stream(command.strip().split(" ", -1))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode = Main.run(out, err, words);
    stdout = out.toString(UTF_8).replaceAll(" +", " ");
    stderr = err.toString(UTF_8);
    return exitCode;
  }
}
