package io.pickpath.http;

import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.http.HttpStatus;

/** The memory that all requests together may hold. */
final class MemoryLimit {
  /** What a request holds without asking. */
  private static final long FREE_BYTES = 32 << 10;

  private static final long SMALL_BYTES = 1 << 20;

  private final long memory;
  private final AtomicLong held = new AtomicLong();

  MemoryLimit(long memory) {
    this.memory = memory;
  }

  long heldBytes() {
    return held.get();
  }

  /** Whether only a few requests of this size fit at once. */
  boolean isLarge(long bytes) {
    return bytes > memory / 8;
  }

  /**
   * Changes the bytes that one request holds, or refuses and leaves them as they were. Large bodies
   * that still wait leave room for those at work, and those leave room for small requests.
   */
  void resize(long from, long to, boolean isAtWork) {
    long ceiling = to <= SMALL_BYTES ? memory : isAtWork ? memory / 8 * 7 : memory / 3;
    if (to > ceiling) {
      throw new Refusal(
          HttpStatus.PAYLOAD_TOO_LARGE_413,
          "The request and its answer need more memory than the service has. Split it, or give the"
              + " service a larger heap.");
    }
    long more = Math.max(to, FREE_BYTES) - Math.max(from, FREE_BYTES);
    if (more != 0 && held.addAndGet(more) > ceiling && more > 0) {
      held.addAndGet(-more);
      throw Refusal.full();
    }
  }
}
