package io.pickpath.bench;

import io.pickpath.Engine;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** Runs {@link RouteBenchmark} and prints the tables of {@code docs/performance.md}. */
final class RouteReport {
  private static final List<String> HEADLINE_SHAPES =
      List.of("3x8x100/7", "3x8x100/50", "5x20x100/50", "3x23x500/200");
  private static final int LISTS_FOR_LENGTH = 200;

  private RouteReport() {}

  /** Takes the tables wanted, of tours, ends and matrix; without arguments, all. */
  static void run(String[] arguments) throws RunnerException {
    for (String table :
        arguments.length > 0 ? List.of(arguments) : List.of("tours", "ends", "matrix")) {
      switch (table) {
        case "tours" -> tours();
        case "ends" -> ends();
        case "matrix" -> matrix();
        default ->
            throw new IllegalArgumentException(
                "no table '" + table + "'; choose tours, ends or matrix");
      }
    }
  }

  private static void tours() throws RunnerException {
    header(
        "shape",
        "OR-Tools",
        "single",
        "times faster",
        "in a wave",
        "times faster",
        "two threads",
        "p50",
        "p99",
        "bytes",
        "single, Java kernel");
    for (String shape : HEADLINE_SHAPES) {
      double orTools = time("orTools", shape, "auto").getMean();
      RunResult single = measure("single", shape, "auto", Engine.NATIVE);
      Statistics times = single.getPrimaryResult().getStatistics();
      double wave = time("wave", shape, "auto").getMean();
      row(
          "%s | %,.0f us | %.1f us | %,.0f | %.1f us | %,.0f | %.2f x | %.1f us | %.1f us | %,.0f |"
              + " %.1f us",
          shape,
          orTools,
          times.getMean(),
          orTools / times.getMean(),
          wave,
          orTools / wave,
          wave / time("waveOnTwoThreads", shape, "auto").getMean(),
          times.getPercentile(50),
          times.getPercentile(99),
          Objects.requireNonNull(single.getSecondaryResults().get("gc.alloc.rate.norm")).getScore(),
          measure("single", shape, "auto", Engine.JAVA).getPrimaryResult().getScore());
    }
  }

  private static void ends() throws RunnerException {
    header("shape", "single", "times the tour's");
    double tour = time("single", "3x8x100/50", "auto").getMean();
    row("3x8x100/50 | %.1f us | 1", tour);
    for (Site.Kind kind : List.of(Site.Kind.FIXED_ENDS, Site.Kind.FREE_END, Site.Kind.FREE_ENDS)) {
      double open = time("single", "3x8x100/50/" + kind, "auto").getMean();
      row("3x8x100/50/%s | %.1f us | %.1f", kind, open, open / tour);
    }
  }

  private static void matrix() throws RunnerException {
    header("shape", "solver", "median", "mean", "times faster, by median", "mean length");
    compare("11x20x100/50", List.of("auto", "lk-native"));
    compare("3x8x100/50/ONE_WAY", List.of("auto"));
  }

  private static void compare(String shape, List<String> solvers) throws RunnerException {
    Statistics orTools = time("orTools", shape, "auto");
    compared(shape, "ortools", orTools, orTools);
    for (String solver : solvers) {
      compared(shape, solver, time("single", shape, solver), orTools);
    }
  }

  private static void compared(String shape, String solver, Statistics times, Statistics orTools) {
    Site site = Site.parse(shape);
    PickRouter router = PickRouter.builder(site.warehouse()).solver(solver).build();
    double length = 0;
    for (PickList list : site.pickLists(LISTS_FOR_LENGTH)) {
      length +=
          solver.equals("ortools")
              ? RouteBenchmark.peerLength(router, list)
              : router.route(list).length();
    }
    double median = times.getPercentile(50);
    row(
        "%s | %s | %,.0f us | %,.0f us | %.1f | %,.1f",
        shape,
        solver,
        median,
        times.getMean(),
        orTools.getPercentile(50) / median,
        length / LISTS_FOR_LENGTH);
  }

  private static Statistics time(String method, String shape, String solver)
      throws RunnerException {
    return measure(method, shape, solver, Engine.NATIVE).getPrimaryResult().getStatistics();
  }

  private static RunResult measure(String method, String shape, String solver, Engine engine)
      throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(RouteBenchmark.class.getName() + "." + method + "$")
                .param("shape", shape)
                .param("solver", solver)
                .param("engine", engine.name())
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle();
  }

  private static void header(String... columns) {
    System.out.println("\n| " + String.join(" | ", columns) + " |");
    System.out.println("| --- ".repeat(columns.length) + "|");
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void row(String format, Object... cells) {
    System.out.println("| " + String.format(Locale.ROOT, format, cells) + " |");
  }
}
