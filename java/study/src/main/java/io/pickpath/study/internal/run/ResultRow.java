package io.pickpath.study.internal.run;

import io.pickpath.InvalidInputException;
import io.pickpath.study.internal.instance.Instance;
import io.pickpath.study.internal.run.Outcome.Refused;
import io.pickpath.study.internal.run.Outcome.Solved;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One solver's answer on one instance.
 *
 * @param route the nodes in walking order, from node 0, separated by spaces; empty for a refusal
 */
record ResultRow(Instance instance, String solver, Outcome outcome, String route) {
  static ResultRow solved(Instance instance, String solver, Solved solved, IntStream nodes) {
    String route = nodes.mapToObj(Integer::toString).collect(Collectors.joining(" "));
    return new ResultRow(instance, solver, solved, route);
  }

  static ResultRow refused(Instance instance, String solver, InvalidInputException refusal) {
    String reason = String.valueOf(refusal.getMessage());
    return new ResultRow(
        instance,
        solver,
        new Refused(reason.replaceFirst("^solver '.*?' cannot do this: ", "")),
        "");
  }
}
