package io.pickpath.app.internal.tsp;

import io.pickpath.Solvers;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Format;
import io.pickpath.app.internal.job.JobStatus;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.SearchOptions;
import io.pickpath.formats.Source;
import io.pickpath.formats.tsp.TspFiles;
import io.pickpath.formats.tsp.TspInstance;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.io.PrintWriter;
import java.util.List;

/** Solves a TSPLIB or .graph file. */
public final class TspJob {
  public static final List<Option<?>> OPTIONS =
      Option.all(List.of(Format.OPTION, SearchOptions.SOLVER), SearchOptions.BOUNDS);

  private TspJob() {}

  public static JobStatus run(Source file, Arguments arguments, PrintWriter out) {
    Solver solver = Solvers.named(arguments.find(SearchOptions.SOLVER).orElse("auto"));
    SolverOptions options = SearchOptions.solverOptions(arguments);
    TspInstance instance = TspFiles.read(file, arguments.audience()::warn);
    Tour tour = solver.solve(instance.matrix(), options);
    new TourReport(instance, tour, tour.method().orElse(solver.name()))
        .print(Format.of(arguments), out);
    return JobStatus.DONE;
  }
}
