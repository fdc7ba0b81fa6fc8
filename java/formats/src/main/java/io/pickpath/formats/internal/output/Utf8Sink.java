package io.pickpath.formats.internal.output;

/** A writer that encodes as UTF-8, and so can take text that is encoded already. */
public interface Utf8Sink {
  /** Writes the first {@code count} bytes, which are whole characters, after all earlier text. */
  void writeUtf8(byte[] bytes, int count);
}
