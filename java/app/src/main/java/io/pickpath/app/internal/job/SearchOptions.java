package io.pickpath.app.internal.job;

import io.pickpath.Engine;
import io.pickpath.PickRouter;
import io.pickpath.spi.SolverOptions;
import java.time.Duration;
import java.util.List;

/** The options that choose a solver and bound its search. */
public final class SearchOptions {
  public static final Option<String> SOLVER =
      Option.text("solver", "NAME", "auto (default), or another, such as lk-java or s-shape.");
  public static final Option<Long> SEED =
      Option.wholeNumber("seed", "Seed of the search (default 0).");
  public static final Option<Double> EFFORT =
      Option.number(
          "effort", "X", "Work to spend, as a multiple of the default 1. Results repeat.");
  public static final Option<Duration> TIME_LIMIT =
      Option.duration(
          "timeLimit",
          "End each search after this long, such as 100ms or 2s, with its best result.");
  public static final Option<Engine> ENGINE =
      Option.choice(
          "engine", Engine.class, "ENGINE", "native (default: the C library if it loads) or java.");
  public static final Option<Boolean> KEEP_UNKNOWN =
      Option.flag(
          "keepUnknown",
          "Put lines with unknown locations last, flagged, instead of failing their list or"
              + " order.");
  public static final Option<Boolean> ALLOW_SHORTAGES =
      Option.flag(
          "allowShortages",
          "With a stock: pick what there is and flag the short lines, instead of failing their"
              + " list.");

  /** Those that any solver takes. */
  public static final List<Option<?>> BOUNDS = List.of(SEED, EFFORT, TIME_LIMIT, ENGINE);

  /** Those that {@link #applyTo} reads. Each is also a key of the service's configuration. */
  public static final List<Option<?>> ROUTER =
      Option.all(List.of(KEEP_UNKNOWN, ALLOW_SHORTAGES, PriorityOrder.OPTION, SOLVER), BOUNDS);

  private SearchOptions() {}

  public static PickRouter.Builder applyTo(PickRouter.Builder router, Arguments arguments) {
    arguments.find(KEEP_UNKNOWN).ifPresent(router::keepUnknownLocations);
    arguments.find(ALLOW_SHORTAGES).ifPresent(router::allowShortages);
    arguments
        .find(PriorityOrder.OPTION)
        .ifPresent(order -> router.highestPriorityFirst(order == PriorityOrder.HIGHEST_FIRST));
    arguments.find(SOLVER).ifPresent(router::solver);
    arguments.find(SEED).ifPresent(router::seed);
    arguments.find(EFFORT).ifPresent(router::effort);
    arguments.find(TIME_LIMIT).ifPresent(router::timeLimit);
    arguments.find(ENGINE).ifPresent(router::engine);
    return router;
  }

  public static SolverOptions solverOptions(Arguments arguments) {
    SolverOptions options =
        SolverOptions.defaults()
            .withSeed(arguments.find(SEED).orElse(0L))
            .withEffort(arguments.find(EFFORT).orElse(1.0))
            .withEngine(arguments.find(ENGINE).orElse(Engine.NATIVE));
    return arguments.find(TIME_LIMIT).map(options::withTimeLimit).orElse(options);
  }
}
