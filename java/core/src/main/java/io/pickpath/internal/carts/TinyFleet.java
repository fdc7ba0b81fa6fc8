package io.pickpath.internal.carts;

import io.pickpath.internal.Budget;
import io.pickpath.internal.floor.Floor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best plan for a few orders on counted carts or on several kinds. Every set of orders that
 * some cart takes is routed, and a dynamic programme over the orders left and the carts used finds
 * the shortest cover. An order waits only if it cannot go along with the more urgent ones that do.
 *
 * <p>Exact, given exact routes. O(3^orders) time for each combination of carts used.
 */
final class TinyFleet {
  private static final int MOST_ORDERS = 10;
  private static final int MOST_PICKS = 120;
  private static final int MOST_SETS = 512;
  private static final int MOST_KINDS = 5;
  private static final int SETS_PER_CLOCK_READING = 16;

  /** A state is the set of orders left, and above it four bits for each kind's carts used. */
  private static final int BITS_PER_KIND = 4;

  /** The first cart of the best way on from a state. */
  private record Step(long length, @Nullable LoadedCart cart, int next) {}

  private final List<CartLimits> kinds;
  private final List<AdmittedOrder> byUrgency;

  /** By set of orders: one for each kind that takes it. */
  private final List<List<LoadedCart>> carts = new ArrayList<>();

  private final long[] lengths;
  private final Map<Integer, Step> steps = new HashMap<>();

  private TinyFleet(List<CartLimits> kinds, List<AdmittedOrder> orders) {
    this.kinds = kinds;
    byUrgency = orders.stream().sorted(AdmittedOrder.BY_URGENCY).toList();
    lengths = new long[1 << orders.size()];
    for (int set = 0; set < lengths.length; set++) {
      carts.add(cartsOf(set));
    }
  }

  /** Empty if the wave is too large for this, or the time runs out. */
  static Optional<WavePlan> plan(
      List<CartLimits> kinds, List<AdmittedOrder> orders, CartLengths router, Budget budget) {
    if (orders.size() > MOST_ORDERS
        || kinds.size() > MOST_KINDS
        || orders.stream().mapToInt(order -> order.picks.places().length).sum() > MOST_PICKS) {
      return Optional.empty();
    }
    return new TinyFleet(kinds, orders).solve(router, budget);
  }

  private List<LoadedCart> cartsOf(int set) {
    List<LoadedCart> takers = new ArrayList<>();
    for (int kind = 0; set > 0 && kind < kinds.size(); kind++) {
      LoadedCart cart = new LoadedCart(kind, kinds.get(kind));
      if (IntStream.range(0, byUrgency.size())
          .allMatch(order -> (set >> order & 1) == 0 || cart.tryToAdd(byUrgency.get(order)))) {
        takers.add(cart);
      }
    }
    return takers;
  }

  private Optional<WavePlan> solve(CartLengths router, Budget budget) {
    List<Integer> sets =
        IntStream.range(0, lengths.length)
            .filter(set -> !carts.get(set).isEmpty())
            .boxed()
            .toList();
    boolean isProven = true;
    for (int from = 0; from < sets.size(); from += SETS_PER_CLOCK_READING) {
      if (sets.size() > MOST_SETS || budget.isOutOfTime()) {
        return Optional.empty();
      }
      List<Integer> some = sets.subList(from, Math.min(sets.size(), from + SETS_PER_CLOCK_READING));
      long[] routed = router.of(some.stream().map(set -> carts.get(set).get(0).orders()).toList());
      for (int at = 0; at < routed.length; at++) {
        isProven &= routed[at] >= 0;
        lengths[some.get(at)] = Math.abs(routed[at]);
      }
    }
    int served = 0;
    for (int order = 0; order < byUrgency.size(); order++) {
      served |= best(served | 1 << order).length() < Floor.UNREACHABLE ? 1 << order : 0;
    }
    List<LoadedCart> plan = new ArrayList<>();
    for (Step step = best(served); step.cart() != null; step = best(step.next())) {
      plan.add(step.cart());
    }
    return Optional.of(new WavePlan(plan, isProven));
  }

  private Step best(int state) {
    Step known = steps.get(state);
    if (known != null) {
      return known;
    }
    int left = state & (lengths.length - 1);
    Step best = new Step(left == 0 ? 0 : Floor.UNREACHABLE, null, 0);
    for (int set = left; set > 0; set = (set - 1) & left) {
      for (LoadedCart cart : (set & -left) == 0 ? List.<LoadedCart>of() : carts.get(set)) {
        int count = kinds.get(cart.kind()).count;
        int shift = MOST_ORDERS + BITS_PER_KIND * cart.kind();
        if ((state >> shift) % (1 << BITS_PER_KIND) < count) {
          int next = state - set + (count < byUrgency.size() ? 1 << shift : 0);
          long length = lengths[set] + best(next).length();
          best = length < best.length() ? new Step(length, cart, next) : best;
        }
      }
    }
    steps.put(state, best);
    return best;
  }
}
