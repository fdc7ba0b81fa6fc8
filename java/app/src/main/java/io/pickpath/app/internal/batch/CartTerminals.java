package io.pickpath.app.internal.batch;

import io.pickpath.app.internal.job.ListSettings;
import io.pickpath.batch.Cart;
import io.pickpath.batch.Order;
import io.pickpath.formats.internal.batch.OrderFormat;
import io.pickpath.formats.internal.batch.OrderLines;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where carts start and end: as their orders say, or else as the options do. */
public record CartTerminals(ListSettings settings) implements OrderFormat.Terminals {
  @Override
  public boolean isKnown(String text) {
    return isAnywhere(text) || codes(text).stream().anyMatch(settings.warehouse()::contains);
  }

  @Override
  public void set(Order.Builder order, String start, String end) {
    or(start, settings.start())
        .ifPresent(at -> use(at, order::startAnywhere, () -> order.startAtAnyOf(codes(at))));
    or(end, settings.end())
        .ifPresent(at -> use(at, order::endAnywhere, () -> order.endAtAnyOf(codes(at))));
  }

  /** Returns a location or "anywhere"; empty for the depot. */
  Optional<String> start(Cart cart, OrderLines lines) {
    return cart.route()
        .chosenStart()
        .or(() -> or(lines.start(cart.orders().get(0)), settings.start()).map(this::shown));
  }

  /** Returns a location or "anywhere"; empty for the depot. */
  Optional<String> end(Cart cart, OrderLines lines) {
    return cart.route()
        .chosenEnd()
        .or(() -> or(lines.end(cart.orders().get(0)), settings.end()).map(this::shown));
  }

  static boolean isAnywhere(String text) {
    return text.equalsIgnoreCase(ListSettings.ANYWHERE);
  }

  private String shown(String text) {
    return isAnywhere(text) ? ListSettings.ANYWHERE : codes(text).get(0);
  }

  private static void use(String text, Runnable anywhere, Runnable atCodes) {
    (isAnywhere(text) ? anywhere : atCodes).run();
  }

  private List<String> codes(String text) {
    return ListSettings.alternatives(text, settings.warehouse());
  }

  private static Optional<String> or(String own, @Nullable String common) {
    return own.isEmpty() ? Optional.ofNullable(common) : Optional.of(own);
  }
}
