package io.pickpath.app.internal.job;

import io.pickpath.PickRouter;
import io.pickpath.Warehouse;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A warehouse as jobs get it.
 *
 * @param settings returns a new builder with what the adapter has settled, such as its threads
 * @param ready the router of those settings, if the adapter keeps one
 * @param spare runs a step beside the job's own thread, or in it if there is no other
 * @param parallelism the threads that {@link #using} gave it
 * @param saved what the configuration says about the tables of jobs, if there is one
 */
public record LoadedWarehouse(
    NamedWarehouse named,
    Supplier<PickRouter.Builder> settings,
    @Nullable PickRouter ready,
    Executor spare,
    int parallelism,
    @Nullable Arguments saved) {
  public LoadedWarehouse(
      NamedWarehouse named,
      Supplier<PickRouter.Builder> settings,
      @Nullable PickRouter ready,
      @Nullable Arguments saved) {
    this(named, settings, ready, Runnable::run, 1, saved);
  }

  public Warehouse warehouse() {
    return named.warehouse();
  }

  public String unit() {
    return named.unit();
  }

  /** Returns this warehouse with routers that share their waves with the executor. */
  public LoadedWarehouse using(Executor executor, int parallelism) {
    return new LoadedWarehouse(
        named,
        () -> settings.get().executor(executor, parallelism),
        null,
        parallelism > 1 ? executor : spare,
        parallelism,
        saved);
  }

  /** Returns the router that the arguments ask for. */
  public PickRouter router(Arguments arguments) {
    PickRouter router =
        ready != null && SearchOptions.ROUTER.stream().noneMatch(arguments::has)
            ? ready
            : SearchOptions.applyTo(settings.get(), arguments).build();
    return arguments.audience().patience().map(router::within).orElse(router);
  }
}
