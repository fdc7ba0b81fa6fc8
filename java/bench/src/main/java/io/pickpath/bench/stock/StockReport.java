package io.pickpath.bench.stock;

import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.Solvers;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * Times the choice of bins on one thread. The argument {@code FOLDER} times the published cases
 * there, and {@code FOLDER cp-sat [LISTS [SECONDS]]} gives a sample of the one-block ones to CP-SAT
 * as well.
 */
public final class StockReport {
  private static final int WARM_UP_ROUNDS = 2;

  private StockReport() {}

  public static void run(String[] arguments) throws IOException {
    if (arguments.length == 0) {
      throw new IllegalArgumentException("usage: stock FOLDER [cp-sat [LISTS [SECONDS]]]");
    }
    List<StockCase> cases = StockCase.readAll(Path.of(arguments[0]));
    List<StockCase> oneBlock = cases.stream().filter(each -> each.blocks() == 1).toList();
    UnaryOperator<PickRouter> hurried = router -> router.within(Duration.ofMillis(10));
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      cases.forEach(each -> each.route(hurried.apply(each.router())));
    }
    if (arguments.length > 1) {
      int lists = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 20;
      compare(oneBlock, lists, arguments.length > 3 ? Double.parseDouble(arguments[3]) : 60);
      return;
    }
    System.out.println("| Lists | Proven | Mean gap | Total | Median | Slowest | Saving |");
    System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
    time("one block", oneBlock, router -> router);
    time(
        "more blocks", cases.stream().filter(each -> each.blocks() > 1).toList(), router -> router);
    time("limit of 10 ms", cases, hurried);
    double published = oneBlock.stream().mapToDouble(StockCase::seconds).sum();
    System.out.printf(Locale.ROOT, "%nPublished for one block: %,.0f s%n", published);
  }

  private static void time(String name, List<StockCase> cases, UnaryOperator<PickRouter> setting) {
    double[] millis = new double[cases.size()];
    double gaps = 0;
    double savings = 0;
    int proven = 0;
    for (int i = 0; i < millis.length; i++) {
      PickRouter router = setting.apply(cases.get(i).router());
      long start = System.nanoTime();
      Route route = cases.get(i).route(router);
      millis[i] = (System.nanoTime() - start) / 1e6;
      gaps += 100 * (route.length() / cases.get(i).optimum() - 1);
      savings += 100 * (1 - route.length() / route.lengthFromFirstBins().orElseThrow());
      proven += route.isOptimal() ? 1 : 0;
    }
    Arrays.sort(millis);
    if (millis.length > 0) {
      System.out.printf(
          Locale.ROOT,
          "| %d, %s | %d | %.2f%% | %.2f s | %.2f ms | %.0f ms | %.0f%% |%n",
          millis.length,
          name,
          proven,
          gaps / millis.length,
          Arrays.stream(millis).sum() / 1e3,
          millis[millis.length / 2],
          millis[millis.length - 1],
          savings / millis.length);
    }
  }

  /** The sample is spread evenly over the published times. CP-SAT's time leaves out its model. */
  private static void compare(List<StockCase> cases, int lists, double limit) {
    Solvers.named("ortools");
    List<StockCase> byTime =
        cases.stream().sorted(Comparator.comparingDouble(StockCase::seconds)).toList();
    System.out.println("| List | Published | CP-SAT | Its result | pickpath |");
    System.out.println("| --- | --- | --- | --- | --- |");
    double[] totals = new double[3];
    for (int i = 0; i < lists; i++) {
      StockCase sample = byTime.get((2 * i + 1) * byTime.size() / (2 * lists));
      long start = System.nanoTime();
      Route route = sample.route(sample.router());
      double ours = (System.nanoTime() - start) / 1e9;
      CpSatModel model = new CpSatModel(sample, route);
      start = System.nanoTime();
      CpSatModel.Result result = model.solve(limit);
      double theirs = (System.nanoTime() - start) / 1e9;
      if (result.length() < sample.optimum() - 1e-6
          || (result.isProven() && result.length() > sample.optimum() + 1e-6)) {
        throw new IllegalStateException("CP-SAT gives " + result + " for " + sample.name());
      }
      double gap = 100 * (result.length() / sample.optimum() - 1);
      String outcome =
          result.isProven() ? "proven" : String.format(Locale.ROOT, "unproven, %.1f%% over", gap);
      print(sample.name(), sample.seconds(), theirs, outcome, ours);
      totals[0] += sample.seconds();
      totals[1] += theirs;
      totals[2] += ours;
    }
    print("Total", totals[0], totals[1], "", totals[2]);
  }

  private static void print(String name, double published, double peer, String how, double ours) {
    System.out.printf(
        Locale.ROOT, "| %s | %.3f s | %.3f s | %s | %.4f s |%n", name, published, peer, how, ours);
  }
}
