package io.pickpath.http;

import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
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
  /** As nginx logs a client that has hung up. */
  private static final int CLIENT_CLOSED_499 = 499;

  private static final long LINGER_NANOS = 5_000_000_000L;

  private final Request request;
  private final Response response;
  private final Callback callback;
  private final Settings settings;
  private final MemoryLimit memory;
  private final IntConsumer statuses;
  private final long startNanos;
  private volatile boolean answered;
  private volatile Scheduler.@Nullable Task timer;

  /** Whether nothing has asked for the rest of the body, which a refusal must then discard. */
  private volatile boolean isUnread = true;

  private long heldBytes;
  private long heldByBody;
  private @Nullable Thread worker;
  private boolean isAtWork;

  /** The answer under way and, while there is any, the work. The last frees the memory. */
  private int holders = 1;

  Exchange(
      Request request,
      Response response,
      Callback callback,
      Settings settings,
      MemoryLimit memory,
      IntConsumer statuses) {
    this.request = request;
    this.response = response;
    this.callback = callback;
    this.settings = settings;
    this.memory = memory;
    this.statuses = statuses;
    startNanos = request.getHeadersNanoTime();
  }

  Request request() {
    return request;
  }

  SocketChannel socket() {
    return (SocketChannel)
        request.getConnectionMetaData().getConnection().getEndPoint().getTransport();
  }

  long ageNanos() {
    return System.nanoTime() - startNanos;
  }

  Duration timeAllowed() {
    return settings.requestTime();
  }

  /** Throws once the time is up or the request is cancelled, which ends its work. */
  Duration timeLeft() {
    long nanos = timeAllowed().toNanos() - ageNanos();
    if (nanos <= 0 || answered) {
      throw late();
    }
    return Duration.ofNanos(nanos);
  }

  /** Throws if the work has been interrupted, so that its steps between searches end too. */
  void requireWanted() {
    if (Thread.currentThread().isInterrupted()) {
      throw Refusal.full();
    }
  }

  private Refusal late() {
    return Refusal.busy(
        "The request took over the limit of "
            + settings.requestTime().toMillis()
            + " ms. Send less at once, or set a shorter 'timeLimit'.");
  }

  /** Reads the body, and then runs the work, which answers or throws. */
  void withBody(Consumer<Body> work) {
    BodyBuffer body = new BodyBuffer(request, settings.maxBody(), this::hold);
    timer = request.getComponents().getScheduler().schedule(() -> cancel(late()), timeLeft());
    // A connection is silent while its job runs, which is no reason to fail it.
    request.addIdleTimeoutListener(silence -> false);
    read(body, work);
  }

  void abandon() {
    cancel(
        new Refusal(
            CLIENT_CLOSED_499,
            "The connection was closed, so the work was cancelled. Keep it open for the answer."));
  }

  /** Answers first, so that the best result so far of the interrupted search is never sent. */
  private void cancel(Refusal reason) {
    refuse(reason);
    synchronized (this) {
      if (worker != null) {
        worker.interrupt();
      }
    }
  }

  /** Waits for and runs a job that an interrupt may end, which a reload is not. */
  <T> T cancellably(Supplier<T> job) {
    setWorker(Thread.currentThread());
    try {
      return job.get();
    } finally {
      setWorker(null);
      Thread.interrupted();
    }
  }

  /** Counts what the work needs beside the body. */
  synchronized void beginWork(long bytes) {
    dropWork();
    heldByBody = heldBytes;
    isAtWork = true;
    hold(bytes);
  }

  /** Gives back the memory of work that came to nothing. */
  synchronized void dropWork() {
    if (isAtWork) {
      isAtWork = false;
      memory.resize(heldBytes, heldByBody, true);
      heldBytes = heldByBody;
    }
  }

  private synchronized void setWorker(@Nullable Thread thread) {
    worker = thread;
  }

  private void read(BodyBuffer body, Consumer<Body> work) {
    if (!join()) {
      return;
    }
    isUnread = false;
    try {
      for (Content.Chunk chunk; (chunk = request.read()) != null; ) {
        // An idle timeout does not end the request, whose own time limit does.
        if (Content.Chunk.isFailure(chunk, false)) {
          continue;
        }
        if (Content.Chunk.isFailure(chunk)) {
          throw Refusal.badInput("The body broke off, or its framing is wrong. Send it again.");
        }
        try {
          body.append(chunk.getByteBuffer());
        } catch (Refusal tooMuch) {
          isUnread = !chunk.isLast();
          throw tooMuch;
        } finally {
          chunk.release();
        }
        if (chunk.isLast()) {
          work.accept(new Body(request, body.finish()));
          return;
        }
      }
      request.demand(() -> read(body, work));
    } catch (RuntimeException | VirtualMachineError e) {
      if (!answered) {
        refuse(Refusal.of(e));
      }
    } finally {
      leave();
    }
  }

  /** Counts bytes that the request holds until it ends, or refuses it. */
  synchronized void hold(long bytes) {
    memory.resize(heldBytes, heldBytes + bytes, isAtWork);
    heldBytes += bytes;
  }

  private synchronized boolean join() {
    holders += answered ? 0 : 1;
    return !answered;
  }

  private synchronized void leave() {
    if (--holders == 0) {
      memory.resize(heldBytes, 0, false);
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
                headers.put(HttpHeader.WWW_AUTHENTICATE, Access.challenge(request));
              } else if (refusal.status() == HttpStatus.UNSUPPORTED_MEDIA_TYPE_415) {
                headers.put(HttpHeader.ACCEPT_ENCODING, "gzip");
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
