package io.pickpath.batch;

import io.pickpath.PickRouter;
import io.pickpath.RouteResult;
import io.pickpath.Stock;
import io.pickpath.internal.Budget;
import io.pickpath.internal.Workers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Routes carts a chunk at a time, so that slow ones show progress and few routes are held. Under a
 * deadline, the carts that are left share the time that is left.
 */
final class CartRouter {
  private static final int FIRST_CHUNK = 8;
  private static final int LARGEST_CHUNK = 4096;

  /** A chunk that took less is followed by a larger one. No route depends on its chunk. */
  private static final long QUICK_NANOS = 500_000_000;

  private static final double TABLE_NANOS = 20e6;

  private final PickRouter router;
  private final CartRules rules;

  CartRouter(PickRouter router, CartRules rules) {
    this.router = router;
    this.rules = rules;
  }

  /** The router for one of so many lists that are routed in turn within the budget's time. */
  PickRouter within(Budget budget, double lists) {
    return budget.isTimed()
        ? router.within(Duration.ofNanos((long) (budget.remainingNanos() / Math.max(1, lists))))
        : router;
  }

  /** Gives the receiver each result with the index of its cart. They draw on the stock in turn. */
  void routeEach(
      List<List<Order>> carts,
      @Nullable Stock stock,
      Budget budget,
      ObjIntConsumer<RouteResult> receiver,
      DoubleConsumer progress) {
    double threads = stock == null ? Workers.of(router).threads() : 1;
    int chunk = stock == null ? FIRST_CHUNK : 1;
    for (int done = 0; done < carts.size(); ) {
      long start = System.nanoTime();
      PickRouter hurried = within(budget, (carts.size() - done) / threads);
      // Under a deadline, a chunk leaves enough lists to make up for what it overruns.
      int most = budget.isTimed() ? Math.max(FIRST_CHUNK, (carts.size() - done) / 4) : chunk;
      int end = Math.min(carts.size(), done + Math.min(chunk, most));
      if (done == 0 && stock == null && budget.isTimed() && carts.size() > FIRST_CHUNK) {
        // An even share is too short to build the tables that make all later lists quick.
        hurried =
            within(
                budget, Math.max(2, Math.min(carts.size(), budget.remainingNanos() / TABLE_NANOS)));
        end = 1;
      }
      for (RouteResult result : routeAll(hurried, carts.subList(done, end), stock)) {
        receiver.accept(result, done++);
      }
      if (stock == null && System.nanoTime() - start < QUICK_NANOS) {
        chunk = Math.min(LARGEST_CHUNK, 2 * chunk);
      }
      progress.accept(done / (double) carts.size());
    }
  }

  private List<RouteResult> routeAll(
      PickRouter with, List<List<Order>> carts, @Nullable Stock stock) {
    if (stock != null) {
      return with.routeLists(carts.stream().map(rules::list).toList(), stock);
    }
    return carts.stream().allMatch(cart -> cart.stream().allMatch(rules::isPlain))
        ? with.routeAll(carts.stream().map(CartRouter::codes).toList())
        : with.routeLists(carts.stream().map(rules::list).toList());
  }

  private static List<String> codes(List<Order> cart) {
    List<String> codes = new ArrayList<>();
    for (Order order : cart) {
      codes.addAll(order.locations());
    }
    return codes;
  }
}
