package io.pickpath.study.internal.run;

import java.time.Duration;
import java.util.function.Consumer;

/** Says every few seconds how far a study is. */
final class Progress {
  private static final long INTERVAL_NANOS = Duration.ofSeconds(3).toNanos();

  private final Consumer<String> messages;
  private final int total;
  private int done;
  private long lastSaid = System.nanoTime();

  Progress(Consumer<String> messages, int done, int total) {
    this.messages = messages;
    this.done = done;
    this.total = total;
  }

  void oneDone() {
    done++;
    long now = System.nanoTime();
    if (done == total || now - lastSaid >= INTERVAL_NANOS) {
      lastSaid = now;
      messages.accept(done + " of " + total + " lists (" + 100L * done / total + "%)");
    }
  }
}
