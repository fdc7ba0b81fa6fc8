package io.pickpath.cli;

import io.pickpath.InvalidInputException;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.job.LoadedWarehouse;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.WarehouseOptions;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** The {@code --threads} flag, and the pool that it asks for. */
final class Threads {
  private static final int MOST = 1024;

  static final Option<Integer> OPTION =
      Option.count("threads", "Work on this many threads (default: one for each processor).");

  private Threads() {}

  private static int count(Arguments arguments) {
    int threads =
        arguments.find(OPTION).orElse(Math.min(MOST, Runtime.getRuntime().availableProcessors()));
    if (threads < 1 || threads > MOST) {
      throw new InvalidInputException("--threads is " + threads + ". Use 1 to " + MOST + ".");
    }
    return threads;
  }

  /** Reads the warehouse, and runs a job in it with the pool. */
  static JobStatus run(Arguments arguments, Function<LoadedWarehouse, JobStatus> job) {
    int threads = count(arguments);
    // The job's own thread works too.
    ExecutorService pool = Executors.newFixedThreadPool(Math.max(1, threads - 1));
    try {
      return job.apply(WarehouseOptions.read(arguments).using(pool, threads));
    } finally {
      pool.shutdownNow();
    }
  }
}
