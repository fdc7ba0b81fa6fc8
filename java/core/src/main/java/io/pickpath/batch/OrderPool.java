package io.pickpath.batch;

import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.internal.Budget;
import io.pickpath.internal.Limits;
import io.pickpath.internal.carts.AdmittedOrder;
import io.pickpath.internal.carts.Load;
import io.pickpath.internal.carts.LoadedCart;
import io.pickpath.internal.carts.OrderQueue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The orders that wait for a picker. They come and go at any time, and {@link #next()} hands out a
 * cart at once: the most urgent order, and those that add least to its walk.
 *
 * <p>Thread-safe. Calls take effect one at a time, so an order that was added is either still
 * waiting, or cancelled, or on exactly one cart. The pool stores nothing and starts no thread: the
 * host owns the orders, and after a restart adds those still open to a new pool, oldest first.
 *
 * <pre>{@code
 * OrderPool pool = OrderBatcher.builder(router).totes(12).build().newPool();
 * pool.add(order);
 * Optional<Cart> cart = pool.next();
 * }</pre>
 */
public final class OrderPool {
  private static final int MAX_ORDERS = 1_000_000;

  private final PickRouter router;
  private final CartRules rules;

  /** Fair, so that a flood of new orders cannot keep a picker waiting. It guards all below. */
  private final ReentrantLock lock = new ReentrantLock(true);

  private final OrderQueue queue;
  private final Map<String, AdmittedOrder> byId = new HashMap<>();
  private final Map<AdmittedOrder, Order> orders = new HashMap<>();
  private final @Nullable Reservations stock;
  private long arrivals;

  OrderPool(PickRouter router, CartRules rules, long seed) {
    this.router = router;
    this.rules = rules;
    stock = rules.stock == null ? null : new Reservations(rules, rules.stock);
    queue = new OrderQueue(rules.costing(OrderQueue.SET_UP), rules.limits, seed);
  }

  /**
   * Adds an order. The pool forgets the orders that it hands out, so one that comes back unpicked
   * may be added again.
   *
   * @throws InvalidInputException if it fits no cart, has no route or is short of stock, if one
   *     with its id is waiting, or if 1,000,000 are; nothing has changed then
   */
  public void add(Order order) {
    @Nullable Load[] loads = rules.loads(order);
    // Routing needs no lock, unless it takes the stock that a cart has just put back.
    Route alone = stock == null ? router.route(rules.list(List.of(order))) : null;
    lock.lock();
    try {
      if (byId.containsKey(order.id())) {
        throw new InvalidInputException(
            "order "
                + Limits.quote(order.id())
                + " is waiting already; cancel it first, or give this one another id");
      }
      Limits.requireAtMost(byId.size() + 1L, MAX_ORDERS, "orders in the pool", "add them later");
      if (alone == null) {
        alone = Objects.requireNonNull(stock).hold(router, order, order.lines());
      }
      AdmittedOrder admitted = rules.admitUnrouted(order, arrivals, loads);
      admitted = admitted != null ? admitted : rules.admit(order, arrivals, loads, alone);
      arrivals++;
      queue.add(admitted);
      byId.put(order.id(), admitted);
      orders.put(admitted, order);
    } finally {
      lock.unlock();
    }
  }

  /** Takes out a waiting order. False if none has this id, as when it is on a cart already. */
  public boolean cancel(String id) {
    return locked(
        () -> {
          AdmittedOrder order = byId.get(id);
          if (order != null) {
            remove(order);
          }
          return order != null;
        });
  }

  /**
   * Hands out the next cart, routed. It holds the most urgent order, and is of the roomiest kind
   * that this order fits. Empty if no order is waiting.
   *
   * @throws io.pickpath.SolverRefusedException if the router's solver refuses the cart; its orders
   *     are still waiting then
   */
  public Optional<Cart> next() {
    return next(kind -> true);
  }

  /**
   * As {@link #next()}, for a picker who has a cart of this kind. It holds the most urgent order
   * that fits one, and is empty if none does.
   *
   * @throws InvalidInputException if the batcher has no kind of that name
   */
  public Optional<Cart> next(String kind) {
    List<String> names = rules.kinds.stream().map(CartKind::name).toList();
    int wanted = names.indexOf(kind);
    if (wanted < 0) {
      throw new InvalidInputException(
          "there is no kind of cart "
              + Limits.quote(kind)
              + (names.isEmpty() ? "; give the batcher its kinds" : "; name one of " + names));
    }
    return next(other -> other == wanted);
  }

  /** The number of orders waiting. */
  public int size() {
    return locked(queue::size);
  }

  /** A new list of the orders waiting, the most urgent first. */
  public List<Order> waiting() {
    return locked(() -> queue.orders().stream().map(this::orderOf).toList());
  }

  @Override
  public String toString() {
    return "Pool of " + size() + " orders";
  }

  private Optional<Cart> next(IntPredicate isAtHand) {
    return locked(
        () ->
            queue.candidates(isAtHand).map(some -> handOut(queue.fill(some, Budget.unlimited()))));
  }

  /** Routes first, so that a failure loses no order. */
  private Cart handOut(LoadedCart loaded) {
    List<Order> aboard = loaded.orders().stream().map(this::orderOf).toList();
    Route route = stock == null ? router.route(rules.list(aboard)) : stock.draw(router, aboard);
    loaded.orders().forEach(this::remove);
    return rules.cart(loaded, aboard, route);
  }

  private void remove(AdmittedOrder order) {
    if (stock != null) {
      stock.release(orderOf(order));
    }
    byId.remove(orderOf(order).id());
    orders.remove(order);
    queue.remove(order);
  }

  private Order orderOf(AdmittedOrder order) {
    return Objects.requireNonNull(orders.get(order));
  }

  private <T> T locked(Supplier<T> action) {
    lock.lock();
    try {
      return action.get();
    } finally {
      lock.unlock();
    }
  }
}
