package io.pickpath.cli;

import io.pickpath.app.internal.batch.BatchJob;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.ExcelOutput;
import io.pickpath.app.internal.job.Format;
import io.pickpath.app.internal.job.JobStatus;
import java.io.PrintWriter;
import picocli.CommandLine.Command;

/** {@code pickpath batch}. */
@Command(
    name = "batch",
    description = "Groups orders into carts so that the total walk is short, and routes each.")
final class BatchCommand extends JobCommand {

  BatchCommand() {
    super(
        inWarehouse(
            BatchJob.OPTIONS, Format.OPTION, BatchJob.HTML, ExcelOutput.OPTION, Threads.OPTION));
  }

  @Override
  JobStatus run(Arguments arguments, PrintWriter out) {
    return Threads.run(arguments, warehouse -> BatchJob.run(warehouse, arguments, out));
  }
}
