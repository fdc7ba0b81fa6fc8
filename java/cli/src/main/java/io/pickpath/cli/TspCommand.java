package io.pickpath.cli;

import io.pickpath.Solvers;
import io.pickpath.formats.internal.tours.TourReport;
import io.pickpath.formats.tsp.TspFiles;
import io.pickpath.formats.tsp.TspInstance;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code pickpath tsp}. */
@Command(name = "tsp", description = "Solves a TSPLIB or .graph file.")
final class TspCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A TSPLIB file (TSP or ATSP) or a .graph file.")
  private Path file;

  @Mixin private FormatOption format;
  @Mixin private SolverFlags flags;

  @Override
  public void run() {
    Solver solver = Solvers.named(flags.solver());
    SolverOptions options = flags.options();
    TspInstance instance = TspFiles.read(file, Failures.warningsTo(spec.commandLine().getErr()));
    Tour tour = solver.solve(instance.matrix(), options);
    new TourReport(instance, tour, tour.method().orElse(solver.name()))
        .print(format.format(), spec.commandLine().getOut());
  }
}
