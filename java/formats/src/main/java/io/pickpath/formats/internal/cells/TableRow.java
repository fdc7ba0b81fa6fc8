package io.pickpath.formats.internal.cells;

import io.pickpath.formats.internal.text.Names;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One row of a file, with its cells as the file's user sees them. */
public final class TableRow {
  private final int line;
  private final String[] cells;
  private final @Nullable Map<Integer, StoredValue> stored;
  private final @Nullable Map<Integer, Integer> merged;
  private final int width;

  /** A row of text, which begins on that line, from 1. */
  public TableRow(int line, String[] cells) {
    this(line, cells, null, null);
  }

  /**
   * A row of a worksheet.
   *
   * @param stored by position, the cells that hold something other than text
   * @param merged for each position that a merged cell covers, the position that has its value
   */
  public TableRow(
      int line,
      String[] cells,
      @Nullable Map<Integer, StoredValue> stored,
      @Nullable Map<Integer, Integer> merged) {
    this.line = line;
    this.cells = cells;
    this.stored = stored;
    this.merged = merged;
    int last = cells.length;
    while (last > 0 && Names.isBlank(cells[last - 1])) {
      last--;
    }
    width = last;
  }

  public int line() {
    return line;
  }

  /** Returns the number of cells, blank ones included. */
  public int size() {
    return cells.length;
  }

  /** Returns the number of cells up to the last one that is not blank. */
  public int width() {
    return width;
  }

  /** Returns the cell untouched; empty if there is none. */
  public String cell(int position) {
    return position >= 0 && position < cells.length ? cells[position] : "";
  }

  /** Returns the cells up to the last one that is not blank, without padding. */
  public List<String> cleanCells() {
    return Arrays.stream(cells, 0, width).map(Names::clean).toList();
  }

  /** Returns the cells that are not blank, without padding. */
  public List<String> filledCells() {
    return cleanCells().stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** Returns what a worksheet holds behind the cell's text; null for plain text. */
  public @Nullable StoredValue stored(int position) {
    return stored == null ? null : stored.get(position);
  }

  /** Returns the cell as a name or code: without padding, or what guards it from a spreadsheet. */
  public String label(int position) {
    StoredValue value = stored(position);
    if (value != null) {
      return value.code();
    }
    String cell = cell(position);
    return isBare(cell) ? cell : unwrap(Names.clean(cell));
  }

  /** Whether the cell is ASCII without padding, quotes or apostrophes, as nearly all codes are. */
  private static boolean isBare(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) <= '\'' || cell.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private static String unwrap(String text) {
    // Exports write ="007" to make a spreadsheet keep the zeros.
    boolean wrapped = text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1;
    return wrapped ? Names.clean(text.substring(2, text.length() - 1)) : Formulas.unguard(text);
  }

  /** Whether the cell only shows the value of another, into which it is merged. */
  public boolean isCovered(int position) {
    return merged != null && merged.containsKey(position);
  }

  /** Returns the position that holds the value which is seen at this one. */
  public int origin(int position) {
    return merged == null ? position : merged.getOrDefault(position, position);
  }

  /** Returns this row with another value in one cell. */
  public TableRow with(int position, String text, @Nullable StoredValue value) {
    String[] texts = Arrays.copyOf(cells, Math.max(cells.length, position + 1));
    Arrays.fill(texts, cells.length, texts.length, "");
    texts[position] = text;
    Map<Integer, StoredValue> values = stored;
    if (value != null || stored(position) != null) {
      values = stored == null ? new HashMap<>() : new HashMap<>(stored);
      values.compute(position, (at, old) -> value);
    }
    return new TableRow(line, texts, values, merged);
  }

  public boolean hasDigit() {
    for (int position = 0; position < width; position++) {
      if (Names.hasDigit(cells[position])) {
        return true;
      }
    }
    return false;
  }

  /** Returns the row as one line of text, for messages. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (int position = 0; position < width; position++) {
      String cell = Names.clean(cells[position]);
      text.append(text.isEmpty() || cell.isEmpty() ? "" : " ").append(cell);
    }
    return text.toString();
  }
}
