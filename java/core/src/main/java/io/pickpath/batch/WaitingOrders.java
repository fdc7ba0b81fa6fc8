package io.pickpath.batch;

import io.pickpath.InvalidInputException;
import io.pickpath.internal.Limits;
import io.pickpath.internal.carts.AdmittedOrder;
import io.pickpath.internal.carts.LoadedCart;
import io.pickpath.internal.carts.OrderQueue;
import io.pickpath.internal.carts.Pacer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The books of an {@link OrderPool}. Thread-safe, and no call searches or routes. */
final class WaitingOrders {
  private static final int MAX_ORDERS = 1_000_000;

  /** A cart whose orders have left the queue. Their ids are still in use. */
  record Taken(LoadedCart cart, List<Order> orders) {}

  private final OrderQueue queue;
  private final Map<String, AdmittedOrder> byId = new HashMap<>();
  private final Map<AdmittedOrder, Order> orders = new HashMap<>();

  /** Of the orders in the queue, and of those on their way in or out. */
  private final Set<String> idsInUse = new HashSet<>();

  private long arrivals;

  WaitingOrders(OrderQueue queue) {
    this.queue = queue;
  }

  /** Reserves all or none, and returns a number higher than any before. */
  synchronized long reserveIds(List<Order> some) {
    for (Order order : some) {
      if (idsInUse.contains(order.id())) {
        throw new InvalidInputException(
            "order "
                + Limits.quote(order.id())
                + " is waiting already; cancel it first, or give this one another id");
      }
    }
    Limits.requireAtMost(
        idsInUse.size() + (long) some.size(), MAX_ORDERS, "orders in the pool", "add them later");
    some.forEach(order -> idsInUse.add(order.id()));
    return arrivals++;
  }

  synchronized void freeIds(List<Order> some) {
    some.forEach(order -> idsInUse.remove(order.id()));
  }

  /** The two lists are in step, and the ids are reserved. */
  synchronized void enqueue(List<Order> some, List<AdmittedOrder> admitted) {
    for (int at = 0; at < some.size(); at++) {
      queue.add(admitted.get(at));
      byId.put(some.get(at).id(), admitted.get(at));
      orders.put(admitted.get(at), some.get(at));
    }
  }

  /** Null if no order with this id is in the queue. */
  synchronized @Nullable Order take(String id) {
    AdmittedOrder admitted = byId.remove(id);
    if (admitted == null) {
      return null;
    }
    queue.remove(admitted);
    return orders.remove(admitted);
  }

  /** The cart with those of its orders that are still in the queue. */
  synchronized Taken take(LoadedCart cart) {
    LoadedCart rest = cart.with(cart.orders().stream().filter(orders::containsKey).toList());
    List<Order> aboard = new ArrayList<>();
    rest.orders().forEach(order -> aboard.add(orderOf(order)));
    aboard.forEach(order -> take(order.id()));
    return new Taken(rest, List.copyOf(aboard));
  }

  synchronized Optional<OrderQueue.Candidates> candidates(IntPredicate isAtHand) {
    return queue.candidates(isAtHand);
  }

  /** Empty if no order is waiting. */
  synchronized Optional<Pacer.Backlog> backlog(int most) {
    return queue.size() == 0 ? Optional.empty() : Optional.of(queue.backlog(most));
  }

  synchronized boolean contains(AdmittedOrder order) {
    return orders.containsKey(order);
  }

  synchronized int size() {
    return queue.size();
  }

  /** The most urgent first. */
  synchronized List<Order> list() {
    return queue.orders().stream().map(this::orderOf).toList();
  }

  private Order orderOf(AdmittedOrder order) {
    return Objects.requireNonNull(orders.get(order));
  }
}
