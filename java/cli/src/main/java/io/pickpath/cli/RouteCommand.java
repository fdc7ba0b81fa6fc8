package io.pickpath.cli;

import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.ExcelOutput;
import io.pickpath.app.internal.job.Format;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.route.RouteJob;
import java.io.PrintWriter;
import picocli.CommandLine.Command;

/** {@code pickpath route}. */
@Command(name = "route", description = "Prints the shortest route of each pick list.")
final class RouteCommand extends JobCommand {

  RouteCommand() {
    super(
        inWarehouse(
            RouteJob.OPTIONS,
            Format.OPTION,
            RouteJob.HTML,
            RouteJob.SVG,
            ExcelOutput.OPTION,
            Threads.OPTION));
  }

  @Override
  JobStatus run(Arguments arguments, PrintWriter out) {
    return Threads.run(arguments, warehouse -> RouteJob.run(warehouse, arguments, out));
  }
}
