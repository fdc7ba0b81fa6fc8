package io.pickpath.cli;

import io.pickpath.app.internal.draft.DraftJob;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.JobStatus;
import java.io.PrintWriter;
import picocli.CommandLine.Command;

/** {@code pickpath layout}. */
@Command(name = "layout", description = "Drafts a layout from the x and y of the bins.")
final class LayoutCommand extends JobCommand {

  LayoutCommand() {
    super(DraftJob.OPTIONS);
  }

  @Override
  JobStatus run(Arguments arguments, PrintWriter out) {
    return DraftJob.run(arguments, out);
  }
}
