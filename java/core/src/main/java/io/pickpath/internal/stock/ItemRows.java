package io.pickpath.internal.stock;

import io.pickpath.internal.codes.Locations;
import io.pickpath.internal.names.CodeIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One item of a list: its lines, and its rows as they are now. Here and in the classes that share
 * the rows out, they are counted from the item's first.
 */
final class ItemRows {
  final int item;
  final List<Line> lines = new ArrayList<>();
  final long[] left;

  /** {@link CodeIndex#ABSENT} for a row in an unknown bin, and for one that has nothing to give. */
  final long[] places;

  /** A live view, which is read only while the inventory is locked. */
  final Collection<Draw> reservations;

  private final Inventory inventory;
  private final int first;
  private final Map<@Nullable IntPredicate, int[]> byRestriction = new HashMap<>();

  /** The rows with something left or reserved. */
  private final int[] stocked;

  ItemRows(Inventory inventory, int item, Locations locations) {
    this.inventory = inventory;
    this.item = item;
    first = inventory.firstRow(item);
    left = inventory.left(item);
    reservations = inventory.reservations(item);
    long[] held = withReservations();
    int[] all = new int[held.length];
    Arrays.setAll(all, row -> row);
    stocked = select(all, row -> held[row] > 0);
    places = new long[held.length];
    Arrays.setAll(places, row -> held[row] > 0 ? locations.find(location(row)) : CodeIndex.ABSENT);
  }

  /** The rows that pass a test, in their order. */
  static int[] select(int[] rows, IntPredicate isKept) {
    int[] kept = new int[rows.length];
    int count = 0;
    for (int row : rows) {
      if (isKept.test(row)) {
        kept[count++] = row;
      }
    }
    return count == rows.length ? kept : Arrays.copyOf(kept, count);
  }

  /** What each row would hold if nothing were reserved. */
  long[] withReservations() {
    long[] held = left.clone();
    for (Draw reservation : reservations) {
      reservation.takes.forEach(take -> held[rowOf(take)] += take.quantity());
    }
    return held;
  }

  /** The stocked rows that a line's restriction and bin allow, whether or not a walk gets there. */
  int[] permitted(Line line) {
    IntPredicate permits = row -> line.permits(number(row));
    if (line.namesBin()) {
      return select(select(stocked, row -> inventory.isAt(number(row), line.location())), permits);
    }
    return byRestriction.computeIfAbsent(line.restriction(), first -> select(stocked, permits));
  }

  /** The rows, in known or in unknown bins, that a line whose bins are to be chosen may draw on. */
  int[] candidates(boolean known) {
    boolean[] isPermitted = new boolean[left.length];
    for (Line line : lines) {
      for (int row : line.namesBin() ? new int[0] : permitted(line)) {
        isPermitted[row] = true;
      }
    }
    return select(stocked, row -> isPermitted[row] && isKnown(row) == known);
  }

  boolean isKnown(int row) {
    return places[row] != CodeIndex.ABSENT;
  }

  /** The row's number in the inventory. */
  int number(int row) {
    return first + row;
  }

  int rowOf(Take take) {
    return take.row() - first;
  }

  String location(int row) {
    return inventory.location(number(row));
  }

  double rank(int row) {
    return inventory.rank(number(row));
  }
}
