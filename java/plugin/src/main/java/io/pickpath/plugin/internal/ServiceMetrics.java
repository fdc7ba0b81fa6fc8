package io.pickpath.plugin.internal;

import io.pickpath.Route;
import io.pickpath.Stop;
import io.pickpath.app.internal.service.Counters;
import io.pickpath.plugin.Metrics;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** The counters under the name that hosts know, with what routes went without. */
final class ServiceMetrics extends Counters implements Metrics {
  /** What one call came to. */
  record Outcome(List<Route> routes, int failures) {
    static final Outcome FAILED = new Outcome(List.of(), 1);

    static Outcome of(Route route) {
      return new Outcome(List.of(route), 0);
    }
  }

  private final @Nullable ServiceMetrics whole;
  private final LongAdder shortLines = new LongAdder();
  private final LongAdder unknownLocations = new LongAdder();

  ServiceMetrics(@Nullable Counters whole) {
    super(whole);
    this.whole = (ServiceMetrics) whole;
  }

  void add(Outcome outcome, boolean fellBack, long nanos) {
    int unproven = 0;
    for (Route route : outcome.routes()) {
      unproven += route.isOptimal() ? 0 : 1;
      addGaps(route.shortages().size(), route.unknownRows().size() + unknownStops(route));
    }
    addCall(new Tally(outcome.routes().size(), unproven, outcome.failures()), fellBack, nanos);
  }

  private void addGaps(int lines, int unknown) {
    if (lines + unknown > 0) {
      shortLines.add(lines);
      unknownLocations.add(unknown);
      if (whole != null) {
        whole.addGaps(lines, unknown);
      }
    }
  }

  /** They come last. */
  private static int unknownStops(Route route) {
    List<Stop> stops = route.stops();
    int known = stops.size();
    while (known > 0 && !stops.get(known - 1).isKnown()) {
      known--;
    }
    return stops.size() - known;
  }

  @Override
  public long shortLines() {
    return shortLines.sum();
  }

  @Override
  public long unknownLocations() {
    return unknownLocations.sum();
  }
}
