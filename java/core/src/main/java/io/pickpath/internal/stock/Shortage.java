package io.pickpath.internal.stock;

import static io.pickpath.internal.stock.ItemRows.select;

import io.pickpath.internal.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What some like lines of one item go without, and why.
 *
 * @param missing by the index of the line
 * @param blockedBy the indexes of the closures behind which there is enough; else empty
 * @param phrase such as "2 of 'A' (5 wanted, 3 left)"
 */
public record Shortage(Map<Integer, Long> missing, List<Integer> blockedBy, String phrase) {
  static Shortage ofUnknownItem(Line line, String hint) {
    String why = "the stock has no such item" + (hint.isEmpty() ? "" : "; ") + hint;
    return of(line, Map.of(line.index(), line.quantity()), List.of(), why);
  }

  /** One for each restriction whose lines are short, and for each short line that names its bin. */
  static List<Shortage> of(ItemNeeds item, Reach reach, Reach.Part part) {
    Map<Object, List<Line>> alike = new LinkedHashMap<>();
    for (Line line : item.rows.lines) {
      Object key = line.namesBin() ? line.index() : Optional.ofNullable(line.restriction());
      alike.computeIfAbsent(key, first -> new ArrayList<>()).add(line);
    }
    return alike.values().stream()
        .filter(lines -> lines.stream().anyMatch(line -> item.served(line) < line.quantity()))
        .map(lines -> explain(lines, item, reach, part))
        .toList();
  }

  private static Shortage explain(List<Line> lines, ItemNeeds item, Reach reach, Reach.Part part) {
    Line line = lines.get(0);
    Map<Integer, Long> missing = new TreeMap<>();
    lines.forEach(each -> missing.put(each.index(), each.quantity() - item.served(each)));
    missing.values().removeIf(gap -> gap == 0);
    long wanted = lines.stream().mapToLong(Line::quantity).sum();
    long served = lines.stream().mapToLong(item::served).sum();
    StringBuilder why = new StringBuilder(Quantities.format(wanted) + " wanted, ");
    why.append(Quantities.format(served)).append(" left");
    if (line.namesBin()) {
      why.append(" in ").append(Limits.quote(line.location()));
      why.append(line.restriction() == null ? "" : " that the line may take");
      return of(line, missing, List.of(), why.toString());
    }

    ItemRows rows = item.rows;
    int[] permitted = rows.permitted(line);
    int[] cutOff = select(permitted, row -> rows.isKnown(row) && !part.contains(rows.places[row]));
    long[] places = Arrays.stream(cutOff).mapToLong(row -> rows.places[row]).toArray();
    List<Integer> closures = places.length == 0 ? List.of() : reach.closuresBefore(places, part);
    Set<Long> freed =
        closures.isEmpty()
            ? Set.of()
            : Arrays.stream(reach.visitableWithout(closures, places, part))
                .boxed()
                .collect(Collectors.toSet());
    int[] blocked = select(cutOff, row -> freed.contains(rows.places[row]));
    String behind =
        closures.stream()
            .map(closure -> reach.closure(closure).toString())
            .collect(Collectors.joining(" and the ", "behind the ", ""));
    mention(why, item, blocked, row -> behind);
    mention(
        why,
        item,
        select(cutOff, row -> !freed.contains(rows.places[row])),
        row -> "in bins that no walk reaches, such as " + Limits.quote(rows.location(row)));
    mention(
        why,
        item,
        select(permitted, row -> !rows.isKnown(row)),
        row -> "in unknown bins, such as " + Limits.quote(rows.location(row)));
    int[] all = IntStream.range(0, rows.places.length).toArray();
    mention(
        why,
        item,
        select(all, row -> Arrays.binarySearch(permitted, row) < 0),
        row -> "in rows that the line may not take");
    boolean isBlocked = total(item, blocked) >= wanted - served;
    return of(line, missing, isBlocked ? closures : List.of(), why.toString());
  }

  private static void mention(
      StringBuilder why, ItemNeeds item, int[] rows, IntFunction<String> where) {
    int[] stocked = select(rows, row -> item.quantities[row] > 0);
    if (stocked.length > 0) {
      why.append(", and ").append(Quantities.format(total(item, stocked)));
      why.append(' ').append(where.apply(stocked[0]));
    }
  }

  private static long total(ItemNeeds item, int[] rows) {
    return Arrays.stream(rows).mapToLong(row -> item.quantities[row]).reduce(0, Quantities::sum);
  }

  private static Shortage of(
      Line line, Map<Integer, Long> missing, List<Integer> blockedBy, String why) {
    long sum = missing.values().stream().reduce(0L, Long::sum);
    String item = Limits.quote(Objects.requireNonNull(line.item()));
    return new Shortage(
        missing, blockedBy, Quantities.format(sum) + " of " + item + " (" + why + ")");
  }
}
