package io.pickpath.bench;

import io.pickpath.Engine;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.util.Statistics;

/** Runs {@link RouteBenchmark} and prints the tables of {@code docs/reference/performance.md}. */
final class RouteReport {
  private static final List<String> HEADLINE_SHAPES =
      List.of("3x8x100/7", "3x8x100/50", "5x20x100/50", "3x23x500/200");
  private static final int LISTS_FOR_LENGTH = 200;

  private record Case(String method, String shape, String solver, Engine engine)
      implements Timings.Case {
    Case(String method, String shape) {
      this(method, shape, "auto", Engine.NATIVE);
    }

    @Override
    public ChainedOptionsBuilder options() {
      return new OptionsBuilder()
          .include(RouteBenchmark.class.getName() + "." + method + "$")
          .param("shape", shape)
          .param("solver", solver)
          .param("engine", engine.name())
          .addProfiler(GCProfiler.class);
    }
  }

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
    double spread = 1;
    for (String shape : HEADLINE_SHAPES) {
      Case peer = new Case("orTools", shape);
      Case single = new Case("single", shape);
      Case wave = new Case("wave", shape);
      Case twoThreads = new Case("waveOnTwoThreads", shape);
      Case inJava = new Case("single", shape, "auto", Engine.JAVA);
      Timings timings = new Timings(List.of(peer, single, wave, twoThreads, inJava));
      double peerTime = timings.micros(peer).getMean();
      double waveTime = timings.micros(wave).getMean();
      Statistics times = timings.micros(single);
      row(
          "%s | %,.0f us | %.1f us | %,.0f | %.1f us | %,.0f | %.2f x | %.1f us | %.1f us | %,.0f |"
              + " %.1f us",
          shape,
          peerTime,
          times.getMean(),
          peerTime / times.getMean(),
          waveTime,
          peerTime / waveTime,
          waveTime / timings.micros(twoThreads).getMean(),
          times.getPercentile(50),
          times.getPercentile(99),
          timings.bytes(single),
          timings.micros(inJava).getMean());
      spread = Math.max(spread, timings.widestSpread());
    }
    noise(spread);
  }

  private static void ends() throws RunnerException {
    header("shape", "single", "times the tour's");
    List<Case> cases =
        Stream.of(
                BenchWarehouse.Kind.TOUR,
                BenchWarehouse.Kind.FIXED_ENDS,
                BenchWarehouse.Kind.FREE_END,
                BenchWarehouse.Kind.FREE_ENDS)
            .map(kind -> new Case("single", "3x8x100/50/" + kind))
            .toList();
    Timings timings = new Timings(cases);
    double tour = timings.micros(cases.get(0)).getMean();
    for (Case timed : cases) {
      double time = timings.micros(timed).getMean();
      row("%s | %.1f us | %.1f", timed.shape(), time, time / tour);
    }
    noise(timings.widestSpread());
  }

  private static void matrix() throws RunnerException {
    header("shape", "solver", "median", "mean", "times faster, by median", "mean length");
    double manyBlocks = compare("11x20x100/50", List.of("auto", "lk-native"));
    double oneWay = compare("3x8x100/50/ONE_WAY", List.of("auto"));
    noise(Math.max(manyBlocks, oneWay));
  }

  /** Prints a row for OR-Tools and each solver, and returns the spread of their rounds. */
  private static double compare(String shape, List<String> solvers) throws RunnerException {
    Case peer = new Case("orTools", shape);
    List<Case> cases = new ArrayList<>(List.of(peer));
    solvers.forEach(solver -> cases.add(new Case("single", shape, solver, Engine.NATIVE)));
    Timings timings = new Timings(cases);
    for (Case timed : cases) {
      String solver = timed.equals(peer) ? "ortools" : timed.solver();
      Statistics times = timings.micros(timed);
      double median = times.getPercentile(50);
      row(
          "%s | %s | %,.0f us | %,.0f us | %.1f | %,.1f",
          shape,
          solver,
          median,
          times.getMean(),
          timings.micros(peer).getPercentile(50) / median,
          meanLength(BenchWarehouse.parse(shape), solver));
    }
    return timings.widestSpread();
  }

  private static double meanLength(BenchWarehouse site, String solver) {
    PickRouter router = PickRouter.builder(site.warehouse()).solver(solver).build();
    double length = 0;
    for (PickList list : site.pickLists(LISTS_FOR_LENGTH)) {
      length +=
          solver.equals("ortools")
              ? RouteBenchmark.peerLength(router, list)
              : router.route(list).length();
    }
    return length / LISTS_FOR_LENGTH;
  }

  private static void noise(double spread) {
    System.out.printf(
        Locale.ROOT, "%nA slowest round took up to %.1f times as long as the fastest.%n", spread);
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
