package io.pickpath.internal.batch;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Remembers lengths by order set, in a table of fixed size where the newer entry wins.
 *
 * <p>A set is known by the sum of its orders' random 64-bit keys. A collision could only misguide
 * the search: limits and reported lengths never come from here.
 */
final class CachedPricer implements CartPricer {
  private static final int LOOKUP_WORK = 40;

  private final CartPricer pricer;
  private final long[] orderKeys;
  private final long[] keysAndLengths;
  private final CartList misses = new CartList();
  private int[] missedCarts = new int[0];

  CachedPricer(CartPricer pricer, int orders) {
    this.pricer = pricer;
    orderKeys = new SplittableRandom(orders).longs(orders).toArray();
    long entries = Math.min(1 << 18, 64L * orders * orders + 1);
    keysAndLengths = new long[2 * (int) Long.highestOneBit(entries)];
  }

  @Override
  public long price(CartList carts) {
    if (missedCarts.length < carts.count()) {
      missedCarts = Arrays.copyOf(missedCarts, 2 * carts.count());
    }
    misses.clear();
    for (int cart = 0; cart < carts.count(); cart++) {
      long key = carts.key(cart, orderKeys);
      if (key == 0) {
        carts.setLength(cart, 0);
      } else if (keysAndLengths[slot(key)] == key) {
        carts.setLength(cart, keysAndLengths[slot(key) + 1]);
      } else {
        misses.addAll(carts, cart);
        missedCarts[misses.close()] = cart;
      }
    }
    long work = misses.count() == 0 ? 0 : pricer.price(misses);
    for (int miss = 0; miss < misses.count(); miss++) {
      long key = misses.key(miss, orderKeys);
      keysAndLengths[slot(key)] = key;
      keysAndLengths[slot(key) + 1] = misses.length(miss);
      carts.setLength(missedCarts[miss], misses.length(miss));
    }
    return work + (long) LOOKUP_WORK * carts.count();
  }

  private int slot(long key) {
    return (int) key & (keysAndLengths.length - 2);
  }
}
