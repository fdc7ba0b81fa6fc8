package io.pickpath.internal.carts;

import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An order that has a route of its own and fits at least one kind of cart. Immutable. */
public final class AdmittedOrder {
  public static final double UNDATED = Double.POSITIVE_INFINITY;

  public static final Comparator<AdmittedOrder> BY_ARRIVAL =
      Comparator.comparingLong(order -> order.arrival);

  public static final Comparator<AdmittedOrder> BY_URGENCY =
      Comparator.<AdmittedOrder>comparingDouble(order -> order.due).thenComparing(BY_ARRIVAL);

  /** Orders share a cart only if theirs are equal. An open start or end is a negative place. */
  public record Group(Object name, long start, long end) {
    /** The generated method would have the JDK hold this class loader by a soft reference. */
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Group that
          && name.equals(that.name)
          && start == that.start
          && end == that.end;
    }

    @Override
    public int hashCode() {
      return 31 * name.hashCode() + Long.hashCode(31 * start + end);
    }
  }

  /**
   * The known places of an order, their priorities unless all are 0, and its own route's length.
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Picks(long[] places, double @Nullable [] priorities, long ticksAlone) {
    double priority(int pick) {
      return priorities == null ? 0 : priorities[pick];
    }
  }

  final long arrival;
  final double due;
  final Group group;
  final Picks picks;
  private final @Nullable Load[] loads;

  /**
   * An order.
   *
   * @param arrival a number that no other order has, and that is higher for later ones
   * @param loads by kind of cart; null where it does not fit
   */
  public AdmittedOrder(long arrival, double due, Group group, Picks picks, @Nullable Load[] loads) {
    this.arrival = arrival;
    this.due = due;
    this.group = group;
    this.picks = picks;
    this.loads = loads;
  }

  public long arrival() {
    return arrival;
  }

  public long ticksAlone() {
    return picks.ticksAlone();
  }

  /** On a kind of cart that it fits. */
  public Load load(int kind) {
    return Objects.requireNonNull(loads[kind]);
  }

  boolean fits(int kind) {
    return loads[kind] != null;
  }
}
