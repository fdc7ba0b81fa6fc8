package io.pickpath.batch;

import io.pickpath.InvalidInputException;
import io.pickpath.internal.Limits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/**
 * Lines that must travel in one tote. Immutable.
 *
 * <p>Weights and volumes are in any one unit each. They are read as decimals of 15 digits and added
 * exactly, so three lines of 0.1 fit a limit of 0.3.
 */
public final class Order {
  private static final MathContext DIGITS_OF_A_DOUBLE = new MathContext(15);

  private final String id;
  private final List<String> locations;
  private final BigDecimal weight;
  private final BigDecimal volume;

  private Order(Builder builder) {
    id = builder.id;
    locations = List.copyOf(builder.locations);
    weight = builder.weight;
    volume = builder.volume;
  }

  /** An order with a line at each location, and no weight or volume. */
  public static Order of(String id, List<String> locations) {
    Builder order = builder(id);
    locations.forEach(order::line);
    return order.build();
  }

  /** A builder for the order with this id, which no other order of its wave may have. */
  public static Builder builder(String id) {
    return new Builder(id);
  }

  /** The name by which the host knows the order. */
  public String id() {
    return id;
  }

  /** The location of each line, in the order added. */
  public List<String> locations() {
    return locations;
  }

  /** The weight of all lines. */
  public double weight() {
    return weight.doubleValue();
  }

  /** The volume of all lines. */
  public double volume() {
    return volume.doubleValue();
  }

  @Override
  public String toString() {
    return id + " " + locations;
  }

  BigDecimal exactWeight() {
    return weight;
  }

  BigDecimal exactVolume() {
    return volume;
  }

  static BigDecimal decimal(double value) {
    return value == (int) value
        ? BigDecimal.valueOf((int) value)
        : new BigDecimal(value, DIGITS_OF_A_DOUBLE).stripTrailingZeros();
  }

  /** Collects an order's lines. */
  public static final class Builder {
    private final String id;
    private final List<String> locations = new ArrayList<>();
    private BigDecimal weight = BigDecimal.ZERO;
    private BigDecimal volume = BigDecimal.ZERO;

    private Builder(String id) {
      this.id = Limits.requireName(id, "order id");
    }

    /** Adds a line without weight or volume. */
    public Builder line(String location) {
      return line(location, 0, 0);
    }

    /** Adds a line with the weight of all its units. */
    public Builder line(String location, double weight) {
      return line(location, weight, 0);
    }

    /**
     * Adds a line with the weight and the volume of all its units.
     *
     * @throws InvalidInputException if either is negative or not finite
     */
    public Builder line(String location, double weight, double volume) {
      if (location == null) {
        throw new InvalidInputException(
            "a line of order " + Limits.quote(id) + " has no location; give it one");
      }
      BigDecimal lineWeight = amount(weight, "weight");
      BigDecimal lineVolume = amount(volume, "volume");
      locations.add(location);
      this.weight = this.weight.add(lineWeight);
      this.volume = this.volume.add(lineVolume);
      return this;
    }

    /** The order. */
    public Order build() {
      return new Order(this);
    }

    private BigDecimal amount(double value, String what) {
      if (!(value >= 0 && Double.isFinite(value))) {
        throw new InvalidInputException(
            "a line of order "
                + Limits.quote(id)
                + " has the "
                + what
                + " "
                + value
                + "; use a number of 0 or more");
      }
      return decimal(value);
    }
  }
}
