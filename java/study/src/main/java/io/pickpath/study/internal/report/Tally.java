package io.pickpath.study.internal.report;

import io.pickpath.study.internal.run.Outcome.Solved;
import io.pickpath.study.internal.run.Trial;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** One solver's figures over some trials. They count the routed lists, and are NaN without any. */
final class Tally {
  static final String NO_PROOF = "*";
  static final String SOME_REFUSED = "^";
  private static final double NANOS_PER_MILLI = 1e6;

  private final String solver;
  private final List<Trial> routed;
  private final int offered;

  Tally(String solver, List<Trial> trials) {
    this.solver = solver;
    this.routed = trials.stream().filter(trial -> trial.solvedBy(solver).isPresent()).toList();
    this.offered = trials.size();
  }

  String solver() {
    return solver;
  }

  List<Trial> routed() {
    return routed;
  }

  boolean routedAll() {
    return routed.size() == offered;
  }

  double distance() {
    return mean(Solved::distance);
  }

  double mean(ToDoubleFunction<Solved> figure) {
    return values(figure).average().orElse(Double.NaN);
  }

  double sum(ToDoubleFunction<Solved> figure) {
    return routed.isEmpty() ? Double.NaN : values(figure).sum();
  }

  /** The mean optimum of the same lists; the best known length where none is proven. */
  double optimum() {
    return routed.stream().mapToDouble(Trial::best).average().orElse(Double.NaN);
  }

  /** Percent by which the mean distance exceeds the mean optimum, as in the thesis. */
  double deviation() {
    return percentOver(distance(), optimum());
  }

  double worstDeviation() {
    return routed.stream()
        .mapToDouble(trial -> percentOver(routeOf(trial).distance(), trial.best()))
        .max()
        .orElse(Double.NaN);
  }

  double percentAtOptimum() {
    return percent(trial -> routeOf(trial).distance() <= trial.best() + Trial.TOLERANCE);
  }

  double percentProven() {
    return percent(trial -> routeOf(trial).optimal());
  }

  double meanMillis() {
    return mean(Solved::nanos) / NANOS_PER_MILLI;
  }

  /** The median, since one collector pause outweighs many calls of a few microseconds. */
  double medianMillis() {
    double[] nanos = values(Solved::nanos).sorted().toArray();
    int count = nanos.length;
    return count == 0
        ? Double.NaN
        : (nanos[(count - 1) / 2] + nanos[count / 2]) / 2 / NANOS_PER_MILLI;
  }

  /** The mark for a figure that leaves refused lists out. */
  String refusalMark() {
    return routedAll() ? "" : SOME_REFUSED;
  }

  /** The mark for a figure that is measured from a length without proof. */
  String proofMark() {
    return routed.stream().allMatch(Trial::isProven) ? "" : NO_PROOF;
  }

  static double percentOver(double length, double optimum) {
    return length == optimum ? 0 : 100 * (length / optimum - 1);
  }

  private double percent(Predicate<Trial> holds) {
    return 100.0 * (double) routed.stream().filter(holds).count() / routed.size();
  }

  private DoubleStream values(ToDoubleFunction<Solved> figure) {
    return routed.stream().map(this::routeOf).mapToDouble(figure);
  }

  private Solved routeOf(Trial trial) {
    return trial.solvedBy(solver).orElseThrow();
  }
}
