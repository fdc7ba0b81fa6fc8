package io.pickpath.study.internal.report;

import io.pickpath.study.internal.run.Findings;
import io.pickpath.study.internal.run.Lineup;
import io.pickpath.study.internal.run.Outcome.Refused;
import io.pickpath.study.internal.run.Trial;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The notes under the tables: which lists have a proven optimum, and which solvers are missing. */
final class Coverage {
  private static final int MAX_REASONS = 5;

  private final Findings findings;

  Coverage(Findings findings) {
    this.findings = findings;
  }

  String proofs() {
    List<Trial> trials = findings.trials();
    long beaten =
        trials.stream()
            .filter(
                trial ->
                    trial
                        .solvedBy(Lineup.REFERENCE)
                        .filter(solved -> solved.distance() > trial.best() + Trial.TOLERANCE)
                        .isPresent())
            .count();
    return "Lists: "
        + Cell.count(trials.size()).text()
        + ". With a proven optimum: "
        + Cell.count(trials.stream().filter(Trial::isProven).count()).text()
        + ". On which a solver beat "
        + Lineup.REFERENCE
        + ": "
        + Cell.count(beaten).text()
        + ".";
  }

  /** Explains the marks, if any figure can have one. */
  List<String> legend() {
    List<String> legend = new ArrayList<>();
    if (!findings.trials().stream().allMatch(Trial::isProven)) {
      legend.add(
          Tally.NO_PROOF + " Some list has no proven optimum; its shortest known route stands in.");
    }
    if (findings.trials().stream().anyMatch(this::isIncomplete)) {
      legend.add(Tally.SOME_REFUSED + " Only the lists that could be routed this way are counted.");
    }
    return legend;
  }

  private boolean isIncomplete(Trial trial) {
    return findings.solvers().stream().anyMatch(solver -> trial.solvedBy(solver).isEmpty())
        || trial.solvedBy(Lineup.REFERENCE).filter(solved -> solved.asGiven() == null).isPresent();
  }

  /** One sentence for each solver that was asked for and is unavailable, and for each refusal. */
  List<String> gaps() {
    List<String> gaps = unavailable(true);
    for (String solver : findings.solvers()) {
      Map<String, List<String>> listsByReason = new LinkedHashMap<>();
      for (Trial trial : findings.trials()) {
        if (trial.outcomes().get(solver) instanceof Refused refused) {
          listsByReason
              .computeIfAbsent(refused.reason(), reason -> new ArrayList<>())
              .add(trial.instance().name());
        }
      }
      listsByReason.entrySet().stream()
          .limit(MAX_REASONS)
          .forEach(entry -> gaps.add(refusal(solver, entry.getKey(), entry.getValue())));
      if (listsByReason.size() > MAX_REASONS) {
        gaps.add(solver + " refused further lists; details.csv has each reason");
      }
    }
    return gaps;
  }

  /** The solvers that cannot run here, of those that were or were not asked for. */
  List<String> unavailable(boolean asked) {
    List<String> sentences = new ArrayList<>();
    Lineup lineup = findings.lineup();
    lineup
        .unavailable()
        .forEach(
            (solver, reason) -> {
              if (lineup.asked().contains(solver) == asked) {
                String note = asked ? "" : " (and was not asked for)";
                sentences.add(solver + " is unavailable" + note + ": " + reason);
              }
            });
    return sentences;
  }

  private static String refusal(String solver, String reason, List<String> lists) {
    String which =
        lists.size() == 1
            ? "list " + lists.get(0)
            : Cell.count(lists.size()).text() + " lists, such as " + lists.get(0);
    return solver + " refused " + which + ": " + reason;
  }
}
