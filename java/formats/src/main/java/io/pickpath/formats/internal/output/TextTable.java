package io.pickpath.formats.internal.output;

import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Aligned columns for a terminal. Control characters in the cells are spelt out. */
public final class TextTable {
  /** A longer cell pushes its own row out of line instead of widening every row. */
  private static final int WIDEST = 60;

  private final List<List<String>> rows = new ArrayList<>();
  private final BitSet rightAligned = new BitSet();

  public TextTable(List<String> header) {
    rows.add(printable(header));
  }

  /** Aligns the given columns, counted from 0, to the right. */
  public TextTable alignRight(int... columns) {
    for (int column : columns) {
      rightAligned.set(column);
    }
    return this;
  }

  public TextTable row(String... cells) {
    return row(List.of(cells));
  }

  /** Adds a row, which may be shorter than the header. */
  public TextTable row(List<String> cells) {
    rows.add(printable(cells));
    return this;
  }

  private static List<String> printable(List<String> cells) {
    List<String> result = new ArrayList<>(cells.size());
    for (String cell : cells) {
      result.add(Messages.printable(cell));
    }
    return result;
  }

  /** Returns the lines, each beginning with {@code indent} and ending in a line feed. */
  public String render(String indent) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], Math.min(WIDEST, width(row.get(i))));
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      text.append(indent);
      int owed = 0;
      for (int i = 0; i < row.size(); i++) {
        String cell = row.get(i);
        int padding = Math.max(0, widths[i] - width(cell));
        int before = rightAligned.get(i) ? padding : 0;
        owed += before;
        if (!cell.isEmpty()) {
          text.append(" ".repeat(owed)).append(cell);
          owed = 0;
        }
        owed += padding - before + 2;
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** Counts terminal cells: two for an East Asian character. */
  private static int width(String cell) {
    int width = 0;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      boolean wide = (c >= 0x2e80 && c <= 0xd7a3) || (c >= 0xff01 && c <= 0xff60);
      width += wide ? 2 : 1;
    }
    return width;
  }
}
