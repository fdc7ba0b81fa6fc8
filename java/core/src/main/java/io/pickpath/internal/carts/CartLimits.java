package io.pickpath.internal.carts;

import io.pickpath.internal.Limits;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One kind of cart: how many there are, and what each may hold. Immutable. */
public final class CartLimits {
  public static final int UNCOUNTED = Integer.MAX_VALUE;

  /** An overloaded cart during the search is then still a list that can be routed. */
  static final int MAX_LINES = Limits.MAX_PICKS / 2;

  final int count;

  /** In the units of a {@link Load}. */
  final long[] capacities;

  private final Map<Measure, Capacity> ofCart = new EnumMap<>(Measure.class);
  private final Map<Measure, Capacity> ofTote = new EnumMap<>(Measure.class);

  public CartLimits(int count, Map<Measure, BigDecimal> given) {
    this.count = count;
    Map<Measure, BigDecimal> all = new EnumMap<>(Measure.class);
    all.putAll(given);
    all.merge(Measure.LINES, BigDecimal.valueOf(MAX_LINES), BigDecimal::min);
    all.forEach(
        (measure, most) ->
            (measure.isOfATote() ? ofTote : ofCart).put(measure, new Capacity(most)));
    capacities = ofCart.values().stream().mapToLong(capacity -> capacity.units).toArray();
  }

  /** The same kind, of which there are as many as it takes. */
  CartLimits uncounted() {
    Map<Measure, BigDecimal> all = new EnumMap<>(Measure.class);
    ofCart.forEach((measure, most) -> all.put(measure, most.exact));
    ofTote.forEach((measure, most) -> all.put(measure, most.exact));
    return new CartLimits(UNCOUNTED, all);
  }

  /** Whether one such cart holds all these loads. */
  public boolean holds(List<@Nullable Load> loads) {
    long[] room = capacities.clone();
    return loads.stream().allMatch(load -> load != null && load.takeFrom(room));
  }

  /** A new array of the number of carts of each kind. */
  public static int[] counts(List<CartLimits> kinds) {
    return kinds.stream().mapToInt(kind -> kind.count).toArray();
  }

  /**
   * What the order takes of such a cart, or null if it does not fit one.
   *
   * @param misfit is then told why, in words that follow the order's name
   */
  public @Nullable Load loadOf(Goods order, Consumer<String> misfit) {
    int[] toteOfLine = null;
    if (!ofTote.isEmpty() && order.lines() <= MAX_LINES) {
      toteOfLine = pack(order, misfit);
      if (toteOfLine == null) {
        return null;
      }
    }
    int totes = toteOfLine == null ? 1 : 1 + Arrays.stream(toteOfLine).max().orElse(0);
    long[] demands = new long[capacities.length];
    double share = 0;
    int limit = 0;
    for (Map.Entry<Measure, Capacity> entry : ofCart.entrySet()) {
      Measure measure = entry.getKey();
      Capacity capacity = entry.getValue();
      BigDecimal amount = amount(measure, order, totes);
      if (!capacity.holds(amount)) {
        misfit.accept(
            (measure == Measure.TOTES ? "needs " : "has ")
                + measure.describe(amount)
                + ", and a cart takes "
                + measure.describe(capacity.exact)
                + "; split the order or use a larger cart");
        return null;
      }
      demands[limit] = capacity.unitsOf(amount);
      share = Math.max(share, demands[limit++] / (double) capacity.units);
    }
    return new Load(demands, share, totes, toteOfLine);
  }

  private static BigDecimal amount(Measure measure, Goods order, int totes) {
    return switch (measure) {
      case WEIGHT, TOTE_WEIGHT -> order.weight();
      case VOLUME, TOTE_VOLUME -> order.volume();
      case LINES -> BigDecimal.valueOf(order.lines());
      case ORDERS -> BigDecimal.ONE;
      case TOTES -> BigDecimal.valueOf(totes);
    };
  }

  private int @Nullable [] pack(Goods order, Consumer<String> misfit) {
    long[][] sizes = new long[ofTote.size()][order.lines()];
    long[] toteCapacities = new long[sizes.length];
    int limit = 0;
    for (Map.Entry<Measure, Capacity> entry : ofTote.entrySet()) {
      Measure measure = entry.getKey();
      Capacity capacity = entry.getValue();
      for (int line = 0; line < order.lines(); line++) {
        BigDecimal size = measure == Measure.TOTE_WEIGHT ? order.weight(line) : order.volume(line);
        if (!capacity.holds(size)) {
          misfit.accept(
              "has a line, "
                  + Limits.quote(order.name(line))
                  + ", with "
                  + measure.describe(size)
                  + ", and a tote takes "
                  + measure.describe(capacity.exact)
                  + "; split the line or use a larger tote");
          return null;
        }
        sizes[limit][line] = capacity.unitsOf(size);
      }
      toteCapacities[limit++] = capacity.units;
    }
    return TotePacking.pack(sizes, toteCapacities);
  }

  /** False if the number of orders or totes keeps a cart under this limit, whichever it takes. */
  boolean canBeReached(int limit, long largestDemand) {
    Measure measure = List.copyOf(ofCart.keySet()).get(limit);
    double mostOrders = Double.MAX_VALUE;
    for (Measure counted : List.of(Measure.ORDERS, Measure.TOTES)) {
      Capacity most = measure.compareTo(Measure.ORDERS) >= 0 ? null : ofCart.get(counted);
      mostOrders = most == null ? mostOrders : Math.min(mostOrders, most.exact.doubleValue());
    }
    return mostOrders * (double) largestDemand > 0.999_999 * (double) capacities[limit];
  }
}
