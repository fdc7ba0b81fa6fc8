package io.pickpath.formats.internal.workbook;

import io.pickpath.formats.internal.cells.StoredValue;
import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Names;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes rows of a sheet's cells, top down. A merged cell gives its value to each row that it spans,
 * in its first column; the columns to the right of that refer to it.
 */
final class RowAssembler {
  static final int MAX_COLUMNS = 16_384;

  private record Span(int firstLine, int lastLine, int lastPosition, SheetCell cell) {}

  /** By first position. */
  private final TreeMap<Integer, Span> spans = new TreeMap<>();

  private final TreeMap<Integer, SheetCell> cells = new TreeMap<>();
  private int line;

  void begin(int line) {
    this.line = line;
    cells.clear();
    spans.values().removeIf(span -> span.lastLine < line);
  }

  void put(int position, SheetCell cell) {
    if (!cell.isEmpty()) {
      cells.put(position, cell);
    }
  }

  /** Extends the cell that was put at this position down and to the right. */
  void merge(int position, int lastLine, int lastPosition) {
    SheetCell cell = cells.get(position);
    if (lastLine > line || lastPosition > position) {
      int last = Math.min(lastPosition, MAX_COLUMNS - 1);
      spans.put(position, new Span(line, lastLine, last, cell == null ? SheetCell.EMPTY : cell));
    }
  }

  /** Returns the first position from this one on that no merged cell covers. */
  int nextFree(int position) {
    int free = position;
    for (Map.Entry<Integer, Span> span;
        (span = spans.floorEntry(free)) != null && span.getValue().lastPosition >= free; ) {
      free = span.getValue().lastPosition + 1;
    }
    return free;
  }

  /** Returns the row, or null if it shows nothing but what is merged in from above. */
  @Nullable TableRow finish() {
    spans.forEach(
        (position, span) ->
            cells.subMap(position, span.firstLine < line, span.lastPosition, true).clear());
    if (cells.values().stream().allMatch(c -> c.stored() == null && Names.isBlank(c.text()))) {
      return null;
    }
    Map<Integer, Integer> merged = spans.isEmpty() ? null : fillSpans();
    String[] texts = new String[cells.lastKey() + 1];
    Arrays.fill(texts, "");
    Map<Integer, StoredValue> stored = new HashMap<>();
    cells.forEach(
        (position, cell) -> {
          texts[position] = cell.text();
          if (cell.stored() != null) {
            stored.put(position, cell.stored());
          }
        });
    return new TableRow(line, texts, stored, merged);
  }

  private Map<Integer, Integer> fillSpans() {
    Map<Integer, Integer> merged = new HashMap<>();
    // A banner across the table is one remark, and not a value of each column.
    boolean isBanner =
        cells.size() == 1 && spans.values().stream().allMatch(s -> s.firstLine == line);
    spans.forEach(
        (position, span) -> {
          if (span.firstLine < line) {
            put(position, span.cell);
            merged.put(position, position);
          }
          for (int covered = position + 1; covered <= span.lastPosition && !isBanner; covered++) {
            merged.put(covered, position);
          }
        });
    return merged;
  }
}
