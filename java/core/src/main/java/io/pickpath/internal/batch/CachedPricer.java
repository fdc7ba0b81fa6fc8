package io.pickpath.internal.batch;

import java.util.Arrays;

/** Remembers lengths by {@link Cart#key}, in a table of fixed size where the newer entry wins. */
final class CachedPricer implements CartPricer {
  private static final int LOOKUP_WORK = 20;
  private static final int ENTRIES = 1 << 14;

  private final CartPricer pricer;
  private final long[] keysAndLengths = new long[2 * ENTRIES];
  private final CartList misses = new CartList();
  private int[] missedCarts = new int[0];

  CachedPricer(CartPricer pricer) {
    this.pricer = pricer;
  }

  @Override
  public int lanes() {
    return pricer.lanes();
  }

  @Override
  public long price(CartList carts) {
    if (missedCarts.length < carts.count()) {
      missedCarts = Arrays.copyOf(missedCarts, 2 * carts.count());
    }
    misses.clear();
    for (int cart = 0; cart < carts.count(); cart++) {
      long key = carts.key(cart);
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
      long key = misses.key(miss);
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
