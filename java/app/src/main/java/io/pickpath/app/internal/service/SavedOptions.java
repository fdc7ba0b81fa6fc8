package io.pickpath.app.internal.service;

import static io.pickpath.formats.internal.text.Messages.quoteAll;

import io.pickpath.InvalidInputException;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.Option;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.Messages;
import java.util.List;

/** Lets a command take its options from a warehouse of the service's configuration. */
public final class SavedOptions {
  public static final Option<Source> CONFIG =
      Option.input(
          "config",
          "Take the warehouse and how to read its tables from the plugin's configuration.");
  private static final Option<String> WAREHOUSE =
      Option.text("warehouse", "NAME", "Which warehouse of the configuration, if it has several.");

  public static final List<Option<?>> ALL = List.of(CONFIG, WAREHOUSE);

  private SavedOptions() {}

  /** If the arguments name a configuration, has them fall back on it. */
  public static void apply(Arguments arguments) {
    Audience audience = arguments.audience();
    Source file = arguments.find(CONFIG).orElse(null);
    if (file == null) {
      if (arguments.has(WAREHOUSE)) {
        throw new InvalidInputException(
            audience.spell(WAREHOUSE) + " needs " + audience.spell(CONFIG) + ". Give both.");
      }
      return;
    }
    ConfigurationFile configuration = new ConfigurationFile(file);
    List<String> names = configuration.names();
    if (names.size() != 1 && !arguments.has(WAREHOUSE)) {
      throw Messages.error(
          file,
          names.isEmpty()
              ? "it describes no warehouse. Add one."
              : "name one of " + quoteAll(names) + " with " + audience.spell(WAREHOUSE) + ".");
    }
    String name = arguments.find(WAREHOUSE).orElseGet(() -> names.get(0));
    arguments.fallBackOn(configuration.warehouse(name).arguments());
  }
}
