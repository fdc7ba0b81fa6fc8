package io.pickpath.app.internal.service;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.PickRouter;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.SearchOptions;
import io.pickpath.app.internal.job.TableReading;
import io.pickpath.app.internal.job.WarehouseOptions;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.json.JsonValue;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.output.Decimals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A warehouse's entry in the configuration. Its keys are the options of the command line. */
final class ConfiguredWarehouse implements Audience {
  private static final TableReading READING = WarehouseOptions.READING;

  /** The engine is set once for the whole service. */
  private static final List<Option<?>> OPTIONS =
      Option.all(
              WarehouseOptions.FILES,
              WarehouseOptions.DETAILS,
              SearchOptions.ROUTER,
              TableReading.SAVED)
          .stream()
          .filter(option -> !option.equals(SearchOptions.ENGINE))
          .toList();

  private final Source file;
  private final JsonValue entry;
  private final Arguments arguments = new Arguments(this);

  /** Where each option is given, so that an error can name its line. */
  private final Map<Option<?>, JsonValue> given = new LinkedHashMap<>();

  ConfiguredWarehouse(Source file, JsonValue entry) {
    this.file = file;
    this.entry = entry;
    Stream<String> aliases = Stream.of("keepUnknownLocations", "timeLimitMillis", "table");
    entry.allowKeys(
        Stream.concat(OPTIONS.stream().map(Option::name), aliases).toArray(String[]::new));
    entry.get(WarehouseOptions.LAYOUT.name());
    OPTIONS.forEach(option -> set(option, entry.find(option.name())));
    readAliases();
  }

  /** Reads the keys of earlier releases. */
  private void readAliases() {
    set(SearchOptions.KEEP_UNKNOWN, entry.find("keepUnknownLocations"));
    JsonValue millis = entry.find("timeLimitMillis");
    if (millis != null) {
      parse(
          SearchOptions.TIME_LIMIT,
          millis,
          List.of(millis.wholeNumber(1, Integer.MAX_VALUE) + "ms"));
    }
    JsonValue table = entry.find("table");
    if (table != null) {
      table.allowKeys("encoding", "delimiter", "decimalMark", "sheet", "columns");
      set(READING.encoding(), table.find("encoding"));
      set(READING.delimiter(), table.find("delimiter"));
      set(READING.decimalMark(), table.find("decimalMark"));
      set(READING.sheet(), table.find("sheet"));
      JsonValue columns = table.find("columns");
      if (columns != null) {
        parse(
            READING.column(),
            columns,
            columns.members().stream().map(column -> column.key() + "=" + column.name()).toList());
      }
    }
  }

  private void set(Option<?> option, @Nullable JsonValue value) {
    if (value == null) {
      return;
    }
    if (option.type() == Option.Type.INPUT) {
      arguments.put(option, List.of(source(value)));
      return;
    }
    List<JsonValue> values =
        option.use() == Option.Use.REPEATABLE ? value.elements() : List.of(value);
    parse(option, value, values.stream().map(one -> text(option, one)).toList());
  }

  private static String text(Option<?> option, JsonValue value) {
    return switch (option.type()) {
      case SWITCH -> String.valueOf(value.bool());
      case NUMBER, WHOLE_NUMBER -> {
        String rounded = Decimals.exact(value.number());
        // A seed may have more digits than a double holds.
        yield value.name().matches("-?\\d+") ? value.name() : rounded;
      }
      default -> value.name();
    };
  }

  private void parse(Option<?> option, JsonValue value, List<String> texts) {
    value.blame(
        () -> {
          arguments.parse(option, texts);
          return value;
        });
    given.put(option, value);
  }

  private Source source(JsonValue value) {
    try {
      return file.resolve(value.name());
    } catch (IllegalArgumentException e) {
      throw value.error(quote(value.name()) + " is not a path. Correct it.");
    }
  }

  Arguments arguments() {
    return arguments;
  }

  NamedWarehouse read() {
    NamedWarehouse site =
        entry.blame(() -> WarehouseOptions.readEvenWithoutLocations(arguments).named());
    // A failed export leaves just a header, which must not replace a warehouse that works.
    if (site.ruleCount() == 0 && site.warehouse().codes().isEmpty()) {
      JsonValue locations = entry.find(WarehouseOptions.LOCATIONS.name());
      throw locations == null
          ? entry.error(
              quote(entry.key())
                  + " has no locations. Add 'locations', or location rules to its layout.")
          : locations.error(quote(locations.name()) + " lists no location. Export it again.");
    }
    return site;
  }

  Catalog.RouterSettings settings() {
    return new Catalog.RouterSettings(
        this::applyTo, this::build, arguments.only(TableReading.SAVED));
  }

  /** Applies the options one by one, so that a refusal gets the line of its own. */
  private PickRouter.Builder applyTo(PickRouter.Builder router) {
    given.forEach(
        (option, value) -> {
          Arguments alone = new Arguments(this);
          alone.put(option, arguments.all(option));
          value.blame(() -> SearchOptions.applyTo(router, alone));
        });
    return router;
  }

  /** A solver that refuses even an empty list here would fail every request after a reload. */
  private PickRouter build(PickRouter.Builder builder) {
    return given
        .getOrDefault(SearchOptions.SOLVER, entry)
        .blame(
            () -> {
              PickRouter router = builder.build();
              router.route(List.of());
              return router;
            });
  }

  @Override
  public String spell(Option<?> option) {
    return quote(option.name());
  }

  @Override
  public void warn(String message) {
    TableOptions.defaults().warnings().accept(message);
  }

  @Override
  public void error(String message) {
    warn(message);
  }
}
