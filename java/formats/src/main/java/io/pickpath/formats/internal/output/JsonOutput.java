package io.pickpath.formats.internal.output;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Streams one JSON document, with each object of an array on a line of its own. The caller pairs
 * each {@code begin} with an {@code end}; the last one ends the line and flushes.
 */
public final class JsonOutput {
  private static final int BUFFER_CHARS = 1 << 13;

  private final Writer out;
  private final StringBuilder text = new StringBuilder();

  /** The closing bracket of each open object or array. */
  private final StringBuilder open = new StringBuilder();

  private int openArrays;
  private boolean first = true;

  public JsonOutput(Writer out) {
    this.out = out;
  }

  public JsonOutput beginObject() {
    if (!open.isEmpty() && open.charAt(open.length() - 1) == ']') {
      text.append(first ? "\n" : ",\n").append("  ".repeat(openArrays));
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
    text.append(opening);
    open.append(closing);
    first = true;
    return this;
  }

  /** Closes the innermost object or array. */
  public JsonOutput end() {
    char closing = open.charAt(open.length() - 1);
    open.setLength(open.length() - 1);
    openArrays -= closing == ']' ? 1 : 0;
    text.append(closing);
    first = false;
    try {
      if (open.isEmpty()) {
        out.append(text).append('\n').flush();
        text.setLength(0);
      } else if (text.length() >= BUFFER_CHARS) {
        out.append(text);
        text.setLength(0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  /** Writes a string, or null. */
  public JsonOutput field(String name, @Nullable String value) {
    return value == null ? name(name).raw("null") : name(name).string(value);
  }

  public JsonOutput field(String name, long value) {
    name(name).text.append(value);
    return this;
  }

  /** Writes a number to a thousandth, or null if it is not finite. */
  public JsonOutput field(String name, double value) {
    return name(name).raw(Double.isFinite(value) ? Decimals.format(value) : "null");
  }

  public JsonOutput field(String name, boolean value) {
    return name(name).raw(String.valueOf(value));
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
    return separate().raw(Decimals.format(value));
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
    return separate().string(name).raw(": ");
  }

  private JsonOutput separate() {
    boolean wasFirst = first;
    first = false;
    return wasFirst ? this : raw(", ");
  }

  private JsonOutput string(String value) {
    JsonStringEncoder.getInstance().quoteAsString(value, text.append('"'));
    return raw("\"");
  }

  private JsonOutput raw(String json) {
    text.append(json);
    return this;
  }
}
