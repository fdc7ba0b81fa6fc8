package io.pickpath.plugin.internal;

import io.pickpath.Engine;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.RouteResult;
import io.pickpath.Stock;
import io.pickpath.Warehouse;
import io.pickpath.app.internal.service.Catalog;
import io.pickpath.app.internal.service.Counters;
import io.pickpath.app.internal.service.Counters.Tally;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderBatcher;
import io.pickpath.batch.OrderPool;
import io.pickpath.plugin.LocationOf;
import io.pickpath.plugin.Metrics;
import io.pickpath.plugin.RoutingService;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Passes each call to its warehouse's router, and counts it. */
final class Service implements RoutingService {
  private final ServiceMetrics counters;

  /** Null once closed. A call under way holds its own reference, which is why closing is safe. */
  private volatile @Nullable Catalog<ServiceMetrics> catalog;

  Service(Catalog<ServiceMetrics> catalog) {
    this.catalog = catalog;
    counters = catalog.counters();
  }

  @Override
  public Set<String> warehouses() {
    return catalog().names();
  }

  @Override
  public Route route(String warehouse, List<String> locations) {
    return call(warehouse, router -> router.route(locations), Service::tally);
  }

  @Override
  public Route route(String warehouse, PickList list) {
    return call(warehouse, router -> router.route(list), Service::tally);
  }

  @Override
  public List<RouteResult> routeAll(String warehouse, List<? extends List<String>> lists) {
    return call(warehouse, router -> router.routeAll(lists), Service::tallyWave);
  }

  @Override
  public List<RouteResult> routeLists(String warehouse, List<PickList> lists) {
    return call(warehouse, router -> router.routeLists(lists), Service::tallyWave);
  }

  @Override
  public List<RouteResult> routeLists(String warehouse, List<PickList> lists, Stock stock) {
    return call(warehouse, router -> router.routeLists(lists, stock), Service::tallyWave);
  }

  @Override
  public Route reroute(
      String warehouse, PickList list, Collection<Integer> doneLines, String location) {
    return call(warehouse, router -> router.reroute(list, doneLines, location), Service::tally);
  }

  @Override
  public <T> List<T> sequence(
      String warehouse, List<T> lines, Function<? super T, String> location) {
    return route(warehouse, lines.stream().map(location).toList()).arrange(lines);
  }

  @Override
  public <T> Comparator<T> comparator(
      String warehouse, Collection<? extends T> lines, Function<? super T, String> location) {
    return new WalkingOrder<>(route(warehouse, lines.stream().map(location).toList()), location);
  }

  @Override
  public <T> Comparator<T> fixedOrder(
      String warehouse, Collection<String> locations, LocationOf<? super T> location) {
    FullTour tour =
        call(warehouse, router -> FullTour.through(locations, router), made -> tally(made.route()));
    return new WalkingOrder<>(tour.codes(), location);
  }

  @Override
  public BatchPlan batch(
      String warehouse, List<Order> orders, Consumer<OrderBatcher.Builder> carts) {
    return call(warehouse, router -> batcher(router, carts).plan(orders), Service::tallyPlan);
  }

  @Override
  public OrderPool newPool(String warehouse, Consumer<OrderBatcher.Builder> carts) {
    Objects.requireNonNull(warehouse, "warehouse");
    return batcher(catalog().entry(warehouse).router(), carts).newPool();
  }

  @Override
  public void reload() {
    catalog().reloadAll();
  }

  @Override
  public void reload(String warehouse) {
    catalog().reload(Objects.requireNonNull(warehouse, "warehouse"));
  }

  @Override
  public void put(String name, Warehouse warehouse) {
    catalog()
        .put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(warehouse, "warehouse"));
  }

  @Override
  public Engine engine() {
    return catalog().engine();
  }

  @Override
  public String engineReport() {
    return catalog().engineReport();
  }

  @Override
  public Metrics metrics() {
    return counters;
  }

  @Override
  public Metrics metrics(String warehouse) {
    return catalog().entry(warehouse).counters();
  }

  @Override
  public void close() {
    catalog = null;
    JdkCaches.forgetOurClasses();
  }

  private <T> T call(String warehouse, Function<PickRouter, T> work, Function<T, Tally> tally) {
    Catalog<ServiceMetrics> open = catalog();
    long start = System.nanoTime();
    Counters counted = counters;
    Tally outcome = Tally.FAILED;
    try {
      Catalog.Entry<ServiceMetrics> entry =
          open.entry(Objects.requireNonNull(warehouse, "warehouse"));
      counted = entry.counters();
      T result = work.apply(entry.router());
      outcome = tally.apply(result);
      return result;
    } finally {
      counted.addCall(outcome, open.fellBack(), Math.max(0, System.nanoTime() - start));
    }
  }

  private Catalog<ServiceMetrics> catalog() {
    Catalog<ServiceMetrics> open = catalog;
    if (open == null) {
      throw new IllegalStateException("the routing service is closed");
    }
    return open;
  }

  private static OrderBatcher batcher(PickRouter router, Consumer<OrderBatcher.Builder> carts) {
    OrderBatcher.Builder batcher = OrderBatcher.builder(router);
    carts.accept(batcher);
    return batcher.build();
  }

  private static Tally tally(Route route) {
    return new Tally(1, route.isOptimal() ? 0 : 1, 0);
  }

  private static Tally tallyPlan(BatchPlan plan) {
    long unproven = plan.carts().stream().filter(cart -> !cart.route().isOptimal()).count();
    return new Tally(plan.carts().size(), (int) unproven, plan.unbatched().size());
  }

  private static Tally tallyWave(List<RouteResult> results) {
    int routes = 0;
    int unproven = 0;
    for (RouteResult result : results) {
      if (result.isRouted()) {
        routes++;
        unproven += result.route().isOptimal() ? 0 : 1;
      }
    }
    return new Tally(routes, unproven, results.size() - routes);
  }
}
