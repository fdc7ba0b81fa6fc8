package io.pickpath.plugin.internal;

import io.pickpath.Engine;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.RouteResult;
import io.pickpath.Stock;
import io.pickpath.Warehouse;
import io.pickpath.app.internal.service.Catalog;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Cart;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderBatcher;
import io.pickpath.batch.OrderPool;
import io.pickpath.formats.TableOptions;
import io.pickpath.plugin.LocationOf;
import io.pickpath.plugin.Metrics;
import io.pickpath.plugin.RoutingService;
import io.pickpath.plugin.internal.ServiceMetrics.Outcome;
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
  public PickRouter router(String warehouse) {
    return catalog().entry(Objects.requireNonNull(warehouse, "warehouse")).router();
  }

  @Override
  public TableOptions.Builder tableOptions(String warehouse, String table) {
    return catalog().entry(warehouse).tableOptions(table);
  }

  @Override
  public Route route(String warehouse, List<String> locations) {
    return call(warehouse, router -> router.route(locations), Outcome::of);
  }

  @Override
  public Route route(String warehouse, PickList list) {
    return call(warehouse, router -> router.route(list), Outcome::of);
  }

  @Override
  public List<RouteResult> routeAll(String warehouse, List<? extends List<String>> lists) {
    return call(warehouse, router -> router.routeAll(lists), Service::ofWave);
  }

  @Override
  public List<RouteResult> routeLists(String warehouse, List<PickList> lists) {
    return call(warehouse, router -> router.routeLists(lists), Service::ofWave);
  }

  @Override
  public List<RouteResult> routeLists(String warehouse, List<PickList> lists, Stock stock) {
    return call(warehouse, router -> router.routeLists(lists, stock), Service::ofWave);
  }

  @Override
  public Route reroute(
      String warehouse, PickList list, Collection<Integer> doneLines, String location) {
    return call(warehouse, router -> router.reroute(list, doneLines, location), Outcome::of);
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
        call(
            warehouse,
            router -> FullTour.through(locations, router),
            made -> Outcome.of(made.route()));
    return new WalkingOrder<>(tour.codes(), location);
  }

  @Override
  public BatchPlan batch(
      String warehouse, List<Order> orders, Consumer<OrderBatcher.Builder> carts) {
    return call(warehouse, router -> batcher(router, carts).plan(orders), Service::ofPlan);
  }

  @Override
  public OrderPool newPool(String warehouse, Consumer<OrderBatcher.Builder> carts) {
    Catalog<ServiceMetrics> open = catalog();
    Catalog.Entry<ServiceMetrics> entry =
        open.entry(Objects.requireNonNull(warehouse, "warehouse"));
    // The pool may outlive the service, so it holds only the counters.
    ServiceMetrics counted = entry.counters();
    boolean fellBack = open.fellBack();
    return batcher(entry.router(), carts)
        .newPool((cart, took) -> counted.add(Outcome.of(cart.route()), fellBack, took.toNanos()));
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
        .put(
            Objects.requireNonNull(name, "name"),
            Objects.requireNonNull(warehouse, "warehouse"),
            null);
  }

  @Override
  public void put(String name, Warehouse warehouse, Consumer<PickRouter.Builder> options) {
    catalog()
        .put(
            Objects.requireNonNull(name, "name"),
            Objects.requireNonNull(warehouse, "warehouse"),
            Objects.requireNonNull(options, "options"));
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

  private <T> T call(
      String warehouse, Function<PickRouter, T> work, Function<T, Outcome> outcomeOf) {
    Catalog<ServiceMetrics> open = catalog();
    long start = System.nanoTime();
    ServiceMetrics counted = counters;
    Outcome outcome = Outcome.FAILED;
    try {
      Catalog.Entry<ServiceMetrics> entry =
          open.entry(Objects.requireNonNull(warehouse, "warehouse"));
      counted = entry.counters();
      T result = work.apply(entry.router());
      outcome = outcomeOf.apply(result);
      return result;
    } finally {
      counted.add(outcome, open.fellBack(), Math.max(0, System.nanoTime() - start));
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

  private static Outcome ofPlan(BatchPlan plan) {
    return new Outcome(plan.carts().stream().map(Cart::route).toList(), plan.unbatched().size());
  }

  private static Outcome ofWave(List<RouteResult> results) {
    List<Route> routes =
        results.stream().filter(RouteResult::isRouted).map(RouteResult::route).toList();
    return new Outcome(routes, results.size() - routes.size());
  }
}
