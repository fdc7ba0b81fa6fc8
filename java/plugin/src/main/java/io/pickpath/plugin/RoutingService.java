package io.pickpath.plugin;

import io.pickpath.Engine;
import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.RouteResult;
import io.pickpath.Stock;
import io.pickpath.Warehouse;
import io.pickpath.batch.BatchPlan;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderBatcher;
import io.pickpath.batch.OrderPool;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.plugin.internal.FileServiceFactory;
import io.pickpath.plugin.internal.WalkingOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Routes pick lists in several named warehouses, whose layouts can be swapped while requests run.
 * It is safe to share between threads and starts none of its own. Each call sees one layout from
 * start to end.
 *
 * <p>An unknown warehouse or location is an {@link io.pickpath.InvalidInputException}, and a call
 * after {@link #close} an {@link IllegalStateException}.
 */
public interface RoutingService extends AutoCloseable {
  /**
   * A service without a file, and as yet without a warehouse: the host {@linkplain #put(String,
   * Warehouse, Consumer) puts} its own. Every request runs on its caller's thread.
   */
  static RoutingService open() {
    return FileServiceFactory.withoutFile(null);
  }

  /** As {@link #open()}, but waves are shared with the executor, which stays the host's. */
  static RoutingService open(Executor executor) {
    return FileServiceFactory.withoutFile(Objects.requireNonNull(executor, "executor"));
  }

  /**
   * Reads a configuration file and all that it names. Every request runs on its caller's thread.
   *
   * @throws io.pickpath.InvalidInputException if a file is missing or wrong
   * @throws io.pickpath.PickpathException if the library named by {@code pickpath.native.path} does
   *     not load
   */
  static RoutingService open(Path configuration) {
    return new FileServiceFactory().open(configuration);
  }

  /** As {@link #open(Path)}, but waves are shared with the executor, which stays the host's. */
  static RoutingService open(Path configuration, Executor executor) {
    return new FileServiceFactory().open(configuration, executor);
  }

  /**
   * As {@link #open(Path)}, from the class path, a URL or a stream. The layouts and locations are
   * found as {@link Source#resolve} says.
   */
  static RoutingService open(Source configuration) {
    return FileServiceFactory.open(configuration, null);
  }

  /** As {@link #open(Source)}, but waves are shared with the executor, which stays the host's. */
  static RoutingService open(Source configuration, Executor executor) {
    return FileServiceFactory.open(configuration, Objects.requireNonNull(executor, "executor"));
  }

  /** The names of the warehouses now held. */
  Set<String> warehouses();

  /**
   * The router that a warehouse has now, with its options: for a time limit of one call ({@link
   * PickRouter#within}), a {@linkplain PickRouter#preview preview}, and the {@link Warehouse} with
   * its locations and distances. Calls on it are not in the metrics. It keeps its layout, so ask
   * again for each piece of work.
   */
  default PickRouter router(String warehouse) {
    throw new UnsupportedOperationException(getClass().getName() + " hands out no router");
  }

  /**
   * A new builder with what the configuration says about reading a table of this warehouse.
   *
   * @param table {@code picks}, {@code orders}, {@code stock} or {@code carts}
   */
  default TableOptions.Builder tableOptions(String warehouse, String table) {
    throw new UnsupportedOperationException(getClass().getName() + " keeps no table options");
  }

  /** The shortest tour from the depot through these location codes. */
  Route route(String warehouse, List<String> locations);

  /** The shortest route for a list with its own ends, priorities or closures. */
  Route route(String warehouse, PickList list);

  /**
   * The shortest route for a list of items, with the bins chosen from the host's stock and taken
   * out of it. The service keeps no stock.
   *
   * @throws io.pickpath.ShortageException if there is too little, unless the warehouse's settings
   *     allow shortages
   */
  default Route route(String warehouse, PickList list, Stock stock) {
    return routeLists(warehouse, List.of(list), stock).get(0).route();
  }

  /** Routes a wave. The results are in the order of the lists, and a bad list fails alone. */
  List<RouteResult> routeAll(String warehouse, List<? extends List<String>> lists);

  /** As {@link #routeAll}, for lists with their own ends, priorities or closures. */
  List<RouteResult> routeLists(String warehouse, List<PickList> lists);

  /** Routes lists that draw on one stock, in turn. A list that is short fails alone. */
  default List<RouteResult> routeLists(String warehouse, List<PickList> lists, Stock stock) {
    throw new UnsupportedOperationException(getClass().getName() + " does not choose bins");
  }

  /** Routes the lines of a list that are not done, from the location where the picker stands. */
  Route reroute(String warehouse, PickList list, Collection<Integer> doneLines, String location);

  /** A new list of the host's lines in walking order. */
  <T> List<T> sequence(String warehouse, List<T> lines, Function<? super T, String> location);

  /**
   * The same for a walk that is not a tour from the depot.
   *
   * @param walk sets its start, end or closures, as in {@code walk -> walk.start(here).end(dock)}
   */
  default <T> List<T> sequence(
      String warehouse,
      List<T> lines,
      Function<? super T, String> location,
      Consumer<PickList.Builder> walk) {
    PickList.Builder list = PickList.builder();
    lines.forEach(line -> list.add(location.apply(line)));
    walk.accept(list);
    return route(warehouse, list.build()).arrange(lines);
  }

  /**
   * Routes the lines once and returns their walking order as a comparator, for a host whose hook is
   * a sort. It compares by location, and puts a location that was not among the lines last.
   */
  <T> Comparator<T> comparator(
      String warehouse, Collection<? extends T> lines, Function<? super T, String> location);

  /**
   * The same, as a comparator that can be serialised. A lambda or method reference selects this
   * one. It goes on working without the service.
   */
  default <T> Comparator<T> comparator(
      String warehouse, Collection<? extends T> lines, LocationOf<? super T> location) {
    return fixedOrder(warehouse, lines.stream().map(location).toList(), location);
  }

  /** The same for a walk whose start, end or closures are set, as in {@code sequence}. */
  default <T> Comparator<T> comparator(
      String warehouse,
      Collection<? extends T> lines,
      LocationOf<? super T> location,
      Consumer<PickList.Builder> walk) {
    List<String> codes = lines.stream().map(location).toList();
    return new WalkingOrder<>(sequence(warehouse, codes, code -> code, walk), location);
  }

  /**
   * The order of one shortest tour through these locations, as a comparator that can be serialised.
   * It is for a host whose hook never sees a whole list: pass every location, once for each layout.
   * A list sorted by it is walked in a sensible order, but seldom in its shortest. A location that
   * was not passed comes last.
   */
  default <T> Comparator<T> fixedOrder(
      String warehouse, Collection<String> locations, LocationOf<? super T> location) {
    return new WalkingOrder<>(route(warehouse, new ArrayList<>(locations)), location);
  }

  /**
   * Each line's position in the shortest tour, from 1, under the host's own id for the line. The
   * map iterates in walking order.
   *
   * @throws InvalidInputException if two lines have the same id
   */
  default <T, K> Map<K, Integer> sequenceNumbers(
      String warehouse,
      Collection<? extends T> lines,
      Function<? super T, ? extends K> id,
      Function<? super T, String> location) {
    return WalkingOrder.numbers(sequence(warehouse, new ArrayList<T>(lines), location), id);
  }

  /** The same for a walk whose start, end or closures are set, as in {@code sequence}. */
  default <T, K> Map<K, Integer> sequenceNumbers(
      String warehouse,
      Collection<? extends T> lines,
      Function<? super T, ? extends K> id,
      Function<? super T, String> location,
      Consumer<PickList.Builder> walk) {
    return WalkingOrder.numbers(sequence(warehouse, new ArrayList<T>(lines), location, walk), id);
  }

  /**
   * Groups a wave of orders into carts and routes each.
   *
   * @param carts sets at least one limit, as in {@code carts -> carts.maxOrders(12)}
   */
  BatchPlan batch(String warehouse, List<Order> orders, Consumer<OrderBatcher.Builder> carts);

  /**
   * A new, empty pool of orders, which hands out one cart at a time. It belongs to the caller, and
   * each cart counts in the metrics as a call. It keeps the layout that the warehouse has now:
   * after a reload, add its waiting orders to a new one.
   *
   * @param carts sets at least one limit, as in {@code carts -> carts.totes(12)}
   */
  default OrderPool newPool(String warehouse, Consumer<OrderBatcher.Builder> carts) {
    throw new UnsupportedOperationException(getClass().getName() + " has no pools");
  }

  /**
   * Reads the configuration and every file in it again, then swaps all its warehouses at once and
   * drops those that it no longer names. Without a file it does nothing.
   *
   * @throws io.pickpath.InvalidInputException if any is bad; nothing has changed then
   */
  void reload();

  /**
   * Reads one warehouse's settings and files again and swaps it in.
   *
   * @throws io.pickpath.InvalidInputException if they are bad; nothing has changed then
   */
  void reload(String warehouse);

  /**
   * Swaps in a warehouse built in code. It takes over the settings of the one it replaces; under a
   * new name it has the default settings, and {@link #reload()} leaves it alone.
   *
   * @throws io.pickpath.InvalidInputException if the configured solver refuses its layout; nothing
   *     has changed then
   */
  void put(String name, Warehouse warehouse);

  /**
   * The same with options of its own, in place of any earlier ones. Later puts take them over. They
   * are applied to a builder that has the service's engine and executor.
   *
   * @param options as in {@code router -> router.allowShortages(true)}
   */
  default void put(String name, Warehouse warehouse, Consumer<PickRouter.Builder> options) {
    throw new UnsupportedOperationException(getClass().getName() + " takes no options");
  }

  /** Where the solvers run. */
  Engine engine();

  /** Where the native library came from, or why the service runs in Java. */
  String engineReport();

  /** The counts over all warehouses since the service opened. They outlast {@link #close}. */
  Metrics metrics();

  /** The counts of one warehouse, across its reloads. */
  Metrics metrics(String warehouse);

  /**
   * Lets go of every warehouse and of the executor. Calls under way finish normally, without being
   * waited for. Closing again does nothing.
   */
  @Override
  void close();
}
