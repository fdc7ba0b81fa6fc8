package io.pickpath.batch;

import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.internal.Budget;
import io.pickpath.internal.Limits;
import io.pickpath.internal.Workers;
import io.pickpath.internal.carts.AdmittedOrder;
import io.pickpath.internal.carts.Load;
import io.pickpath.internal.carts.LoadedCart;
import io.pickpath.internal.carts.OrderQueue;
import io.pickpath.internal.carts.Pacer;
import io.pickpath.spi.SolverOptions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The orders that wait for a picker. They come and go at any time, and {@link #next()} hands out a
 * cart at once: the most urgent order, and those that add least to its walk. Where orders have due
 * times, {@link #next(Instant, int)} gives better carts by letting pickers wait.
 *
 * <p>Thread-safe. An order that was added is either still waiting, or cancelled, or on exactly one
 * cart, and adding and cancelling do not wait for a cart's search. The pool stores nothing and
 * starts no thread: the host owns the orders, and after a restart adds those still open to a new
 * pool, oldest first.
 *
 * <pre>{@code
 * OrderPool pool = OrderBatcher.builder(router).totes(12).build().newPool();
 * pool.add(order);
 * Optional<Cart> cart = pool.next();
 * }</pre>
 */
public final class OrderPool {
  // Of the time that is left: for choosing a cart's orders, and then for its route.
  private static final double SHARE_FOR_ORDERS = 0.4;
  private static final double SHARE_FOR_ROUTE = 0.9;

  /** In seconds. It keeps a due time that is no real time within the range of an instant. */
  private static final double LONGEST_WAIT = 1e12;

  /** A pause of the thread must not leave a picker with bins that were never chosen. */
  private static final long LEAST_ROUTE_NANOS = 1_500_000;

  private final PickRouter router;
  private final CartRules rules;
  private final SolverOptions options;
  private final @Nullable Reservations stock;
  private final OrderQueue queue;
  private final WaitingOrders waiting;
  private final BiConsumer<Cart, Duration> listener;

  /** Guarded by {@link #choosing}. */
  private final Pacer pacer;

  /** Pickers choose their orders in turn, or they would choose the same ones. */
  private final ReentrantLock choosing = new ReentrantLock(true);

  OrderPool(
      PickRouter router,
      CartRules rules,
      SolverOptions options,
      BiConsumer<Cart, Duration> listener) {
    this.listener = listener;
    this.router = options.timeLimit().map(router::within).orElse(router);
    this.rules = rules;
    this.options = options;
    stock = rules.stock == null ? null : new Reservations(rules, rules.stock);
    queue = rules.newQueue(options.seed(), Budget.UNLIMITED);
    pacer = queue.newPacer(rules.floor.timing(), Workers.of(router), options);
    waiting = new WaitingOrders(queue);
  }

  /**
   * Adds an order. The pool forgets the orders that it hands out, so one that comes back unpicked
   * may be added again, and then waits like a new one.
   *
   * @throws InvalidInputException if it fits no cart, has no route or is short of stock, if one
   *     with its id is waiting, or if 1,000,000 are; nothing has changed then
   */
  public void add(Order order) {
    @Nullable Load[] loads = rules.loads(order);
    long arrival = waiting.reserveIds(List.of(order));
    try {
      AdmittedOrder admitted = rules.admitUnrouted(order, arrival, loads);
      if (admitted == null) {
        Route alone =
            stock == null
                ? router.route(rules.list(List.of(order)))
                : stock.hold(router, order, order.lines());
        admitted = rules.admit(order, arrival, loads, alone);
      }
      if (order.release().isPresent()) {
        pacer.noteRelease(admitted, order.release().getAsDouble());
      }
      waiting.enqueue(List.of(order), List.of(admitted));
    } catch (RuntimeException failure) {
      waiting.freeIds(List.of(order));
      throw failure;
    }
    if (options.timeLimit().isPresent()
        && OrderQueue.isTimeToSetUp(arrival)
        && choosing.tryLock()) {
      try {
        // A cart that is thrown away, so that the first real one need not spend its time on set-up.
        waiting.candidates(kind -> true).ifPresent(some -> queue.fill(some, Budget.of(0, 0)));
      } finally {
        choosing.unlock();
      }
    }
  }

  /** Takes out a waiting order. False if none has this id, as when it is on a cart already. */
  public boolean cancel(String id) {
    Order order = waiting.take(id);
    if (order != null) {
      if (stock != null) {
        stock.release(order);
      }
      waiting.freeIds(List.of(order));
    }
    return order != null;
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

  /**
   * Hands out a cart to a picker who is free now, or none if it is better to {@link #waitUntil
   * wait}. The most urgent orders are planned together, and later calls get the other carts of that
   * plan. So most calls are quick, and one in a while takes up to a second or two, times the
   * {@linkplain OrderBatcher.Builder#effort effort}.
   *
   * @param pickers how many take carts from this pool, be they free or busy
   */
  public Optional<Cart> next(Instant now, int pickers) {
    Budget budget = Budget.start(options);
    return handOut(
        () ->
            waitUntil(now, pickers)
                .filter(until -> !until.isAfter(now))
                .flatMap(until -> waiting.backlog(Pacer.LARGEST_WAVE))
                .map(
                    backlog ->
                        pacer.nextCart(
                            backlog,
                            waiting::contains,
                            Order.seconds(now),
                            pickers,
                            budget.shareOfTime(SHARE_FOR_ORDERS))),
        budget);
  }

  /**
   * Until when a free picker should wait for more orders; {@code now} if not at all, and empty if
   * no order is waiting. Ask again then, or sooner if an order is added. Pickers wait for as long
   * as they can still meet every due time, also if orders go on coming as they have. Give each
   * order its {@linkplain Order.Builder#release(Instant) release} for that; otherwise half of their
   * time is kept free. Orders without a due time do not wait.
   *
   * <p>Pickers are taken to work without a break, so let no order be due later than they stay. On a
   * layout without {@link io.pickpath.Times} they are taken to walk one of its units a second.
   *
   * @param pickers how many take carts from this pool, be they free or busy
   */
  public Optional<Instant> waitUntil(Instant now, int pickers) {
    if (pickers < 1) {
      throw new InvalidInputException("the number of pickers is " + pickers + "; use 1 or more");
    }
    choosing.lock();
    try {
      return waiting
          .backlog(Pacer.LARGEST_WAVE)
          .map(
              backlog ->
                  pacer.latestStart(backlog, Order.seconds(now), pickers) - Order.seconds(now))
          .map(seconds -> now.plusSeconds((long) Math.max(0, Math.min(LONGEST_WAIT, seconds))));
    } finally {
      choosing.unlock();
    }
  }

  /**
   * Undoes the {@link #next()} that handed out this cart, as when the host's transaction is rolled
   * back. Its orders wait again in their old turn, and hold their quantities of the stock again.
   *
   * @throws InvalidInputException if the cart is not from this pool, was given back before, or has
   *     an order whose id is waiting; nothing has changed then
   */
  public void giveBack(Cart cart) {
    LoadedCart loaded = cart.takeBackInto(this);
    try {
      waiting.reserveIds(cart.orders());
    } catch (InvalidInputException refused) {
      cart.handOutFrom(this, loaded);
      throw refused;
    }
    try {
      if (stock != null) {
        stock.holdAgain(router.within(Duration.ZERO), cart);
      }
    } catch (RuntimeException failure) {
      waiting.freeIds(cart.orders());
      throw failure;
    }
    waiting.enqueue(cart.orders(), loaded.orders());
  }

  /** The number of orders waiting. */
  public int size() {
    return waiting.size();
  }

  /** A new list of the orders waiting, the most urgent first. */
  public List<Order> waiting() {
    return waiting.list();
  }

  @Override
  public String toString() {
    return "Pool of " + size() + " orders";
  }

  private Optional<Cart> next(IntPredicate isAtHand) {
    Budget budget = Budget.start(options);
    return handOut(
        () ->
            waiting
                .candidates(isAtHand)
                .map(some -> queue.fill(some, budget.shareOfTime(SHARE_FOR_ORDERS))),
        budget);
  }

  private Optional<Cart> handOut(Supplier<Optional<LoadedCart>> search, Budget budget) {
    long start = System.nanoTime();
    Optional<Cart> cart = choose(search).map(chosen -> route(chosen, budget));
    try {
      cart.ifPresent(out -> listener.accept(out, Duration.ofNanos(System.nanoTime() - start)));
    } catch (RuntimeException failure) {
      cart.ifPresent(this::giveBack);
      throw failure;
    }
    return cart;
  }

  /** Takes a cart's orders out of the queue. One that is cancelled during the search stays off. */
  private Optional<WaitingOrders.Taken> choose(Supplier<Optional<LoadedCart>> search) {
    choosing.lock();
    try {
      while (true) {
        Optional<WaitingOrders.Taken> chosen = search.get().map(waiting::take);
        if (chosen.isEmpty() || !chosen.get().orders().isEmpty()) {
          return chosen;
        }
      }
    } finally {
      choosing.unlock();
    }
  }

  /** A failure loses no order. */
  private Cart route(WaitingOrders.Taken chosen, Budget budget) {
    List<Order> orders = chosen.orders();
    Route route;
    try {
      long nanos = Math.max(LEAST_ROUTE_NANOS, (long) (SHARE_FOR_ROUTE * budget.remainingNanos()));
      PickRouter hurried = budget.isTimed() ? router.within(Duration.ofNanos(nanos)) : router;
      route = stock == null ? hurried.route(rules.list(orders)) : stock.draw(hurried, orders);
    } catch (RuntimeException | Error failure) {
      waiting.enqueue(orders, chosen.cart().orders());
      throw failure;
    }
    waiting.freeIds(orders);
    Cart cart = rules.cart(chosen.cart(), orders, route);
    cart.handOutFrom(this, chosen.cart());
    return cart;
  }
}
