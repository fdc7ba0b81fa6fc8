package io.pickpath.cli;

import io.pickpath.app.internal.check.CheckJob;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.JobStatus;
import java.io.PrintWriter;
import picocli.CommandLine.Command;

/** {@code pickpath check}. */
@Command(name = "check", description = "Validates a layout and its locations.")
final class CheckCommand extends JobCommand {

  CheckCommand() {
    super(inWarehouse(CheckJob.OPTIONS));
  }

  @Override
  JobStatus run(Arguments arguments, PrintWriter out) {
    return CheckJob.run(arguments, out);
  }
}
