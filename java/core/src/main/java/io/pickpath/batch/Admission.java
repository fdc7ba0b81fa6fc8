package io.pickpath.batch;

import io.pickpath.InvalidInputException;
import io.pickpath.PickpathException;
import io.pickpath.Route;
import io.pickpath.RouteResult;
import io.pickpath.Stock;
import io.pickpath.internal.Limits;
import io.pickpath.internal.carts.AdmittedOrder;
import io.pickpath.internal.carts.Load;
import io.pickpath.internal.carts.LoadedCart;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Sorts a wave into the orders that can be batched and those that fit no cart or have no route. */
final class Admission {
  private static final int MAX_ORDERS = 1_000_000;

  private final CartRules rules;
  private final List<Order> wave;
  private final List<AdmittedOrder> admitted = new ArrayList<>();

  private final Set<String> shortItems = new HashSet<>();

  /** By place in the wave, as are those refused. */
  private final Booking[] bookings;

  private final Map<Integer, UnbatchedOrder> refused = new TreeMap<>();

  @SuppressWarnings("ArrayRecordComponent")
  private record Fitting(int arrival, @Nullable Load[] loads) {}

  Admission(CartRules rules, List<Order> wave) {
    this.rules = rules;
    this.wave = wave;
    Limits.requireAtMost(wave.size(), MAX_ORDERS, "orders in the wave", "split the wave");
    bookings = new Booking[wave.size()];
    Set<String> ids = new HashSet<>();
    for (Order order : wave) {
      if (!ids.add(order.id())) {
        throw new InvalidInputException(
            "order "
                + Limits.quote(order.id())
                + " is in the wave twice; put all its lines in one order");
      }
    }
  }

  /** Routes each order alone, and returns those admitted as they arrived. */
  List<AdmittedOrder> admit(CartRouter router, DoubleConsumer progress) {
    List<Fitting> fitting = new ArrayList<>();
    for (int arrival = 0; arrival < wave.size(); arrival++) {
      try {
        fitting.add(new Fitting(arrival, rules.loads(wave.get(arrival))));
      } catch (InvalidInputException misfit) {
        refuse(arrival, misfit);
      }
    }
    if (rules.stock != null) {
      fitting.sort(Comparator.comparingDouble(order -> wave.get(order.arrival()).urgency()));
    }
    router.routeEach(
        fitting.stream().map(order -> List.of(wave.get(order.arrival()))).toList(),
        rules.stock == null ? null : rules.stock.copy(),
        (alone, at) -> admit(fitting.get(at), alone),
        progress);
    admitted.sort(AdmittedOrder.BY_ARRIVAL);
    return admitted;
  }

  /**
   * Sets aside what an earlier cart must not take from the orders on these: their lines whose bin
   * is given, their share of the items that are short, and everything if carts may differ in the
   * bins that they reach. There is enough of all else.
   */
  Reservations reserve(List<LoadedCart> carts, CartRouter router, Stock stock) {
    Reservations reservations = new Reservations(rules, stock);
    List<AdmittedOrder> aboard =
        carts.stream()
            .flatMap(cart -> cart.orders().stream())
            .sorted(AdmittedOrder.BY_URGENCY)
            .toList();
    for (AdmittedOrder each : aboard) {
      Order order = orderOf(each);
      Lines atRisk = order.lines().only(line -> isAtRisk(order.lines(), line));
      if (atRisk.lines() > 0) {
        router.hold(reservations, order, atRisk);
      }
    }
    return reservations;
  }

  Booking bookingOf(AdmittedOrder order) {
    return bookings[(int) order.arrival()];
  }

  Order orderOf(AdmittedOrder order) {
    return bookingOf(order).order();
  }

  List<UnbatchedOrder> refused() {
    return List.copyOf(refused.values());
  }

  private boolean isAtRisk(Lines lines, int line) {
    return !lines.item(line).isEmpty()
        && (!lines.locations().get(line).isEmpty()
            || shortItems.contains(itemKey(lines, line))
            || !rules.floor.isAllReachable());
  }

  /** A stock finds an item in any letter case. */
  private static String itemKey(Lines lines, int line) {
    return lines.item(line).strip().toUpperCase(Locale.ROOT);
  }

  private void admit(Fitting fitting, RouteResult result) {
    int arrival = fitting.arrival();
    if (!result.isRouted()) {
      refuse(arrival, result.error().orElseThrow());
      return;
    }
    Order order = wave.get(arrival);
    Route alone = result.route();
    alone.shortages().keySet().forEach(line -> shortItems.add(itemKey(order.lines(), line)));
    bookings[arrival] = Booking.of(order, alone);
    admitted.add(rules.admit(order, arrival, fitting.loads(), alone));
  }

  private void refuse(int arrival, PickpathException error) {
    refused.put(arrival, new UnbatchedOrder(wave.get(arrival), error));
  }
}
