package io.pickpath.cli;

import io.pickpath.Closure;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.internal.routes.ListSettings;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where walks start and end, and what is closed to them. */
final class WalkOptions {
  private static final String STRETCH = "NAME[:FROM:TO]";
  private static final String EDGE = "NODE:NODE";

  @Option(
      names = "--start",
      paramLabel = "LOCATION",
      description = "A location or 'anywhere', for lists that give no start (default: the depot).")
  private @Nullable String start;

  @Option(names = "--end", paramLabel = "LOCATION", description = "The same for the end.")
  private @Nullable String end;

  @Option(
      names = "--close-aisle",
      paramLabel = STRETCH,
      description = "Close an aisle, or its stretch between two cross aisles.")
  private List<String> aisles = new ArrayList<>();

  @Option(
      names = "--close-cross-aisle",
      paramLabel = STRETCH,
      description = "Close a cross aisle, or its stretch between two aisles.")
  private List<String> crossAisles = new ArrayList<>();

  @Option(names = "--close-edge", paramLabel = EDGE, description = "Close an edge of a graph.")
  private List<String> edges = new ArrayList<>();

  ListSettings settings() {
    List<Closure> closures = new ArrayList<>();
    for (String text : aisles) {
      String[] names = names(text, "--close-aisle", STRETCH);
      closures.add(
          names.length == 1
              ? Closure.aisle(names[0])
              : Closure.aisle(names[0], names[1], names[2]));
    }
    for (String text : crossAisles) {
      String[] names = names(text, "--close-cross-aisle", STRETCH);
      closures.add(
          names.length == 1
              ? Closure.crossAisle(names[0])
              : Closure.crossAisle(names[0], names[1], names[2]));
    }
    for (String text : edges) {
      String[] nodes = names(text, "--close-edge", EDGE);
      closures.add(Closure.edge(nodes[0], nodes[1]));
    }
    return new ListSettings(
        start == null ? null : Names.clean(start), end == null ? null : Names.clean(end), closures);
  }

  private static String[] names(String text, String flag, String form) {
    String[] names = text.split("(?<!\\\\):", -1);
    if (form.equals(EDGE) ? names.length != 2 : names.length != 1 && names.length != 3) {
      throw new InvalidInputException(
          flag
              + " "
              + Messages.quote(text)
              + " is not "
              + form
              + ". Write a colon within a name as \\:.");
    }
    for (int i = 0; i < names.length; i++) {
      names[i] = Names.clean(names[i].replace("\\:", ":"));
    }
    return names;
  }
}
