package io.pickpath.batch;

import io.pickpath.Closure;
import io.pickpath.Engine;
import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.Stock;
import io.pickpath.Stop;
import io.pickpath.internal.Limits;
import io.pickpath.internal.Routers;
import io.pickpath.internal.carts.AdmittedOrder;
import io.pickpath.internal.carts.CartLimits;
import io.pickpath.internal.carts.Load;
import io.pickpath.internal.carts.LoadedCart;
import io.pickpath.internal.carts.OrderGroup;
import io.pickpath.internal.carts.OrderQueue;
import io.pickpath.internal.codes.Locations;
import io.pickpath.internal.costing.Costing;
import io.pickpath.internal.costing.PickSet;
import io.pickpath.internal.floor.ClosedPiece;
import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.floor.WayOut;
import io.pickpath.internal.names.CodeIndex;
import io.pickpath.internal.problem.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** What holds for all carts of a batcher, and the translation between its orders and the search. */
final class CartRules {
  /** The work that the distances behind a queue's estimates may take, once. */
  private static final long QUEUE_SET_UP = 50_000_000;

  /** Empty if none were given, though there is then one entry in {@link #limits}. */
  final List<CartKind> kinds;

  final List<CartLimits> limits;

  /** With the closures. */
  final Floor floor;

  final @Nullable Stock stock;

  private final Engine engine;
  private final boolean routesAnyList;
  private final OrderGroup plainGroup;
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
    engine = router.engine();
    routesAnyList = Routers.routesAnyList(router);
    highestFirst = router.picksHighestPriorityFirst();
    limits =
        (kinds.isEmpty() ? List.of(common) : kinds)
            .stream().map(kind -> kind.limitsWith(common)).toList();
    locations = Locations.of(router.warehouse());
    floor =
        closures.isEmpty()
            ? locations.floor()
            : locations.floor().withClosures(closures.stream().map(ClosedPiece::of).toList());
    plainGroup = new OrderGroup("", starts(Terminal.DEPOT), places(Terminal.DEPOT));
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

  boolean fitOneCart(List<Order> orders) {
    double due = orders.stream().mapToDouble(Order::urgency).min().orElse(0);
    boolean isInTime =
        orders.size() < 2 || orders.stream().allMatch(order -> order.release().orElse(due) <= due);
    if (!isInTime || orders.stream().map(this::group).distinct().count() > 1) {
      return false;
    }
    for (CartLimits kind : limits) {
      List<@Nullable Load> loads = new ArrayList<>();
      orders.forEach(order -> loads.add(kind.loadOf(order.lines(), misfit -> {})));
      if (kind.holds(loads)) {
        return true;
      }
    }
    return false;
  }

  /** What carts cost here. The distances behind its estimates may take so much work. */
  Costing costing(long setUp) {
    return new Costing(floor, engine, setUp);
  }

  /** For the next carts, which have so much time to set it up. */
  OrderQueue newQueue(long seed, long nanos) {
    Costing costing = costing(Math.min(QUEUE_SET_UP, nanos / 4));
    return new OrderQueue(costing, limits, seed);
  }

  /**
   * The order for the search; null if only routing it can tell its bins, or that it has a route.
   */
  @Nullable AdmittedOrder admitUnrouted(Order order, long arrival, @Nullable Load[] loads) {
    if (!routesAnyList || order.lines().hasItems()) {
      return null;
    }
    String[] codes = order.locations().toArray(new String[0]);
    long[] places = locations.findAll(codes);
    long[] all = places;
    if (!isPlain(order) || !floor.isAllReachable()) {
      LongStream ends = LongStream.concat(fixedPlaces(order.start()), fixedPlaces(order.end()));
      all = LongStream.concat(ends, LongStream.of(places)).toArray();
    }
    for (long place : all) {
      if (place == CodeIndex.ABSENT) {
        return null;
      }
    }
    return all.length > 0 && floor.stages(all) != null
        ? null
        : admit(order, arrival, loads, codes, places, pick -> pick);
  }

  /** The order for the search, with the places that its own route visits. */
  AdmittedOrder admit(Order order, long arrival, @Nullable Load[] loads, Route alone) {
    List<Stop> stops = alone.stops().stream().filter(Stop::isKnown).toList();
    String[] codes = stops.stream().map(Stop::location).toArray(String[]::new);
    return admit(
        order,
        arrival,
        loads,
        codes,
        locations.findAll(codes),
        pick -> stops.get(pick).lineIndex());
  }

  private AdmittedOrder admit(
      Order order,
      long arrival,
      @Nullable Load[] loads,
      String[] codes,
      long[] places,
      IntUnaryOperator lineOf) {
    double[] priorities = null;
    if (order.lines().hasPriorities()) {
      // The search picks lower numbers first.
      int sign = highestFirst ? -1 : 1;
      priorities = new double[places.length];
      Arrays.setAll(priorities, pick -> sign * order.lines().priority(lineOf.applyAsInt(pick)));
    }
    PickSet picks = PickSet.at(locations, codes, places, priorities);
    return new AdmittedOrder(arrival, order.urgency(), group(order), picks, loads);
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
  boolean hasChoices(Cart cart) {
    Order first = cart.orders().get(0);
    return first.start().isChoice()
        || first.end().isChoice()
        || (starts(first.start()).length > 1 && Total.of(cart.route()).cost() > 0)
        || cart.orders().stream().anyMatch(order -> order.lines().hasItems());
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

  private OrderGroup group(Order order) {
    Terminal start = order.start();
    Terminal end = order.end();
    boolean isTour = start.isDepot() && end.isDepot();
    if (isTour && order.group().isEmpty()) {
      return plainGroup;
    }
    Object name = isTour ? order.group() : List.of(order.group(), start, end);
    return new OrderGroup(name, starts(start), places(end));
  }

  /** A picker whom the closures shut in may start from the end of any way out. */
  private long[] starts(Terminal terminal) {
    long[] starts = places(terminal);
    List<WayOut> ways =
        starts.length > 1 || terminal.isAnywhere() || closures.isEmpty()
            ? List.of()
            : WayOut.all(floor, starts[0]);
    return ways.isEmpty() ? starts : ways.stream().mapToLong(WayOut::exit).toArray();
  }

  private long[] places(Terminal terminal) {
    return terminal.isAnywhere() ? new long[] {Request.ANYWHERE} : fixedPlaces(terminal).toArray();
  }

  private LongStream fixedPlaces(Terminal terminal) {
    return terminal.isDepot()
        ? LongStream.of(floor.depot())
        : terminal.codes().stream().mapToLong(locations::find);
  }
}
