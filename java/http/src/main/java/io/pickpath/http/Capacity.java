package io.pickpath.http;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.http.HttpStatus;

/**
 * What requests share: turns at the processors, and memory. Long work has a queue of its own and
 * leaves a processor free, so that a picker's list never waits behind a wave.
 */
final class Capacity {
  /** What a request holds without asking. */
  private static final long FREE_BYTES = 32 << 10;

  private static final long SMALL_BYTES = 1 << 20;

  /** So many requests work at once, so many more wait, and the rest are refused. */
  static final class Queue {
    private final int size;
    private final Semaphore places;
    private final Semaphore turns;

    Queue(int working, int waiting) {
      size = working + waiting;
      places = new Semaphore(size);
      turns = new Semaphore(working, true);
    }

    void run(Duration longestWait, Runnable work) {
      if (!places.tryAcquire()) {
        throw full();
      }
      try {
        if (!turns.tryAcquire(longestWait.toNanos(), TimeUnit.NANOSECONDS)) {
          throw full();
        }
        try {
          work.run();
        } finally {
          turns.release();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw full();
      } finally {
        places.release();
      }
    }

    int occupied() {
      return size - places.availablePermits();
    }
  }

  final Queue quick;
  final Queue slow;

  /** A reload holds a second copy of each warehouse. */
  final Queue reloads = new Queue(1, 4);

  private final long memory;
  private final AtomicLong held = new AtomicLong();

  Capacity(Settings settings) {
    quick = new Queue(2 * settings.threads() + 2, 128);
    slow = new Queue(Math.max(1, settings.threads() - 1), 16);
    memory = settings.memory();
  }

  int mostRequests() {
    return quick.size + slow.size + reloads.size;
  }

  long heldBytes() {
    return held.get();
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
      throw full();
    }
  }

  private static Refusal full() {
    return Refusal.busy("The service is full. Try again shortly.");
  }
}
