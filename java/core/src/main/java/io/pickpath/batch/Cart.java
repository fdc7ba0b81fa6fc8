package io.pickpath.batch;

import io.pickpath.InvalidInputException;
import io.pickpath.Route;
import io.pickpath.Stop;
import io.pickpath.internal.carts.Load;
import io.pickpath.internal.carts.LoadedCart;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Orders that are picked in one walk. Immutable. */
public final class Cart {
  private final @Nullable CartKind kind;
  private final List<Order> orders;
  private final List<Load> loads;
  private final Route route;

  // Set while the pool that handed it out would take it back.
  private @Nullable OrderPool pool;
  private @Nullable LoadedCart inPool;

  Cart(@Nullable CartKind kind, List<Order> orders, List<Load> loads, Route route) {
    this.kind = kind;
    this.orders = orders;
    this.loads = loads;
    this.route = route;
  }

  /** Its kind; empty if the batcher was given no kinds. */
  public Optional<CartKind> kind() {
    return Optional.ofNullable(kind);
  }

  /** The orders as they arrived. The first has tote 1 and what more it needs, and so on. */
  public List<Order> orders() {
    return orders;
  }

  /** The number of totes in use. */
  public int totes() {
    return loads.stream().mapToInt(Load::totes).sum();
  }

  /** The walk. Its pick list is the lines of the first order, then of the second, and so on. */
  public Route route() {
    return route;
  }

  /** Its travel and handling; empty unless the layout has {@link io.pickpath.Times}. */
  public OptionalDouble seconds() {
    return route.seconds();
  }

  /** A new list of all stops in walking order, each with its order and tote. */
  public List<CartPick> picks() {
    int[] orderOfLine = new int[orders.stream().mapToInt(order -> order.lines().lines()).sum()];
    int[] firstLine = new int[orders.size()];
    int[] firstTote = new int[orders.size()];
    for (int order = 0, line = 0, tote = 1; order < orders.size(); order++) {
      firstLine[order] = line;
      firstTote[order] = tote;
      tote += loads.get(order).totes();
      for (int left = orders.get(order).lines().lines(); left > 0; left--) {
        orderOfLine[line++] = order;
      }
    }
    List<CartPick> picks = new ArrayList<>(orderOfLine.length);
    for (Stop stop : route.stops()) {
      int order = orderOfLine[stop.lineIndex()];
      int line = stop.lineIndex() - firstLine[order];
      int tote = firstTote[order] + loads.get(order).toteOf(line);
      picks.add(new CartPick(stop, orders.get(order), line, tote));
    }
    return Collections.unmodifiableList(picks);
  }

  /** The weight of all orders. */
  public double weight() {
    return sum(Lines::weight);
  }

  /** The volume of all orders. */
  public double volume() {
    return sum(Lines::volume);
  }

  @Override
  public String toString() {
    return "Cart of " + route.length() + ": " + orders.stream().map(Order::id).toList();
  }

  synchronized void handOutFrom(OrderPool pool, LoadedCart inPool) {
    this.pool = pool;
    this.inPool = inPool;
  }

  /** The cart as its pool knew it; once only. */
  @SuppressWarnings("ReferenceEquality")
  synchronized LoadedCart takeBackInto(OrderPool taker) {
    LoadedCart loaded = inPool;
    if (pool != taker || loaded == null) {
      throw new InvalidInputException(
          "the cart is not out of this pool; give it back once, to the pool that handed it out");
    }
    inPool = null;
    return loaded;
  }

  private double sum(Function<Lines, BigDecimal> amount) {
    return orders.stream()
        .map(Order::lines)
        .map(amount)
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }
}
