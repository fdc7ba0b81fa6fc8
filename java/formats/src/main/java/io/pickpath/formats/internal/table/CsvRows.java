package io.pickpath.formats.internal.table;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.formats.internal.cells.RowSource;
import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Messages;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Delimited text, as in RFC 4180, with what exporters really write besides: spaces around quotes, a
 * backslash before a quote, and text such as {@code "Heavy" box} that was never quoted at all. CSV
 * libraries give up on the whole file at the last of these.
 */
final class CsvRows implements RowSource {
  private static final int MAX_COLUMNS = 16_384;

  private final TextLines lines;
  private final char delimiter;
  private final Consumer<InputProblem> warnings;
  private String line = "";
  private int firstLine;
  private String[] above = {""};

  /** Where the cell that was just read ends: at a delimiter or at the end of the line. */
  private int end;

  CsvRows(TextLines lines, char delimiter, Consumer<InputProblem> warnings) {
    this.lines = lines;
    this.delimiter = delimiter;
    this.warnings = warnings;
  }

  @Override
  public @Nullable TableRow next() throws IOException {
    for (String[] cells; (cells = nextCells()) != null; ) {
      TableRow row = new TableRow(firstLine, cells);
      if (row.width() > 0) {
        above = cells;
        return row;
      }
    }
    return null;
  }

  private String @Nullable [] nextCells() throws IOException {
    firstLine = lines.number() + 1;
    String[] plain = lines.nextPlainCells(delimiter, above);
    if (plain != null) {
      return plain;
    }
    String text = lines.next();
    if (text == null) {
      return null;
    }
    line = text;
    return cells();
  }

  private String[] cells() throws IOException {
    String[] cells = new String[above.length];
    int count = 0;
    boolean hasQuotes = line.indexOf('"') >= 0;
    for (int from = 0; from <= line.length(); from = end + 1) {
      if (count == cells.length) {
        if (count >= MAX_COLUMNS) {
          throw lines.tooLong(firstLine);
        }
        cells = Arrays.copyOf(cells, 2 * count);
      }
      int start = hasQuotes ? skipSpaces(from) : from;
      boolean quoted = hasQuotes && start < line.length() && line.charAt(start) == '"';
      cells[count++] = quoted ? quoted(start) : plain(from, from);
    }
    return count == cells.length ? cells : Arrays.copyOf(cells, count);
  }

  private String plain(int from, int searchFrom) {
    end = line.indexOf(delimiter, searchFrom);
    end = end < 0 ? line.length() : end;
    return line.substring(from, end);
  }

  private String quoted(int open) throws IOException {
    StringBuilder value = new StringBuilder();
    int startLine = lines.number();
    for (int from = open + 1; ; ) {
      int quote = line.indexOf('"', from);
      if (quote < 0) {
        continueOnNextLine(value.append(line, from, line.length()));
        from = 0;
        continue;
      }
      value.append(line, from, quote);
      from = quote + 1;
      if (endsCell(from)) {
        warnIfRowsAreSwallowed(value, lines.number() - startLine);
        return value.toString();
      }
      boolean escaped = line.charAt(Math.max(0, quote - 1)) == '\\';
      if (line.charAt(from) == '"' && !(escaped && closesEscaped(from))) {
        value.append('"');
        from++;
      } else if (escaped) {
        value.setCharAt(value.length() - 1, '"');
      } else if (lines.number() == startLine) {
        return plain(open, from);
      } else {
        throw Messages.error(
            Kind.DELIMITER,
            lines.file,
            firstLine,
            ("a quote opens here, and text follows the closing quote on line " + lines.number())
                + ". Double each quote inside a quoted value, or name the delimiter.");
      }
    }
  }

  /** Whether the value ends as {@code 5\""} does: the next quote, if any, opens another value. */
  private boolean closesEscaped(int quote) throws IOException {
    if (!endsCell(quote + 1)) {
      return false;
    }
    String rest = line.substring(quote + 1) + delimiter + lines.peek();
    int next = rest.indexOf('"');
    return next < 0 || rest.charAt(next - 1) == delimiter;
  }

  private boolean endsCell(int from) {
    end = skipSpaces(from);
    return end == line.length() || line.charAt(end) == delimiter;
  }

  private int skipSpaces(int from) {
    int at = from;
    while (at < line.length() && line.charAt(at) <= ' ' && line.charAt(at) != delimiter) {
      at++;
    }
    return at;
  }

  private void continueOnNextLine(StringBuilder value) throws IOException {
    if (value.append(lines.end()).length() > TextLines.MAX_CHARS) {
      throw lines.tooLong(firstLine);
    }
    String next = lines.next();
    if (next == null) {
      throw Messages.error(
          lines.file,
          firstLine,
          "the quote before "
              + Messages.quote(value.toString().lines().findFirst().orElse(""))
              + " is never closed. Close it or remove it.");
    }
    line = next;
  }

  private void warnIfRowsAreSwallowed(StringBuilder value, int breaks) {
    if (breaks > 0
        && value.chars().filter(c -> c == delimiter).count() >= breaks * (above.length - 1L)) {
      warnings.accept(
          Messages.problem(
              lines.file,
              firstLine,
              "a quoted value runs over "
                  + (breaks + 1)
                  + " lines that look like rows. If they are rows, remove the stray quotes."));
    }
  }

  @Override
  public boolean impliesDecimalPoint() {
    return delimiter == ',';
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
