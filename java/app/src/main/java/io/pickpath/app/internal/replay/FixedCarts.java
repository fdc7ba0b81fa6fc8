package io.pickpath.app.internal.replay;

import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.Route;
import io.pickpath.RouteResult;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.DoubleConsumer;

/**
 * Carts that are settled beforehand. A free picker takes the most urgent of those that are ready.
 */
final class FixedCarts implements Lever {
  /** The lines of a cart as they were walked, and the time from which it can be taken. */
  record Contents(List<PastOrder.Line> lines, double ready) {}

  private record RoutedCart(Contents contents, Route route, double seconds, double due, int turn) {}

  private static final int CARTS_AT_ONCE = 1024;

  private final Kind kind;
  private final List<RoutedCart> carts = new ArrayList<>();
  private final IdentityHashMap<List<PastOrder.Line>, Double> earliestEnds =
      new IdentityHashMap<>();

  /** Takes the carts by the time at which they are ready. */
  FixedCarts(
      Kind kind,
      List<Contents> all,
      History history,
      ReplayFloor floor,
      BinSource bins,
      DoubleConsumer progress) {
    this.kind = kind;
    while (carts.size() < all.size()) {
      List<PickList> lists =
          all.subList(carts.size(), Math.min(all.size(), carts.size() + CARTS_AT_ONCE)).stream()
              .map(
                  cart ->
                      kind == Kind.TODAY
                          ? floor.asWalked(cart.lines(), history.table())
                          : floor.list(cart.lines(), history.table(), bins::locationOf))
              .toList();
      for (RouteResult result : floor.router().routeLists(lists)) {
        Contents cart = all.get(carts.size());
        Route route = bins.withBestBins(cart.lines(), routeOf(result, cart, floor), floor);
        double due =
            cart.lines().stream().mapToDouble(line -> line.order().due).min().orElseThrow();
        carts.add(new RoutedCart(cart, route, floor.seconds(route), due, carts.size()));
        earliestEnds.put(cart.lines(), cart.ready() + floor.seconds(route));
      }
      progress.accept(carts.size() / (double) all.size());
    }
  }

  private static Route routeOf(RouteResult result, Contents cart, ReplayFloor floor) {
    try {
      return result.route();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          ("today's cart with order " + Messages.quote(cart.lines().get(0).order().id()))
              + (" cannot be walked on " + floor.name() + ": " + e.getMessage()),
          e);
    }
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public List<Trip> replay(int count) {
    Pickers pickers = new Pickers(count);
    PriorityQueue<RoutedCart> ready =
        new PriorityQueue<>(
            Comparator.comparingDouble(RoutedCart::due).thenComparingInt(RoutedCart::turn));
    for (int next = 0; next < carts.size() || !ready.isEmpty(); ) {
      double now =
          pickers.nextFreeFrom(
              (ready.isEmpty() ? carts.get(next) : ready.element()).contents().ready());
      while (next < carts.size() && carts.get(next).contents().ready() <= now) {
        ready.add(carts.get(next++));
      }
      RoutedCart cart = ready.remove();
      List<PastOrder.Line> lines = cart.contents().lines();
      pickers.send(lines, toteForEachOrder(lines), cart.route(), cart.seconds());
    }
    return pickers.trips;
  }

  @Override
  public boolean isHopeless(PastOrder order, Trip trip) {
    return order.isMissedAt(Objects.requireNonNull(earliestEnds.get(trip.lines())));
  }

  private static int[] toteForEachOrder(List<PastOrder.Line> lines) {
    Map<PastOrder, Integer> totes = new HashMap<>();
    return lines.stream()
        .mapToInt(line -> totes.computeIfAbsent(line.order(), first -> totes.size() + 1))
        .toArray();
  }
}
