package io.pickpath.study.internal.run;

import io.pickpath.InvalidInputException;
import io.pickpath.Solvers;
import io.pickpath.formats.tsp.TspInstance;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.spi.Solver;
import io.pickpath.spi.SolverOptions;
import io.pickpath.spi.Tour;
import io.pickpath.study.internal.instance.Instance;
import io.pickpath.study.internal.instance.MatrixFile;
import io.pickpath.study.internal.run.Outcome.Solved;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Times solvers on a file's matrix, from the matrix to the tour. */
record SolvedMatrix(MatrixFile source, SolverOptions options) implements Workload {
  @Override
  public List<Row> run(Instance instance, List<String> solvers) {
    TspInstance tsp = source.read();
    return solvers.stream().map(solver -> run(instance, tsp, solver)).toList();
  }

  private Row run(Instance instance, TspInstance tsp, String name) {
    DistanceMatrix matrix = tsp.matrix();
    double scale = tsp.scale();
    try {
      Solver solver = Solvers.named(name);
      long start = System.nanoTime();
      Tour tour = solver.solve(matrix, options);
      long nanos = System.nanoTime() - start;
      Solved solved =
          new Solved(
              (double) tour.length() / scale,
              tour.isOptimal(),
              tour.lowerBound().isPresent() ? (double) tour.lowerBound().getAsLong() / scale : null,
              null,
              (double) matrix.tourLength(IntStream.range(0, matrix.size()).toArray()) / scale,
              nanos);
      return Row.solved(instance, name, solved, Arrays.stream(tour.order()));
    } catch (InvalidInputException refusal) {
      return Row.refused(instance, name, refusal);
    }
  }
}
