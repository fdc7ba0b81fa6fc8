package io.pickpath.cli;

import io.pickpath.Engine;
import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.Warehouse;
import io.pickpath.batch.OrderBatcher;
import io.pickpath.formats.internal.batch.OrderLines.Use;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that limit a cart and bound the search for a plan. */
final class BatchFlags {
  @Option(names = "--max-weight", paramLabel = "N", description = "The most weight on a cart.")
  private @Nullable Double maxWeight;

  @Option(names = "--max-volume", paramLabel = "N", description = "The most volume on a cart.")
  private @Nullable Double maxVolume;

  @Option(names = "--max-lines", paramLabel = "N", description = "The most lines on a cart.")
  private @Nullable Integer maxLines;

  @Option(
      names = "--max-orders",
      paramLabel = "N",
      description = "The most orders (totes) on a cart.")
  private @Nullable Integer maxOrders;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      converter = DurationConverter.class,
      description = "Plan for this long, such as 100ms or 2s, and print the best plan found.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--effort",
      paramLabel = "X",
      description = "Work to spend on the plan, as a multiple of the default 1. Results repeat.")
  private @Nullable Double effort;

  @Option(names = "--seed", paramLabel = "N", description = "Of the search (default 0).")
  private long seed;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "Routes each cart: auto (default), or another from 'pickpath solvers'.")
  private String solver = "auto";

  @Option(names = "--engine", paramLabel = "ENGINE", description = "native (default) or java.")
  private Engine engine = Engine.NATIVE;

  void requireLimit() {
    if (maxWeight == null && maxVolume == null && maxLines == null && maxOrders == null) {
      throw new InvalidInputException(
          "a cart has no limit. Give at least one of --max-weight, --max-volume, --max-lines and"
              + " --max-orders.");
    }
  }

  Use weights() {
    return maxWeight == null ? Use.CARRIED : Use.REQUIRED;
  }

  Use volumes() {
    return maxVolume == null ? Use.CARRIED : Use.REQUIRED;
  }

  PickRouter.Builder router(Warehouse warehouse) {
    return PickRouter.builder(warehouse).solver(solver).seed(seed).engine(engine);
  }

  OrderBatcher batcher(PickRouter router) {
    OrderBatcher.Builder batcher = OrderBatcher.builder(router).seed(seed);
    Optional.ofNullable(maxWeight).ifPresent(batcher::maxWeight);
    Optional.ofNullable(maxVolume).ifPresent(batcher::maxVolume);
    Optional.ofNullable(maxLines).ifPresent(batcher::maxLines);
    Optional.ofNullable(maxOrders).ifPresent(batcher::maxOrders);
    Optional.ofNullable(timeLimit).ifPresent(batcher::timeLimit);
    Optional.ofNullable(effort).ifPresent(batcher::effort);
    return batcher.build();
  }
}
