package io.pickpath.study.internal.report;

import io.pickpath.study.internal.report.Chart.Kind;
import io.pickpath.study.internal.report.Chart.Series;
import io.pickpath.study.internal.run.Findings;
import io.pickpath.study.internal.run.Lineup;
import io.pickpath.study.internal.run.Outcome.Solved;
import io.pickpath.study.internal.run.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The solvers over all lists: the thesis's Tables 4 and 10 and its Figure 28. */
final class SolverSections {
  private static final int MAX_LISTED = 200;

  private final List<String> solvers;
  private final List<Trial> trials;
  private final Variations grid;

  SolverSections(Findings findings, Variations grid) {
    this.solvers = findings.solvers();
    this.trials = findings.trials();
    this.grid = grid;
  }

  /** The figures that do not depend on the clock. */
  Table summary() {
    Table table = new Table("solver", "lists", "mean distance", "deviation", "proven");
    for (String solver : solvers) {
      Tally tally = new Tally(solver, trials);
      table.add(
          Cell.label(solver),
          Cell.count(tally.routed().size()),
          Figures.distance(solver, trials),
          Figures.deviation(solver, trials),
          Cell.percent(tally.percentProven()));
    }
    return table;
  }

  void writeGeneralStatistics(ReportPage page) {
    Table table =
        new Table(
            "Solver",
            "Lists routed",
            "Mean deviation",
            "Worst list",
            "Lists at the optimum",
            "Lists proven",
            "Configurations at the optimum",
            "Configurations with the longest routes");
    List<List<Trial>> configurations = grid.byConfiguration();
    double[] longest = configurations.stream().mapToDouble(this::largestDeviation).toArray();
    for (String solver : solvers) {
      table.add(generalStatistics(solver, configurations, longest));
    }
    page.table("Table 4. General statistics", table);
    page.note(
        "A configuration is the lists that differ only in their seed. As in the thesis, its"
            + " deviation compares mean distances, and the mean deviation averages those.");
  }

  private double largestDeviation(List<Trial> configuration) {
    return solvers.stream()
        .mapToDouble(solver -> new Tally(solver, configuration).deviation())
        .filter(deviation -> !Double.isNaN(deviation))
        .max()
        .orElse(0);
  }

  private List<Cell> generalStatistics(
      String solver, List<List<Trial>> configurations, double[] longest) {
    double routed = 0;
    double deviations = 0;
    int atOptimum = 0;
    int last = 0;
    for (int index = 0; index < longest.length; index++) {
      Tally tally = new Tally(solver, configurations.get(index));
      if (!tally.routed().isEmpty()) {
        routed++;
        deviations += tally.deviation();
        if (tally.percentAtOptimum() == 100) {
          atOptimum++;
        } else if (tally.deviation() == longest[index]) {
          last++;
        }
      }
    }
    Tally all = new Tally(solver, trials);
    String marks = all.proofMark() + all.refusalMark();
    return List.of(
        Cell.label(solver),
        Cell.count(all.routed().size()),
        Cell.percent(deviations / routed).marked(marks),
        Cell.percent(all.worstDeviation()).marked(marks),
        Cell.percent(all.percentAtOptimum()).marked(marks),
        Cell.percent(all.percentProven()).marked(all.refusalMark()),
        Cell.percent(100 * atOptimum / routed).marked(marks),
        Cell.percent(100 * last / routed).marked(all.refusalMark()));
  }

  void writeLengthsAndRuntimes(ReportPage page) {
    String yardstick = Figures.yardstick(solvers);
    Table table =
        new Table(
            "Solver", "Mean distance", "Deviation", "Mean runtime (ms)", "Median runtime (ms)");
    for (String solver : solvers) {
      Tally tally = new Tally(solver, trials);
      table.add(
          Cell.label(solver),
          Figures.distance(solver, trials),
          Figures.deviation(solver, trials),
          Cell.rounded(tally.meanMillis(), "").marked(tally.refusalMark()),
          Figures.runtime(solver, trials));
    }
    page.table("Table 10. Distance and runtime over all lists", table);
    if (solvers.stream().anyMatch(Lineup.WALKING_POLICIES::contains)) {
      page.note("A walking policy's distance is by shortest legs here, not its prescribed walk.");
    }
    page.charts(
        "Figure 28. Deviation and runtime over all lists",
        List.of(
            bySolver(Kind.BARS, "Deviation (%)", solver -> Figures.deviation(solver, trials)),
            bySolver(
                Kind.LOG_BARS,
                "Times " + yardstick + "'s runtime",
                solver -> Figures.relativeRuntime(solver, yardstick, trials))));
  }

  private Chart bySolver(Kind kind, String axis, Function<String, Cell> figure) {
    List<Double> values = solvers.stream().map(figure).map(Cell::value).toList();
    return new Chart(kind, "", axis, solvers, List.of(new Series(axis, values)));
  }

  void writePrescribedWalks(ReportPage page) {
    Table table =
        new Table("Policy", "Prescribed walk", "Deviation", "By shortest legs", "Deviation");
    for (String policy : solvers) {
      Tally tally = new Tally(policy, trials);
      if (Lineup.WALKING_POLICIES.contains(policy) && !tally.routed().isEmpty()) {
        double walk = tally.mean(Solved::walked);
        table.add(
            Cell.label(policy),
            Cell.length(walk).marked(tally.refusalMark()),
            Cell.percent(Tally.percentOver(walk, tally.optimum()))
                .marked(tally.proofMark() + tally.refusalMark()),
            Figures.distance(policy, trials),
            Figures.deviation(policy, trials));
      }
    }
    if (!table.groups().isEmpty()) {
      page.table("Walking policies: mean distance", table);
      page.note(
          "A picker who obeys a policy walks its prescribed walk. The numbered tables take the"
              + " policy's order of stops and the shortest leg between each two. These are"
              + " different walks, so a policy that is ahead by one may be behind by the other.");
    }
  }

  void writeEachList(ReportPage page) {
    List<Trial> lists = grid.notGenerated();
    if (lists.isEmpty()) {
      return;
    }
    Table table =
        new Table(Stream.concat(Stream.of("List", "Picks", "Optimum"), solvers.stream()).toList());
    for (Trial trial : lists.subList(0, Math.min(MAX_LISTED, lists.size()))) {
      List<Cell> row = new ArrayList<>();
      row.add(Cell.label(trial.instance().name()));
      row.add(Cell.count(trial.instance().picks()));
      row.add(Cell.length(trial.best()).marked(trial.isProven() ? "" : Tally.NO_PROOF));
      solvers.forEach(solver -> row.add(Figures.distance(solver, List.of(trial))));
      table.add(row);
    }
    page.table("Distance of each list, by shortest legs", table);
    if (lists.size() > MAX_LISTED) {
      page.note("These are the first " + MAX_LISTED + " lists; details.csv has them all.");
    }
  }
}
