package io.pickpath.app.internal.route;

import io.pickpath.PickList;
import io.pickpath.Route;
import io.pickpath.Stop;
import io.pickpath.app.internal.job.ListSettings;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.internal.output.Decimals;
import java.util.Optional;
import java.util.OptionalDouble;

/** A list of a file, what was asked of the router for it, and the answer. */
public record Routed(NamedList list, PickList request, Route route) {
  /** Returns a location or "anywhere"; empty for the depot. */
  public Optional<String> start() {
    return request.startsAnywhere()
        ? Optional.of(ListSettings.ANYWHERE)
        : route.chosenStart().or(request::start);
  }

  /** Returns a location or "anywhere"; empty for the depot. */
  public Optional<String> end() {
    return request.endsAnywhere()
        ? Optional.of(ListSettings.ANYWHERE)
        : route.chosenEnd().or(request::end);
  }

  /** Returns what to take at a stop; for a line without an item, the quantity that it gave. */
  double quantity(Stop stop) {
    return stop.item().isPresent() ? stop.quantity() : list.quantity(stop.lineIndex());
  }

  /** Says how good the route is known to be. */
  public String quality() {
    OptionalDouble seconds = route.seconds();
    String best = seconds.isPresent() ? "quickest" : "shortest";
    if (route.isOptimal()) {
      return "proven " + best;
    }
    double bound = route.lowerBoundSeconds().orElse(route.lowerBound().orElse(0));
    if (bound <= 0) {
      return "not proven " + best;
    }
    double percent = Math.ceil(1000 * (seconds.orElse(route.length()) / bound - 1)) / 10;
    return "at most " + Decimals.format(percent) + "% over the " + best;
  }
}
