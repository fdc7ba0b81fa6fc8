package io.pickpath.http;

import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.eclipse.jetty.util.thread.Scheduler;

/**
 * Looks at the requests under way every few milliseconds: it has the queues reviewed, and cancels
 * each request whose client has hung up. It rests while there are none.
 */
final class Watchdog {
  private static final Duration INTERVAL = Duration.ofMillis(10);

  /** A client may close its sending side alone, and looks gone. It still gets a quick answer. */
  private static final long GRACE_NANOS = Duration.ofMillis(250).toNanos();

  private final Scheduler scheduler;
  private final FeedbackQueues queues;
  private final Set<Exchange> watched = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean isAwake = new AtomicBoolean();

  Watchdog(Scheduler scheduler, FeedbackQueues queues) {
    this.scheduler = scheduler;
    this.queues = queues;
  }

  <T> T watch(Exchange exchange, Supplier<T> work) {
    watched.add(exchange);
    try {
      wake();
      return exchange.cancellably(work);
    } finally {
      watched.remove(exchange);
    }
  }

  private void wake() {
    if (!watched.isEmpty() && isAwake.compareAndSet(false, true)) {
      scheduler.schedule(this::look, INTERVAL);
    }
  }

  private void look() {
    try {
      queues.review();
      cancelAbandoned();
    } finally {
      isAwake.set(false);
      wake();
    }
  }

  /**
   * Jetty does not read a connection while its request runs, so it does not notice the end. Reading
   * here would steal a pipelined request. But a socket that is readable and holds no byte has
   * ended.
   */
  private void cancelAbandoned() {
    List<Exchange> old =
        watched.stream().filter(exchange -> exchange.ageNanos() > GRACE_NANOS).toList();
    if (old.isEmpty()) {
      return;
    }
    try (Selector selector = Selector.open()) {
      for (Exchange exchange : old) {
        try {
          exchange.socket().register(selector, SelectionKey.OP_READ, exchange);
        } catch (ClosedChannelException e) {
          exchange.abandon();
        }
      }
      selector.selectNow(
          key -> {
            if (key.attachment() instanceof Exchange exchange && isEmpty(exchange.socket())) {
              exchange.abandon();
            }
          });
    } catch (IOException e) {
      System.getLogger("io.pickpath")
          .log(System.Logger.Level.DEBUG, "no look at the connections this time", e);
    }
  }

  private static boolean isEmpty(SocketChannel channel) {
    try {
      return channel.socket().getInputStream().available() == 0;
    } catch (IOException broken) {
      return true;
    }
  }
}
