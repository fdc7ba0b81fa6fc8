package io.pickpath.app.internal.replay;

import io.pickpath.Route;
import io.pickpath.batch.Cart;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderPool;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;

/**
 * Carts from an {@link OrderPool}, taken as a host would take them. The pool is given each order at
 * its release and no sooner, so no cart can depend on an order that came after it began.
 */
final class PooledCarts implements Lever {
  private static final double TICK = 0.001;

  private final Kind kind;
  private final History history;
  private final ReplayFloor floor;
  private final BinSource bins;
  private final IntFunction<DoubleConsumer> progress;

  /** The progress is that of a replay with some number of pickers. */
  PooledCarts(
      Kind kind,
      History history,
      ReplayFloor floor,
      BinSource bins,
      IntFunction<DoubleConsumer> progress) {
    this.kind = kind;
    this.history = history;
    this.floor = floor;
    this.bins = bins;
    this.progress = progress;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public List<Trip> replay(int count) {
    DoubleConsumer shares = progress.apply(count);
    List<PastOrder> orders = history.orders();
    Pickers pickers = new Pickers(count);
    OrderPool pool = floor.batcher().newPool();
    Map<String, PastOrder> waiting = new HashMap<>();
    double now = orders.get(0).release;
    for (int next = 0; next < orders.size() || !waiting.isEmpty(); ) {
      now = pickers.nextFreeFrom(now);
      for (; next < orders.size() && orders.get(next).release <= now; next++) {
        pool.add(forPool(orders.get(next)));
        waiting.put(orders.get(next).id(), orders.get(next));
      }
      Optional<Cart> cart = pool.next(instant(now), count);
      if (cart.isPresent()) {
        send(cart.get(), waiting, pickers);
        shares.accept((next - waiting.size()) / (double) orders.size());
      } else {
        double until =
            pool.waitUntil(instant(now), count).map(this::seconds).orElse(Double.POSITIVE_INFINITY);
        double release = next < orders.size() ? orders.get(next).release : Double.POSITIVE_INFINITY;
        now = Math.min(release, Math.max(now + TICK, Math.ceil(until / TICK) * TICK));
      }
    }
    return pickers.trips;
  }

  private Order forPool(PastOrder order) {
    List<String> locations = order.lines().stream().map(bins::locationOf).toList();
    Order.Builder builder =
        history
            .table()
            .atLocations(order.source, locations, floor.terminals())
            .release(instant(order.release));
    return (Double.isFinite(order.due) ? builder.due(instant(order.due)) : builder).build();
  }

  private void send(Cart cart, Map<String, PastOrder> waiting, Pickers pickers) {
    List<PastOrder.Line> lines = new ArrayList<>();
    cart.orders()
        .forEach(order -> lines.addAll(Objects.requireNonNull(waiting.remove(order.id())).lines()));
    int[] totes = new int[lines.size()];
    cart.picks().forEach(pick -> totes[pick.stop().lineIndex()] = pick.tote());
    Route route = bins.withBestBins(lines, cart.route(), floor);
    pickers.send(lines, totes, route, floor.seconds(route));
  }

  @Override
  public boolean isHopeless(PastOrder order, Trip trip) {
    Route alone =
        floor.router().route(floor.list(order.lines(), history.table(), bins::locationOf));
    return order.isMissedAt(order.release + floor.seconds(alone));
  }

  /** Without times, a pool takes a length for a second, so its clock runs at the walking speed. */
  private Instant instant(double seconds) {
    return Instant.ofEpochMilli(Math.round(1000 * seconds * floor.speed().costPerSecond()));
  }

  private double seconds(Instant instant) {
    return (double) instant.toEpochMilli() / 1000 / floor.speed().costPerSecond();
  }
}
