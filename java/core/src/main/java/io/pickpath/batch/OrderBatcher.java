package io.pickpath.batch;

import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.batch.CartLimits.Kind;
import io.pickpath.spi.SolverOptions;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;

/**
 * Groups whole orders into carts so that the total walk is short. Immutable, thread-safe and cheap
 * to build. Without a time limit, the same wave and seed always get the same plan.
 *
 * <pre>{@code
 * BatchPlan plan = OrderBatcher.builder(router).maxOrders(12).maxWeight(80).build().plan(orders);
 * }</pre>
 */
public final class OrderBatcher {
  private final PickRouter router;
  private final CartLimits limits;
  private final SolverOptions options;
  private final boolean hasEffort;

  private OrderBatcher(Builder builder) {
    router = builder.router;
    limits = new CartLimits(builder.capacities);
    options = builder.options;
    hasEffort = builder.hasEffort;
  }

  /** A builder for carts in the router's warehouse. That router gives each cart its route. */
  public static Builder builder(PickRouter router) {
    return new Builder(router);
  }

  /**
   * Plans a wave, given in order of arrival. The search runs on the calling thread; if that is
   * interrupted, it returns the best plan so far and leaves the interrupt set. An order that fits
   * no cart or has no route fails alone: see {@link BatchPlan#unbatched()}.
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
    return new Planning(router, limits, options).plan(List.copyOf(orders), hasEffort, progress);
  }

  /** Collects the limits of a cart, at least one, and the options of the search. */
  public static final class Builder {
    private final PickRouter router;
    private final Map<Kind, BigDecimal> capacities = new EnumMap<>(Kind.class);
    private SolverOptions options = SolverOptions.defaults();
    private boolean hasEffort;

    private Builder(PickRouter router) {
      this.router = Objects.requireNonNull(router, "router");
    }

    /** The most weight on a cart, in the unit of the orders. */
    public Builder maxWeight(double weight) {
      return limit(Kind.WEIGHT, weight);
    }

    /** The most volume on a cart, in the unit of the orders. */
    public Builder maxVolume(double volume) {
      return limit(Kind.VOLUME, volume);
    }

    /** The most lines on a cart. No cart takes over 10,000, whatever is set here. */
    public Builder maxLines(int lines) {
      return limit(Kind.LINES, lines);
    }

    /** The most orders on a cart: its number of totes. */
    public Builder maxOrders(int orders) {
      return limit(Kind.ORDERS, orders);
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
     * route in that time takes longer.
     */
    public Builder timeLimit(Duration timeLimit) {
      options = options.withTimeLimit(timeLimit);
      return this;
    }

    /**
     * The batcher.
     *
     * @throws InvalidInputException if no limit is set
     */
    public OrderBatcher build() {
      if (capacities.isEmpty()) {
        throw new InvalidInputException(
            "a cart has no limit; set the most weight, volume, lines or orders that it takes");
      }
      return new OrderBatcher(this);
    }

    private Builder limit(Kind kind, double capacity) {
      if (!(capacity > 0 && Double.isFinite(capacity))) {
        String shown =
            Double.isFinite(capacity)
                ? Order.decimal(capacity).toPlainString()
                : String.valueOf(capacity);
        throw new InvalidInputException(
            "a cart's limit on "
                + kind.name().toLowerCase(Locale.ROOT)
                + " is "
                + shown
                + "; use a number above 0, or set none");
      }
      capacities.put(kind, Order.decimal(capacity));
      return this;
    }
  }
}
