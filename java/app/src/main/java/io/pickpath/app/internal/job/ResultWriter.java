package io.pickpath.app.internal.job;

import io.pickpath.PickpathException;
import io.pickpath.formats.internal.output.Utf8Sink;
import io.pickpath.formats.internal.text.Messages;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/**
 * A job's results as UTF-8. A {@code PrintWriter} hides I/O errors, so this throws an unchecked one
 * through it, once: a full disk or a closed pipe stops the command and shows in the exit code.
 */
public final class ResultWriter extends PrintWriter implements Utf8Sink {
  private final LoudStream stream;

  public ResultWriter(OutputStream out) {
    this(new LoudStream(out));
  }

  private ResultWriter(LoudStream stream) {
    super(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 10));
    this.stream = stream;
  }

  @Override
  public void writeUtf8(byte[] bytes, int count) {
    flush();
    stream.write(bytes, 0, count);
  }

  private static final class LoudStream extends OutputStream {
    private OutputStream out;

    LoudStream(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
      try {
        out.write(bytes, offset, count);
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

    private PickpathException failure(IOException cause) {
      out = OutputStream.nullOutputStream();
      return new PickpathException(
          "the output cannot be written (" + Messages.reason(cause) + ") and is incomplete.",
          cause);
    }
  }
}
