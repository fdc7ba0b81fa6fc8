package io.pickpath.batch;

import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.RouteResult;
import io.pickpath.internal.Lengths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;

/** Routes carts a chunk at a time, so that slow ones show progress and few routes are held. */
final class CartRouter {
  private static final int FIRST_CHUNK = 8;
  private static final int LARGEST_CHUNK = 4096;

  /** A chunk that took less is followed by a larger one. No route depends on its chunk. */
  private static final long QUICK_NANOS = 500_000_000;

  private CartRouter() {}

  /** The carts of these sets of order numbers. */
  static List<Cart> route(
      PickRouter router, List<Order> orders, List<int[]> sets, DoubleConsumer progress) {
    List<List<Order>> contents =
        sets.stream().map(set -> Arrays.stream(set).mapToObj(orders::get).toList()).toList();
    List<Cart> carts = new ArrayList<>(sets.size());
    routeEach(
        router,
        contents,
        (content, result) -> carts.add(new Cart(content, result.route())),
        progress);
    return carts;
  }

  static void routeEach(
      PickRouter router,
      List<List<Order>> carts,
      BiConsumer<List<Order>, RouteResult> receiver,
      DoubleConsumer progress) {
    int chunk = FIRST_CHUNK;
    for (int done = 0; done < carts.size(); ) {
      long start = System.nanoTime();
      List<List<Order>> some = carts.subList(done, Math.min(carts.size(), done + chunk));
      for (RouteResult result : router.routeAll(some.stream().map(CartRouter::codes).toList())) {
        receiver.accept(carts.get(done++), result);
      }
      chunk = System.nanoTime() - start < QUICK_NANOS ? Math.min(LARGEST_CHUNK, 2 * chunk) : chunk;
      progress.accept(done / (double) carts.size());
    }
  }

  private static List<String> codes(List<Order> cart) {
    List<String> codes = new ArrayList<>();
    for (Order order : cart) {
      codes.addAll(order.locations());
    }
    return codes;
  }

  static long ticks(List<Cart> carts) {
    return carts.stream().mapToLong(cart -> ticks(cart.route())).sum();
  }

  static long ticks(Route route) {
    return Math.round(route.length() * Lengths.TICKS_PER_UNIT);
  }
}
