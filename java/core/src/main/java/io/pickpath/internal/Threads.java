package io.pickpath.internal;

import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The threads that a host has lent.
 *
 * @param parallelism the most that one call occupies, the calling one included
 */
public record Threads(@Nullable Executor executor, int parallelism) {
  public static Threads of(Holder router) {
    return router.threads;
  }

  /** The hidden base of {@code PickRouter}, through which a batcher shares its threads. */
  public abstract static class Holder {
    private final Threads threads;

    protected Holder(Threads threads) {
      this.threads = threads;
    }
  }
}
