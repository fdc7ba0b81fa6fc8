package io.pickpath.app.internal.job;

import java.time.Duration;
import java.util.function.DoubleConsumer;

/** Tells the audience now and then how far a long job has come. It is silent in a short run. */
public final class ProgressMessages implements DoubleConsumer {
  private static final long INTERVAL_NANOS = Duration.ofSeconds(3).toNanos();

  private final Audience audience;
  private final String activity;
  private long lastNanos = System.nanoTime();

  /** The activity is a word such as "planning". */
  public ProgressMessages(Audience audience, String activity) {
    this.audience = audience;
    this.activity = activity;
  }

  @Override
  public void accept(double share) {
    audience.patience();
    if (share < 1 && System.nanoTime() - lastNanos >= INTERVAL_NANOS) {
      lastNanos = System.nanoTime();
      audience.progress(activity + ", " + Math.round(100 * share) + "% done");
    }
  }
}
