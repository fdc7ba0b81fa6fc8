package io.pickpath.batch;

import io.pickpath.Closure;
import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.Stock;
import io.pickpath.Stop;
import io.pickpath.internal.Limits;
import io.pickpath.internal.carts.AdmittedOrder;
import io.pickpath.internal.carts.CartLimits;
import io.pickpath.internal.carts.Load;
import io.pickpath.internal.carts.LoadedCart;
import io.pickpath.internal.codes.Locations;
import io.pickpath.internal.floor.ClosedPiece;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What holds for all carts of a batcher, and the translation between its orders and the search. */
final class CartRules {
  /** Empty if none were given, though there is then one entry in {@link #limits}. */
  final List<CartKind> kinds;

  final List<CartLimits> limits;

  /** With the closures. */
  final Floor floor;

  final @Nullable Stock stock;

  private final Locations locations;
  private final boolean highestFirst;
  private final List<Closure> closures;

  CartRules(
      PickRouter router,
      List<CartKind> kinds,
      CartKind common,
      List<Closure> closures,
      @Nullable Stock stock) {
    this.kinds = List.copyOf(kinds);
    this.closures = List.copyOf(closures);
    this.stock = stock;
    highestFirst = router.picksHighestPriorityFirst();
    limits =
        (kinds.isEmpty() ? List.of(common) : kinds)
            .stream().map(kind -> kind.limitsWith(common)).toList();
    locations = Locations.of(router.warehouse());
    floor =
        closures.isEmpty()
            ? locations.floor()
            : locations.floor().withClosures(closures.stream().map(ClosedPiece::of).toList());
  }

  /**
   * What the order takes of each kind of cart; null where it does not fit.
   *
   * @throws InvalidInputException if it fits none
   */
  @Nullable Load[] loads(Order order) {
    List<String> misfits = new ArrayList<>(0);
    @Nullable Load[] loads = new Load[limits.size()];
    for (int kind = 0; kind < loads.length; kind++) {
      loads[kind] = limits.get(kind).loadOf(order.lines(), misfits::add);
    }
    if (misfits.size() < loads.length) {
      return loads;
    }
    String why = misfits.get(0);
    if (misfits.size() > 1) {
      List<String> byKind = new ArrayList<>();
      for (int kind = 0; kind < loads.length; kind++) {
        String misfit = misfits.get(kind);
        byKind.add(
            "on "
                + Limits.quote(kinds.get(kind).name())
                + " it "
                + (kind + 1 < loads.length
                    ? misfit.substring(0, misfit.lastIndexOf(';'))
                    : misfit));
      }
      why = "fits no kind of cart: " + String.join("; ", byKind);
    }
    throw new InvalidInputException("order " + Limits.quote(order.id()) + " " + why);
  }

  /** The order for the search, with the places that its own route visits. */
  AdmittedOrder admit(Order order, long arrival, @Nullable Load[] loads, Route alone) {
    List<Stop> stops = alone.stops();
    long[] places = new long[stops.size()];
    double[] priorities = new double[order.lines().hasPriorities() ? places.length : 0];
    int known = 0;
    for (Stop stop : stops) {
      if (stop.isKnown()) {
        if (priorities.length > 0) {
          priorities[known] = turn(order.lines().priority(stop.lineIndex()));
        }
        places[known++] = locations.find(stop.location());
      }
    }
    return new AdmittedOrder(
        arrival,
        order.urgency(),
        group(order),
        new AdmittedOrder.Picks(
            Arrays.copyOf(places, known),
            priorities.length > 0 ? priorities : null,
            CartRouter.ticks(alone)),
        loads);
  }

  /** Whether its walk is a tour from the depot, and nothing more. */
  boolean isPlain(Order order) {
    return closures.isEmpty()
        && order.start().isDepot()
        && order.end().isDepot()
        && !order.lines().hasItems()
        && !order.lines().hasPriorities();
  }

  /** Whether its walk leaves more open than the order of its stops, which the search assumes. */
  static boolean hasChoices(Order order) {
    return order.lines().hasItems() || order.start().isChoice() || order.end().isChoice();
  }

  /** The pick list of orders that may share a cart. */
  PickList list(List<Order> orders) {
    PickList.Builder list = PickList.builder();
    orders.get(0).start().start(list);
    orders.get(0).end().end(list);
    closures.forEach(list::close);
    orders.forEach(order -> order.lines().addTo(list));
    return list.build();
  }

  Cart cart(LoadedCart cart, List<Order> orders, Route route) {
    return new Cart(
        kinds.isEmpty() ? null : kinds.get(cart.kind()),
        orders,
        cart.orders().stream().map(order -> order.load(cart.kind())).toList(),
        route);
  }

  private AdmittedOrder.Group group(Order order) {
    Terminal start = order.start();
    Terminal end = order.end();
    Object name =
        start.isDepot() && end.isDepot() ? order.group() : List.of(order.group(), start, end);
    return new AdmittedOrder.Group(name, place(start), place(end));
  }

  /** For the search, one of several locations stands for all, unless some walks might miss it. */
  private long place(Terminal terminal) {
    if (terminal.isAnywhere() || (terminal.isChoice() && !floor.isAllReachable())) {
      return Request.ANYWHERE;
    }
    return terminal.isDepot() ? floor.depot() : locations.find(terminal.codes().get(0));
  }

  /** The search picks lower numbers first. */
  private double turn(double priority) {
    return highestFirst ? 0 - priority : priority;
  }
}
