package io.pickpath.plugin.internal;

import static io.pickpath.formats.internal.text.Messages.quote;
import static io.pickpath.formats.internal.text.Messages.quoteAll;

import io.pickpath.Engine;
import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.Warehouse;
import io.pickpath.formats.internal.text.Names;
import io.pickpath.internal.natives.NativeLibrary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The warehouses of a service. Readers take no lock: a swap builds a new map and publishes it. */
final class Catalog {
  record Site(
      PickRouter router,
      Function<PickRouter.Builder, PickRouter> settings,
      boolean isConfigured,
      Counters counters) {}

  private final Path file;
  private final @Nullable Executor executor;
  private final int parallelism;
  private final Engine wantedEngine;
  private final Engine engine;
  private final Counters counters = new Counters(null);
  private volatile Map<String, Site> sites = Map.of();

  Catalog(Path file, @Nullable Executor executor) {
    this.file = file;
    this.executor = executor;
    Configuration configuration = new Configuration(file);
    parallelism = configuration.parallelism();
    wantedEngine = configuration.engine();
    engine = NativeLibrary.runs(wantedEngine) ? Engine.NATIVE : Engine.JAVA;
    Map<String, Site> first = new LinkedHashMap<>();
    readAll(configuration, first);
    sites = Collections.unmodifiableMap(first);
  }

  Engine engine() {
    return engine;
  }

  String engineReport() {
    return wantedEngine == Engine.JAVA ? "the configuration asks for Java" : NativeLibrary.report();
  }

  boolean fellBack() {
    return engine != wantedEngine;
  }

  Counters counters() {
    return counters;
  }

  Set<String> names() {
    return sites.keySet();
  }

  Site site(String name) {
    Map<String, Site> now = sites;
    Site site = now.get(name);
    if (site == null) {
      List<String> names = List.copyOf(now.keySet());
      throw new InvalidInputException(
          "There is no warehouse "
              + quote(name)
              + "."
              + Names.suggestion(name, names)
              + (names.isEmpty()
                  ? " Add it to " + file + "."
                  : " The service holds " + quoteAll(names) + "."));
    }
    return site;
  }

  synchronized void reloadAll() {
    List<String> configured = new ArrayList<>(names());
    configured.removeIf(name -> !site(name).isConfigured());
    swap(configured, next -> readAll(new Configuration(file), next));
  }

  void reload(String name) {
    swap(List.of(name), next -> next.put(name, read(new Configuration(file), name)));
  }

  void put(String name, Warehouse warehouse) {
    swap(
        List.of(name),
        next -> {
          Site old = next.get(name);
          next.put(
              name,
              old == null
                  ? build(name, warehouse, PickRouter.Builder::build, false)
                  : build(name, warehouse, old.settings(), old.isConfigured()));
        });
  }

  private synchronized void swap(Collection<String> names, Consumer<Map<String, Site>> change) {
    boolean tookEffect = false;
    try {
      Map<String, Site> next = new LinkedHashMap<>(sites);
      change.accept(next);
      sites = Collections.unmodifiableMap(next);
      tookEffect = true;
    } finally {
      counters.addSwap(tookEffect);
      for (String name : names) {
        Site site = sites.get(name);
        if (site != null) {
          site.counters().addSwap(tookEffect);
        }
      }
    }
  }

  private void readAll(Configuration configuration, Map<String, Site> next) {
    next.values().removeIf(Site::isConfigured);
    for (String name : configuration.names()) {
      next.put(name, read(configuration, name));
    }
  }

  private Site read(Configuration configuration, String name) {
    return build(name, configuration.readWarehouse(name), configuration.settings(name), true);
  }

  private Site build(
      String name,
      Warehouse warehouse,
      Function<PickRouter.Builder, PickRouter> settings,
      boolean isConfigured) {
    PickRouter.Builder router = PickRouter.builder(warehouse).engine(wantedEngine);
    if (executor != null) {
      router.executor(executor, parallelism);
    }
    Site old = sites.get(name);
    return new Site(
        settings.apply(router),
        settings,
        isConfigured,
        old != null ? old.counters() : new Counters(counters));
  }
}
