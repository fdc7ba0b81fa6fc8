package io.pickpath.app.internal.replay;

import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.ProgressMessages;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * All scenarios of a history. They have one number of pickers: that given, or the fewest with which
 * the last lever meets every cut-off on the first floor.
 *
 * @param floors the first is the site as it is
 * @param today the numbers of pickers tried with the first lever
 * @param improved the same with the last
 */
record Replay(History history, List<FloorResult> floors, Staffing today, Staffing improved) {

  /** The scenarios on one floor, lever by lever. */
  record FloorResult(ReplayFloor floor, List<Scenario> scenarios) {
    Scenario last() {
      return scenarios.get(scenarios.size() - 1);
    }
  }

  /** Takes the levers to try, each with where it picks the lines. */
  static Replay run(
      History history,
      List<ReplayFloor> floors,
      Map<Lever.Kind, BinSource> binSources,
      Arguments arguments) {
    ReplayFloor own = floors.get(0);
    List<FixedCarts.Contents> carts = TodaysCarts.of(history, own, arguments);
    Function<ReplayFloor, List<Lever>> leversOn =
        floor -> levers(history, floor, carts, binSources, floors.size() > 1, arguments.audience());
    List<Lever> levers = leversOn.apply(own);
    Staffing today = new Staffing(levers.get(0), history);
    Staffing improved = new Staffing(levers.get(levers.size() - 1), history);
    Optional<Staffing.Range> range = arguments.find(Staffing.PICKERS);
    if (range.isPresent() || !history.hasClock()) {
      today.tryEach(range.orElse(new Staffing.Range(1, 1)));
      improved.tryEach(range.orElse(new Staffing.Range(1, 1)));
    } else {
      today.search(1);
      // Fixed carts are quick to replay, and better ones need about as many pickers.
      improved.search(new Staffing(levers.get(1), history).search(1).chosen().pickers());
    }

    List<FloorResult> results = new ArrayList<>();
    int pickers = improved.chosen().pickers();
    List<Scenario> scenarios =
        new ArrayList<>(replayAll(levers.subList(0, levers.size() - 1), pickers, history));
    scenarios.add(improved.chosen());
    results.add(new FloorResult(own, scenarios));
    for (ReplayFloor other : floors.subList(1, floors.size())) {
      results.add(new FloorResult(other, replayAll(leversOn.apply(other), pickers, history)));
    }
    return new Replay(history, results, today, improved);
  }

  private static List<Scenario> replayAll(List<Lever> levers, int pickers, History history) {
    return levers.stream().map(lever -> Scenario.of(lever, pickers, history)).toList();
  }

  private static List<Lever> levers(
      History history,
      ReplayFloor floor,
      List<FixedCarts.Contents> carts,
      Map<Lever.Kind, BinSource> binSources,
      boolean namesFloor,
      Audience audience) {
    String where = namesFloor ? " on " + floor.name() : "";
    List<Lever> levers = new ArrayList<>();
    binSources.forEach(
        (kind, bins) -> {
          String activity = kind.label() + where;
          boolean isPooled =
              kind.compareTo(Lever.Kind.CARTS) >= 0 && binSources.containsKey(Lever.Kind.CARTS);
          levers.add(
              isPooled
                  ? new PooledCarts(
                      kind,
                      history,
                      floor,
                      bins,
                      pickers ->
                          new ProgressMessages(
                              audience, activity + " with " + Messages.count(pickers, "picker")))
                  : new FixedCarts(
                      kind, carts, history, floor, bins, new ProgressMessages(audience, activity)));
        });
    return levers;
  }

  FloorResult own() {
    return floors.get(0);
  }

  /** Returns what every saving is measured against: today, on the site as it is. */
  Scenario baseline() {
    return own().scenarios().get(0);
  }

  /** Returns today and the last lever for each number of pickers that was tried with the last. */
  List<List<Scenario>> staffing() {
    if (!history.hasClock()) {
      return List.of();
    }

    return improved.numbersTried().stream()
        .map(pickers -> List.of(today.with(pickers), improved.with(pickers)))
        .toList();
  }
}
