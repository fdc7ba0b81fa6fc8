package io.pickpath.batch;

import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.RouteResult;
import io.pickpath.Stock;
import io.pickpath.UnreachableLocationException;
import io.pickpath.internal.Lengths;
import io.pickpath.internal.carts.AdmittedOrder;
import io.pickpath.internal.carts.CartLengths;
import io.pickpath.internal.carts.LoadedCart;
import io.pickpath.internal.floor.Floor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Routes carts a chunk at a time, so that slow ones show progress and few routes are held. */
final class CartRouter implements CartLengths {
  private static final int FIRST_CHUNK = 8;
  private static final int LARGEST_CHUNK = 4096;

  /** A chunk that took less is followed by a larger one. No route depends on its chunk. */
  private static final long QUICK_NANOS = 500_000_000;

  private final PickRouter router;
  private final CartRules rules;
  private final Function<AdmittedOrder, Booking> bookingOf;

  CartRouter(PickRouter router, CartRules rules, Function<AdmittedOrder, Booking> bookingOf) {
    this.router = router;
    this.rules = rules;
    this.bookingOf = bookingOf;
  }

  /** Sets aside what these lines of an order want. */
  Route hold(Reservations stock, Order order, Lines lines) {
    return stock.hold(router, order, lines);
  }

  List<Cart> route(List<LoadedCart> loaded, @Nullable Reservations stock, DoubleConsumer progress) {
    List<List<Order>> contents =
        loaded.stream().map(cart -> orders(cart.orders(), Booking::order)).toList();
    List<Route> routes = new ArrayList<>(loaded.size());
    if (stock == null) {
      routeEach(contents, null, (result, at) -> routes.add(result.route()), progress);
    } else {
      routes.addAll(stock.draw(router, contents, progress));
    }
    List<Cart> carts = new ArrayList<>(loaded.size());
    for (int at = 0; at < loaded.size(); at++) {
      carts.add(rules.cart(loaded.get(at), contents.get(at), routes.get(at)));
    }
    return carts;
  }

  @Override
  public long[] of(List<List<AdmittedOrder>> carts) {
    long[] lengths = new long[carts.size()];
    routeEach(
        carts.stream().map(cart -> orders(cart, Booking::located)).toList(),
        null,
        (result, at) -> lengths[at] = length(result),
        share -> {});
    return lengths;
  }

  /** Gives the receiver each result with the index of its cart. They draw on the stock in turn. */
  void routeEach(
      List<List<Order>> carts,
      @Nullable Stock stock,
      ObjIntConsumer<RouteResult> receiver,
      DoubleConsumer progress) {
    int chunk = FIRST_CHUNK;
    for (int done = 0; done < carts.size(); ) {
      long start = System.nanoTime();
      for (RouteResult result :
          routeAll(carts.subList(done, Math.min(carts.size(), done + chunk)), stock)) {
        receiver.accept(result, done++);
      }
      chunk = System.nanoTime() - start < QUICK_NANOS ? Math.min(LARGEST_CHUNK, 2 * chunk) : chunk;
      progress.accept(done / (double) carts.size());
    }
  }

  private List<RouteResult> routeAll(List<List<Order>> carts, @Nullable Stock stock) {
    if (stock != null) {
      return router.routeLists(carts.stream().map(rules::list).toList(), stock);
    }
    return carts.stream().allMatch(cart -> cart.stream().allMatch(rules::isPlain))
        ? router.routeAll(carts.stream().map(CartRouter::codes).toList())
        : router.routeLists(carts.stream().map(rules::list).toList());
  }

  private List<Order> orders(List<AdmittedOrder> cart, Function<Booking, Order> form) {
    return cart.stream().map(bookingOf).map(form).toList();
  }

  private static long length(RouteResult result) {
    if (result.error().filter(UnreachableLocationException.class::isInstance).isPresent()) {
      return Floor.UNREACHABLE;
    }
    return result.route().isOptimal() ? ticks(result.route()) : -ticks(result.route());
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
