package io.pickpath.internal.batch;

import java.util.Arrays;
import java.util.Optional;

/**
 * The best plan of a tiny wave, by dynamic programming over sets of orders. Exact if the pricer is.
 * It prices up to 2ⁿ carts and then takes O(3ⁿ) time and O(2ⁿ) memory.
 */
final class Exhaustive {
  private static final int CARTS_PER_CALL = 32;
  private static final long NO_FIT = Long.MAX_VALUE / 2;

  private Exhaustive() {}

  /** Empty if the time runs out first. */
  static Optional<CartList> plan(OrderWave wave, CartPricer pricer, Budget budget) {
    long[] lengths = new long[1 << wave.orders()];
    Arrays.fill(lengths, NO_FIT);
    CartList carts = new CartList();
    int[] sets = new int[CARTS_PER_CALL];
    for (int set = 1; set < lengths.length; set++) {
      if (fits(set, wave.loads)) {
        sets[list(set, carts)] = set;
      }
      if (carts.count() == CARTS_PER_CALL || set == lengths.length - 1) {
        if (budget.progress() == 1) {
          return Optional.empty();
        }
        pricer.price(carts);
        for (int cart = 0; cart < carts.count(); cart++) {
          lengths[sets[cart]] = carts.length(cart);
        }
        carts.clear();
      }
    }
    int[] firstCarts = firstCarts(lengths);
    for (int left = lengths.length - 1; left != 0; left ^= firstCarts[left]) {
      list(firstCarts[left], carts);
    }
    return Optional.of(carts);
  }

  /** For each set, the cart of its lowest order in its best plan; of equals, the fullest. */
  private static int[] firstCarts(long[] lengths) {
    long[] totals = new long[lengths.length];
    int[] firstCarts = new int[lengths.length];
    for (int set = 1; set < lengths.length; set++) {
      totals[set] = NO_FIT;
      for (int cart = set; cart != 0; cart = (cart - 1) & set) {
        if ((cart & Integer.lowestOneBit(set)) != 0
            && lengths[cart] + totals[set ^ cart] < totals[set]) {
          totals[set] = lengths[cart] + totals[set ^ cart];
          firstCarts[set] = cart;
        }
      }
    }
    return firstCarts;
  }

  private static boolean fits(int set, Loads loads) {
    long[] load = new long[loads.limits()];
    for (int left = set; left != 0; left &= left - 1) {
      if (!loads.fits(load, Integer.numberOfTrailingZeros(left))) {
        return false;
      }
      loads.add(load, Integer.numberOfTrailingZeros(left));
    }
    return true;
  }

  private static int list(int set, CartList carts) {
    for (int left = set; left != 0; left &= left - 1) {
      carts.add(Integer.numberOfTrailingZeros(left));
    }
    return carts.close();
  }
}
