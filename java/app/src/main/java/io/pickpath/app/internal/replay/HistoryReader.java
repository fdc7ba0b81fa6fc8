package io.pickpath.app.internal.replay;

import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.Stock;
import io.pickpath.StockRow;
import io.pickpath.UnknownLocationException;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.Option;
import io.pickpath.app.internal.job.SearchOptions;
import io.pickpath.app.internal.job.StockOptions;
import io.pickpath.app.internal.job.UnknownCodes;
import io.pickpath.batch.Order;
import io.pickpath.batch.OrderPool;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.batch.OrderLines;
import io.pickpath.formats.internal.cells.MomentParser.Sort;
import io.pickpath.formats.internal.text.Messages;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link History} of an order file. An order that cannot be picked on every floor is left
 * out of all scenarios, with a message, so that they all do the same work.
 */
final class HistoryReader {
  static final Option<String> HOURS =
      Option.of(
              "hours",
              Option.Type.TEXT,
              "HOURS",
              "When pickers work, as in 'mon-fri 08:00-12:00,12:30-17:00' (default: always);"
                  + " repeatable.",
              WorkingHours::checked)
          .repeatable();
  static final Option<Duration> LEAD_TIME =
      Option.duration(
          "leadTime",
          "The working time from release to due, for orders that lack one of them (default 4h).");

  private static final int MOST_NAMED = 20;

  private final Arguments arguments;
  private final Source file;
  private final OrderLines table;
  private final List<ReplayFloor> floors;
  private final @Nullable Stock stock;
  private final List<OrderPool> trials;
  private final List<String> leftOut = new ArrayList<>();
  private final UnknownCodes unknown = new UnknownCodes();
  private final Map<List<Object>, String> nearestBins = new HashMap<>();

  HistoryReader(
      Arguments arguments,
      Source file,
      OrderLines table,
      List<ReplayFloor> floors,
      @Nullable Stock stock) {
    this.arguments = arguments;
    this.file = file;
    this.table = table;
    this.floors = floors;
    this.stock = stock;
    trials = floors.stream().map(floor -> floor.batcher().newPool()).toList();
  }

  static double leadSeconds(Arguments arguments) {
    return (double) arguments.find(LEAD_TIME).orElse(Duration.ofHours(4)).toMillis() / 1000;
  }

  History read() {
    WorkingHours hours = new WorkingHours(arguments.all(HOURS));
    boolean hasClock = table.orders().stream().anyMatch(order -> History.dateOf(order).isPresent());
    if (arguments.has(HOURS) && table.timeSort().orElse(Sort.NUMBER) == Sort.NUMBER) {
      throw Messages.error(
          file,
          "it has no dates or times, so "
              + arguments.audience().spell(HOURS)
              + " cannot apply. Give a column 'release'.");
    }
    if (table.timeSort().orElse(Sort.DATE) == Sort.NUMBER) {
      arguments
          .audience()
          .warn(
              file
                  + ": its times are plain numbers, which are taken as seconds. If they are a"
                  + " spreadsheet's days, format the cells as dates and times, and save it again.");
    }
    table
        .faults()
        .forEach(
            (order, fault) ->
                leaveOut(
                    order, fault.line().orElse(table.lineNumber(order, 0)), fault.description()));

    double lead = leadSeconds(arguments);
    List<PastOrder> orders = new ArrayList<>();
    double origin = Double.POSITIVE_INFINITY;
    int assumed = 0;
    // An order with neither time came with the one before it.
    double release =
        hours.working(
            table.orders().stream()
                .flatMapToDouble(order -> History.dateOf(order).stream())
                .findFirst()
                .orElse(0));
    for (Order order : table.orders()) {
      List<String> locations = screened(order);
      if (locations == null) {
        continue;
      }
      double due = hours.working(order.due().orElse(Double.POSITIVE_INFINITY));
      if (History.dateOf(order).isPresent()) {
        release =
            order.release().isPresent() ? hours.working(order.release().getAsDouble()) : due - lead;
      }
      boolean hasBoth = order.release().isPresent() && order.due().isPresent();
      assumed += hasClock && !hasBoth ? 1 : 0;
      origin = Math.min(origin, order.release().orElse(hours.beginning(release)));
      orders.add(
          new PastOrder(
              order,
              locations,
              release,
              hasClock && order.due().isEmpty() ? release + lead : due,
              hasBoth || (hasClock && arguments.has(LEAD_TIME))));
    }
    tellOfThoseLeftOut(orders.isEmpty());
    orders.sort(Comparator.comparingDouble(order -> order.release));
    return new History(table, orders, leftOut, hours, hasClock, origin, assumed);
  }

  /** Returns the order's bins; null if it is left out. */
  private @Nullable List<String> screened(Order order) {
    String where = "";
    try {
      List<String> locations =
          order.locations().contains("") && table.hasItems() ? withBins(order) : order.locations();
      for (int line = 0; line < locations.size(); line++) {
        if (!floors.get(0).site().warehouse().contains(locations.get(line))) {
          unknown.add(locations.get(line), table.lineNumber(order, line));
        }
      }
      for (int at = 0; at < floors.size(); at++) {
        where = floors.size() > 1 ? "on " + floors.get(at).name() + ", " : "";
        trials.get(at).add(table.atLocations(order, locations, floors.get(at).terminals()).build());
        trials.get(at).cancel(order.id());
      }
      return locations;
    } catch (InvalidInputException e) {
      String reason =
          e instanceof UnknownLocationException lack
              ? ("unknown location " + Messages.quoteAll(lack.codes()) + "; correct it, or use ")
                  + arguments.audience().spell(SearchOptions.KEEP_UNKNOWN)
              : e.getMessage();
      leaveOut(order, table.lineNumber(order, 0), where + reason + ".");
      return null;
    }
  }

  /** A line that names no bin is given the item's nearest, which does not flatter the levers. */
  private List<String> withBins(Order order) {
    List<String> locations = new ArrayList<>(order.locations());
    for (int line = 0; line < locations.size(); line++) {
      String item = table.item(order, line);
      if (locations.get(line).isEmpty() && !item.isEmpty()) {
        Optional<? extends Predicate<StockRow>> restriction = table.restriction(order, line);
        double quantity = table.quantity(order, line);
        locations.set(
            line,
            nearestBins.computeIfAbsent(
                List.of(item, quantity, restriction),
                key -> nearestBin(item, quantity, restriction)));
      }
    }
    return locations;
  }

  private String nearestBin(
      String item, double quantity, Optional<? extends Predicate<StockRow>> restriction) {
    if (stock == null || stock.quantity(item) == 0) {
      throw new InvalidInputException(
          ("no location is known for " + Messages.quote(item) + "; give one on its line, or in ")
              + arguments.audience().spell(StockOptions.STOCK));
    }
    PickList.Builder list =
        PickList.builder().addItem(item, Math.min(quantity, stock.quantity(item)));
    restriction.ifPresent(list::onlyFrom);
    return floors.get(0).binRouter().preview(list.build(), stock).stops().get(0).location();
  }

  private void leaveOut(Order order, long line, String reason) {
    leftOut.add(order.id());
    if (leftOut.size() <= MOST_NAMED) {
      arguments
          .audience()
          .error(
              Messages.at(
                  file, line, "order " + Messages.quote(order.id()) + " is left out: " + reason));
    }
  }

  private void tellOfThoseLeftOut(boolean isAll) {
    Audience audience = arguments.audience();
    if (leftOut.size() > MOST_NAMED) {
      audience.error(
          file
              + ": "
              + Messages.count(leftOut.size() - MOST_NAMED, "more order")
              + " left out; the JSON lists all.");
    }
    unknown
        .messages(file, floors.get(0).site().warehouse())
        .forEach(arguments.isSet(SearchOptions.KEEP_UNKNOWN) ? audience::warn : audience::error);
    if (isAll) {
      throw Messages.error(file, "no order can be replayed. Give at least one that can be picked.");
    }
  }
}
