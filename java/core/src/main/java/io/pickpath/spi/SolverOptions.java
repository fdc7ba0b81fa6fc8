package io.pickpath.spi;

import io.pickpath.Engine;
import io.pickpath.InvalidInputException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How hard a solver should try. Immutable; without a time limit, equal options repeat a result. */
public final class SolverOptions {
  private static final double MAX_EFFORT = 1e6;
  private static final SolverOptions DEFAULTS = new SolverOptions(0, 1, null, Engine.NATIVE);

  private final long seed;
  private final double effort;
  private final @Nullable Duration timeLimit;
  private final Engine engine;

  private SolverOptions(long seed, double effort, @Nullable Duration timeLimit, Engine engine) {
    this.seed = seed;
    this.effort = effort;
    this.timeLimit = timeLimit;
    this.engine = engine;
  }

  /** Seed 0, effort 1, no time limit, and the native library if it loads. */
  public static SolverOptions defaults() {
    return DEFAULTS;
  }

  /** These options with another seed for random choices. */
  public SolverOptions withSeed(long seed) {
    return new SolverOptions(seed, effort, timeLimit, engine);
  }

  /** These options with the work allowed set to a multiple of the solver's default. */
  public SolverOptions withEffort(double effort) {
    if (!(effort > 0 && effort <= MAX_EFFORT)) {
      throw new InvalidInputException(
          "the effort is " + effort + "; use a number above 0 and up to 1,000,000 (default 1)");
    }
    return new SolverOptions(seed, effort, timeLimit, engine);
  }

  /** These options with a time after which the solver returns the best that it has. */
  public SolverOptions withTimeLimit(Duration timeLimit) {
    if (timeLimit.isNegative()) {
      throw new InvalidInputException("the time limit is " + timeLimit + "; it cannot be negative");
    }
    return new SolverOptions(seed, effort, timeLimit, engine);
  }

  /** These options with another engine. */
  public SolverOptions withEngine(Engine engine) {
    return new SolverOptions(seed, effort, timeLimit, Objects.requireNonNull(engine, "engine"));
  }

  /** The seed for random choices. */
  public long seed() {
    return seed;
  }

  /** The work allowed, as a multiple of the solver's default. It is counted, not timed. */
  public double effort() {
    return effort;
  }

  /** The time allowed from the start of the call, if limited. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** The engine asked for. */
  public Engine engine() {
    return engine;
  }
}
