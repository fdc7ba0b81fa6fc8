package io.pickpath.app.internal.job;

import io.pickpath.Closure;
import io.pickpath.InvalidInputException;
import io.pickpath.Layout;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.StoreyLayout;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that say where walks start and end, and what is closed to them. */
public final class WalkOptions {
  private static final String STRETCH = "[STOREY:]NAME[:FROM:TO]";
  private static final String EDGE = "[STOREY:]NODE:NODE";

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
  private static final Option<String> CLOSE_LINK =
      Option.text("closeLink", "NAME", "Close a link between storeys, such as a lift.")
          .repeatable();

  public static final List<Option<?>> ALL =
      List.of(START, END, CLOSE_AISLE, CLOSE_CROSS_AISLE, CLOSE_EDGE, CLOSE_LINK);

  private WalkOptions() {}

  /** Returns the settings, and refuses an unknown name once, before it would fail every list. */
  public static ListSettings settings(Arguments arguments, PickRouter router) {
    List<Closure> closures = new ArrayList<>();
    for (Option<String> option : List.of(CLOSE_AISLE, CLOSE_CROSS_AISLE, CLOSE_EDGE)) {
      for (String text : arguments.all(option)) {
        closures.add(closure(option, text, arguments.audience(), router.warehouse().layout()));
      }
    }
    arguments.all(CLOSE_LINK).forEach(name -> closures.add(Closure.link(Names.clean(name))));
    ListSettings settings =
        new ListSettings(
            router.warehouse(),
            terminal(arguments, START, router),
            terminal(arguments, END, router),
            closures);
    if (!closures.isEmpty()) {
      PickList.Builder nowhere = PickList.builder().startAnywhere().endAnywhere();
      closures.forEach(nowhere::close);
      router.distances(nowhere.build());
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

  /** The number of names tells whether the first is a storey's. */
  private static Closure closure(
      Option<String> option, String text, Audience audience, Layout layout) {
    List<String> names =
        Arrays.stream(text.split("(?<!\\\\):", -1))
            .map(name -> Names.clean(name.replace("\\:", ":")))
            .toList();
    boolean isEdge = option.equals(CLOSE_EDGE);
    boolean hasStorey = layout instanceof StoreyLayout && names.size() % 2 == (isEdge ? 1 : 0);
    List<String> own = names.subList(hasStorey ? 1 : 0, names.size());
    if (isEdge ? own.size() != 2 : own.size() != 1 && own.size() != 3) {
      String form =
          layout instanceof StoreyLayout ? option.label() : option.label().replace("[STOREY:]", "");
      throw new InvalidInputException(
          (audience.spell(option) + " " + Messages.quote(text))
              + (" is not " + form + ". Write a colon within a name as \\:."));
    }
    String name = own.get(0);
    Closure closure;
    if (isEdge) {
      closure = Closure.edge(name, own.get(1));
    } else if (option.equals(CLOSE_AISLE)) {
      closure = own.size() == 1 ? Closure.aisle(name) : Closure.aisle(name, own.get(1), own.get(2));
    } else {
      closure =
          own.size() == 1
              ? Closure.crossAisle(name)
              : Closure.crossAisle(name, own.get(1), own.get(2));
    }
    return hasStorey ? closure.onStorey(names.get(0)) : closure;
  }
}
