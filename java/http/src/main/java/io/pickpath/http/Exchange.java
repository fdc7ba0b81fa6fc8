package io.pickpath.http;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.content.ByteBufferContentSource;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * One request, from its head to its one answer: that of its work, or a refusal when time runs out.
 * No thread waits for a slow caller, neither to read nor to write.
 */
final class Exchange {
  /** For each byte of a body, since its array grows as it is read. */
  private static final int BYTES_WHILE_READ = 2;

  private static final long LINGER_NANOS = 5_000_000_000L;

  private final Request request;
  private final Response response;
  private final Callback callback;
  private final Settings settings;
  private final Capacity capacity;
  private final IntConsumer statuses;
  private final long endNanos;
  private volatile boolean answered;
  private volatile Scheduler.@Nullable Task timer;

  /** Whether nothing has asked for the rest of the body, which a refusal must then discard. */
  private volatile boolean isUnread = true;

  private byte[] body = new byte[0];
  private int bodyLength;
  private long heldBytes;
  private @Nullable Thread worker;

  /** The answer under way and, while there is any, the work. The last frees the memory. */
  private int holders = 1;

  Exchange(
      Request request,
      Response response,
      Callback callback,
      Settings settings,
      Capacity capacity,
      IntConsumer statuses) {
    this.request = request;
    this.response = response;
    this.callback = callback;
    this.settings = settings;
    this.capacity = capacity;
    this.statuses = statuses;
    endNanos = request.getHeadersNanoTime() + settings.requestTime().toNanos();
  }

  Request request() {
    return request;
  }

  /** Throws once the time is up, which ends the work at its next step. */
  Duration timeLeft() {
    long nanos = endNanos - System.nanoTime();
    if (nanos <= 0) {
      throw late();
    }
    return Duration.ofNanos(nanos);
  }

  private Refusal late() {
    return Refusal.busy(
        "The request took over the limit of "
            + settings.requestTime().toMillis()
            + " ms. Send less at once, or set a shorter 'timeLimit'.");
  }

  /** Reads the body, and then runs the work, which answers or throws. */
  void withBody(Consumer<Body> work) {
    requireAllowed(request.getLength());
    timer = request.getComponents().getScheduler().schedule(this::timeOut, timeLeft());
    // A connection is silent while its job runs, which is no reason to fail it.
    request.addIdleTimeoutListener(silence -> false);
    read(work);
  }

  /** The search for carts takes long steps, but ends when its thread is interrupted. */
  private void timeOut() {
    refuse(late());
    synchronized (this) {
      if (worker != null) {
        worker.interrupt();
      }
    }
  }

  /** Runs a job that may be interrupted when the time is up, which a reload may not. */
  <T> T interruptibly(Supplier<T> job) {
    setWorker(Thread.currentThread());
    try {
      timeLeft();
      return job.get();
    } finally {
      setWorker(null);
      Thread.interrupted();
    }
  }

  private synchronized void setWorker(@Nullable Thread thread) {
    worker = thread;
  }

  private void read(Consumer<Body> work) {
    if (!join()) {
      return;
    }
    isUnread = false;
    try {
      for (Content.Chunk chunk; (chunk = request.read()) != null; ) {
        // A service that is stopping tires of silence within a second, but the caller has longer.
        if (Content.Chunk.isFailure(chunk, false)) {
          continue;
        }
        if (Content.Chunk.isFailure(chunk)) {
          throw Refusal.badInput("The body broke off, or its framing is wrong. Send it again.");
        }
        try {
          append(chunk.getByteBuffer());
        } catch (Refusal tooMuch) {
          isUnread = !chunk.isLast();
          throw tooMuch;
        } finally {
          chunk.release();
        }
        if (chunk.isLast()) {
          body = bodyLength == body.length ? body : Arrays.copyOf(body, bodyLength);
          work.accept(new Body(request, body));
          return;
        }
      }
      request.demand(() -> read(work));
    } catch (RuntimeException | VirtualMachineError e) {
      if (!answered) {
        refuse(Refusal.of(e));
      }
    } finally {
      leave();
    }
  }

  private void append(ByteBuffer bytes) {
    int count = bytes.remaining();
    requireAllowed((long) bodyLength + count);
    hold((long) BYTES_WHILE_READ * count);
    if (bodyLength + count > body.length) {
      body = Arrays.copyOf(body, Math.max(bodyLength + count, 2 * bodyLength));
    }
    bytes.get(body, bodyLength, count);
    bodyLength += count;
  }

  private void requireAllowed(long length) {
    if (length > settings.maxBody()) {
      throw new Refusal(
          HttpStatus.PAYLOAD_TOO_LARGE_413,
          "The body is over the limit of " + settings.maxBody() + " bytes. Split it.");
    }
  }

  /** Counts bytes that the request holds until it ends, or refuses it. */
  synchronized void hold(long bytes) {
    capacity.resize(heldBytes, heldBytes + bytes, worker != null);
    heldBytes += bytes;
  }

  private synchronized boolean join() {
    holders += answered ? 0 : 1;
    return !answered;
  }

  private synchronized void leave() {
    if (--holders == 0) {
      capacity.resize(heldBytes, 0, false);
      heldBytes = 0;
    }
  }

  void answer(String type, String text) {
    send(HttpStatus.OK_200, type, List.of(StandardCharsets.UTF_8.encode(text)), headers -> {});
  }

  void refuse(Refusal refusal) {
    refuse(refusal, headers -> {});
  }

  void refuse(Refusal refusal, Consumer<HttpFields.Mutable> more) {
    send(
        refusal.status(),
        "application/problem+json",
        List.of(StandardCharsets.UTF_8.encode(refusal.toJson())),
        more.andThen(
            headers -> {
              if (refusal.status() == HttpStatus.UNAUTHORIZED_401) {
                headers.put(HttpHeader.WWW_AUTHENTICATE, "Bearer");
              } else if (refusal.status() == HttpStatus.SERVICE_UNAVAILABLE_503) {
                headers.put(HttpHeader.RETRY_AFTER, "1");
              }
            }));
  }

  void send(int status, String type, List<ByteBuffer> content, Consumer<HttpFields.Mutable> more) {
    synchronized (this) {
      if (answered) {
        return;
      }
      answered = true;
    }
    Scheduler.Task started = timer;
    if (started != null) {
      started.cancel();
    }
    statuses.accept(status);
    response.setStatus(status);
    HttpFields.Mutable headers = response.getHeaders();
    headers.put(HttpHeader.CONTENT_TYPE, type);
    headers.put("X-Content-Type-Options", "nosniff");
    more.accept(headers);
    Callback done = Callback.from(this::leave, callback);
    // Many clients write all of a body before they read, and would lose the refusal to a reset.
    boolean isSending =
        isUnread && status >= 400 && !request.getHeaders().contains(HttpHeader.EXPECT);
    long until = System.nanoTime() + LINGER_NANOS;
    Callback sent = isSending ? Callback.from(() -> discard(until, done), done::failed) : done;
    if (content.size() == 1) {
      response.write(true, content.get(0), sent);
    } else {
      headers.put(
          HttpHeader.CONTENT_LENGTH, content.stream().mapToLong(ByteBuffer::remaining).sum());
      Content.copy(new ByteBufferContentSource(content), response, sent);
    }
  }

  private void discard(long untilNanos, Callback done) {
    for (Content.Chunk chunk; (chunk = request.read()) != null; ) {
      chunk.release();
      if (chunk.isLast() || Content.Chunk.isFailure(chunk) || System.nanoTime() - untilNanos > 0) {
        done.succeeded();
        return;
      }
    }
    request.demand(() -> discard(untilNanos, done));
  }
}
