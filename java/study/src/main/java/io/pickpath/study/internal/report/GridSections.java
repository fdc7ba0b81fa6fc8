package io.pickpath.study.internal.report;

import io.pickpath.study.internal.instance.Configuration;
import io.pickpath.study.internal.report.Chart.Kind;
import io.pickpath.study.internal.report.Chart.Series;
import io.pickpath.study.internal.report.Variations.Parameter;
import io.pickpath.study.internal.report.Variations.Variation;
import io.pickpath.study.internal.run.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** What each parameter does to time and distance: the thesis's Tables 5 to 9, Figures 23 to 27. */
final class GridSections {
  /** A solver's figure over the trials of one configuration. */
  private record Measure(String axis, BiFunction<String, List<Trial>, Cell> cell) {}

  private static final Measure DISTANCE = new Measure("Mean distance", Figures::distance);
  private static final Measure DEVIATION = new Measure("Deviation (%)", Figures::deviation);
  private static final Measure RUNTIME = new Measure("Median runtime (ms)", Figures::runtime);

  private final ReportPage page;
  private final List<String> solvers;
  private final Variations grid;
  private final List<Variation> variations;

  GridSections(ReportPage page, List<String> solvers, Variations grid) {
    this.page = page;
    this.solvers = solvers;
    this.grid = grid;
    this.variations = grid.aroundBase();
  }

  void write() {
    Configuration base = grid.base();
    page.heading("One parameter at a time");
    page.paragraph(
        "The base configuration has "
            + base.blocks()
            + " blocks, "
            + base.aisles()
            + " aisles, "
            + base.rows()
            + " rows, "
            + base.picks()
            + " picks and "
            + base.policyLabel()
            + " storage. In each row the smallest figure is bold and the largest italic."
            + " A parameter with a single value gets no chart.");
    runtimes();
    distances();
  }

  private void runtimes() {
    String yardstick = Figures.yardstick(solvers);
    Measure relative =
        new Measure(
            "Times " + yardstick + "'s runtime",
            (solver, trials) -> Figures.relativeRuntime(solver, yardstick, trials));
    only(Parameter.PICKS)
        .forEach(picks -> page.table("Table 5. Growth of runtime with picks", growth(picks)));
    page.table("Table 6. Runtime relative to " + yardstick, table(relative));
    page.charts(
        "Figure 23. Runtime relative to " + yardstick,
        charts(variations.stream(), Kind.LOG_BARS, relative));
    page.table("Table 7. Median runtime in milliseconds", table(RUNTIME));
  }

  private void distances() {
    page.charts(
        "Figure 24. Deviation from the optimum by storage policy",
        charts(only(Parameter.POLICY), Kind.BARS, DEVIATION));
    page.charts(
        "Figure 25. Distance by storage policy",
        charts(only(Parameter.POLICY), Kind.BARS, DISTANCE));
    page.charts("Figure 26. Distance by layout and picks", charts(sizes(), Kind.LINES, DISTANCE));
    page.table("Table 8. Mean distance", table(DISTANCE));
    page.charts(
        "Figure 27. Deviation from the optimum by layout and picks",
        charts(sizes(), Kind.LINES, DEVIATION));
    page.table("Table 9. Deviation from the optimum", table(DEVIATION));
  }

  private Stream<Variation> only(Parameter parameter) {
    return variations.stream().filter(variation -> variation.parameter() == parameter);
  }

  private Stream<Variation> sizes() {
    return variations.stream().filter(variation -> variation.parameter() != Parameter.POLICY);
  }

  private Table growth(Variation picks) {
    Table table = new Table(Stream.concat(Stream.of("Picks"), solvers.stream()).toList());
    for (int step = 1; step < picks.configurations().size(); step++) {
      Configuration fewer = picks.configurations().get(step - 1);
      Configuration more = picks.configurations().get(step);
      List<Cell> row = new ArrayList<>();
      row.add(Cell.label("from " + fewer.picks() + " to " + more.picks()));
      for (String solver : solvers) {
        double growth = value(RUNTIME, solver, more) / value(RUNTIME, solver, fewer);
        row.add(Cell.rounded(growth, "x"));
      }
      table.add(row);
    }
    return table;
  }

  private Table table(Measure measure) {
    Stream<String> titles = Arrays.stream(Parameter.values()).map(parameter -> parameter.title);
    Table table = new Table(Stream.concat(titles, solvers.stream()).toList());
    Variation baseAlone = new Variation(Parameter.POLICY, List.of(grid.base()));
    for (Variation variation : variations.isEmpty() ? List.of(baseAlone) : variations) {
      table.startGroup();
      for (Configuration configuration : variation.configurations()) {
        List<Cell> row = new ArrayList<>();
        for (Parameter parameter : Parameter.values()) {
          Cell label = Cell.label(parameter.label(configuration));
          row.add(parameter == variation.parameter() ? label.styled("varied") : label);
        }
        List<Trial> trials = grid.trialsOf(configuration);
        row.addAll(
            withExtremes(
                solvers.stream().map(name -> measure.cell().apply(name, trials)).toList()));
        table.add(row);
      }
    }
    return table;
  }

  private static List<Cell> withExtremes(List<Cell> cells) {
    DoubleSummaryStatistics range =
        cells.stream().mapToDouble(Cell::value).filter(Double::isFinite).summaryStatistics();
    return cells.stream()
        .map(
            cell ->
                cell.value() == range.getMin()
                    ? cell.styled("least")
                    : cell.value() == range.getMax() ? cell.styled("most") : cell)
        .toList();
  }

  private List<Chart> charts(Stream<Variation> shown, Kind kind, Measure measure) {
    return shown.map(variation -> chart(variation, kind, measure)).toList();
  }

  private Chart chart(Variation variation, Kind kind, Measure measure) {
    List<Series> series = new ArrayList<>();
    for (String solver : solvers) {
      Stream<Configuration> configurations = variation.configurations().stream();
      series.add(new Series(solver, configurations.map(c -> value(measure, solver, c)).toList()));
    }
    return new Chart(kind, variation.parameter().title, measure.axis(), variation.labels(), series);
  }

  private double value(Measure measure, String solver, Configuration configuration) {
    return measure.cell().apply(solver, grid.trialsOf(configuration)).value();
  }
}
