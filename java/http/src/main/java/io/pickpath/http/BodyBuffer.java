package io.pickpath.http;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;

/** Gathers the bytes of a request's body within the size limit, and unpacks them if need be. */
final class BodyBuffer {
  /** For each byte of a body, since its array grows as it is read. */
  private static final int BYTES_WHILE_READ = 2;

  private final long limit;
  private final LongConsumer memory;
  private final boolean isGzip;
  private byte[] body = new byte[0];
  private int bodyLength;

  /** {@code memory} is told of the bytes to be held, and may refuse them. */
  BodyBuffer(Request request, long limit, LongConsumer memory) {
    this.limit = limit;
    this.memory = memory;
    requireAllowed(request.getLength());
    isGzip = isGzip(request);
  }

  byte[] finish() {
    if (isGzip) {
      unzip();
    }
    body = bodyLength == body.length ? body : Arrays.copyOf(body, bodyLength);
    return body;
  }

  void append(ByteBuffer bytes) {
    int count = bytes.remaining();
    requireAllowed((long) bodyLength + count);
    memory.accept((long) BYTES_WHILE_READ * count);
    if (bodyLength + count > body.length) {
      body = Arrays.copyOf(body, Math.max(bodyLength + count, 2 * bodyLength));
    }
    bytes.get(body, bodyLength, count);
    bodyLength += count;
  }

  private static boolean isGzip(Request request) {
    List<String> codings =
        new ArrayList<>(request.getHeaders().getCSV(HttpHeader.CONTENT_ENCODING, false));
    codings.removeIf("identity"::equalsIgnoreCase);
    if (codings.size() > 1
        || !codings.stream().allMatch(coding -> coding.matches("(?i)(x-)?gzip"))) {
      throw new Refusal(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE_415,
          "The body's 'Content-Encoding' is not gzip. Use that, or send the body as it is.");
    }
    return !codings.isEmpty();
  }

  /** The unpacked body is held to the same limits. */
  private void unzip() {
    InputStream packed = new ByteArrayInputStream(body, 0, bodyLength);
    body = new byte[0];
    bodyLength = 0;
    try (InputStream in = new GZIPInputStream(packed)) {
      byte[] block = new byte[1 << 13];
      for (int count; (count = in.read(block)) >= 0; ) {
        append(ByteBuffer.wrap(block, 0, count));
      }
    } catch (IOException e) {
      throw Refusal.badInput(
          "The body is not whole gzip, as its 'Content-Encoding' says. Send it again.");
    }
  }

  private void requireAllowed(long length) {
    if (length > limit) {
      throw new Refusal(
          HttpStatus.PAYLOAD_TOO_LARGE_413,
          "The body is over the limit of " + limit + " bytes. Split it.");
    }
  }
}
