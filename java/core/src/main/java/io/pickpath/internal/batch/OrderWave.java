package io.pickpath.internal.batch;

import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Orders as the search sees them: numbered by arrival, each with its places and its loads. */
public final class OrderWave {
  /** Estimates tell this many priorities apart; neighbouring ones share a phase beyond that. */
  private static final int MOST_PHASES = 8;

  final Floor floor;
  final long start;
  final long end;
  final int[] starts;
  final long[] places;
  final Loads loads;

  /** One without priorities. */
  final int phases;

  /** In step with the places: a cart picks all of a lower phase first. */
  final byte[] phaseOfPick;

  /**
   * Order {@code o} has the lines from {@code starts[o]} to before {@code starts[o + 1]}. Each
   * order must fit a cart and have a route by itself.
   *
   * @param lines those of all orders, with the floor, the start and the end of every cart
   */
  public OrderWave(Request lines, int[] starts, Loads loads) {
    this.starts = starts;
    this.loads = loads.withALimit(starts.length - 1);
    floor = lines.floor();
    start = lines.start();
    end = lines.end();
    places = lines.places();
    phaseOfPick = new byte[picks()];
    int[] ranks = lines.ranks();
    phases = ranks == null ? 1 : findPhases(ranks);
  }

  private int findPhases(int[] ranks) {
    int[] distinct = Arrays.stream(ranks, 0, picks()).distinct().sorted().toArray();
    long count = Math.max(1, Math.min(MOST_PHASES, distinct.length));
    for (int pick = 0; pick < picks(); pick++) {
      phaseOfPick[pick] =
          (byte) (Arrays.binarySearch(distinct, ranks[pick]) * count / distinct.length);
    }
    return (int) count;
  }

  /** The carts that result if each takes orders as they come until the next does not fit. */
  public List<int[]> inArrivalOrder() {
    List<int[]> carts = new ArrayList<>();
    for (int next = 0; next < orders(); ) {
      long[] load = new long[loads.limits()];
      int first = next;
      while (next < orders() && loads.fits(load, next)) {
        loads.add(load, next++);
      }
      int[] cart = new int[next - first];
      for (int at = 0; at < cart.length; at++) {
        cart[at] = first + at;
      }
      carts.add(cart);
    }
    return carts;
  }

  int orders() {
    return starts.length - 1;
  }

  int picks() {
    return starts[orders()];
  }

  /** If the carts are as few as the limits allow. */
  int picksPerCart() {
    return picks() / loads.leastCarts();
  }

  double ordersPerCart() {
    return orders() / (double) loads.leastCarts();
  }

  /** The places of the picks and some more, in rising order. */
  long[] distinctPlaces(long... more) {
    long[] all = Arrays.copyOf(places, picks() + more.length);
    System.arraycopy(more, 0, all, picks(), more.length);
    Arrays.sort(all);
    int count = 0;
    for (long place : all) {
      if (count == 0 || place != all[count - 1]) {
        all[count++] = place;
      }
    }
    return Arrays.copyOf(all, count);
  }

  /** Whether two carts' routes can be joined into one that is no longer than both. */
  boolean routesJoin() {
    return start == end && start != Request.ANYWHERE && phases == 1;
  }

  /** The start, or what best stands in for it if it is open. */
  long nearStart() {
    return start != Request.ANYWHERE ? start : end != Request.ANYWHERE ? end : floor.depot();
  }

  /** The end, or what best stands in for it if it is open. */
  long nearEnd() {
    return end != Request.ANYWHERE ? end : nearStart();
  }
}
