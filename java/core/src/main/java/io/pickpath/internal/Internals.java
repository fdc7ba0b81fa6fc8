package io.pickpath.internal;

import io.pickpath.PickRouter;
import io.pickpath.Warehouse;
import java.time.Duration;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets other packages look inside a warehouse or router without widening the public API. */
public final class Internals {
  private static volatile @Nullable Function<Warehouse, Site> finder;
  private static volatile @Nullable BiFunction<PickRouter, Duration, PickRouter> hurrier;

  private Internals() {}

  /** Called by {@link Warehouse} as its class is initialised, so before any instance exists. */
  public static void open(Function<Warehouse, Site> siteFinder) {
    finder = siteFinder;
  }

  /** Called by {@link PickRouter} as its class is initialised. */
  public static void openRouters(BiFunction<PickRouter, Duration, PickRouter> routerHurrier) {
    hurrier = routerHurrier;
  }

  /** The same router, with at most this time limit for a list. */
  public static PickRouter within(PickRouter router, Duration timeLimit) {
    return Objects.requireNonNull(hurrier).apply(router, timeLimit);
  }

  public static Site site(Warehouse warehouse) {
    return Objects.requireNonNull(finder).apply(warehouse);
  }
}
