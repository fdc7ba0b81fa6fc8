package io.pickpath.app.internal.batch;

import io.pickpath.InvalidInputException;
import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Option;
import io.pickpath.batch.OrderBatcher;
import io.pickpath.formats.internal.batch.OrderLines.Use;
import java.util.List;

/** The options that limit a cart. */
final class CartOptions {
  private static final Option<Double> MAX_WEIGHT =
      Option.number("maxWeight", "N", "The most weight on a cart.");
  private static final Option<Double> MAX_VOLUME =
      Option.number("maxVolume", "N", "The most volume on a cart.");
  private static final Option<Integer> MAX_LINES =
      Option.count("maxLines", "The most lines on a cart.");
  private static final Option<Integer> MAX_ORDERS =
      Option.count("maxOrders", "The most orders (totes) on a cart.");

  static final List<Option<?>> ALL = List.of(MAX_WEIGHT, MAX_VOLUME, MAX_LINES, MAX_ORDERS);

  private CartOptions() {}

  static void applyTo(OrderBatcher.Builder batcher, Arguments arguments) {
    if (ALL.stream().noneMatch(arguments::has)) {
      String limits = String.join(", ", ALL.stream().map(arguments.audience()::spell).toList());
      throw new InvalidInputException("a cart has no limit. Give at least one of " + limits + ".");
    }
    arguments.find(MAX_WEIGHT).ifPresent(batcher::maxWeight);
    arguments.find(MAX_VOLUME).ifPresent(batcher::maxVolume);
    arguments.find(MAX_LINES).ifPresent(batcher::maxLines);
    arguments.find(MAX_ORDERS).ifPresent(batcher::maxOrders);
  }

  static Use weights(Arguments arguments) {
    return arguments.has(MAX_WEIGHT) ? Use.REQUIRED : Use.CARRIED;
  }

  static Use volumes(Arguments arguments) {
    return arguments.has(MAX_VOLUME) ? Use.REQUIRED : Use.CARRIED;
  }
}
