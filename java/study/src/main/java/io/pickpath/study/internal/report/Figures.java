package io.pickpath.study.internal.report;

import io.pickpath.study.internal.run.Trial;
import java.util.List;

/** The figures that several tables show, each with the marks that it needs. */
final class Figures {
  private static final String YARDSTICK_OF_THE_THESIS = "two-opt";

  private Figures() {}

  /** The solver that runtimes are compared with. */
  static String yardstick(List<String> solvers) {
    return solvers.contains(YARDSTICK_OF_THE_THESIS) ? YARDSTICK_OF_THE_THESIS : solvers.get(0);
  }

  static Cell distance(String solver, List<Trial> trials) {
    Tally tally = new Tally(solver, trials);
    return Cell.length(tally.distance()).marked(tally.refusalMark());
  }

  static Cell deviation(String solver, List<Trial> trials) {
    Tally tally = new Tally(solver, trials);
    return Cell.percent(tally.deviation()).marked(tally.proofMark() + tally.refusalMark());
  }

  static Cell runtime(String solver, List<Trial> trials) {
    Tally tally = new Tally(solver, trials);
    return Cell.rounded(tally.medianMillis(), "").marked(tally.refusalMark());
  }

  static Cell relativeRuntime(String solver, String yardstick, List<Trial> trials) {
    Tally tally = new Tally(solver, trials);
    double ratio = tally.medianMillis() / new Tally(yardstick, tally.routed()).medianMillis();
    return Cell.rounded(ratio, "x").marked(tally.refusalMark());
  }
}
