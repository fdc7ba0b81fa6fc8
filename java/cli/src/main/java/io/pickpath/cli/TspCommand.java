package io.pickpath.cli;

import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.tsp.TspJob;
import io.pickpath.formats.Source;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** {@code pickpath tsp}. */
final class TspCommand extends JobCommand {
  @Parameters(paramLabel = "FILE", description = "A TSPLIB file (TSP or ATSP) or a .graph file.")
  private Path file;

  TspCommand() {
    super("Solves a TSPLIB or .graph file.", TspJob.OPTIONS);
  }

  @Override
  JobStatus run(Arguments arguments, PrintWriter out) {
    return TspJob.run(Source.of(file), arguments, out);
  }
}
