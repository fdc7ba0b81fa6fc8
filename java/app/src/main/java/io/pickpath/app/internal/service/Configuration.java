package io.pickpath.app.internal.service;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.Engine;
import io.pickpath.InputProblem;
import io.pickpath.PickRouter;
import io.pickpath.app.internal.job.Remedies;
import io.pickpath.app.internal.job.TableReading;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.json.JsonFiles;
import io.pickpath.formats.internal.json.JsonValue;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.text.Names;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The service's configuration file, as it was when read. */
final class Configuration {
  private static final int VERSION = 1;
  private static final int MAX_PARALLELISM = 1024;

  private final Source file;
  private final JsonValue root;

  Configuration(Source file) {
    this.file = file;
    root = JsonFiles.read(file, TableOptions.defaults().problems());
    JsonValue version = root.get("version");
    if (version.number() != VERSION) {
      throw version.error(
          "this pickpath reads version "
              + VERSION
              + " only. Upgrade pickpath, or correct 'version'.");
    }
    root.allowKeys("version", "engine", "parallelism", "warehouses");
  }

  Engine engine() {
    JsonValue engine = root.find("engine");
    return engine != null && engine.oneOf("native", "java").equals("java")
        ? Engine.JAVA
        : Engine.NATIVE;
  }

  int parallelism() {
    JsonValue parallelism = root.find("parallelism");
    return parallelism == null
        ? Runtime.getRuntime().availableProcessors()
        : parallelism.wholeNumber(1, MAX_PARALLELISM);
  }

  List<String> names() {
    return root.get("warehouses").members().stream().map(JsonValue::key).toList();
  }

  NamedWarehouse readWarehouse(String name) {
    JsonValue entry = entry(name);
    JsonValue locations = entry.find("locations");
    Source layout = source(entry.get("layout"));
    Source table = locations == null ? null : source(locations);
    TableOptions.Builder reading = tableOptions(entry.find("table"));
    set(
        entry,
        "attach",
        to -> reading.attachToAisles(to.oneOf("nearest", "aisles").equals("aisles")));
    Remedies remedies = Configuration::settingFor;
    NamedWarehouse site =
        remedies.read(
            reading,
            TableOptions.defaults().warnings(),
            options -> NamedWarehouse.read(layout, table, options));
    // A failed export leaves just a header, which must not replace a warehouse that works.
    if (site.ruleCount() == 0 && site.warehouse().codes().isEmpty()) {
      throw locations == null
          ? entry.error(
              quote(name) + " has no locations. Add 'locations', or location rules to its layout.")
          : locations.error(quote(locations.name()) + " lists no location. Export it again.");
    }
    return site;
  }

  /**
   * What a warehouse's entry says about its router.
   *
   * @param options sets them on a builder
   * @param build gives a refusal its line
   */
  record Settings(
      UnaryOperator<PickRouter.Builder> options, Function<PickRouter.Builder, PickRouter> build) {
    static final Settings DEFAULT = new Settings(router -> router, PickRouter.Builder::build);
  }

  Settings settings(String name) {
    JsonValue entry = entry(name);
    UnaryOperator<PickRouter.Builder> options =
        router -> {
          set(entry, "solver", value -> router.solver(value.name()));
          set(
              entry,
              "seed",
              value -> router.seed(value.wholeNumber(Integer.MIN_VALUE, Integer.MAX_VALUE)));
          set(entry, "effort", value -> router.effort(value.number()));
          set(
              entry,
              "timeLimitMillis",
              value ->
                  router.timeLimit(Duration.ofMillis(value.wholeNumber(1, Integer.MAX_VALUE))));
          set(
              entry,
              "priorityOrder",
              value ->
                  router.highestPriorityFirst(
                      value.oneOf("lowest-first", "highest-first").equals("highest-first")));
          set(entry, "keepUnknownLocations", value -> router.keepUnknownLocations(value.bool()));
          set(entry, "allowShortages", value -> router.allowShortages(value.bool()));
          return router;
        };
    JsonValue blamed = entry.has("solver") ? entry.get("solver") : entry;
    return new Settings(options, router -> blamed.blame(() -> tried(router.build())));
  }

  /** A solver that refuses even an empty list here would fail every request after a swap. */
  private static PickRouter tried(PickRouter router) {
    router.route(List.of());
    return router;
  }

  private JsonValue entry(String name) {
    JsonValue warehouses = root.get("warehouses");
    JsonValue entry = warehouses.find(name);
    if (entry == null) {
      throw warehouses.error(
          "no warehouse "
              + quote(name)
              + " is described."
              + Names.suggestion(name, names())
              + " Add it with its layout.");
    }
    return entry.allowKeys(
        "layout",
        "locations",
        "table",
        "attach",
        "solver",
        "seed",
        "effort",
        "timeLimitMillis",
        "allowShortages",
        "priorityOrder",
        "keepUnknownLocations");
  }

  private Source source(JsonValue value) {
    try {
      return file.resolve(value.name());
    } catch (IllegalArgumentException e) {
      throw value.error(quote(value.name()) + " is not a path. Correct it.");
    }
  }

  private static @Nullable String settingFor(InputProblem problem) {
    String key =
        switch (problem.kind()) {
          case ENCODING -> "encoding";
          case DELIMITER -> "delimiter";
          case DECIMAL_MARK -> "decimalMark";
          case SHEET -> "sheet";
          case COLUMN -> "columns";
          default -> null;
        };
    return key == null ? null : "'" + key + "' under 'table' in the configuration";
  }

  private static TableOptions.Builder tableOptions(@Nullable JsonValue table) {
    TableOptions.Builder options = TableOptions.builder();
    if (table != null) {
      table.allowKeys("encoding", "delimiter", "decimalMark", "sheet", "columns");
      set(table, "encoding", value -> options.encoding(TableReading.charset(value.name())));
      set(table, "delimiter", value -> options.delimiter(TableReading.delimiter(value.name())));
      set(table, "decimalMark", value -> options.decimalMark(value.oneOf(".", ",").charAt(0)));
      set(table, "sheet", value -> options.sheet(value.name()));
      set(
          table,
          "columns",
          columns ->
              columns.members().forEach(column -> options.column(column.key(), column.name())));
    }
    return options;
  }

  /** Applies a setting if it is there, and gives any refusal its line. */
  private static void set(JsonValue object, String key, Consumer<JsonValue> setter) {
    JsonValue value = object.find(key);
    if (value != null) {
      value.blame(
          () -> {
            setter.accept(value);
            return value;
          });
    }
  }
}
