package io.pickpath.batch;

import io.pickpath.InvalidInputException;
import io.pickpath.PickpathException;
import io.pickpath.RouteResult;
import io.pickpath.internal.Limits;
import io.pickpath.internal.carts.AdmittedOrder;
import io.pickpath.internal.carts.Load;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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

  /** By place in the wave. */
  private final Map<Integer, UnbatchedOrder> refused = new TreeMap<>();

  @SuppressWarnings("ArrayRecordComponent")
  private record Fitting(int arrival, @Nullable Load[] loads) {}

  Admission(CartRules rules, List<Order> wave) {
    this.rules = rules;
    this.wave = wave;
    Limits.requireAtMost(wave.size(), MAX_ORDERS, "orders in the wave", "split the wave");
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
    router.routeEach(
        fitting.stream().map(order -> List.of(wave.get(order.arrival()))).toList(),
        (alone, at) -> admit(fitting.get(at), alone),
        progress);
    return admitted;
  }

  Order orderOf(AdmittedOrder order) {
    return wave.get((int) order.arrival());
  }

  List<UnbatchedOrder> refused() {
    return List.copyOf(refused.values());
  }

  private void admit(Fitting order, RouteResult alone) {
    int arrival = order.arrival();
    alone
        .error()
        .ifPresentOrElse(
            error -> refuse(arrival, error),
            () ->
                admitted.add(
                    rules.admit(wave.get(arrival), arrival, order.loads(), alone.route())));
  }

  private void refuse(int arrival, PickpathException error) {
    refused.put(arrival, new UnbatchedOrder(wave.get(arrival), error));
  }
}
