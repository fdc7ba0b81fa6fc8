package io.pickpath.formats.internal.table;

import io.pickpath.formats.internal.cells.Damage;
import io.pickpath.formats.internal.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Keeps the cells of the columns that a reader does not consume, untouched, for the output. Rows
 * are packed into shared strings: a million of them cost little more than their text.
 */
public final class CarriedColumns {
  /** Ends each cell. No reader lets it into a value. */
  private static final char SEPARATOR = '\0';

  private final List<String> headers;
  private final int[] positions;
  private final boolean[] shown;
  private final TextList rows = new TextList();

  /** Applied on reading, since most cells are never read. */
  private final UnaryOperator<String> carrying;

  /** Carries every column of the table but the {@code consumed} ones. */
  public CarriedColumns(TableReader table, List<Role> consumed) {
    headers = table.headers();
    carrying = table.carrying();
    List<Integer> carried = new ArrayList<>();
    for (int position = 0; position < headers.size(); position++) {
      carried.add(position);
    }
    for (Role role : consumed) {
      carried.remove(Integer.valueOf(table.position(role)));
    }
    positions = new int[carried.size()];
    shown = new boolean[carried.size()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = carried.get(i);
      shown[i] = !headers.get(positions[i]).isEmpty();
    }
  }

  /** Keeps the table's current row. Rows are numbered from 0 in the order added. */
  public void add(TableReader table) {
    if (positions.length == 0) {
      return;
    }

    for (int i = 0; i < positions.length; i++) {
      String cell = table.rawCell(positions[i]);
      shown[i] = shown[i] || !carrying.apply(cell).isBlank();
      rows.open().append(cell).append(SEPARATOR);
    }
    rows.end();
  }

  /**
   * Returns the names, each once: a repeat gets " (2)", and a column without a header is named by
   * its position, or left out if it has no values either. Call it after the last {@link #add}.
   */
  public List<String> names() {
    Set<String> given = new HashSet<>(headers);
    Set<String> used = new HashSet<>();
    Map<String, Integer> repeats = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < positions.length; i++) {
      if (shown[i]) {
        String header = headers.get(positions[i]);
        String base = header.isEmpty() ? "column " + (positions[i] + 1) : header;
        String name = base;
        while ((!name.equals(header) && given.contains(name)) || !used.add(name)) {
          name = base + " (" + (repeats.merge(base, 1, Integer::sum) + 1) + ")";
        }
        names.add(name);
      }
    }
    return List.copyOf(names);
  }

  /** Returns a row's cell at a position of the table that is carried, without padding. */
  public String value(int row, int position) {
    String text = rows.get(row);
    int start = 0;
    for (int i = 0; positions[i] != position; i++) {
      start = text.indexOf(SEPARATOR, start) + 1;
    }
    String value =
        Names.clean(carrying.apply(text.substring(start, text.indexOf(SEPARATOR, start))));
    return Damage.isNull(value) ? "" : value;
  }

  /** Returns a row's cells in the order of {@link #names}. */
  public List<String> values(int row) {
    if (positions.length == 0) {
      return List.of();
    }
    String text = rows.get(row);
    List<String> values = new ArrayList<>(positions.length);
    int start = 0;
    for (boolean isShown : shown) {
      int end = text.indexOf(SEPARATOR, start);
      if (isShown) {
        values.add(carrying.apply(text.substring(start, end)));
      }
      start = end + 1;
    }
    return values;
  }
}
