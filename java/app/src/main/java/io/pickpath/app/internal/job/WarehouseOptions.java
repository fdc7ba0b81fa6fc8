package io.pickpath.app.internal.job;

import io.pickpath.PickRouter;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import io.pickpath.formats.internal.text.Messages;
import java.util.List;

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
    Source locations = arguments.find(LOCATIONS).orElse(null);
    NamedWarehouse named =
        READING.read(
            arguments, options -> NamedWarehouse.read(arguments.get(LAYOUT), locations, options));
    return new LoadedWarehouse(named, () -> PickRouter.builder(named.warehouse()), null, null);
  }
}
