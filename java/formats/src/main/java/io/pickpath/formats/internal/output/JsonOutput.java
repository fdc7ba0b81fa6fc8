package io.pickpath.formats.internal.output;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Streams one JSON document, with each object of an array on a line of its own. The caller pairs
 * each {@code begin} with an {@code end}; the last one ends the line and flushes.
 *
 * <p>A route's JSON takes about as long to write as the route takes to find, so values go straight
 * into one array of UTF-8, and nothing is allocated for a number or a plain text. With Jackson's
 * generator in its place, the whole {@code route} command takes 14% longer on a long file.
 */
public final class JsonOutput {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int KEPT_NAMES = 128;
  private static final int DEEPEST = 16;

  /** For a number, or the punctuation and indent around a text. */
  private static final int SLACK = 2 * DEEPEST + 8;

  private final Writer out;
  private byte[] text = new byte[1 << 12];
  private int length;

  /** The closing bracket of each open object or array. */
  private final byte[] open = new byte[DEEPEST];

  /** Recent names by their hash, and each as it is written: most of a document is its names. */
  private final @Nullable String[] names = new String[KEPT_NAMES];

  private final byte[][] writtenNames = new byte[KEPT_NAMES][];

  private int depth;
  private int openArrays;
  private boolean first = true;

  public JsonOutput(Writer out) {
    this.out = out;
  }

  public JsonOutput beginObject() {
    if (depth > 0 && open[depth - 1] == ']') {
      reserve(0);
      if (!first) {
        text[length++] = ',';
      }
      text[length++] = '\n';
      for (int i = 0; i < 2 * openArrays; i++) {
        text[length++] = ' ';
      }
    }
    return begin('{', '}');
  }

  public JsonOutput beginObject(String name) {
    return name(name).begin('{', '}');
  }

  public JsonOutput beginArray(String name) {
    openArrays++;
    return name(name).begin('[', ']');
  }

  private JsonOutput begin(char opening, char closing) {
    text[length++] = (byte) opening;
    open[depth++] = (byte) closing;
    first = true;
    return this;
  }

  /** Puts the next member, which is not its object's first, on a new line. */
  public JsonOutput breakLine() {
    first = true;
    return raw(",\n ");
  }

  /** Closes the innermost object or array. */
  public JsonOutput end() {
    byte closing = open[--depth];
    openArrays -= closing == ']' ? 1 : 0;
    reserve(0);
    text[length++] = closing;
    first = false;
    if (depth == 0 || length >= BUFFER_BYTES) {
      send();
    }
    return this;
  }

  private void send() {
    if (depth == 0) {
      text[length++] = '\n';
    }
    try {
      if (out instanceof Utf8Sink sink) {
        sink.writeUtf8(text, length);
      } else {
        out.write(new String(text, 0, length, StandardCharsets.UTF_8));
      }
      length = 0;
      if (depth == 0) {
        out.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a string, or null. */
  public JsonOutput field(String name, @Nullable String value) {
    return value == null ? name(name).raw("null") : name(name).string(value);
  }

  public JsonOutput field(String name, long value) {
    return value < 0 ? name(name).raw(Long.toString(value)) : name(name).digits(value);
  }

  /** Writes a number to a thousandth, or null if it is not finite. */
  public JsonOutput field(String name, double value) {
    return Double.isFinite(value) ? name(name).number(value) : name(name).raw("null");
  }

  public JsonOutput field(String name, boolean value) {
    return name(name).raw(String.valueOf(value));
  }

  /** Writes a number with all its digits, for an amount that matters beyond the thousandth. */
  public JsonOutput field(String name, BigDecimal value) {
    return name(name).raw(value.stripTrailingZeros().toPlainString());
  }

  /** Writes an array of strings. */
  public JsonOutput field(String name, List<String> values) {
    beginArray(name);
    for (String value : values) {
      separate().string(value);
    }
    return end();
  }

  /** Writes a number as the next element of an array. */
  public JsonOutput element(double value) {
    return separate().number(value);
  }

  /** Writes carried columns as the object "columns", in which no name can clash with ours. */
  public JsonOutput columns(List<String> names, List<String> values) {
    if (names.isEmpty()) {
      return this;
    }
    beginObject("columns");
    for (int i = 0; i < names.size(); i++) {
      field(names.get(i), values.get(i));
    }
    return end();
  }

  private JsonOutput name(String name) {
    int slot = name.hashCode() & (KEPT_NAMES - 1);
    separate();
    return name.equals(names[slot]) ? raw(writtenNames[slot]) : newName(name, slot);
  }

  private JsonOutput newName(String name, int slot) {
    int from = length;
    string(name).raw(": ");
    names[slot] = name;
    writtenNames[slot] = Arrays.copyOfRange(text, from, length);
    return this;
  }

  private JsonOutput separate() {
    if (!first) {
      reserve(0);
      text[length++] = ',';
      text[length++] = ' ';
    }
    first = false;
    return this;
  }

  private JsonOutput string(String value) {
    int count = value.length();
    reserve(count);
    byte[] bytes = text;
    int at = length;
    bytes[at++] = '"';
    for (int i = 0; i < count; i++) {
      char c = value.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        return escaped(value);
      }
      bytes[at + i] = (byte) c;
    }
    bytes[at + count] = '"';
    length = at + count + 1;
    return this;
  }

  private JsonOutput escaped(String value) {
    return raw("\"" + new String(JsonStringEncoder.getInstance().quoteAsString(value)) + "\"");
  }

  /** As {@link Decimals#format}, which takes the rare cases. */
  private JsonOutput number(double value) {
    if (value < 0 || value >= Decimals.EXACT_THOUSANDTHS) {
      return raw(Decimals.format(value));
    }
    long thousandths = Math.round(value * 1000);
    digits(thousandths / 1000);
    int fraction = (int) (thousandths % 1000);
    if (fraction > 0) {
      text[length++] = '.';
    }
    for (; fraction > 0; fraction = fraction % 100 * 10) {
      text[length++] = (byte) ('0' + fraction / 100);
    }
    return this;
  }

  private JsonOutput digits(long value) {
    reserve(0);
    for (long rest = value; rest >= 10; rest /= 10) {
      length++;
    }
    int at = length++;
    long rest = value;
    do {
      text[at--] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
    return this;
  }

  private JsonOutput raw(String json) {
    return raw(json.getBytes(StandardCharsets.UTF_8));
  }

  private JsonOutput raw(byte[] json) {
    reserve(json.length);
    System.arraycopy(json, 0, text, length, json.length);
    length += json.length;
    return this;
  }

  private void reserve(int bytes) {
    if (length + bytes + SLACK > text.length) {
      grow(bytes);
    }
  }

  /** Apart, so that the compiler does not copy it into each value's code. */
  private void grow(int bytes) {
    text = Arrays.copyOf(text, 2 * (length + bytes + SLACK));
  }
}
