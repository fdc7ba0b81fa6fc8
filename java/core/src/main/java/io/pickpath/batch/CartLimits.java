package io.pickpath.batch;

import io.pickpath.InvalidInputException;
import io.pickpath.internal.Limits;
import io.pickpath.internal.batch.Loads;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What one cart may hold. */
final class CartLimits {
  /** An overloaded cart during the search is then still a list that can be routed. */
  static final int MAX_LINES = Limits.MAX_PICKS / 2;

  enum Kind {
    WEIGHT("a weight of %s"),
    VOLUME("a volume of %s"),
    LINES("%s lines"),
    ORDERS("%s orders");

    private final String phrase;

    Kind(String phrase) {
      this.phrase = phrase;
    }

    BigDecimal of(Order order) {
      return switch (this) {
        case WEIGHT -> order.exactWeight();
        case VOLUME -> order.exactVolume();
        case LINES -> BigDecimal.valueOf(order.locations().size());
        case ORDERS -> BigDecimal.ONE;
      };
    }

    String describe(BigDecimal amount) {
      return phrase.replace("%s", amount.stripTrailingZeros().toPlainString());
    }
  }

  private final Map<Kind, BigDecimal> capacities = new EnumMap<>(Kind.class);

  CartLimits(Map<Kind, BigDecimal> given) {
    capacities.putAll(given);
    capacities.merge(Kind.LINES, BigDecimal.valueOf(MAX_LINES), BigDecimal::min);
  }

  /** Why the order fits no cart, if so. */
  Optional<InvalidInputException> excess(Order order) {
    for (Map.Entry<Kind, BigDecimal> limit : capacities.entrySet()) {
      Kind kind = limit.getKey();
      if (kind.of(order).compareTo(limit.getValue()) > 0) {
        return Optional.of(
            new InvalidInputException(
                "order "
                    + Limits.quote(order.id())
                    + " has "
                    + kind.describe(kind.of(order))
                    + ", and a cart takes "
                    + kind.describe(limit.getValue())
                    + "; split the order or use a larger cart"));
      }
    }
    return Optional.empty();
  }

  /** The loads of orders that each fit a cart, without the limits that no cart could reach. */
  Loads loads(List<Order> orders) {
    List<Loads.Limit> limits = new ArrayList<>();
    capacities.forEach(
        (kind, capacity) -> {
          List<BigDecimal> amounts = orders.stream().map(kind::of).toList();
          if (kind == Kind.ORDERS || mostOnACart(amounts).compareTo(capacity) > 0) {
            limits.add(new Loads.Limit(capacity, amounts));
          }
        });
    return new Loads(limits);
  }

  private BigDecimal mostOnACart(List<BigDecimal> amounts) {
    BigDecimal all = amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal totes = capacities.get(Kind.ORDERS);
    return totes == null
        ? all
        : all.min(amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::max).multiply(totes));
  }
}
