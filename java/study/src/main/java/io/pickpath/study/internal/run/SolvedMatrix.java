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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Times solvers on a file's matrix, from the matrix to the tour. */
final class SolvedMatrix implements TimedSet {
  private final MatrixFile source;
  private final SolverOptions options;
  private @Nullable TspInstance read;

  SolvedMatrix(MatrixFile source, SolverOptions options) {
    this.source = source;
    this.options = options;
  }

  private synchronized TspInstance readOnce() {
    if (read == null) {
      read = source.read();
    }
    return read;
  }

  @Override
  public ResultRow run(Instance instance, String name) {
    TspInstance tsp = readOnce();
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
      return ResultRow.solved(instance, name, solved, Arrays.stream(tour.order()));
    } catch (InvalidInputException refusal) {
      return ResultRow.refused(instance, name, refusal);
    }
  }
}
