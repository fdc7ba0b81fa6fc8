package io.pickpath.cli;

import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.tsp.ExportJob;
import java.io.PrintWriter;
import picocli.CommandLine.Command;

/** {@code pickpath export}. */
@Command(name = "export", description = "Writes a pick list as a TSPLIB or .graph file.")
final class ExportCommand extends JobCommand {

  ExportCommand() {
    super(inWarehouse(ExportJob.OPTIONS));
  }

  @Override
  JobStatus run(Arguments arguments, PrintWriter out) {
    return ExportJob.run(arguments);
  }
}
