package io.pickpath.internal;

import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The threads that a host has lent.
 *
 * @param parallelism the most that one call occupies, the calling one included
 */
public record Threads(@Nullable Executor executor, int parallelism) {
  public static Threads of(RouterBase router) {
    return router.threads;
  }
}
