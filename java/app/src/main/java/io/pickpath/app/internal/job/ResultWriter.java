package io.pickpath.app.internal.job;

import io.pickpath.PickpathException;
import io.pickpath.formats.internal.text.Messages;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * Standard output as UTF-8. A {@code PrintWriter} hides I/O errors, so this throws an unchecked one
 * through it, once: a full disk or a closed pipe stops the command and shows in the exit code.
 */
public final class ResultWriter extends Writer {
  private Writer out;

  public ResultWriter(OutputStream stdout) {
    out = new BufferedWriter(new OutputStreamWriter(stdout, StandardCharsets.UTF_8), 1 << 16);
  }

  @Override
  public void write(char[] text, int offset, int length) {
    try {
      out.write(text, offset, length);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    flush();
  }

  private PickpathException failure(IOException cause) {
    out = Writer.nullWriter();
    return new PickpathException(
        "the output cannot be written (" + Messages.reason(cause) + ") and is incomplete.", cause);
  }
}
