package io.pickpath.app.internal.job;

import io.pickpath.Closure;
import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that say where walks start and end, and what is closed to them. */
public final class WalkOptions {
  private static final String STRETCH = "NAME[:FROM:TO]";
  private static final String EDGE = "NODE:NODE";

  static final Option<String> START =
      Option.text(
          "start",
          "LOCATION",
          "A location, several as in 'P1|P2', or 'anywhere', for lists that give no start (default:"
              + " the depot).");
  static final Option<String> END = Option.text("end", "LOCATION", "The same for the end.");
  private static final Option<String> CLOSE_AISLE =
      Option.text("closeAisle", STRETCH, "Close an aisle, or its stretch between two cross aisles.")
          .repeatable();
  private static final Option<String> CLOSE_CROSS_AISLE =
      Option.text(
              "closeCrossAisle", STRETCH, "Close a cross aisle, or its stretch between two aisles.")
          .repeatable();
  private static final Option<String> CLOSE_EDGE =
      Option.text("closeEdge", EDGE, "Close an edge of a graph.").repeatable();

  public static final List<Option<?>> ALL =
      List.of(START, END, CLOSE_AISLE, CLOSE_CROSS_AISLE, CLOSE_EDGE);

  private WalkOptions() {}

  /** Returns the settings, and refuses an unknown name once, before it would fail every list. */
  public static ListSettings settings(Arguments arguments, PickRouter router) {
    List<Closure> closures = new ArrayList<>();
    for (String[] names : names(arguments, CLOSE_AISLE)) {
      closures.add(
          names.length == 1
              ? Closure.aisle(names[0])
              : Closure.aisle(names[0], names[1], names[2]));
    }
    for (String[] names : names(arguments, CLOSE_CROSS_AISLE)) {
      closures.add(
          names.length == 1
              ? Closure.crossAisle(names[0])
              : Closure.crossAisle(names[0], names[1], names[2]));
    }
    for (String[] nodes : names(arguments, CLOSE_EDGE)) {
      closures.add(Closure.edge(nodes[0], nodes[1]));
    }
    ListSettings settings =
        new ListSettings(
            router.warehouse(),
            terminal(arguments, START, router),
            terminal(arguments, END, router),
            closures);
    if (!closures.isEmpty()) {
      router.distances(settings.complete(PickList.builder(), null, null));
    }
    return settings;
  }

  private static @Nullable String terminal(
      Arguments arguments, Option<String> option, PickRouter router) {
    String terminal = arguments.find(option).map(Names::clean).orElse(null);
    if (terminal != null && !terminal.equalsIgnoreCase(ListSettings.ANYWHERE)) {
      try {
        ListSettings.alternatives(terminal, router.warehouse())
            .forEach(router.warehouse()::position);
      } catch (InvalidInputException e) {
        throw new InvalidInputException(
            arguments.audience().spell(option) + ": " + e.getMessage(), e);
      }
    }
    return terminal;
  }

  private static List<String[]> names(Arguments arguments, Option<String> option) {
    List<String[]> closed = new ArrayList<>();
    for (String text : arguments.all(option)) {
      String[] names = text.split("(?<!\\\\):", -1);
      if (option.label().equals(EDGE)
          ? names.length != 2
          : names.length != 1 && names.length != 3) {
        String given = arguments.audience().spell(option) + " " + Messages.quote(text);
        throw new InvalidInputException(
            given + " is not " + option.label() + ". Write a colon within a name as \\:.");
      }
      Arrays.setAll(names, i -> Names.clean(names[i].replace("\\:", ":")));
      closed.add(names);
    }
    return closed;
  }
}
