package io.pickpath.batch;

import io.pickpath.Closure;
import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.Stock;
import io.pickpath.internal.Limits;
import io.pickpath.internal.carts.Measure;
import io.pickpath.spi.SolverOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Groups whole orders into carts so that the total walk is short or, where the layout has times,
 * quick: a whole wave at once, or cart by cart from an {@link OrderPool}. Immutable, thread-safe
 * and cheap to build. Without a time limit, the same wave and seed always get the same plan, on any
 * number of threads.
 *
 * <pre>{@code
 * BatchPlan plan = OrderBatcher.builder(router).totes(12).maxWeight(80).build().plan(orders);
 * }</pre>
 */
public final class OrderBatcher {
  private final PickRouter router;
  private final CartRules rules;
  private final SolverOptions options;
  private final boolean hasEffort;
  private final int nextCarts;

  private OrderBatcher(Builder builder) {
    router = builder.router;
    rules =
        new CartRules(
            router, builder.kinds, builder.common.build(), builder.closures, builder.stock);
    nextCarts = builder.nextCarts;
    options = builder.options;
    hasEffort = builder.hasEffort;
  }

  /** A builder for carts in the router's warehouse. That router gives each cart its route. */
  public static Builder builder(PickRouter router) {
    return new Builder(router);
  }

  /**
   * Plans a wave, given in order of arrival. The search runs on the calling thread and on the
   * router's executor; if the caller is interrupted, it returns the best plan so far and leaves the
   * interrupt set. An order that fits no cart or has no route fails alone: see {@link
   * BatchPlan#unbatched()}.
   *
   * @throws InvalidInputException if two orders have one id, there are over 1,000,000, or the
   *     router's solver refuses a cart
   */
  public BatchPlan plan(List<Order> orders) {
    return plan(orders, share -> {});
  }

  /**
   * As {@link #plan(List)}, for a long run.
   *
   * @param progress is told now and then, on the calling thread, roughly what share is done; the
   *     shares rise, and the last is 1
   */
  public BatchPlan plan(List<Order> orders, DoubleConsumer progress) {
    Objects.requireNonNull(progress, "progress");
    Planning planning = new Planning(router, rules, options, List.copyOf(orders), progress);
    return nextCarts > 0 ? planning.next(nextCarts) : planning.wholeWave(hasEffort);
  }

  /** Whether these orders may share a cart: by its limits, and by their groups, ends and times. */
  public boolean fitOneCart(List<Order> orders) {
    return rules.fitOneCart(orders);
  }

  /** A new, empty pool whose carts keep to this batcher's limits. */
  public OrderPool newPool() {
    return newPool((cart, took) -> {});
  }

  /**
   * The same, for a host that counts or logs its carts.
   *
   * @param listener is told of each cart that the pool hands out, and how long that took, on the
   *     picker's thread. If it throws, the cart is given back
   */
  public OrderPool newPool(BiConsumer<Cart, Duration> listener) {
    return new OrderPool(router, rules, options, Objects.requireNonNull(listener, "listener"));
  }

  /** Collects the limits of a cart, at least one, and the options of the search. */
  public static final class Builder {
    private static final int MAX_KINDS = 1000;

    private final PickRouter router;
    private final CartKind.Builder common = CartKind.unnamed();
    private final List<CartKind> kinds = new ArrayList<>();
    private final List<Closure> closures = new ArrayList<>();
    private @Nullable Stock stock;
    private int nextCarts;
    private SolverOptions options = SolverOptions.defaults();
    private boolean hasEffort;

    private Builder(PickRouter router) {
      this.router = Objects.requireNonNull(router, "router");
    }

    /** The most weight on a cart, in the unit of the orders. */
    public Builder maxWeight(double weight) {
      return limit(Measure.WEIGHT, weight);
    }

    /** The most volume on a cart, in the unit of the orders. */
    public Builder maxVolume(double volume) {
      return limit(Measure.VOLUME, volume);
    }

    /** The most lines on a cart. No cart takes over 10,000, whatever is set here. */
    public Builder maxLines(int lines) {
      return limit(Measure.LINES, lines);
    }

    /** The most orders on a cart, however many totes each takes. */
    public Builder maxOrders(int orders) {
      return limit(Measure.ORDERS, orders);
    }

    /** The totes on a cart. An order takes as many as its lines need, and shares none. */
    public Builder totes(int totes) {
      return limit(Measure.TOTES, totes);
    }

    /** The most weight in a tote. A line is never split between totes. */
    public Builder toteWeight(double weight) {
      return limit(Measure.TOTE_WEIGHT, weight);
    }

    /** The most volume in a tote. */
    public Builder toteVolume(double volume) {
      return limit(Measure.TOTE_VOLUME, volume);
    }

    /**
     * Adds a kind of cart. Once there is one, every cart is of some kind. Where they are too few,
     * the least urgent orders are left {@link BatchPlan#waiting()}.
     */
    public Builder cart(CartKind kind) {
      if (kinds.stream().anyMatch(other -> other.name().equals(kind.name()))) {
        throw new InvalidInputException(
            "the cart " + Limits.quote(kind.name()) + " is given twice; give each kind once");
      }
      Limits.requireAtMost(
          kinds.size() + 1L, MAX_KINDS, "kinds of cart", "count alike carts as one kind");
      kinds.add(kind);
      return this;
    }

    /**
     * Plans only so many carts, as an {@link OrderPool} would hand them out, and leaves the other
     * orders {@link BatchPlan#waiting()}. That takes milliseconds a cart, whatever the effort.
     */
    public Builder next(int carts) {
      if (carts < 1) {
        throw new InvalidInputException(
            "the number of next carts is " + carts + "; use 1 or more, or plan the whole wave");
      }
      nextCarts = carts;
      return this;
    }

    /**
     * The stock from which the bins of the orders' items are chosen. The most urgent orders of a
     * wave have the first claim, and the carts of a plan take their quantities out of it. In a pool
     * an order holds its quantities from when it is added. Nothing else should draw on the stock
     * during a call.
     */
    public Builder stock(Stock stock) {
      this.stock = Objects.requireNonNull(stock, "stock");
      return this;
    }

    /** Keeps all carts out of a stretch of walkway. */
    public Builder close(Closure closure) {
      closures.add(Objects.requireNonNull(closure, "closure"));
      return this;
    }

    /** The seed of the search's random choices; 0 by default. */
    public Builder seed(long seed) {
      options = options.withSeed(seed);
      return this;
    }

    /** The work allowed for a wave, as a multiple of the default. It is counted, not timed. */
    public Builder effort(double effort) {
      options = options.withEffort(effort);
      hasEffort = true;
      return this;
    }

    /**
     * The time for a wave, routing included, after which it gets the best plan so far. The search
     * uses all of it, unless an {@link #effort} is set and runs out first. A wave too large to
     * route in that time takes longer. In a pool it bounds each call of {@link OrderPool#next()}
     * and {@link OrderPool#add}.
     */
    public Builder timeLimit(Duration timeLimit) {
      options = options.withTimeLimit(timeLimit);
      return this;
    }

    /**
     * The batcher.
     *
     * @throws InvalidInputException if a cart has no limit, or a closure is unknown
     */
    public OrderBatcher build() {
      return new OrderBatcher(this);
    }

    private Builder limit(Measure measure, double most) {
      common.limit(measure, most);
      return this;
    }
  }
}
