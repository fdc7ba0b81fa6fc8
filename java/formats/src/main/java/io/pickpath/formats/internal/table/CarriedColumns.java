package io.pickpath.formats.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Keeps the cells of the columns that a reader does not consume, untouched, for the output. Rows
 * are packed into shared strings: a million of them cost little more than their text.
 */
public final class CarriedColumns {
  private static final int PAGE_CHARS = 1 << 16;

  /** Ends each cell. No reader lets it into a value. */
  private static final char SEPARATOR = '\0';

  private final List<String> headers;
  private final int[] positions;
  private final boolean[] shown;
  private final List<String> pages = new ArrayList<>();
  private final StringBuilder openPage = new StringBuilder();
  private final IntList pageOfRow = new IntList();
  private final IntList startOfRow = new IntList();

  /** Carries every column of the table but the {@code consumed} ones. */
  public CarriedColumns(TableReader table, List<Column> consumed) {
    headers = table.headers();
    List<Integer> carried = new ArrayList<>();
    for (int position = 0; position < headers.size(); position++) {
      carried.add(position);
    }
    for (Column column : consumed) {
      carried.remove(Integer.valueOf(table.position(column)));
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
    if (openPage.length() >= PAGE_CHARS) {
      pages.add(openPage.toString());
      openPage.setLength(0);
    }
    pageOfRow.add(pages.size());
    startOfRow.add(openPage.length());
    for (int i = 0; i < positions.length; i++) {
      String cell = table.carriedCell(positions[i]);
      shown[i] = shown[i] || !cell.isBlank();
      openPage.append(cell).append(SEPARATOR);
    }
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

  /** Returns a row's cells in the order of {@link #names}. */
  public List<String> values(int row) {
    if (positions.length == 0) {
      return List.of();
    }
    int pageIndex = pageOfRow.get(row);
    CharSequence page = pageIndex < pages.size() ? pages.get(pageIndex) : openPage;
    List<String> values = new ArrayList<>(positions.length);
    int start = startOfRow.get(row);
    for (boolean isShown : shown) {
      int end = start;
      while (page.charAt(end) != SEPARATOR) {
        end++;
      }
      if (isShown) {
        values.add(page.subSequence(start, end).toString());
      }
      start = end + 1;
    }
    return values;
  }
}
