package io.pickpath.formats.tsp;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.Messages;
import java.io.IOException;
import java.io.Reader;

/** Splits text at white space and counts its lines. A word is empty where there is none. */
final class Words {
  private static final int LONGEST_WORD = 200;
  private static final int LONGEST_TEXT = 10_000;
  private static final int END = -1;

  private final Source file;
  private final Reader in;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder word = new StringBuilder();
  private int filled;
  private int position;
  private long line = 1;
  private long lineOfWord = 1;

  Words(Source file, Reader in) {
    this.file = file;
    this.in = in;
  }

  boolean isAtEnd() throws IOException {
    skipSpaceAndLines();
    return peek() == END;
  }

  boolean startsWith(char first) throws IOException {
    skipSpaceAndLines();
    return peek() == first;
  }

  String next() throws IOException {
    skipSpaceAndLines();
    return word(END);
  }

  String nextOnLine() throws IOException {
    skipSpace();
    return word(END);
  }

  /** The next word up to a colon, which is passed over. */
  String nextKeyword() throws IOException {
    skipSpaceAndLines();
    String keyword = peek() == ':' ? word(END) : word(':');
    skipSpace();
    position += peek() == ':' ? 1 : 0;
    return keyword;
  }

  /** What is left of the line, without surrounding space and cut to a length. */
  String restOfLine() throws IOException {
    word.setLength(0);
    for (int c = peek(); c != END && !isLineEnd(c); position++, c = peek()) {
      if (word.length() < LONGEST_TEXT) {
        word.append(isSpace(c) ? ' ' : (char) c);
      }
    }
    return word.toString().strip();
  }

  /** Refuses anything more on the line, which should hold just {@code shape}. */
  void endLine(String shape) throws IOException {
    String extra = restOfLine();
    if (!extra.isEmpty()) {
      throw error(Messages.quote(extra) + " is too much for this line. Write " + shape + ".");
    }
  }

  /** Prefixes the file and the line of the latest word. */
  String locate(String message) {
    return Messages.at(file, lineOfWord, message);
  }

  InvalidInputException error(String message) {
    return new InvalidInputException(locate(message));
  }

  private String word(int delimiter) throws IOException {
    word.setLength(0);
    for (int c = peek(); c != END && c != delimiter && !isSpace(c) && !isLineEnd(c); c = peek()) {
      lineOfWord = line;
      if (word.length() == LONGEST_WORD) {
        throw error(
            Messages.quote(word.toString())
                + " is too long for a word or number. Check that this is a TSPLIB or .graph file.");
      }
      word.append((char) c);
      position++;
    }
    return word.toString();
  }

  private void skipSpace() throws IOException {
    while (isSpace(peek())) {
      position++;
    }
  }

  private void skipSpaceAndLines() throws IOException {
    for (int c = peek(); isSpace(c) || isLineEnd(c); c = peek()) {
      position++;
      if (c == '\n' || (c == '\r' && peek() != '\n')) {
        line++;
      }
    }
  }

  private int peek() throws IOException {
    while (position == filled) {
      int count = in.read(buffer);
      if (count < 0) {
        return END;
      }
      filled = count;
      position = 0;
    }
    return buffer[position];
  }

  private static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }

  /** Includes no-break spaces and the end-of-file mark of DOS. */
  private static boolean isSpace(int c) {
    return c == ' '
        || c == '\t'
        || c == '\f'
        || c == 0x1a
        || (c > 0x7f && Character.isSpaceChar(c));
  }
}
