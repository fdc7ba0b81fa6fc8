package io.pickpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TspCommandsTest {
  @TempDir Path folder;

  private record Result(int exitCode, String out, String err) {
    String json() {
      assertEquals(0, exitCode, err);
      return out.replaceAll("\\s", "");
    }

    void refused(String expected) {
      assertEquals(2, exitCode, err);
      assertTrue(err.contains(expected), err);
    }
  }

  /** Two aisles of length 10 that are 2.5 apart, so that the way round is 25. */
  @BeforeEach
  void writeWarehouse() throws IOException {
    write(
        "layout.json",
        """
        {"version": 1, "aisles": [{"name": "A", "x": 0}, {"name": "B", "x": 2.5}],
         "crossAisles": [{"name": "front", "y": 0}, {"name": "back", "y": 10}],
         "depot": {"aisle": "A", "y": 0}}
        """);
    write("locations.csv", "location,aisle,y\nA8,A,8\nB7,B,7\n");
    write("picks.csv", "list,location\nL1,B7\nL1,A8\nL2,A8\nL3,A8\nL3,B9\n");
  }

  @Test
  void anExportedListSolvesToItsRoute() {
    assertEquals("", export("l1.graph", "--list", "L1").err());
    String graph = run("tsp", path("l1.graph"), "--format", "json").json();
    assertTrue(graph.contains("\"length\":25,\"optimal\":true"), graph);
    assertTrue(graph.matches(".*\"tour\":\\[0,(1,2|2,1)].*"), graph);

    assertTrue(export("l1.tsp", "--list", "L1").err().contains("multiplied by 10."));
    String tsplib = run("tsp", path("l1.tsp"), "--format", "json").json();
    assertTrue(tsplib.contains("\"name\":\"L1\",\"length\":250,"), tsplib);
  }

  @Test
  void anOpenEndIsExportedAsADirectedProblem() throws IOException {
    export("open.atsp", "--list", "L1", "--end", "anywhere");
    assertTrue(Files.readString(folder.resolve("open.atsp")).contains("TYPE: ATSP"));
    assertEquals(
        List.of("sequence,node,to_next", "1,1,80", "2,3,75", "3,2,0"),
        run("tsp", path("open.atsp"), "--format", "csv").out().lines().toList());
  }

  @Test
  void exportSaysWhatItCannotWrite() {
    export("x.tsp").refused("'L1', 'L2', 'L3' with --list");
    export("x.tsp", "--list", "L9").refused("no list 'L9'");
    export("x.tsp", "--list", "L3").refused("picks.csv, line 6");
    export("x.txt", "--list", "L1").refused("Use .tsp, .atsp or .graph");
    assertFalse(Files.exists(folder.resolve("x.tsp")));
  }

  @Test
  void namesOfNodesStayText() throws IOException {
    String file = write("n.graph", "#Nodes\n2\n007\n=1+1\n#Edges\n1\n007 =1+1 0.25\n");
    String json = run("tsp", file, "--solver", "two-opt", "--format", "json").json();
    assertTrue(json.contains("\"length\":0.5,\"optimal\":false,\"lowerBound\":null"), json);
    assertTrue(json.contains("\"tour\":[\"007\",\"=1+1\"]"), json);
    assertFalse(run("tsp", file, "--format", "csv").out().contains(",=1+1"));
  }

  @Test
  void aSolverThatNeedsAWarehouseRefuses() {
    export("l1.tsp", "--list", "L1");
    run("tsp", path("l1.tsp"), "--solver", "sweep").refused("sweep");
    run("tsp", path("l1.tsp"), "--solver", "s-shape").refused("s-shape");
  }

  @Test
  void withoutTheLibraryNoOtherSolverStandsInForLkNative() throws Exception {
    export("l1.tsp", "--list", "L1");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dos.arch=sparc",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "tsp",
                path("l1.tsp"),
                "--solver=lk-native")
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    new Result(process.waitFor(), "", output).refused("lk-java gives the same tours");
  }

  private Result export(String file, String... flags) {
    List<String> args = new ArrayList<>(List.of("export", "--out", path(file)));
    args.addAll(List.of("--layout", path("layout.json"), "--locations", path("locations.csv")));
    args.addAll(List.of("--picks", path("picks.csv")));
    args.addAll(List.of(flags));
    return run(args.toArray(new String[0]));
  }

  private static Result run(String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    return new Result(Main.run(out, err, args), out.toString(UTF_8), err.toString(UTF_8));
  }

  private String write(String file, String text) throws IOException {
    return Files.writeString(folder.resolve(file), text).toString();
  }

  private String path(String file) {
    return folder.resolve(file).toString();
  }
}
