package io.pickpath.study.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.app.internal.job.WalkingSpeed;
import io.pickpath.study.internal.instance.Configuration;
import io.pickpath.study.internal.instance.Instance;
import io.pickpath.study.internal.run.Findings;
import io.pickpath.study.internal.run.Lineup;
import io.pickpath.study.internal.run.Outcome;
import io.pickpath.study.internal.run.Outcome.Refused;
import io.pickpath.study.internal.run.Outcome.Solved;
import io.pickpath.study.internal.run.Trial;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final Lineup LINEUP =
      new Lineup(List.of("auto", "two-opt", "sweep", "concorde"), Map.of("concorde", "not built"));

  private final List<Trial> grid =
      List.of(
          trial(3, 7, "RANDOM", optimum(100), heuristic(110, 1000), optimum(100)),
          trial(3, 7, "RANDOM", optimum(300), heuristic(300, 3000), optimum(300)),
          trial(3, 20, "RANDOM", optimum(500), heuristic(600, 8000), optimum(500)),
          trial(3, 7, "DEDICATED", optimum(50), heuristic(50, 1000), optimum(50)),
          trial(
              11, 7, "RANDOM", heuristic(1000, 1), heuristic(1055, 1), new Refused("too <wide>")));
  private final Report report = Report.ofExperiment(new Findings(Map.of(), LINEUP, grid));
  private final String html = report.toHtml();

  @Test
  void everyTableAndFigureOfTheThesisHasItsCounterpart() {
    for (int table = 4; table <= 10; table++) {
      assertTrue(html.contains("<figcaption>Table " + table + "."), "table " + table);
    }
    for (int figure = 23; figure <= 28; figure++) {
      assertTrue(html.contains("<figcaption>Figure " + figure + "."), "figure " + figure);
    }
  }

  @Test
  void thePageHoldsItsChartLibraryAndLoadsNothing() {
    assertTrue(html.contains("Chart.js v4"));
    assertFalse(Pattern.compile("<[a-z]+ [^<>]*(src|href)=|sourceMapping").matcher(html).find());
  }

  @Test
  void deviationsCompareMeansAndAreMarkedWhereThereIsNoProof() {
    assertRow("Table 8.", "3|8|100|7|RANDOM|200.0|205.0|200.0");
    assertRow("Table 9.", "3|8|100|7|RANDOM|0.00%|2.50%|0.00%");
    assertRow("Table 9.", "11|8|100|7|RANDOM|0.00%*|5.50%*|-");
    // The four configurations deviate by 2.5, 20, 0 and 5.5 percent.
    assertRow("Table 4.", "two-opt|5|7.00%*|20.00%*|40.00%*|0.00%|25.00%*|75.00%");
    assertTrue(html.contains("With a proven optimum: 4."));
  }

  @Test
  void runtimesAreComparedWithTwoOptAndAcrossPicks() {
    assertRow("Table 5.", "from 7 to 20|1.00x|4.00x|1.00x");
    assertRow("Table 6.", "3|8|100|7|RANDOM|0.250x|1.00x|0.250x");
  }

  @Test
  void missingSolversAreNamedAndNobodyStandsInForThem() {
    assertEquals(
        List.of("concorde is unavailable: not built", "sweep refused list <L>: too <wide>"),
        report.warnings());
    assertTrue(html.contains("sweep refused list &lt;L&gt;: too &lt;wide&gt;"));
    assertRow("Table 10.", "sweep|237.5^|0.00%^");
  }

  @Test
  void aSiteSavesHoursAgainstTheGivenOrderAndThePrescribedWalk() {
    Solved auto = new Solved(3600, true, 3600.0, null, 14_400.0, 1);
    Solved sShape = new Solved(5000, false, null, 7200.0, 14_400.0, 1);
    List<Trial> lists =
        List.of(
            new Trial(new Instance("a", 5, null, 0), Map.of("auto", auto, "s-shape", sShape)),
            new Trial(
                new Instance("b", 5, null, 0), Map.of("auto", auto, "s-shape", new Refused("no"))));
    Findings findings = new Findings(Map.of(), new Lineup(List.of("s-shape"), Map.of()), lists);

    String text =
        Report.ofSite(findings, new WalkingSpeed(2, "m", false)).toText().replaceAll(" +", " ");
    assertTrue(text.contains("as given 2 28,800.0 4.00 3.00 75.00%"), text);
    assertTrue(text.contains("s-shape 1 7,200.0^ 1.00^ 0.500^ 50.00%^"), text);
    assertTrue(text.contains("optimum 2 7,200.0 1.00 0.00 0.00%"), text);
    assertTrue(text.contains("At 2 m a second, the shortest routes save 3.00 of the 4.00"), text);
  }

  private void assertRow(String caption, String cells) {
    int start = html.indexOf("<figcaption>" + caption);
    String table = html.substring(start, html.indexOf("</figure>", start));
    String rows = table.replace("</td>", "|").replaceAll("<[^>]*>", "");
    assertTrue(rows.contains("\n" + cells), rows);
  }

  private static Solved optimum(double length) {
    return new Solved(length, true, length, null, length, 500);
  }

  private static Solved heuristic(double length, long nanos) {
    return new Solved(length, false, null, null, length, nanos);
  }

  private static Trial trial(
      int blocks, int picks, String policy, Outcome auto, Outcome twoOpt, Outcome sweep) {
    Configuration configuration = new Configuration(blocks, 8, 100, picks, policy, null);
    return new Trial(
        new Instance("<L>", picks, configuration, 0),
        Map.of("auto", auto, "two-opt", twoOpt, "sweep", sweep));
  }
}
