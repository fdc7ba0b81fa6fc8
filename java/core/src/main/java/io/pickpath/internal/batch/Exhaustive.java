package io.pickpath.internal.batch;

import io.pickpath.internal.Budget;
import io.pickpath.internal.floor.Floor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The best plan of a tiny wave, by dynamic programming over sets of orders: the best plan of a set
 * is some cart with its lowest order, and the best plan of the rest.
 *
 * <p>Exact if the prices are. It prices up to 2ⁿ carts and then takes O(3ⁿ) time and O(2ⁿ) memory;
 * where the number of carts binds, that many times as much.
 */
final class Exhaustive {
  private static final int MOST_ORDERS = 18;

  /** A wave of up to this many orders may take {@link #GRANTED_WORK}, however low the effort. */
  private static final int ALWAYS_ORDERS = 12;

  private static final long GRANTED_WORK = 200_000_000;

  /** Leaves the heuristic some of the time. */
  private static final double GIVE_UP_AT = 0.8;

  private static final int CARTS_PER_CALL = 32;
  private static final long NO_CART = Floor.UNREACHABLE;

  private final OrderWave wave;
  private final Budget budget;

  /** By set of orders. */
  private final long[] lengths;

  private final int everyOrder;
  private boolean isProven = true;

  private Exhaustive(OrderWave wave, Budget budget) {
    this.wave = wave;
    this.budget = budget;
    lengths = new long[1 << wave.orders()];
    everyOrder = lengths.length - 1;
    Arrays.fill(lengths, NO_CART);
  }

  /** Empty if the wave is too large for the budget, or the time runs out first. */
  static Optional<Grouping> plan(
      OrderWave wave,
      int mostCarts,
      Pricing.@Nullable Exact exact,
      Function<List<int[]>, long[]> router,
      Budget budget) {
    int orders = wave.orders();
    if (orders > MOST_ORDERS) {
      return Optional.empty();
    }
    long allowed = Math.max(budget.expectedWork() / 2, orders <= ALWAYS_ORDERS ? GRANTED_WORK : 0);
    long partitions = (long) (Math.pow(3, orders - 1.0) * (mostCarts < orders ? mostCarts : 1));
    if (partitions > allowed) {
      return Optional.empty();
    }
    Exhaustive search = new Exhaustive(wave, budget);
    int[] sets = search.setsThatFit();
    if (exact != null && partitions + sets.length * exact.work() <= allowed) {
      return search.solve(sets, exact.pricers().get(), mostCarts);
    }
    if (partitions + sets.length * routingWork(wave) <= allowed) {
      return search.solve(sets, carts -> search.route(carts, router), mostCarts);
    }
    return Optional.empty();
  }

  /** About what a proof of a cart's route takes without the sweep. Most sets are not full carts. */
  private static long routingWork(OrderWave wave) {
    long picks = wave.picks() / Math.max(2, wave.loads.leastCarts());
    return 20_000 + 450 * Math.min(picks * picks, 1L << 30);
  }

  private int[] setsThatFit() {
    int[] sets = new int[lengths.length];
    int count = 0;
    long[] load = new long[wave.loads.limits()];
    for (int set = 1; set <= everyOrder; set++) {
      Arrays.fill(load, 0);
      int left = set;
      while (left != 0 && wave.loads.fits(load, Integer.numberOfTrailingZeros(left))) {
        wave.loads.add(load, Integer.numberOfTrailingZeros(left));
        left &= left - 1;
      }
      if (left == 0) {
        sets[count++] = set;
      }
    }
    return Arrays.copyOf(sets, count);
  }

  private long route(CartList carts, Function<List<int[]>, long[]> router) {
    List<int[]> sets = new ArrayList<>();
    for (int cart = 0; cart < carts.count(); cart++) {
      sets.add(carts.orders(cart));
    }
    long[] routed = router.apply(sets);
    for (int cart = 0; cart < routed.length; cart++) {
      isProven &= routed[cart] >= 0;
      carts.setLength(cart, Math.abs(routed[cart]));
    }
    return 0;
  }

  private Optional<Grouping> solve(int[] sets, CartPricer pricer, int mostCarts) {
    CartList carts = new CartList();
    for (int first = 0; first < sets.length; first += CARTS_PER_CALL) {
      if (budget.progress() > GIVE_UP_AT) {
        return Optional.empty();
      }
      carts.clear();
      for (int at = first; at < Math.min(sets.length, first + CARTS_PER_CALL); at++) {
        list(sets[at], carts);
      }
      pricer.price(carts);
      for (int cart = 0; cart < carts.count(); cart++) {
        lengths[sets[first + cart]] = carts.length(cart);
      }
    }
    // Layer k has the best totals on at most k carts. Without a limit one layer serves for all.
    boolean counts = mostCarts < wave.orders();
    long[][] totals = new long[counts ? mostCarts + 1 : 1][lengths.length];
    Arrays.fill(totals[0], 1, lengths.length, NO_CART);
    for (int layer = counts ? 1 : 0; layer < totals.length; layer++) {
      long[] rests = totals[Math.max(0, layer - 1)];
      // The first cart takes order 0, so the rest is a set without it.
      for (int set = 2; set < everyOrder; set += 2) {
        if (set % 256 == 0 && budget.progress() > GIVE_UP_AT) {
          return Optional.empty();
        }
        int cart = bestCart(set, rests);
        totals[layer][set] = cart == 0 ? NO_CART : lengths[cart] + rests[set ^ cart];
      }
    }
    return trace(totals);
  }

  private Optional<Grouping> trace(long[][] totals) {
    CartList carts = new CartList();
    for (int left = everyOrder, layer = totals.length - 2; left != 0; layer--) {
      int cart = bestCart(left, totals[Math.max(0, layer)]);
      if (cart == 0) {
        return Optional.empty();
      }
      list(cart, carts);
      left ^= cart;
    }
    return Optional.of(Grouping.of(carts.toCarts(), isProven));
  }

  /** The cart of a set's lowest order in its best plan, of equals a full one; 0 without a plan. */
  private int bestCart(int set, long[] rests) {
    int lowest = Integer.lowestOneBit(set);
    int others = set ^ lowest;
    int best = 0;
    long least = NO_CART;
    int company = others;
    do {
      long total = lengths[lowest | company] + rests[others ^ company];
      if (total < least) {
        least = total;
        best = lowest | company;
      }
      company = (company - 1) & others;
    } while (company != others);
    return best;
  }

  private static void list(int set, CartList carts) {
    for (int left = set; left != 0; left &= left - 1) {
      carts.add(Integer.numberOfTrailingZeros(left));
    }
    carts.close();
  }
}
