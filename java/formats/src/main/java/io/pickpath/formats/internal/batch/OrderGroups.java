package io.pickpath.formats.internal.batch;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.table.TableReader;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Reads the columns whose values keep orders apart. */
final class OrderGroups {
  /** Between the values of a group. No reader lets it into one. */
  static final String SEPARATOR = "\0";

  private final Source file;
  private final TableReader table;
  private final Map<Integer, OrderValues> byPosition = new LinkedHashMap<>();

  OrderGroups(Source file, TableReader table, List<String> wanted) {
    this.file = file;
    this.table = table;
    List<String> headers = table.headers();
    for (String name : wanted) {
      int position = table.position(Names.clean(name), "to group by");
      byPosition.put(position, new OrderValues(file, headers.get(position)));
    }
  }

  void read(OrderDraft order) {
    byPosition.forEach(
        (at, values) -> values.add(order, Names.clean(table.carriedCell(at)), table.line()));
  }

  /** Gives the orders their groups, once all rows are read. */
  void complete(List<OrderDraft> orders, Consumer<InputProblem> warnings) {
    if (byPosition.isEmpty()) {
      return;
    }
    byPosition.values().forEach(OrderValues::failConflicts);
    byPosition.values().forEach(values -> warnOfLookAlikes(values, warnings));
    for (OrderDraft order : orders) {
      order.builder.group(
          byPosition.values().stream()
              .map(values -> values.of(order.index))
              .collect(Collectors.joining(SEPARATOR)));
    }
  }

  /** They stay apart, since only a sign may tell a freezer from a cold room. */
  private void warnOfLookAlikes(OrderValues values, Consumer<InputProblem> warnings) {
    Map<String, String> byKey = new HashMap<>();
    for (String value : values.distinct()) {
      String other =
          byKey.putIfAbsent(Names.key(Normalizer.normalize(value, Normalizer.Form.NFKC)), value);
      if (other != null) {
        String message =
            (quote(other) + " and " + quote(value) + " are taken as two groups.")
                + " If they are one, write it in one way.";
        warnings.accept(Messages.problem(file, 0, message));
        return;
      }
    }
  }
}
