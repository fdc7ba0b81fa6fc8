package io.pickpath.formats.internal.table;

import io.pickpath.formats.internal.cells.TableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows by which a table's columns are judged, at a fixed cost however long it is: the first
 * ones, and each later row that brings something new to a column that is not read. That is its
 * first zero, or a new value in a column of few values, such as one cancelled line among a million.
 */
public final class Survey {
  /** A column with no more values than this is taken for a state or a category. */
  static final int FEW_VALUES = 6;

  private final List<TableRow> rows = new ArrayList<>();

  private final Map<Role, Integer> positions;
  private final Set<Integer> unused;

  private final Map<Integer, ColumnValues> columns = new HashMap<>();
  private List<String> headers = List.of();
  private Watch[] watches = new Watch[0];
  private @Nullable TableRow skipped;
  private boolean keepsNext;

  Survey(Map<Role, Integer> positions, Set<Integer> unused) {
    this.positions = positions;
    this.unused = unused;
  }

  /** Once the roles are settled: watches the unused columns, and these. */
  void begin(List<String> headers, Stream<Integer> watched) {
    this.headers = headers;
    watches = Stream.concat(unused.stream(), watched).map(Watch::new).toArray(Watch[]::new);
  }

  void add(TableRow row) {
    boolean isNew = false;
    for (Watch watch : watches) {
      isNew |= watch.isNew(row.cell(watch.position));
    }
    // Its neighbours show whether the new value belongs to one line or to a whole list.
    if (isNew && skipped != null) {
      rows.add(skipped);
    }
    boolean keeps = isNew || keepsNext || rows.size() < DataRows.LOOK_AHEAD;
    if (keeps) {
      columns.clear();
      rows.add(row);
    }
    skipped = keeps ? null : row;
    keepsNext = isNew;
  }

  List<TableRow> rows() {
    return rows;
  }

  public boolean has(Role role) {
    return positions.containsKey(role);
  }

  /** Returns the column of a role, if the table has one. */
  public Optional<ColumnValues> column(Role role) {
    return Optional.ofNullable(positions.get(role)).map(this::column);
  }

  /** Returns the columns that have no role, and that neither the user nor a warning has named. */
  public List<ColumnValues> unused() {
    return unused.stream().map(this::column).toList();
  }

  private ColumnValues column(int position) {
    return columns.computeIfAbsent(position, at -> new ColumnValues(headers.get(at), at, rows));
  }

  /** Whether the column only describes the role's value, as a bin's zone or an item's name does. */
  public boolean describes(ColumnValues column, Role role) {
    return column(role).filter(column::describes).isPresent();
  }

  private static final class Watch {
    final int position;
    private final String[] values = new String[FEW_VALUES + 1];
    private int count;
    private boolean hasZero;

    Watch(int position) {
      this.position = position;
    }

    boolean isNew(String cell) {
      if (count < values.length) {
        for (int i = 0; i < count; i++) {
          if (values[i].equals(cell)) {
            return false;
          }
        }
        values[count++] = cell;
        hasZero |= ColumnValues.isZero(cell);
        return true;
      }
      boolean isFirstZero = !hasZero && ColumnValues.isZero(cell);
      hasZero |= isFirstZero;
      return isFirstZero;
    }
  }
}
