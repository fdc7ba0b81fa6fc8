package io.pickpath.batch;

import io.pickpath.Route;
import io.pickpath.Stop;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Orders that are picked in one tour from the depot. Immutable. */
public final class Cart {
  private final List<Order> orders;
  private final Route route;

  Cart(List<Order> orders, Route route) {
    this.orders = orders;
    this.route = route;
  }

  /** The orders as they came in the wave. The first has tote 1, and so on. */
  public List<Order> orders() {
    return orders;
  }

  /** The tour. Its pick list is the lines of the first order, then of the second, and so on. */
  public Route route() {
    return route;
  }

  /** A new list of all lines in walking order, each with its order and tote. */
  public List<CartPick> picks() {
    List<Stop> stops = route.stops();
    int[] toteOfLine = new int[stops.size()];
    int[] firstLine = new int[orders.size()];
    for (int tote = 0, line = 0; tote < orders.size(); tote++) {
      firstLine[tote] = line;
      for (int left = orders.get(tote).locations().size(); left > 0; left--) {
        toteOfLine[line++] = tote;
      }
    }
    List<CartPick> picks = new ArrayList<>(stops.size());
    for (Stop stop : stops) {
      int tote = toteOfLine[stop.lineIndex()];
      picks.add(new CartPick(stop, orders.get(tote), stop.lineIndex() - firstLine[tote], tote + 1));
    }
    return Collections.unmodifiableList(picks);
  }

  /** The weight of all orders. */
  public double weight() {
    return sum(Order::exactWeight);
  }

  /** The volume of all orders. */
  public double volume() {
    return sum(Order::exactVolume);
  }

  @Override
  public String toString() {
    return "Cart of " + route.length() + ": " + orders.stream().map(Order::id).toList();
  }

  private double sum(Function<Order, BigDecimal> amount) {
    return orders.stream().map(amount).reduce(BigDecimal.ZERO, BigDecimal::add).doubleValue();
  }
}
