package io.pickpath.formats.internal.table;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.Messages;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The lines of a text, whichever of LF, CRLF and CR ends them. */
final class TextLines implements Closeable {
  static final int MAX_CHARS = 1 << 20;

  private static final int LEAST_BUFFER = 1 << 12;

  final Source file;
  private final Reader rest;
  private char[] buffer;
  private int from;
  private int to;
  private int number;
  private String end = "";

  /** Reads {@code start}, and then {@code rest}. */
  TextLines(Source file, String start, Reader rest) {
    this.file = file;
    this.rest = rest;
    buffer = new char[Math.max(LEAST_BUFFER, start.length() + 1)];
    to = start.length();
    start.getChars(0, to, buffer, 0);
  }

  TextLines(Source file, String text) {
    this(file, text, new StringReader(""));
  }

  /** Returns the next line without its end, or null after the last. */
  @Nullable String next() throws IOException {
    int length = 0;
    while (true) {
      char[] chars = buffer;
      int at = from + length;
      while (at < to && chars[at] != '\n' && chars[at] != '\r') {
        at++;
      }
      length = at - from;
      // A CR at the buffer's end may be half of a CRLF.
      if (at + 1 < to || (at < to && chars[at] == '\n') || !fill()) {
        return from == to ? null : take(length);
      }
    }
  }

  /** Returns the next line, and leaves it to be read; empty after the last. */
  String peek() throws IOException {
    String lastEnd = end;
    String line = next();
    if (line == null) {
      return "";
    }
    from -= line.length() + end.length();
    number--;
    end = lastEnd;
    return line;
  }

  /**
   * Splits the next line where it lies, which spares nearly every row of a long file a copy. A cell
   * that repeats the one above is that same object. Returns null, and reads nothing, if the line
   * has a quote or another number of cells, or is not yet wholly in the buffer.
   */
  String @Nullable [] nextPlainCells(char delimiter, String[] above) {
    String[] cells = new String[above.length];
    int at = from - 1;
    for (int i = 0; i < cells.length; i++) {
      int start = at + 1;
      at = cellEnd(start, delimiter);
      if (at + 1 >= to
          || buffer[at] == '"'
          || (buffer[at] == delimiter) != (i + 1 < cells.length)) {
        return null;
      }
      cells[i] = holds(start, at, above[i]) ? above[i] : new String(buffer, start, at - start);
    }
    endLineAt(at);
    return cells;
  }

  private int cellEnd(int start, char delimiter) {
    char[] chars = buffer;
    for (int at = start; at < to; at++) {
      char c = chars[at];
      if (c == delimiter || (c <= '"' && (c == '\n' || c == '\r' || c == '"'))) {
        return at;
      }
    }
    return to;
  }

  private boolean holds(int start, int stop, String text) {
    if (stop - start != text.length()) {
      return false;
    }
    // Codes and numbers differ most at their ends.
    int at = stop - 1;
    while (at >= start && buffer[at] == text.charAt(at - start)) {
      at--;
    }
    return at < start;
  }

  private String take(int length) {
    String line = new String(buffer, from, length);
    endLineAt(from + length);
    return line;
  }

  private void endLineAt(int at) {
    from = at;
    if (from == to) {
      end = "";
    } else if (buffer[from] == '\n') {
      end = "\n";
    } else {
      end = from + 1 < to && buffer[from + 1] == '\n' ? "\r\n" : "\r";
    }
    from += end.length();
    number++;
  }

  private boolean fill() throws IOException {
    System.arraycopy(buffer, from, buffer, 0, to - from);
    to -= from;
    from = 0;
    if (to > MAX_CHARS) {
      throw tooLong(number + 1);
    }
    if (to == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * to);
    }
    int count = rest.read(buffer, to, buffer.length - to);
    to += Math.max(count, 0);
    return count >= 0;
  }

  /** Returns the number of the last line read, from 1. */
  int number() {
    return number;
  }

  /** Returns the characters that ended the last line read. */
  String end() {
    return end;
  }

  InvalidInputException tooLong(int line) {
    return Messages.error(
        file,
        line,
        "the row is too long to be part of a table. Check that this is the right file and that"
            + " every quote is closed.");
  }

  @Override
  public void close() throws IOException {
    rest.close();
  }
}
