package io.pickpath.batch;

import io.pickpath.InvalidInputException;
import io.pickpath.internal.Limits;
import io.pickpath.internal.carts.CartLimits;
import io.pickpath.internal.carts.Measure;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;

/**
 * A kind of cart: what one takes, and how many there are. Immutable. The limits that are set on the
 * {@link OrderBatcher.Builder} hold for every kind as well.
 *
 * <pre>{@code
 * CartKind trolley = CartKind.builder("trolley").count(4).totes(12).toteWeight(15).build();
 * }</pre>
 */
public final class CartKind {
  private final String name;
  private final int count;
  private final Map<Measure, BigDecimal> limits;

  private CartKind(Builder builder) {
    name = builder.name;
    count = builder.count;
    limits = new EnumMap<>(builder.limits);
  }

  /** A builder for the kind with this name, which no other kind of its batcher may have. */
  public static Builder builder(String name) {
    return new Builder(Limits.requireName(name, "name of a kind of cart"));
  }

  /** The name. */
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }

  /** The one kind of a batcher that is given none. */
  static Builder unnamed() {
    return new Builder("");
  }

  /** Its own limits and those of another, whichever are stricter. */
  CartLimits limitsWith(CartKind common) {
    Map<Measure, BigDecimal> both = new EnumMap<>(limits);
    common.limits.forEach((measure, most) -> both.merge(measure, most, BigDecimal::min));
    if (both.keySet().stream().allMatch(Measure::isOfATote)) {
      throw new InvalidInputException(
          (name.isEmpty() ? "a cart" : "the cart " + Limits.quote(name))
              + " has no limit; set the most weight, volume, lines, orders or totes that it takes");
    }
    return new CartLimits(count, both);
  }

  /** Collects a kind's limits. Each must be above 0. */
  public static final class Builder {
    private final String name;
    private final Map<Measure, BigDecimal> limits = new EnumMap<>(Measure.class);
    private int count = CartLimits.UNCOUNTED;

    private Builder(String name) {
      this.name = name;
    }

    /** How many a plan may use, each once; by default as many as it needs. A pool ignores it. */
    public Builder count(int count) {
      if (count < 0) {
        throw new InvalidInputException(
            "the count of the cart " + Limits.quote(name) + " is " + count + "; use 0 or more");
      }
      this.count = count;
      return this;
    }

    /** The totes on a cart. An order takes as many as its lines need, and shares none. */
    public Builder totes(int totes) {
      return limit(Measure.TOTES, totes);
    }

    /** The most weight in a tote. A line is never split between totes. */
    public Builder toteWeight(double weight) {
      return limit(Measure.TOTE_WEIGHT, weight);
    }

    /** The most volume in a tote. */
    public Builder toteVolume(double volume) {
      return limit(Measure.TOTE_VOLUME, volume);
    }

    /** The most weight on a cart. */
    public Builder maxWeight(double weight) {
      return limit(Measure.WEIGHT, weight);
    }

    /** The most volume on a cart. */
    public Builder maxVolume(double volume) {
      return limit(Measure.VOLUME, volume);
    }

    /** The kind. */
    public CartKind build() {
      return new CartKind(this);
    }

    Builder limit(Measure measure, double most) {
      if (!(most > 0 && Double.isFinite(most))) {
        String shown =
            Double.isFinite(most) ? Lines.decimal(most).toPlainString() : String.valueOf(most);
        throw new InvalidInputException(
            "a cart's limit on "
                + measure.noun()
                + " is "
                + shown
                + "; use a number above 0, or set none");
      }
      limits.put(measure, Lines.decimal(most));
      return this;
    }
  }
}
