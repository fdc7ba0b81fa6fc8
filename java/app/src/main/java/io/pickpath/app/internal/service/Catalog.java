package io.pickpath.app.internal.service;

import static io.pickpath.formats.internal.text.Messages.quote;
import static io.pickpath.formats.internal.text.Messages.quoteAll;

import io.pickpath.Engine;
import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.Warehouse;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.LoadedWarehouse;
import io.pickpath.app.internal.job.TableReading;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.text.Names;
import io.pickpath.internal.natives.NativeLibrary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The warehouses of a service. Readers take no lock: a swap builds a new map and publishes it. */
public final class Catalog<C extends Counters> {
  /** One warehouse, with the router of its configured settings. */
  public record Entry<C>(
      LoadedWarehouse loaded, RouterSettings settings, boolean isConfigured, C counters) {
    public PickRouter router() {
      return Objects.requireNonNull(loaded.ready());
    }

    public TableOptions.Builder tableOptions(String table) {
      Arguments saved = loaded.saved();
      return saved == null ? TableOptions.builder() : TableReading.saved(saved, table);
    }
  }

  /**
   * How a warehouse's router is made.
   *
   * @param options sets its options on a builder
   * @param build builds it, and says where a refused option was given
   */
  record RouterSettings(
      UnaryOperator<PickRouter.Builder> options,
      Function<PickRouter.Builder, PickRouter> build,
      @Nullable Arguments tables) {
    static final RouterSettings DEFAULT =
        new RouterSettings(router -> router, PickRouter.Builder::build, null);

    RouterSettings with(Consumer<PickRouter.Builder> others) {
      UnaryOperator<PickRouter.Builder> apply =
          router -> {
            others.accept(router);
            return router;
          };
      return new RouterSettings(apply, DEFAULT.build, tables);
    }
  }

  private final @Nullable Source file;
  private final @Nullable ConfigurationFile first;
  private final @Nullable Executor executor;
  private final int parallelism;
  private final Engine wantedEngine;
  private final Engine engine;
  private final Function<@Nullable Counters, C> newCounters;
  private final C counters;
  private volatile Map<String, Entry<C>> entries = Map.of();

  /**
   * Reads all that the file names, if there is one. {@code newCounters} gets the counters of the
   * whole, if any.
   */
  public Catalog(
      @Nullable Source file,
      @Nullable Executor executor,
      Function<@Nullable Counters, C> newCounters) {
    this.newCounters = newCounters;
    counters = newCounters.apply(null);
    this.file = file;
    this.executor = executor;
    first = file == null ? null : new ConfigurationFile(file);
    parallelism = first == null ? Runtime.getRuntime().availableProcessors() : first.parallelism();
    wantedEngine = first == null ? Engine.NATIVE : first.engine();
    engine = NativeLibrary.runs(wantedEngine) ? Engine.NATIVE : Engine.JAVA;
    Map<String, Entry<C>> all = new LinkedHashMap<>();
    if (first != null) {
      readAll(first, all);
    }
    entries = Collections.unmodifiableMap(all);
  }

  /** A stream cannot be read again, but the files that it named can. */
  private ConfigurationFile reread() {
    if (file == null || first == null) {
      throw new InvalidInputException(
          "The service has no configuration file to read again. Put the warehouse again.");
    }
    return file.isStream() ? first : new ConfigurationFile(file);
  }

  public Engine engine() {
    return engine;
  }

  public String engineReport() {
    return wantedEngine == Engine.JAVA ? "the configuration asks for Java" : NativeLibrary.report();
  }

  public boolean fellBack() {
    return engine != wantedEngine;
  }

  public C counters() {
    return counters;
  }

  /** The warehouses at this moment. */
  public Map<String, Entry<C>> entries() {
    return entries;
  }

  public Set<String> names() {
    return entries.keySet();
  }

  public Entry<C> entry(String name) {
    Map<String, Entry<C>> now = entries;
    Entry<C> entry = now.get(name);
    if (entry == null) {
      List<String> names = List.copyOf(now.keySet());
      throw new InvalidInputException(
          "There is no warehouse "
              + quote(name)
              + "."
              + Names.suggestion(name, names)
              + (names.isEmpty()
                  ? (file == null ? " Put it first." : " Add it to " + file + ".")
                  : " The service holds " + quoteAll(names) + "."));
    }
    return entry;
  }

  public synchronized void reloadAll() {
    if (file == null) {
      return;
    }
    List<String> configured = new ArrayList<>(names());
    configured.removeIf(name -> !entry(name).isConfigured());
    swap(configured, next -> readAll(reread(), next));
  }

  public void reload(String name) {
    swap(List.of(name), next -> next.put(name, read(reread(), name)));
  }

  /** Without options of its own, the warehouse takes over those of the one that it replaces. */
  public void put(
      String name, Warehouse warehouse, @Nullable Consumer<PickRouter.Builder> options) {
    swap(
        List.of(name),
        next -> {
          Entry<C> old = next.get(name);
          RouterSettings settings = old == null ? RouterSettings.DEFAULT : old.settings();
          next.put(
              name,
              build(
                  name,
                  NamedWarehouse.unnamed(warehouse),
                  options == null ? settings : settings.with(options),
                  old != null && old.isConfigured()));
        });
  }

  private synchronized void swap(Collection<String> names, Consumer<Map<String, Entry<C>>> change) {
    boolean tookEffect = false;
    try {
      Map<String, Entry<C>> next = new LinkedHashMap<>(entries);
      change.accept(next);
      entries = Collections.unmodifiableMap(next);
      tookEffect = true;
    } finally {
      counters.addSwap(tookEffect);
      for (String name : names) {
        Entry<C> entry = entries.get(name);
        if (entry != null) {
          entry.counters().addSwap(tookEffect);
        }
      }
    }
  }

  private void readAll(ConfigurationFile configuration, Map<String, Entry<C>> next) {
    next.values().removeIf(Entry::isConfigured);
    for (String name : configuration.names()) {
      next.put(name, read(configuration, name));
    }
  }

  private Entry<C> read(ConfigurationFile configuration, String name) {
    ConfiguredWarehouse warehouse = configuration.warehouse(name);
    return build(name, warehouse.read(), warehouse.settings(), true);
  }

  private Entry<C> build(
      String name, NamedWarehouse named, RouterSettings settings, boolean isConfigured) {
    Supplier<PickRouter.Builder> builder =
        () -> {
          PickRouter.Builder router = PickRouter.builder(named.warehouse()).engine(wantedEngine);
          return settings
              .options()
              .apply(executor == null ? router : router.executor(executor, parallelism));
        };
    LoadedWarehouse loaded =
        new LoadedWarehouse(
            named, builder, settings.build().apply(builder.get()).prepare(), settings.tables());
    Entry<C> old = entries.get(name);
    return new Entry<>(
        loaded, settings, isConfigured, old != null ? old.counters() : newCounters.apply(counters));
  }
}
