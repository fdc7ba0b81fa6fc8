package io.pickpath.study.internal.report;

import io.pickpath.app.internal.job.WalkingSpeed;
import io.pickpath.study.internal.report.Chart.Kind;
import io.pickpath.study.internal.report.Chart.Series;
import io.pickpath.study.internal.run.Findings;
import io.pickpath.study.internal.run.Lineup;
import io.pickpath.study.internal.run.Outcome.Solved;
import io.pickpath.study.internal.run.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What the optimum saves a site, against the order as given and against each other way. */
final class SavingsSection {
  /** One way to walk, with its total and the optimum's over the lists that it can route. */
  private record Way(String name, Tally lists, double distance, String refusalMark) {
    double saved() {
      double saved = distance - total(lists);
      return saved < Trial.TOLERANCE ? 0 : saved;
    }

    double percentSaved() {
      return distance == 0 ? 0 : 100 * saved() / distance;
    }
  }

  private final WalkingSpeed speed;
  private final List<Way> ways = new ArrayList<>();

  SavingsSection(Findings findings, WalkingSpeed speed) {
    this.speed = speed;
    List<Trial> trials = findings.trials();
    List<Trial> walkable =
        trials.stream()
            .filter(trial -> trial.solvedBy(Lineup.REFERENCE).map(Solved::asGiven).isPresent())
            .toList();
    Tally given = new Tally(Lineup.REFERENCE, walkable);
    ways.add(
        new Way(
            "as given",
            given,
            given.sum(solved -> Objects.requireNonNull(solved.asGiven())),
            walkable.size() == trials.size() ? "" : Tally.SOME_REFUSED));
    for (String solver : findings.solvers()) {
      if (!solver.equals(Lineup.REFERENCE)) {
        Tally tally = new Tally(solver, trials);
        ways.add(new Way(solver, tally, tally.sum(Solved::walked), tally.refusalMark()));
      }
    }
    Tally best = new Tally(Lineup.REFERENCE, trials);
    String name = best.proofMark().isEmpty() ? "optimum" : "best found";
    ways.add(new Way(name, best, total(best), best.refusalMark()));
  }

  /** The shortest known routes of these lists together. */
  private static double total(Tally lists) {
    return lists.routed().stream().mapToDouble(Trial::best).sum();
  }

  Table table() {
    Table table =
        new Table("Way to walk", "Lists", "Distance", "Hours", "Hours saved", "Share saved");
    for (Way way : ways) {
      String marks = way.lists().proofMark() + way.refusalMark();
      table.add(
          Cell.label(way.name()),
          Cell.count(way.lists().routed().size()),
          Cell.length(way.distance()).marked(way.refusalMark()),
          Cell.hours(speed.hours(way.distance())).marked(way.refusalMark()),
          Cell.hours(speed.hours(way.saved())).marked(marks),
          Cell.percent(way.percentSaved()).marked(marks));
    }
    return table;
  }

  String headline() {
    Way given = ways.get(0);
    if (given.lists().routed().isEmpty()) {
      return "No list can be walked in the order as given. Hours are at " + speed + ".";
    }
    return "At "
        + speed
        + ", the shortest routes save "
        + Cell.hours(speed.hours(given.saved())).text()
        + " of the "
        + Cell.hours(speed.hours(given.distance())).text()
        + " hours walked in the order as given ("
        + Cell.percent(given.percentSaved()).text()
        + ").";
  }

  void write(ReportPage page) {
    page.heading("Walking saved");
    page.lead(headline());
    page.table(
        "Each way to walk, policies by their prescribed walks, and what the optimum saves",
        table());
    page.note(
        "Distances are totals in the layout's unit. A walking policy's is its prescribed walk, as a"
            + " picker who obeys it walks. The solvers' tables below take only its order of stops,"
            + " with the shortest leg between each two, so they may rank the policies otherwise."
            + " Hours count walking only; 'pickpath replay' adds handling, carts and pickers.");
    List<Way> complete = ways.stream().filter(way -> way.refusalMark().isEmpty()).toList();
    Series hours =
        new Series("Hours", complete.stream().map(way -> speed.hours(way.distance())).toList());
    List<String> names = complete.stream().map(Way::name).toList();
    page.charts(
        "Walking hours, for each way that routes all lists",
        List.of(new Chart(Kind.BARS, "", "Hours", names, List.of(hours))));
  }
}
