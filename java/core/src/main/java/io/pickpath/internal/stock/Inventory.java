package io.pickpath.internal.stock;

import io.pickpath.internal.names.CodeIndex;
import io.pickpath.internal.names.Codes;
import io.pickpath.internal.names.NearMatches;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a stock, and what is left of each. An item's rows are numbered together, by rank and
 * then by bin, so a list touches nothing but its own items. Only the quantities and the
 * reservations change, and those are not thread-safe.
 */
public final class Inventory {
  public static final int UNKNOWN_ITEM = (int) CodeIndex.ABSENT;

  /** What never changes, and all copies share. Item i has the rows from firstRow[i] on. */
  @SuppressWarnings("ArrayRecordComponent")
  record Rows(
      CodeIndex items,
      boolean ignoresCase,
      int[] firstRow,
      String[] locations,
      double[] ranks,
      @Nullable Object[] references) {}

  private final Rows rows;
  private final long[] left;

  /** By item. */
  private final Map<Integer, Set<Draw>> reservations = new HashMap<>();

  Inventory(Rows rows, long[] left) {
    this.rows = rows;
    this.left = left;
  }

  /** With what is left now; what is reserved here is simply gone there. */
  public Inventory copy() {
    return new Inventory(rows, left.clone());
  }

  /** Whether the two are copies of each other, so that a number means the same row in both. */
  @SuppressWarnings("ReferenceEquality")
  public boolean hasRowsOf(Inventory other) {
    return rows == other.rows;
  }

  /** The item's number: that of the exact name, else of the only one in another letter case. */
  public int find(String item) {
    String name = Codes.strip(item);
    return (int) (rows.ignoresCase ? rows.items.find(name) : rows.items.findExactly(name));
  }

  /** What is left of an item in all bins. */
  public long quantity(int item) {
    long sum = 0;
    for (int row = firstRow(item); row < endOfRows(item); row++) {
      sum = Quantities.sum(sum, left[row]);
    }
    return sum;
  }

  public long quantity(int item, String location) {
    long sum = 0;
    for (int row = firstRow(item); row < endOfRows(item); row++) {
      sum = isAt(row, location) ? Quantities.sum(sum, left[row]) : sum;
    }
    return sum;
  }

  /** Whether a plan's rows still hold enough, and the reservations that it moves are unchanged. */
  public boolean canTake(PickPlan plan) {
    Map<Integer, Long> needed = new HashMap<>();
    for (Draw.Move move : plan.moves()) {
      Draw reservation = move.reservation();
      if (!reservations(reservation.item).contains(reservation)
          || !reservation.takes.equals(move.from())) {
        return false;
      }
      move.from().forEach(take -> needed.merge(take.row(), -take.quantity(), Long::sum));
      move.to().forEach(take -> needed.merge(take.row(), take.quantity(), Long::sum));
    }
    for (Draw draw : plan.draws()) {
      draw.takes.forEach(take -> needed.merge(take.row(), take.quantity(), Long::sum));
    }
    return needed.entrySet().stream().allMatch(row -> row.getValue() <= left[row.getKey()]);
  }

  /** Moves the reservations that are in a plan's way. */
  public void makeRoom(PickPlan plan) {
    for (Draw.Move move : plan.moves()) {
      change(move.reservation(), 1);
      move.reservation().takes = move.to();
      change(move.reservation(), -1);
    }
  }

  /**
   * Takes what a plan draws.
   *
   * @param asReservation whether a later list that would be short may move it to other rows
   */
  public void take(PickPlan plan, boolean asReservation) {
    for (Draw draw : plan.draws()) {
      change(draw, -1);
      if (asReservation) {
        reservations.computeIfAbsent(draw.item, first -> new LinkedHashSet<>()).add(draw);
      }
    }
  }

  public void putBack(PickPlan plan) {
    for (Draw draw : plan.draws()) {
      change(draw, 1);
      Set<Draw> ofItem = reservations.get(draw.item);
      if (ofItem != null) {
        ofItem.remove(draw);
      }
    }
  }

  private void change(Draw draw, int sign) {
    draw.takes.forEach(take -> left[take.row()] += sign * take.quantity());
  }

  Collection<Draw> reservations(int item) {
    return reservations.getOrDefault(item, Set.of());
  }

  /** The item that differs from this name only by leading zeros or letter case; else empty. */
  String hint(String item) {
    long alike = rows.items.findIgnoringZeros(item);
    return alike < 0 ? "" : NearMatches.question(List.of(rows.items.codes().get((int) alike)));
  }

  int firstRow(int item) {
    return item == UNKNOWN_ITEM ? 0 : rows.firstRow[item];
  }

  int endOfRows(int item) {
    return rows.firstRow[item + 1];
  }

  /** What is left of each of an item's rows. */
  long[] left(int item) {
    return Arrays.copyOfRange(left, firstRow(item), endOfRows(item));
  }

  public String item(int row) {
    int found = Arrays.binarySearch(rows.firstRow, row);
    return rows.items.codes().get(found >= 0 ? found : -found - 2);
  }

  public String location(int row) {
    return rows.locations[row];
  }

  boolean isAt(int row, String location) {
    return Codes.fold(location(row)).equals(Codes.fold(location));
  }

  public double rank(int row) {
    return rows.ranks[row];
  }

  public @Nullable Object reference(int row) {
    return rows.references[row];
  }
}
