package io.pickpath.internal.batch;

import io.pickpath.internal.floor.Floor;
import java.util.List;
import java.util.stream.IntStream;

/** Orders as the search sees them: numbered by arrival, each with its places and its loads. */
public final class OrderWave {
  final Floor floor;
  final int[] starts;
  final long[] places;
  final Loads loads;

  /**
   * Order {@code o} visits {@code places} from {@code starts[o]} to before {@code starts[o + 1]}.
   * Each order must fit a cart and have a tour from the depot.
   */
  public OrderWave(Floor floor, int[] starts, long[] places, Loads loads) {
    this.floor = floor;
    this.starts = starts;
    this.places = places;
    this.loads = loads;
  }

  /** The carts that result if each takes orders as they come until the next does not fit. */
  public List<int[]> inArrivalOrder() {
    CartList carts = new CartList();
    loads.fillInSequence(IntStream.range(0, orders()).toArray(), carts);
    return carts.toSortedSets();
  }

  int orders() {
    return starts.length - 1;
  }

  int picks() {
    return starts[orders()];
  }
}
