package io.pickpath.cli;

import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Format;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.tsp.SolversJob;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code pickpath solvers}. */
@Command(name = "solvers", description = "Lists the solvers and whether each can run here.")
final class SolversCommand extends JobCommand {

  SolversCommand() {
    super(List.of(Format.OPTION));
  }

  @Override
  JobStatus run(Arguments arguments, PrintWriter out) {
    return SolversJob.run(arguments, out);
  }
}
