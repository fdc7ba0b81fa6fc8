package io.pickpath.internal.carts;

import io.pickpath.internal.batch.OrderWave;
import io.pickpath.internal.carts.AdmittedOrder.Group;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The orders of one group that go on one kind of cart, numbered by arrival. */
final class SubWave {
  final int kind;

  /** Carts that hold them all, if the {@link Fleet} was needed. */
  final List<int[]> firstPlan;

  final List<AdmittedOrder> orders;

  private final Floor floor;
  private final CartLimits limits;

  private SubWave(
      Floor floor,
      int kind,
      CartLimits limits,
      List<AdmittedOrder> orders,
      List<LoadedCart> carts) {
    this.floor = floor;
    this.kind = kind;
    this.limits = limits;
    this.orders = orders;
    firstPlan =
        carts.stream()
            .map(cart -> cart.orders().stream().mapToInt(this::number).toArray())
            .toList();
  }

  /** Of orders as they arrived, for the only kind of cart. */
  static List<SubWave> ofOrders(Floor floor, CartLimits limits, List<AdmittedOrder> orders) {
    Map<Group, List<AdmittedOrder>> groups = new LinkedHashMap<>();
    for (AdmittedOrder order : orders) {
      groups.computeIfAbsent(order.group, group -> new ArrayList<>()).add(order);
    }
    return groups.values().stream()
        .map(group -> new SubWave(floor, 0, limits, group, List.of()))
        .toList();
  }

  static List<SubWave> ofCarts(Floor floor, List<CartLimits> kinds, List<LoadedCart> carts) {
    Map<Map.Entry<Group, Integer>, List<LoadedCart>> alike = new LinkedHashMap<>();
    for (LoadedCart cart : carts) {
      alike
          .computeIfAbsent(Map.entry(cart.group(), cart.kind()), key -> new ArrayList<>())
          .add(cart);
    }
    List<SubWave> waves = new ArrayList<>();
    alike.forEach(
        (key, some) -> {
          List<AdmittedOrder> orders =
              some.stream()
                  .flatMap(cart -> cart.orders().stream())
                  .sorted(AdmittedOrder.BY_ARRIVAL)
                  .toList();
          waves.add(new SubWave(floor, key.getValue(), kinds.get(key.getValue()), orders, some));
        });
    return waves;
  }

  int size() {
    return orders.size();
  }

  Group group() {
    return orders.get(0).group;
  }

  OrderWave orderWave() {
    int[] starts = new int[orders.size() + 1];
    for (int order = 0; order < orders.size(); order++) {
      starts[order + 1] = starts[order] + orders.get(order).picks.places().length;
    }
    long[] places = new long[starts[orders.size()]];
    for (int order = 0; order < orders.size(); order++) {
      long[] own = orders.get(order).picks.places();
      System.arraycopy(own, 0, places, starts[order], own.length);
    }
    Group group = group();
    return new OrderWave(
        new Request(
            floor, places, group.start(), group.end(), Priorities.ranks(orders, places.length)),
        starts,
        limits.loads(orders.stream().map(order -> order.load(kind)).toList()));
  }

  List<LoadedCart> inArrivalOrder() {
    List<LoadedCart> carts = new ArrayList<>();
    for (AdmittedOrder order : orders) {
      if (carts.isEmpty() || !carts.get(carts.size() - 1).tryToAdd(order)) {
        carts.add(new LoadedCart(kind, limits, List.of(order)));
      }
    }
    return carts;
  }

  List<List<AdmittedOrder>> orders(List<int[]> sets) {
    return sets.stream().map(set -> Arrays.stream(set).mapToObj(orders::get).toList()).toList();
  }

  List<LoadedCart> carts(List<int[]> sets) {
    return orders(sets).stream().map(some -> new LoadedCart(kind, limits, some)).toList();
  }

  private int number(AdmittedOrder order) {
    return Collections.binarySearch(orders, order, AdmittedOrder.BY_ARRIVAL);
  }
}
