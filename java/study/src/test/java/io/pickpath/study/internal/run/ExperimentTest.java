package io.pickpath.study.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.InvalidInputException;
import io.pickpath.spi.SolverOptions;
import io.pickpath.study.internal.instance.Preset;
import io.pickpath.study.internal.instance.Subject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class ExperimentTest {
  private static final List<String> SOLVERS = List.of("two-opt", "s-shape");

  private final Subject subject = Subject.of(Preset.baseGrid());
  private final List<String> messages = new ArrayList<>();
  @TempDir Path folder;

  @Test
  void resultsHoldOneRowForEachListAndSolverAskedFor() throws IOException {
    Findings findings = run(SOLVERS, 2);

    List<String> rows = Files.readAllLines(results());
    assertEquals(
        "seed,cross_aisles,aisle,rows,orders,policy,a_capacity,b_capacity,algorithm,route,distance,"
            + "runtime",
        rows.get(0));
    assertEquals(21, rows.size());
    assertTrue(rows.get(20).matches("9,3,8,100,7,RANDOM,,,s-shape,0( [1-7]){7},\\d+,\\d+"));
    assertTrue(findings.trials().stream().allMatch(Trial::isProven));
    assertEquals("10 of 10 lists (100%)", messages.get(messages.size() - 1));
  }

  @Test
  void aKillAtAnyByteIsResumedToTheSameRowsWithoutRunningFinishedOnesAgain() throws IOException {
    run(SOLVERS, 1);
    String journal = Files.readString(journal());
    String results = Files.readString(results());

    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      String kept = journal.substring(0, seed == 0 ? 10 : random.nextInt(journal.length()));
      Files.writeString(journal(), kept);
      Files.writeString(results(), results.substring(0, random.nextInt(results.length())));
      run(SOLVERS, 2);

      String resumed = Files.readString(journal());
      assertTrue(resumed.startsWith(kept.substring(0, kept.lastIndexOf('\n') + 1)), "seed " + seed);
      assertEquals(journal.lines().count(), resumed.lines().count(), "seed " + seed);
      assertEquals(untimed(results), untimed(Files.readString(results())), "seed " + seed);
    }
  }

  @Test
  void anUnavailableSolverGetsNoRowsAndCannotBeTheOnlyOne() throws IOException {
    // This module's class path never has the OR-Tools add-on.
    assertRefused("ortools: its add-on is not installed", () -> run(List.of("ortools"), 1));
    Findings findings = run(List.of("ortools", "two-opt"), 1);

    assertEquals(List.of("two-opt"), findings.solvers());
    assertTrue(findings.lineup().unavailable().containsKey("ortools"));
    assertEquals(11, Files.readAllLines(results()).size());
  }

  @Test
  void aFinishedStudyIsReadBackAsItWas() throws IOException {
    Findings first = run(SOLVERS, 1);
    String results = Files.readString(results());

    assertEquals(first.trials(), run(List.of("s-shape", "two-opt"), 2).trials());
    assertEquals(results, Files.readString(results()));
    assertTrue(messages.contains("resuming: 10 of 10 lists are done"));
  }

  @Test
  void changedParametersAreRefusedAndNothingIsTouched() throws IOException {
    run(SOLVERS, 1);
    String before = Files.readString(journal()) + Files.readString(results());
    Experiment same = experiment(SOLVERS, 1);
    SolverOptions harder = SolverOptions.defaults().withEffort(2);

    assertRefused("solvers 's-shape, two-opt', not 'auto'", () -> run(List.of("auto"), 1));
    assertRefused(
        "aisles '8', not '23'",
        () -> same.run(Subject.of(Preset.KUEHNE_NAGEL.grid()), folder, messages::add));
    assertRefused(
        "effort",
        () ->
            new Experiment(same.lineup(), harder, 1, Duration.ZERO).run(subject, folder, m -> {}));
    assertEquals(before, Files.readString(journal()) + Files.readString(results()));
  }

  @Test
  void aDamagedLineIsNamedAndKeepsTheTablesAsTheyWere() throws IOException {
    run(SOLVERS, 1);
    String results = Files.readString(results());
    List<String> lines = new ArrayList<>(Files.readAllLines(journal()));
    for (String damage : List.of("", "{", "[]", "{\"list\": {}}", "{\"list\": \"other\"}")) {
      lines.set(3, damage);
      Files.write(journal(), lines);
      assertRefused("line 4", () -> run(SOLVERS, 1));
      assertEquals(results, Files.readString(results()));
    }
    lines.remove(3);
    Files.write(journal(), lines);
    run(SOLVERS, 1);
    assertEquals(21, Files.readAllLines(results()).size());
  }

  @Test
  void resultsOfUnknownOriginAreNotOverwritten() throws IOException {
    Files.writeString(results(), "mine");
    assertRefused("another --out folder", () -> run(SOLVERS, 1));
    assertEquals("mine", Files.readString(results()));
  }

  @Test
  void twoStudiesCannotShareAFolder() throws IOException {
    try (Journal other = new Journal(journal())) {
      other.claim(Map.of());
      assertRefused("another study is writing", () -> run(SOLVERS, 1));
    }
  }

  private static String untimed(String results) {
    return results.replaceAll(",\\d+\n", "\n");
  }

  private static void assertRefused(String message, Executable call) {
    String said = assertThrows(InvalidInputException.class, call).getMessage();
    assertTrue(said.contains(message), said);
  }

  private static Experiment experiment(List<String> solvers, int threads) {
    return new Experiment(
        Lineup.of(solvers), SolverOptions.defaults(), threads, Duration.ofMillis(1));
  }

  private Findings run(List<String> solvers, int threads) {
    return experiment(solvers, threads).run(subject, folder, messages::add);
  }

  private Path journal() {
    return folder.resolve(Journal.FILE_NAME);
  }

  private Path results() {
    return folder.resolve(Experiment.RESULTS);
  }
}
