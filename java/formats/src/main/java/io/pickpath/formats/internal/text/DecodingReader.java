package io.pickpath.formats.internal.text;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.formats.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decodes strictly and names the line of a bad byte. Where the encoding is only presumed, a bad
 * byte after pure ASCII switches to Windows-1252, which reads that ASCII the same.
 */
final class DecodingReader extends Reader {
  private static final int BUFFER = 1 << 13;

  private final Source source;
  private final InputStream in;
  private final long maxBytes;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
  private CharsetDecoder decoder;
  private @Nullable Consumer<InputProblem> onFallback;
  private long bytesRead;
  private boolean ended;
  private long line = 1;
  private char previous;

  DecodingReader(
      Source source,
      byte[] head,
      int skip,
      InputStream rest,
      long maxBytes,
      Charset charset,
      @Nullable Consumer<InputProblem> onFallback) {
    this.source = source;
    this.in = rest;
    this.maxBytes = maxBytes;
    this.decoder = charset.newDecoder();
    this.onFallback = onFallback;
    bytes.put(head, skip, head.length - skip).flip();
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  private void decodeMore() throws IOException {
    CoderResult result = decoder.decode(bytes, chars.clear(), ended);
    chars.flip();
    inspect(chars.array(), chars.limit());
    if (result.isError()) {
      fallBackOrRefuse();
    } else if (result.isUnderflow() && !ended) {
      bytes.compact();
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
      bytesRead += Math.max(count, 0);
      if (bytesRead > maxBytes) {
        throw Messages.error(source, InputFile.tooLarge(maxBytes));
      }
    }
  }

  private void inspect(char[] text, int length) {
    for (int i = 0; i < length; i++) {
      char c = text[i];
      if (c > '\r' && c <= 0x7f) {
        continue;
      }
      if (c == '\r' || (c == '\n' && (i > 0 ? text[i - 1] : previous) != '\r')) {
        line++;
      } else if (c == 0) {
        throw Messages.error(
            Kind.ENCODING,
            source,
            line,
            "a zero byte, which no text holds. Check the file, or name a table's encoding.");
      } else if (c > 0x7f) {
        onFallback = null;
      }
    }
    previous = length > 0 ? text[length - 1] : previous;
  }

  private void fallBackOrRefuse() {
    String problem =
        String.format(
            Locale.ROOT,
            "byte 0x%02X is not %s text",
            bytes.get(bytes.position()) & 0xff,
            decoder.charset().name());
    if (onFallback == null) {
      throw Messages.error(
          Kind.ENCODING,
          source,
          line,
          problem + ". Save the file as UTF-8, or name a table's encoding.");
    }
    onFallback.accept(
        Messages.problem(
            Kind.ENCODING,
            source,
            line,
            problem
                + ", so the file is read as windows-1252. If it is in another encoding, save it as"
                + " UTF-8, or name a table's encoding."));
    onFallback = null;
    decoder = Charset.forName("windows-1252").newDecoder();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
