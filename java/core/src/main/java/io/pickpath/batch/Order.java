package io.pickpath.batch;

import io.pickpath.InvalidInputException;
import io.pickpath.StockRow;
import io.pickpath.internal.Limits;
import io.pickpath.internal.carts.AdmittedOrder;
import io.pickpath.internal.stock.Quantities;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Lines that travel on one cart, in totes that hold no other order. Immutable.
 *
 * <p>Weights and volumes are in any one unit each. They are read as decimals of 15 digits and added
 * exactly, so three lines of 0.1 fit a limit of 0.3.
 */
public final class Order {
  private final String id;
  private final Lines lines;
  private final double due;
  private final double release;
  private final String group;
  private final Terminal start;
  private final Terminal end;

  private Order(
      String id,
      Lines lines,
      double due,
      double release,
      String group,
      Terminal start,
      Terminal end) {
    this.id = id;
    this.lines = lines;
    this.due = due;
    this.release = release;
    this.group = group;
    this.start = start;
    this.end = end;
  }

  /** An order with a line at each location, and no weight or volume. */
  public static Order of(String id, List<String> locations) {
    Builder order = builder(id);
    locations.forEach(order::line);
    return order.build();
  }

  /** A builder for the order with this id, which no other order of its wave or pool may have. */
  public static Builder builder(String id) {
    return new Builder(id);
  }

  /** The name by which the host knows the order. */
  public String id() {
    return id;
  }

  /** The location of each line, in the order added; empty where its bins are to be chosen. */
  public List<String> locations() {
    return lines.locations();
  }

  /** The weight of all lines. */
  public double weight() {
    return lines.weight().doubleValue();
  }

  /** The volume of all lines. */
  public double volume() {
    return lines.volume().doubleValue();
  }

  /** When it is due; an {@link Instant} is given as its seconds since the epoch. */
  public OptionalDouble due() {
    return due == AdmittedOrder.UNDATED ? OptionalDouble.empty() : OptionalDouble.of(due);
  }

  /** When it can first be picked, on the scale of {@link #due}. */
  public OptionalDouble release() {
    return Double.isFinite(release) ? OptionalDouble.of(release) : OptionalDouble.empty();
  }

  /** Its group; the empty text unless one is set. */
  public String group() {
    return group;
  }

  @Override
  public String toString() {
    return id + " " + locations();
  }

  Lines lines() {
    return lines;
  }

  /** The lowest is the most urgent. */
  double urgency() {
    return due;
  }

  /** This order with other lines. */
  Order with(Lines others) {
    return new Order(id, others, due, release, group, start, end);
  }

  static double seconds(Instant time) {
    return time.getEpochSecond() + time.getNano() / 1e9;
  }

  Terminal start() {
    return start;
  }

  Terminal end() {
    return end;
  }

  /** Collects an order's lines. */
  public static final class Builder {
    private final String id;
    private final Lines lines = new Lines();
    private double due = AdmittedOrder.UNDATED;
    private double release = Double.NEGATIVE_INFINITY;
    private String group = "";
    private Terminal start = Terminal.DEPOT;
    private Terminal end = Terminal.DEPOT;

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
      return line(location, weight, volume, 0);
    }

    /** Adds a line whose priority orders the walk of its cart, as that of a pick list does. */
    public Builder line(@Nullable String location, double weight, double volume, double priority) {
      // A line that has no bin yet is an unknown location, and costs only its own order.
      return add(location == null ? "" : location, null, weight, volume, priority);
    }

    /** Adds a line whose bins are chosen from the {@linkplain OrderBatcher.Builder#stock stock}. */
    public Builder item(String item, double quantity) {
      return item(item, quantity, 0, 0, 0);
    }

    /** The same, with the weight and volume of the whole quantity, and a priority. */
    public Builder item(
        String item, double quantity, double weight, double volume, double priority) {
      return add("", wanted(item, quantity), weight, volume, priority);
    }

    /** Adds a line whose bin is already chosen, and which draws on the stock there. */
    public Builder itemAt(
        String location,
        String item,
        double quantity,
        double weight,
        double volume,
        double priority) {
      return add(
          Limits.requireName(location, "location"),
          wanted(item, quantity),
          weight,
          volume,
          priority);
    }

    /**
     * Lets the line that was added last draw only on the rows that pass this test, as {@link
     * io.pickpath.PickList.Builder#onlyFrom} does.
     */
    public Builder onlyFrom(Predicate<? super StockRow> rows) {
      lines.restrictLast(Objects.requireNonNull(rows, "rows"));
      return this;
    }

    /**
     * When the order is due, as a number: the lowest is the most urgent. Orders that are due at
     * once go by their arrival, and those with no due time come after all that have one.
     */
    public Builder due(double due) {
      this.due = time(due, "due");
      return this;
    }

    /** When the order is due. It counts as its seconds since the epoch, to a microsecond. */
    public Builder due(Instant due) {
      return due(seconds(due));
    }

    /**
     * When the order can first be picked, on the scale of {@link #due(double)}. A plan never puts
     * it on a cart with an order that is due before that. A pool takes it as released when added.
     */
    public Builder release(double release) {
      this.release = time(release, "released");
      return this;
    }

    /**
     * As {@link #release(double)}, for orders that are {@linkplain #due(Instant) due} at a time.
     */
    public Builder release(Instant release) {
      return release(seconds(release));
    }

    /** Keeps the order off the carts of other groups, such as other carriers or temperatures. */
    public Builder group(String group) {
      this.group = Objects.requireNonNull(group, "group");
      return this;
    }

    /**
     * Starts its cart at a location, and not at the depot. Orders share a cart only if they have
     * the same start and the same end.
     */
    public Builder start(String code) {
      start = Terminal.at(code, "start location");
      return this;
    }

    /** Starts its cart at whichever of these locations gives the shortest route. */
    public Builder startAtAnyOf(Collection<String> codes) {
      start = Terminal.at(codes, "start location");
      return this;
    }

    /** Starts its cart at whichever pick gives the shortest route. */
    public Builder startAnywhere() {
      start = Terminal.ANYWHERE;
      return this;
    }

    /** Ends its cart at a location, and not at the depot. */
    public Builder end(String code) {
      end = Terminal.at(code, "end location");
      return this;
    }

    /** Ends its cart at whichever of these locations gives the shortest route. */
    public Builder endAtAnyOf(Collection<String> codes) {
      end = Terminal.at(codes, "end location");
      return this;
    }

    /** Ends its cart at whichever pick gives the shortest route. */
    public Builder endAnywhere() {
      end = Terminal.ANYWHERE;
      return this;
    }

    /** The order. */
    public Order build() {
      return new Order(id, new Lines(lines), due, release, group, start, end);
    }

    private Builder add(
        String location,
        Lines.@Nullable Wanted item,
        double weight,
        double volume,
        double priority) {
      lines.add(
          location, item, amount(weight, "weight"), amount(volume, "volume"), priority(priority));
      return this;
    }

    private static Lines.Wanted wanted(String item, double quantity) {
      Limits.requireName(item, "item");
      return new Lines.Wanted(item, Quantities.toUnits(Quantities.wanted(quantity, item)), null);
    }

    private double time(double time, String what) {
      if (!Double.isFinite(time)) {
        throw new InvalidInputException(
            "order "
                + Limits.quote(id)
                + " is "
                + what
                + " at "
                + time
                + "; use a finite number, or none");
      }
      return time + 0.0;
    }

    private double amount(double value, String what) {
      if (!(value >= 0 && Double.isFinite(value))) {
        throw wrongLine("the " + what + " " + value + "; use a number of 0 or more");
      }
      return value;
    }

    private double priority(double value) {
      if (!Double.isFinite(value)) {
        throw wrongLine("the priority " + value + "; use a finite number");
      }
      return value;
    }

    private InvalidInputException wrongLine(String fault) {
      return new InvalidInputException("a line of order " + Limits.quote(id) + " has " + fault);
    }
  }
}
