package io.pickpath.app.internal.job;

import io.pickpath.Closure;
import io.pickpath.PickList;
import io.pickpath.Warehouse;
import io.pickpath.batch.Order;
import io.pickpath.formats.NamedList;
import io.pickpath.formats.internal.batch.OrderLines;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What holds for every list of a file.
 *
 * @param start a location, several with "|" between them, or "anywhere", for the lists whose lines
 *     give none
 * @param end likewise
 */
public record ListSettings(
    Warehouse warehouse, @Nullable String start, @Nullable String end, List<Closure> closures) {
  public static final String ANYWHERE = "anywhere";

  public PickList request(NamedList list) {
    return complete(list.toBuilder(), list.start().orElse(start), list.end().orElse(end));
  }

  /** Returns the list of a cart with this order, whose own start and end come first. */
  public PickList complete(PickList.Builder builder, OrderLines table, Order order) {
    String from = table.start(order);
    String to = table.end(order);
    return complete(builder, from.isEmpty() ? start : from, to.isEmpty() ? end : to);
  }

  PickList complete(PickList.Builder builder, @Nullable String from, @Nullable String to) {
    if (ANYWHERE.equalsIgnoreCase(from)) {
      builder.startAnywhere();
    } else if (from != null) {
      builder.startAtAnyOf(alternatives(from, warehouse));
    }
    if (ANYWHERE.equalsIgnoreCase(to)) {
      builder.endAnywhere();
    } else if (to != null) {
      builder.endAtAnyOf(alternatives(to, warehouse));
    }
    for (Closure closure : closures) {
      builder.close(closure);
    }
    return builder.build();
  }

  /** Returns the codes between the bars, unless the whole text is the code of a location. */
  public static List<String> alternatives(String text, Warehouse warehouse) {
    return text.indexOf('|') < 0 || warehouse.contains(text)
        ? List.of(text)
        : Arrays.stream(text.split("\\|", -1)).map(String::strip).toList();
  }
}
