package io.pickpath.formats.internal.table;

import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Completes the rows of a table that names each list or order only once, on its first row or on a
 * heading above it. In a table that repeats its names, a missing one is a fault and not a ditto.
 */
final class Continuation {
  private static final Set<String> DITTO =
      Set.of("\"", "”", "〃", "''", "-\"-", "-", "ditto", "dito", "dto.", "idem");

  private final int groupAt;
  private final int keyAt;

  /** The columns that no continuing row fills, and so belong to the whole group. */
  private final List<Integer> repeated = new ArrayList<>();

  /** Likewise, but amounts, which count once. */
  private final List<Integer> countedOnce = new ArrayList<>();

  private final boolean hasHeadings;
  private @Nullable TableRow head;

  private Continuation(Collection<TableRow> rows, ColumnMapping mapping, int groupAt, int keyAt) {
    this.groupAt = groupAt;
    this.keyAt = keyAt;
    repeated.add(groupAt);
    mapping.positions.forEach(
        (role, at) -> {
          if (role.isShared() && rows.stream().noneMatch(row -> continues(row) && has(row, at))) {
            (role.type() == Role.Type.AMOUNT ? countedOnce : repeated).add(at);
          }
        });
    // A filter on what only the first row says would otherwise drop the other rows.
    for (RowFilter filter : mapping.filters) {
      if (rows.stream().noneMatch(row -> continues(row) && has(row, filter.position()))) {
        repeated.add(filter.position());
      }
    }
    hasHeadings = rows.stream().allMatch(row -> continues(row) || !has(row, keyAt));
  }

  /** Returns null unless the first rows show that the table is of this kind. */
  static @Nullable Continuation of(
      Collection<TableRow> rows, ColumnMapping mapping, int groupAt, int keyAt) {
    Set<String> names = new HashSet<>();
    String name = null;
    boolean continued = false;
    int lastLine = 0;
    for (TableRow row : rows) {
      if (!isNamed(row, groupAt)) {
        continued |= name != null && has(row, keyAt);
      } else if (!row.isCovered(groupAt)) {
        String own = Names.clean(row.cell(groupAt));
        boolean newPage = own.equals(name) && row.line() > lastLine + 1;
        if (!names.add(own) && !newPage) {
          return null;
        }
        name = own;
      }
      lastLine = row.line();
    }
    return continued ? new Continuation(rows, mapping, groupAt, keyAt) : null;
  }

  private static boolean has(TableRow row, int position) {
    return !Names.isBlank(row.cell(position)) || row.stored(position) != null;
  }

  private boolean continues(TableRow row) {
    return !isNamed(row, groupAt);
  }

  private static boolean isNamed(TableRow row, int position) {
    return has(row, position) && !DITTO.contains(Names.clean(row.cell(position)));
  }

  /** Returns the row with what it leaves to the rows above; null if it is only a heading. */
  @Nullable TableRow complete(TableRow row, @Nullable TableRow next) {
    if (!continues(row)) {
      head = row;
      return hasHeadings && !has(row, keyAt) && next != null && continues(next) ? null : row;
    }
    TableRow first = head;
    if (first == null) {
      return row;
    }
    TableRow complete = row;
    for (int at : repeated) {
      complete = isNamed(row, at) ? complete : complete.with(at, first.cell(at), first.stored(at));
    }
    for (int at : countedOnce) {
      if (!has(row, at) && has(first, at)) {
        // A heading is no line, so the first line below it takes its amount.
        complete =
            hasHeadings
                ? complete.with(at, first.cell(at), first.stored(at))
                : complete.with(at, "0", null);
        first = first.with(at, "0", null);
      }
    }
    head = first;
    return complete;
  }
}
