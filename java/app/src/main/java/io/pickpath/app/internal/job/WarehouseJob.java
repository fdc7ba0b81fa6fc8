package io.pickpath.app.internal.job;

import java.io.PrintWriter;
import java.util.List;

/**
 * A job that runs in a warehouse, declared once for every adapter. The command line makes a command
 * of it, and the HTTP service an address.
 *
 * @param summary one sentence for the help
 * @param options the job's own table first; those that name the warehouse are the adapter's
 */
public record WarehouseJob(String summary, List<Option<?>> options, Runner runner) {
  /** Writes the results to {@code out} and to the outputs that the arguments name. */
  @FunctionalInterface
  public interface Runner {
    JobStatus run(LoadedWarehouse warehouse, Arguments arguments, PrintWriter out);
  }

  /** Returns the option that gives the job's own table, such as its picks. */
  public Option<?> table() {
    return options.get(0);
  }
}
