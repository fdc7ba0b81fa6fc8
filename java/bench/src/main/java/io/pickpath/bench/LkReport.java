package io.pickpath.bench;

import java.awt.Color;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Runs {@link LkBenchmark} for the table and the chart of {@code docs/internals/lin-kernighan.md}.
 */
final class LkReport {
  private static final int[] STOPS = {7, 20, 50, 200, 1000};
  private static final String[] SERIES = {"lk-java", "lk-native", "the JNA call in lk-native"};
  private static final int[] COLOURS = {0xe69f00, 0x0072b2, 0x777777};

  private record Case(String method, int stops) implements Timings.Case {
    @Override
    public ChainedOptionsBuilder options() {
      return new OptionsBuilder()
          .include(LkBenchmark.class.getName() + "." + method + "$")
          .param("stops", Integer.toString(stops));
    }
  }

  private LkReport() {}

  /** Takes the chart's file; without it, the one in the docs. */
  static void run(String[] arguments) throws RunnerException, IOException {
    System.setProperty("java.awt.headless", "true");
    Path chart = Path.of(arguments.length > 0 ? arguments[0] : "docs/pictures/lin-kernighan.png");
    if (!chart.toAbsolutePath().resolveSibling(".").toFile().isDirectory()) {
      throw new IOException("no folder for " + chart + "; name the chart's file after 'lk'");
    }
    System.out.println(
        "| stops | `lk-java` | `lk-native` | of that, the JNA call | Java / native |");
    System.out.println("| --- | --- | --- | --- | --- |");
    double[][] micros = new double[STOPS.length][];
    for (int size = 0; size < STOPS.length; size++) {
      int stops = STOPS[size];
      LkBenchmark.requireSameTours(stops);
      micros[size] = measure(stops);
      double java = micros[size][0];
      double inC = micros[size][1];
      double call = micros[size][2];
      System.out.printf(
          Locale.ROOT,
          "| %,d | %s | %s | %s | %.2f |%n",
          stops,
          time(java),
          time(inC),
          time(call),
          java / inC);
    }
    ChartUtils.saveChartAsPNG(chart.toFile(), draw(micros), 1100, 440);
    System.err.println("drew " + chart);
  }

  /** The microseconds for one list, in the order of {@link #SERIES}. */
  private static double[] measure(int stops) throws RunnerException {
    List<Case> cases =
        List.of(new Case("lkJava", stops), new Case("lkNative", stops), new Case("jnaCall", stops));
    Timings timings = new Timings(cases);
    return cases.stream()
        .mapToDouble(timed -> timings.micros(timed).getMean() / LkBenchmark.lists(stops))
        .toArray();
  }

  /** The times span five powers of ten, so bars show shares and their labels the times. */
  private static JFreeChart draw(double[][] micros) {
    DefaultCategoryDataset shares = new DefaultCategoryDataset();
    for (int size = 0; size < STOPS.length; size++) {
      for (int series = 0; series < SERIES.length; series++) {
        shares.addValue(
            micros[size][series] / micros[size][1], SERIES[series], Integer.valueOf(STOPS[size]));
      }
    }
    JFreeChart chart =
        ChartFactory.createBarChart(
            "Lin-Kernighan in Java and in C", "stops", "time a list, lk-native = 1", shares);
    CategoryPlot plot = chart.getCategoryPlot();
    plot.setBackgroundPaint(Color.WHITE);
    plot.setRangeGridlinePaint(Color.LIGHT_GRAY);
    plot.getRangeAxis().setUpperMargin(0.1);
    plot.getDomainAxis().setCategoryMargin(0.12);
    plot.getDomainAxis().setLowerMargin(0.02);
    plot.getDomainAxis().setUpperMargin(0.02);
    BarRenderer bars = (BarRenderer) plot.getRenderer();
    bars.setBarPainter(new StandardBarPainter());
    bars.setItemMargin(0.03);
    for (int series = 0; series < SERIES.length; series++) {
      bars.setSeriesPaint(series, new Color(COLOURS[series]));
    }
    bars.setDefaultItemLabelsVisible(true);
    bars.setDefaultItemLabelGenerator(
        new StandardCategoryItemLabelGenerator() {
          private static final long serialVersionUID = 1;

          @Override
          public String generateLabel(CategoryDataset dataset, int series, int size) {
            return time(micros[size][series]);
          }
        });
    return chart;
  }

  private static String time(double micros) {
    BigDecimal value = BigDecimal.valueOf(micros < 1000 ? micros : micros / 1000);
    return value.round(new MathContext(3)).toPlainString() + (micros < 1000 ? " us" : " ms");
  }
}
