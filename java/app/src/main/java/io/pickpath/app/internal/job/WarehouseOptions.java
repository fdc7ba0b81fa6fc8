package io.pickpath.app.internal.job;

import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that name a warehouse's files. A service has its configuration instead. */
public final class WarehouseOptions {
  public static final Option<Source> LAYOUT =
      Option.input("layout", "The floor (JSON).").required();
  public static final Option<Source> LOCATIONS =
      Option.input(
          "locations", "Where each location is (CSV or .xlsx), unless the layout's rules say.");
  public static final TableReading READING = TableReading.of("locations");

  enum Attach {
    NEAREST,
    AISLES
  }

  static final Option<Attach> ATTACH =
      Option.choice(
          "attach",
          Attach.class,
          "WHERE",
          "Where a location given by x and y joins the floor: nearest (default) or aisles.");

  /** Those that stand first in the help. */
  public static final List<Option<?>> FILES = List.of(LAYOUT, LOCATIONS);

  /** Those that stand last. */
  public static final List<Option<?>> DETAILS = Option.all(READING.options(), List.of(ATTACH));

  private WarehouseOptions() {}

  /** Reads the warehouse, which must have locations or rules for them. */
  public static LoadedWarehouse read(Arguments arguments) {
    LoadedWarehouse loaded = readEvenWithoutLocations(arguments);
    if (!arguments.has(LOCATIONS) && loaded.named().ruleCount() == 0) {
      throw Messages.error(
          arguments.get(LAYOUT),
          "the layout has no 'locationRules'. Add some, or name a table with "
              + arguments.audience().spell(LOCATIONS)
              + ".");
    }
    return loaded;
  }

  public static LoadedWarehouse readEvenWithoutLocations(Arguments arguments) {
    return read(arguments.get(LAYOUT), arguments.find(LOCATIONS).orElse(null), arguments);
  }

  /** Returns the layouts of a job that takes several. Those given replace the configuration's. */
  public static List<Source> layouts(Arguments arguments) {
    return arguments.all(LAYOUT);
  }

  /**
   * Returns the first layout's warehouse and then the others, with one table of locations or one
   * each.
   */
  public static List<LoadedWarehouse> withFurtherLayouts(
      LoadedWarehouse first, Arguments arguments) {
    List<Source> layouts = layouts(arguments);
    List<Source> tables = arguments.all(LOCATIONS);
    if (tables.size() > 1 && tables.size() != layouts.size()) {
      Audience audience = arguments.audience();
      throw new InvalidInputException(
          (audience.spell(LOCATIONS)
                  + " is given "
                  + tables.size()
                  + " times. Give it once, or once for each ")
              + (audience.spell(LAYOUT) + "."));
    }
    List<LoadedWarehouse> all = new ArrayList<>(List.of(first));
    for (int at = 1; at < layouts.size(); at++) {
      Source table = tables.isEmpty() ? null : tables.get(Math.min(at, tables.size() - 1));
      all.add(read(layouts.get(at), table, arguments).using(first.spare(), first.parallelism()));
    }
    return all;
  }

  private static LoadedWarehouse read(
      Source layout, @Nullable Source locations, Arguments arguments) {
    NamedWarehouse named =
        READING.read(arguments, options -> NamedWarehouse.read(layout, locations, options));
    return new LoadedWarehouse(named, () -> PickRouter.builder(named.warehouse()), null, null);
  }
}
