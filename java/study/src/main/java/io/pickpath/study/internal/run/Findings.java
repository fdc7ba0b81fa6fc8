package io.pickpath.study.internal.run;

import java.util.List;
import java.util.Map;

/**
 * All that a finished study knows.
 *
 * @param parameters what was studied, by name
 */
public record Findings(Map<String, String> parameters, Lineup lineup, List<Trial> trials) {
  /** The solvers that were asked for and can run here. */
  public List<String> solvers() {
    return lineup.running();
  }
}
