package io.pickpath.internal.matrix;

import io.pickpath.internal.Budget;
import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.natives.NativeLibrary;
import io.pickpath.internal.problem.Offer;
import io.pickpath.internal.problem.Ordering;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.problem.RoutingMethod;
import io.pickpath.internal.tsp.subset.SubsetDp;
import io.pickpath.spi.SolverOptions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Routes lists of a few lines on a regular floor by the subset programme, in one call for all. */
public final class ShortListRouting implements RoutingMethod.Exact {
  /** Up to here a row of the programme is one AVX2 vector, and it beats any sweep. */
  private static final int MAX_LINES = 8;

  @Override
  public String name() {
    return SubsetDp.NAME;
  }

  @Override
  public @Nullable Offer offer(Request request, SolverOptions options, Budget budget) {
    return request.places().length <= MAX_LINES
            && request.priorities() == null
            && request.floor() instanceof GridFloor floor
            && floor.isComplete()
            && floor.isSymmetric()
        ? new Ready(this, request, options)
        : null;
  }

  @Override
  public Ordering order(Request request, SolverOptions options, Budget budget) {
    @Nullable Ordering[] result = new Ordering[1];
    orderTogether(new Offer[] {new Ready(this, request, options)}, options, result);
    return Objects.requireNonNull(result[0]);
  }

  @Override
  public void orderTogether(
      @Nullable Offer[] offers, SolverOptions options, @Nullable Ordering[] results) {
    @Nullable Request[] requests = new Request[offers.length];
    int[] members = new int[requests.length];
    int count = 0;
    int cellCount = 0;
    for (int i = 0; i < requests.length; i++) {
      if (offers[i] instanceof Ready ready) {
        Request request = ready.request;
        requests[i] = request;
        members[count++] = i;
        cellCount += (request.places().length + 1) * (request.places().length + 1);
      }
    }
    int[] sizes = new int[count];
    long[] cells = new long[cellCount];
    for (int member = 0, cell = 0; member < count; member++) {
      sizes[member] = writeMatrix(Objects.requireNonNull(requests[members[member]]), cells, cell);
      cell += sizes[member] * sizes[member];
    }
    int[] tours = SubsetDp.orders(cells, sizes, NativeLibrary.runs(options.engine()));
    for (int member = 0, node = 0; member < count; node += sizes[member++]) {
      long[] places = Objects.requireNonNull(requests[members[member]]).places();
      results[members[member]] = Ordering.optimal(lines(places, tours, node), SubsetDp.NAME);
    }
  }

  /** Node 0 is left as the start and reached as the end; node i + 1 is line i. */
  private static int writeMatrix(Request request, long[] cells, int at) {
    GridFloor floor = (GridFloor) request.floor();
    long[] places = request.places();
    int size = places.length + 1;
    for (int a = 1; a < size; a++) {
      long place = places[a - 1];
      long fromStart =
          request.start() == Request.ANYWHERE ? 0 : floor.distance(request.start(), place);
      cells[at + a] = fromStart;
      if (request.end() != Request.ANYWHERE) {
        cells[at + a * size] =
            request.isClosedTour() ? fromStart : floor.distance(place, request.end());
      }
      for (int b = 1; b < a; b++) {
        long distance = floor.distance(place, places[b - 1]);
        cells[at + a * size + b] = distance;
        cells[at + b * size + a] = distance;
      }
    }
    return size;
  }

  /** Lines that share a place are all picked on the first visit, which makes no walk longer. */
  private static int[] lines(long[] places, int[] tours, int firstNode) {
    int[] lines = new int[places.length];
    for (int count = 0; count < lines.length; count++) {
      int line = tours[firstNode + 1 + count] - 1;
      int at = count;
      for (int earlier = 0; earlier < count; earlier++) {
        if (places[lines[earlier]] == places[line]) {
          at = earlier + 1;
        }
      }
      if (at < count) {
        System.arraycopy(lines, at, lines, at + 1, count - at);
      }
      lines[at] = line;
    }
    return lines;
  }

  private record Ready(RoutingMethod.Exact method, Request request, SolverOptions options)
      implements Offer {
    @Override
    public long estimatedNanos() {
      return 0;
    }

    @Override
    public Ordering order(Budget budget) {
      return method.order(request, options, budget);
    }
  }
}
