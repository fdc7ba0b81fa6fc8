package io.pickpath.study.internal.run;

import io.pickpath.study.internal.instance.Instance;
import io.pickpath.study.internal.run.Outcome.Solved;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One instance with the outcome of each solver, by the solver's name. */
public record Trial(Instance instance, Map<String, Outcome> outcomes) {
  /** Lengths are exact to a thousandth, so a smaller difference is rounding. */
  public static final double TOLERANCE = 0.0005;

  /** The solver's route; empty if it refused or did not run. */
  public Optional<Solved> solvedBy(String solver) {
    return outcomes.get(solver) instanceof Solved solved ? Optional.of(solved) : Optional.empty();
  }

  /** The shortest length that any solver found. */
  public double best() {
    return routes().mapToDouble(Solved::distance).min().orElse(Double.NaN);
  }

  /** Whether a solver proved that {@link #best()} is the optimum. */
  public boolean isProven() {
    double best = best();
    return routes().anyMatch(solved -> solved.optimal() && solved.distance() <= best + TOLERANCE);
  }

  private Stream<Solved> routes() {
    return outcomes.values().stream().filter(Solved.class::isInstance).map(Solved.class::cast);
  }
}
