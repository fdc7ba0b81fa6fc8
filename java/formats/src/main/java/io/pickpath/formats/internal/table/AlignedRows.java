package io.pickpath.formats.internal.table;

import io.pickpath.formats.internal.cells.RowSource;
import io.pickpath.formats.internal.cells.TableRow;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Columns that spaces align, as SQL consoles and printed reports have them. */
final class AlignedRows implements RowSource {
  private static final Pattern PHRASE = Pattern.compile("\\S++(?: \\S++)*+");
  private static final Pattern DASHES = Pattern.compile("[-=_─]+");

  /**
   * Where the columns stand.
   *
   * @param ruled whether dashes under the header mark them, and not just its words
   */
  record Columns(List<MatchResult> spans, boolean ruled) {
    static Columns of(String header, String below) {
      List<MatchResult> dashes = DASHES.matcher(below).results().toList();
      return dashes.size() > 1 && DASHES.matcher(below).replaceAll("").isBlank()
          ? new Columns(dashes, true)
          : new Columns(PHRASE.matcher(header).results().toList(), false);
    }
  }

  private final TextLines lines;
  private final Columns columns;

  AlignedRows(TextLines lines, Columns columns) {
    this.lines = lines;
    this.columns = columns;
  }

  @Override
  public @Nullable TableRow next() throws IOException {
    for (String line; (line = lines.next()) != null; ) {
      String text = line.replace("\f", "");
      TableRow row = new TableRow(lines.number(), columns.ruled ? cut(text) : assign(text));
      if (row.width() > 0) {
        return row;
      }
    }
    return null;
  }

  /** A line whose words run across the gaps, such as a title, stays one cell. */
  private String[] cut(String line) {
    String[] cells = new String[columns.spans.size()];
    for (int i = cells.length - 1, to = line.length(); i >= 0; i--) {
      int from = i == 0 ? 0 : Math.min(to, columns.spans.get(i).start());
      if (from > 0 && from < line.length() && line.charAt(from - 1) != ' ') {
        return new String[] {line};
      }
      cells[i] = line.substring(from, to).strip();
      to = from;
    }
    return cells;
  }

  /** Gives each phrase to the header that it overlaps most, or misses least. */
  private String[] assign(String line) {
    String[] cells = new String[columns.spans.size()];
    Arrays.fill(cells, "");
    for (Matcher phrase = PHRASE.matcher(line); phrase.find(); ) {
      int best = 0;
      int overlapped = 0;
      for (int i = 0; i < cells.length; i++) {
        best = overlap(phrase, i) > overlap(phrase, best) ? i : best;
        overlapped += overlap(phrase, i) > 0 ? 1 : 0;
      }
      if (overlapped > 1) {
        return new String[] {line};
      }
      cells[best] = cells[best].isEmpty() ? phrase.group() : cells[best] + " " + phrase.group();
    }
    return cells;
  }

  private int overlap(MatchResult phrase, int column) {
    MatchResult span = columns.spans.get(column);
    return Math.min(phrase.end(), span.end()) - Math.max(phrase.start(), span.start());
  }

  @Override
  public boolean writesEmptyCells() {
    return true;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
