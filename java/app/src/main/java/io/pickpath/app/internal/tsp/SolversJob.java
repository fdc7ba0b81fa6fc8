package io.pickpath.app.internal.tsp;

import io.pickpath.Solvers;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Format;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.formats.internal.output.CsvOutput;
import io.pickpath.formats.internal.output.JsonOutput;
import io.pickpath.formats.internal.output.TextTable;
import io.pickpath.spi.Solver;
import java.io.PrintWriter;
import java.util.List;

/** Lists the solvers and whether each can run here. */
public final class SolversJob {
  private SolversJob() {}

  public static JobStatus run(Arguments arguments, PrintWriter out) {
    List<Solver> solvers = Solvers.all();
    switch (Format.of(arguments)) {
      case TABLE -> printTable(solvers, out);
      case JSON -> printJson(solvers, out);
      case CSV -> printCsv(solvers, out);
    }
    return JobStatus.DONE;
  }

  private static void printTable(List<Solver> solvers, PrintWriter out) {
    TextTable table = new TextTable(List.of("solver", "runs here", "what it is"));
    StringBuilder reasons = new StringBuilder();
    for (Solver solver : solvers) {
      String reason = solver.unavailableReason().orElse(null);
      table.row(solver.name(), reason == null ? "yes" : "no", solver.description());
      if (reason != null) {
        reasons.append('\n').append(solver.name()).append(": ").append(reason).append('\n');
      }
    }
    out.print(table.render("") + reasons);
  }

  private static void printJson(List<Solver> solvers, PrintWriter out) {
    JsonOutput json = new JsonOutput(out).beginObject().beginArray("solvers");
    for (Solver solver : solvers) {
      String reason = solver.unavailableReason().orElse(null);
      json.beginObject()
          .field("name", solver.name())
          .field("available", reason == null)
          .field("reason", reason)
          .field("description", solver.description())
          .end();
    }
    json.end().end();
  }

  private static void printCsv(List<Solver> solvers, PrintWriter out) {
    CsvOutput csv = new CsvOutput(out).row("name", "available", "reason", "description");
    for (Solver solver : solvers) {
      String reason = solver.unavailableReason().orElse(null);
      csv.row(
          solver.name(),
          String.valueOf(reason == null),
          reason == null ? "" : reason,
          solver.description());
    }
    csv.flush();
  }
}
