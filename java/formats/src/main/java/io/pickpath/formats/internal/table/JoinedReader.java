package io.pickpath.formats.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/** Reads a text, then a stream, then another text. */
final class JoinedReader extends Reader {
  private final Reader[] parts;
  private int current;

  JoinedReader(String before, Reader middle, String after) {
    parts = new Reader[] {new StringReader(before), middle, new StringReader(after)};
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    for (; current < parts.length; current++) {
      int count = parts[current].read(target, offset, length);
      if (count >= 0) {
        return count;
      }
    }
    return -1;
  }

  @Override
  public void close() throws IOException {
    parts[1].close();
  }
}
