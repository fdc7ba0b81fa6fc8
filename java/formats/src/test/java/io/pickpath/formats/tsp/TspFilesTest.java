package io.pickpath.formats.tsp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.InvalidInputException;
import io.pickpath.spi.DistanceMatrix;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the texts of these tests a slash ends a line. */
class TspFilesTest {
  private static final String EXPLICIT = "EDGE_WEIGHT_TYPE: EXPLICIT/EDGE_WEIGHT_FORMAT: ";
  private static final String FULL =
      "DIMENSION: 2/" + EXPLICIT + "FULL_MATRIX/EDGE_WEIGHT_SECTION/";
  private static final String POINTS = "DIMENSION: 2/EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/";
  private static final String NODES = "#Nodes/3/a/b/c/#Edges/";
  private static final String GRAPH = NODES + "3/a b 1.5/c a 2/b c 3/";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private TspInstance read(String text) throws IOException {
    // Some file systems flush to disk when a file is overwritten.
    Files.deleteIfExists(folder.resolve("in"));
    return TspFiles.read(
        Files.writeString(folder.resolve("in"), text.replace('/', '\n')), warnings::add);
  }

  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 0.3 0.3, 1",
    "MAN_2D, 1.2 0.2, 1",
    "CEIL_2D, 0.01 0, 1",
    "GEO, 0.001 0, 1",
    "EUC_2D, 1 0, 0",
    "EUC_2D, 0 0, 0",
    "EUC_2D, 30.3 0.3, 0"
  })
  void warnsWhenRoundingWipesOutTheDistances(String type, String point, int count)
      throws IOException {
    read(POINTS.replace("EUC_2D", type) + "1 0 0/2 " + point + "/");
    assertEquals(count, warnings.stream().filter(text -> text.contains("rounds")).count());
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 0 1 2 3/1 0 4 5/2 4 0 6/3 5 6 0",
    "UPPER_ROW, 1 2 3/4 5/6",
    "LOWER_ROW, 1/2 4/3 5 6",
    "UPPER_DIAG_ROW, 0 1 2 3 0 4 5 0 6 0",
    "LOWER_DIAG_ROW, 0 1 0 2/4 0 3 5/6 0",
    "UPPER_COL, 1/2 4/3 5 6",
    "LOWER_COL, 1 2 3/4 5/6",
    "UPPER_DIAG_COL, 0/1 0/2 4 0/3 5 6 0",
    "LOWER_DIAG_COL, 0 1 2 3/0 4 5/0 6/0"
  })
  void readsEveryMatrixFormat(String format, String weights) throws IOException {
    String header = "TYPE : TSP (remark)/DIMENSION:4/" + EXPLICIT + format;
    assertArrayEquals(
        new long[] {0, 1, 2, 3, 1, 0, 4, 5, 2, 4, 0, 6, 3, 5, 6, 0},
        read(header + "/EDGE_WEIGHT_SECTION/" + weights).matrix().toArray());
  }

  /** A degree of TSPLIB's earth is 111.32 km, and it adds 1 before rounding down. */
  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 3 4.4, 5",
    "EUC_2D, 0 2.5e0, 3",
    "CEIL_2D, 3 4.1, 6",
    "CEIL_2D, 3 4, 5",
    "EUC_3D, 2 -3 6, 7",
    "MAN_2D, -3.3 4.3, 8",
    "MAN_3D, 1 2 3, 6",
    "MAX_2D, 3 -4.4, 4",
    "MAX_3D, 1 2 9, 9",
    "ATT, 30 10, 10",
    "ATT, 30 11, 11",
    "GEO, 0 1, 112",
    "GEO, -1.30 0, 167",
    "GEO, 0 0, 1"
  })
  void roundsEveryWeightTypeAsSpecified(String type, String point, long distance)
      throws IOException {
    String origin = type.endsWith("3D") ? "/1 0 0 0/2 " : "/1 0 0/2 ";
    String text = POINTS.replace("EUC_2D", type) + origin + point + "/EOF";
    assertEquals(distance, read(text).matrix().distance(1, 0));
  }

  @Test
  void keepsNamesAndIgnoresDiagonalsAndDrawings() throws IOException {
    TspInstance directed =
        read("NAME: two/TYPE: ATSP/" + FULL + "1e30 5/7 -1/DISPLAY_DATA_SECTION/1 0 0/2 9 9/EOF");
    assertEquals("two", directed.name());
    assertArrayEquals(new long[] {0, 5, 7, 0}, directed.matrix().toArray());
    assertEquals(List.of("7", "0"), read(POINTS + "007 0 0/0 1 1").nodes());
    assertEquals(List.of("a", "b", "c"), read(GRAPH).nodes());
  }

  @Test
  void anEdgeGoesBothWaysUnlessItsWayBackIsListed() throws IOException {
    TspInstance graph = read(NODES + "5/a b 1.5/c a 2/b c 3/c b 4/a a 9");
    assertEquals(10, graph.scale());
    assertArrayEquals(new long[] {0, 15, 20, 15, 0, 30, 20, 40, 0}, graph.matrix().toArray());
  }

  @Test
  void warnsOnceOfRoundingButNotOfBinaryNoise() throws IOException {
    assertEquals(3, read(FULL + "0 0.30000000000000004/0.3 0").matrix().distance(0, 1));
    assertEquals(List.of(), warnings);
    assertEquals(1235, read(FULL + "0 1.2346/1.2346 0").matrix().distance(0, 1));
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("line 5: '1.2346'"), warnings.get(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void readsAnyEncodingLineEndAndLetterCase(String encoding) throws IOException {
    for (String end : List.of("\r\n", "\r", " \t\n\n")) {
      String text = ("comment: Grötschel/" + FULL + "0\u00a04/4\t0/eof/").replace("/", end);
      Path file = Files.writeString(folder.resolve("in"), text, Charset.forName(encoding));
      assertEquals(4, TspFiles.read(file).matrix().distance(0, 1));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "/                                   | 1: the file is empty",
        "DIMENSION: 2                        | 1: the file ends without its NODE_COORD_SECTION",
        "NAME: x/TYPE: CVRP                  | 2: TYPE 'CVRP' is not supported",
        "EDGE_WEIGHT_TYPE: XRAY1             | 1: EDGE_WEIGHT_TYPE 'XRAY1' is not supported",
        "DIMENSON: 3                         | Did you mean 'DIMENSION'?",
        "DIMENSION: 4001                     | 1: the number of nodes is '4001'",
        "DIMENSION: 0                        | from 1 to 4000",
        "DIMENSION: 2/DIMENSION: 3           | 2: DIMENSION stands twice",
        "NODE_COORD_SECTION                  | needs DIMENSION",
        "DIMENSION: 2/EDGE_WEIGHT_SECTION    | needs EDGE_WEIGHT_TYPE: EXPLICIT",
        POINTS + "1 0 0/2 1 1/FIXED_EDGES_SECTION | 6: 'FIXED_EDGES_SECTION' is not supported",
        POINTS + "1 0 0/EOF                  | 5: the section ends after 1 nodes",
        POINTS + "1 0 0/2 1 1/3 2 2          | 6: '3' is more than the section holds",
        POINTS + "1 0 0/1 1 1                | 5: node 1 stands twice",
        POINTS + "1 0/2 1 1                  | 4: a coordinate is missing",
        POINTS + "1 0 0 7/2 1 1              | 4: '7' is too much",
        POINTS + "1 0 0/2 1,5 1              | Use a point for decimals",
        POINTS + "1 0 0/2 NaN 1              | 5: a coordinate is 'NaN'",
        POINTS + "1 0 0/2 1e999 1            | out of range",
        POINTS + "1 0 0/2 1 1/EOF/NAME: next | 7: 'NAME' follows EOF",
        "TYPE: TSP/" + FULL + "0 1/2 0       | 7: the weight '2' from node 2 to 1 differs",
        FULL + "0 -1/1 0                     | 5: the weight '-1' is out of range",
        FULL + "0 1000000000001/1 0          | out of range",
        FULL + "0 1/1                        | 6: the section ends after 3 weights",
        "#Edges/0                            | 1: '#Edges' stands where #Nodes should be",
        "#Nodes/2/a/#Edges/0                 | 4: the nodes end after 1 of 2",
        "#Nodes/1/a/b/#Edges/0               | 4: 'b' stands where #Edges should be",
        "#Nodes/2/a/a                        | 4: node 'a' stands twice",
        NODES + "3/a b 1                     | 8: the file ends after 1 of 3 edges",
        NODES + "1/a z 1                     | 8: there is no node 'z'",
        NODES + "1/a b/1                     | 8: the edge is incomplete",
        NODES + "2/a b 1/a b 2               | 9: the edge 'a b' stands twice",
        NODES + "2/a b 1/b c 2               | no edge joins 'a' and 'c'",
        GRAPH + "c b 3                       | 11: 'c' follows the last of 3 edges"
      })
  void namesTheFileTheLineAndTheFault(String text, String expected) {
    String message = assertThrows(InvalidInputException.class, () -> read(text)).getMessage();
    assertTrue(message.startsWith(folder.resolve("in") + ", line "), message);
    assertTrue(message.contains(expected), message);
  }

  @Test
  void readsBackWhatItWrites() {
    for (int seed = 0; seed < 48; seed++) {
      Random random = new Random(seed);
      int size = 1 + seed / 8;
      long step = (long) Math.pow(10, seed % 4);
      boolean directed = seed % 8 < 4;
      long[] cells = random.longs(size * (long) size, 0, 1_000_000_000).toArray();
      DistanceMatrix thousandths =
          DistanceMatrix.of(
              size, (a, b) -> step * cells[directed || a < b ? a * size + b : b * size + a]);
      TspInstance written = TspInstance.ofThousandths("two\nlines", thousandths);
      assertEquals(thousandths.max(), written.matrix().max() * 1000 / written.scale());

      TspFiles.writeGraph(written, folder.resolve("out"));
      TspInstance graph = TspFiles.read(folder.resolve("out"));
      assertArrayEquals(written.matrix().toArray(), graph.matrix().toArray(), "seed " + seed);
      assertEquals(written.scale(), graph.scale(), "seed " + seed);

      TspFiles.writeTsplib(written, folder.resolve("out"));
      TspInstance tsplib = TspFiles.read(folder.resolve("out"));
      assertArrayEquals(written.matrix().toArray(), tsplib.matrix().toArray(), "seed " + seed);
    }
  }

  @Test
  void damagedFilesAreReadOrRefusedInOneClearLine() throws IOException {
    List<String> samples =
        List.of(GRAPH, POINTS + "1 0 0/2 3 4/EOF", "TYPE: ATSP/" + FULL + "0 1/2 0/EOF");
    String[] pieces =
        ("/|:| |#|-|.|e9|0|3|\0|\r|é|EOF|GEO|EUC_3D|/DIMENSION: 1/|/NODE_COORD_SECTION/|1e400|"
                + "/DISPLAY_DATA_SECTION/|99999999999999999999|"
                + "7".repeat(300))
            .split("\\|", -1);
    int refused = 0;
    for (int seed = 0; seed < 4000; seed++) {
      Random random = new Random(seed);
      StringBuilder text = new StringBuilder(samples.get(seed % samples.size()));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        String piece = random.nextBoolean() ? "" : pieces[random.nextInt(pieces.length)];
        text.replace(at, at + random.nextInt(4), piece);
      }
      try {
        TspInstance instance = read(text.toString());
        assertEquals(instance.matrix().size(), instance.nodes().size(), "seed " + seed);
      } catch (InvalidInputException e) {
        refused++;
        String message = e.getMessage();
        assertTrue(
            message.startsWith(folder.resolve("in").toString())
                && message.length() < 600
                && message.chars().noneMatch(Character::isISOControl),
            "seed " + seed + ": " + message);
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertTrue(refused > 1000 && refused < 3900, refused + " refused");
  }
}
