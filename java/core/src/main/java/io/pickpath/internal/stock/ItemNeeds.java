package io.pickpath.internal.stock;

import io.pickpath.internal.stock.RowFlow.Claim;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/**
 * Applies to the lines of one item the rules that come before distance, each by a {@link RowFlow}.
 *
 * <ol>
 *   <li>Each line gets as much as the lines before it leave room for: first those that name their
 *       bin, then by phase and as given.
 *   <li>Each group of lines takes the lowest ranks that still let all others be served: first those
 *       that name their bin, then by phase, and there the group with the fewest rows first.
 * </ol>
 *
 * <p>What is left to choose is which rows of one rank give a group its {@link Need}.
 */
final class ItemNeeds {
  /** The lines of one phase that may draw on the same rows; or one line that names its bin. */
  static final class Group {
    final List<Line> lines = new ArrayList<>();
    final List<Need> needs = new ArrayList<>();
    final int[] rows;

    private Group(int[] rows) {
      this.rows = rows;
    }

    int phase() {
      return lines.get(0).phase();
    }

    boolean namesBin() {
      return lines.get(0).namesBin();
    }
  }

  /** A quantity that a group takes from some rows of one rank. */
  static final class Need {
    final Group group;
    final long quantity;
    final int[] rows;

    private Need(Group group, long quantity, int[] rows) {
      this.group = group;
      this.quantity = quantity;
      this.rows = rows;
    }
  }

  private static final Comparator<Line> FIRST_SERVED =
      Comparator.comparing((Line line) -> !line.namesBin()).thenComparingInt(Line::phase);

  final ItemRows rows;
  final List<Group> groups = new ArrayList<>();
  final List<Need> needs = new ArrayList<>();

  /** What each row holds for this list. */
  final long[] quantities;

  /** The reservations that make room for this list. */
  final List<Draw.Move> moves = new ArrayList<>();

  /** Each line with its group, in the order in which they are served. */
  private final List<Map.Entry<Line, Group>> queue = new ArrayList<>();

  private final Map<Integer, Long> served = new HashMap<>();

  ItemNeeds(ItemRows rows, LongPredicate canVisit) {
    this.rows = rows;
    formGroups(canVisit);
    quantities = rows.left.clone();
    RowFlow flow = new RowFlow(quantities);
    Map<Group, Claim> claims = serve(flow);
    if (!rows.reservations.isEmpty() && isShortBesideFreeRows(flow)) {
      moveReservations();
      flow = new RowFlow(quantities);
      claims = serve(flow);
    }
    groups.sort(
        Comparator.comparing((Group group) -> group.lines.get(0), FIRST_SERVED)
            .thenComparingInt(group -> group.namesBin() ? 0 : group.rows.length));
    for (Group group : groups) {
      flow.release(Objects.requireNonNull(claims.get(group)));
      drawByRank(group, flow);
      needs.addAll(group.needs);
    }
  }

  long served(Line line) {
    return served.getOrDefault(line.index(), 0L);
  }

  boolean isShort() {
    for (Line line : rows.lines) {
      if (served(line) < line.quantity()) {
        return true;
      }
    }
    return false;
  }

  private void formGroups(LongPredicate canVisit) {
    Map<List<Object>, Group> known = new HashMap<>();
    long wanted = 0;
    List<Line> lines = new ArrayList<>(rows.lines);
    lines.sort(FIRST_SERVED);
    for (Line line : lines) {
      wanted += line.namesBin() ? 0 : line.quantity();
      Quantities.wantedInAll(wanted, Objects.requireNonNull(line.item()));
      int[] usable =
          ItemRows.select(
              rows.permitted(line), row -> line.namesBin() || canVisit.test(rows.places[row]));
      List<Object> key =
          List.of(line.phase(), IntBuffer.wrap(usable), line.namesBin() ? line.index() : -1);
      Group group = known.computeIfAbsent(key, first -> new Group(usable));
      if (group.lines.isEmpty()) {
        groups.add(group);
      }
      group.lines.add(line);
      queue.add(Map.entry(line, group));
    }
  }

  private Map<Group, Claim> serve(RowFlow flow) {
    Map<Group, Claim> claims = new HashMap<>();
    for (Map.Entry<Line, Group> next : queue) {
      Claim claim = claims.computeIfAbsent(next.getValue(), group -> new Claim(group.rows));
      served.put(next.getKey().index(), flow.draw(claim, next.getKey().quantity()));
    }
    return claims;
  }

  private boolean isShortBesideFreeRows(RowFlow flow) {
    return isShort() && IntStream.range(0, quantities.length).anyMatch(row -> flow.free(row) > 0);
  }

  /** Serves the lines with the reservations in the flow, where they keep their quantities. */
  private void moveReservations() {
    RowFlow flow = new RowFlow(rows.withReservations());
    Map<Draw, Claim> claims = new LinkedHashMap<>();
    for (Draw reservation : rows.reservations) {
      Claim claim = new Claim(reservation.permitted);
      reservation.takes.forEach(take -> flow.add(claim, rows.rowOf(take), take.quantity()));
      claims.put(reservation, claim);
    }
    serve(flow).values().forEach(flow::release);
    Arrays.setAll(quantities, flow::free);
    claims.forEach(
        (reservation, claim) -> {
          List<Take> now =
              Arrays.stream(claim.rows)
                  .filter(row -> flow.drawn(claim, row) > 0)
                  .mapToObj(row -> new Take(rows.number(row), flow.drawn(claim, row)))
                  .toList();
          if (!now.equals(reservation.takes)) {
            moves.add(new Draw.Move(reservation, reservation.takes, now));
          }
        });
  }

  private void drawByRank(Group group, RowFlow flow) {
    int[] stocked = ItemRows.select(group.rows, row -> quantities[row] > 0);
    long open = 0;
    for (Line line : group.lines) {
      open += served(line);
    }
    for (int from = 0, to = 0; open > 0; from = to) {
      do {
        to++;
      } while (to < stocked.length && rows.rank(stocked[to]) == rows.rank(stocked[from]));
      int[] ofOneRank = Arrays.copyOfRange(stocked, from, to);
      long drawn = flow.draw(new Claim(ofOneRank), open);
      if (drawn > 0) {
        group.needs.add(new Need(group, drawn, ofOneRank));
      }
      open -= drawn;
    }
  }

  /** Lower if the list takes the item from earlier ranks. */
  double lateness() {
    double[] ranks =
        IntStream.range(0, quantities.length).mapToDouble(rows::rank).distinct().toArray();
    return needs.stream()
        .mapToDouble(
            need -> (double) need.quantity * Arrays.binarySearch(ranks, rows.rank(need.rows[0])))
        .sum();
  }
}
