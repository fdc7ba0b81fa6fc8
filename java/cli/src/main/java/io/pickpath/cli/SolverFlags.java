package io.pickpath.cli;

import io.pickpath.Engine;
import io.pickpath.PickRouter;
import io.pickpath.Warehouse;
import io.pickpath.spi.SolverOptions;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose a solver and bound its search. */
final class SolverFlags {
  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "auto (default), or another name from 'pickpath solvers'.")
  private String solver = "auto";

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the search (default 0).")
  private long seed;

  @Option(
      names = "--effort",
      paramLabel = "X",
      description = "Work to spend, as a multiple of the default 1. Results repeat.")
  private double effort = 1;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      converter = DurationConverter.class,
      description = "End each search after this long, such as 100ms or 2s, with its best result.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description = "native (default: the C library if it loads) or java.")
  private Engine engine = Engine.NATIVE;

  String solver() {
    return solver;
  }

  SolverOptions options() {
    SolverOptions options =
        SolverOptions.defaults().withSeed(seed).withEffort(effort).withEngine(engine);
    return timeLimit == null ? options : options.withTimeLimit(timeLimit);
  }

  PickRouter.Builder router(Warehouse warehouse) {
    PickRouter.Builder router =
        PickRouter.builder(warehouse).solver(solver).seed(seed).effort(effort).engine(engine);
    return timeLimit == null ? router : router.timeLimit(timeLimit);
  }
}
