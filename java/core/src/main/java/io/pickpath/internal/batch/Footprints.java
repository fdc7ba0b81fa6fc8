package io.pickpath.internal.batch;

import java.util.Arrays;

/**
 * The cheapest estimate of a cart's walk, good on any floor: a count of bits.
 *
 * <p>The floor is cut into segments. A cart needs the deepest reach of its orders into each from
 * either end, or walks the segment through if that is less. So a segment is a row of bits as long
 * as the walk through it, which an order fills from both ends by what its reaches cost. Then the
 * footprint of a cart is the union of its orders', and each bit of it is one {@link #unit} of walk.
 */
final class Footprints {
  /** A footprint is a whole number of blocks of this many words, which loops take at once. */
  static final int BLOCK = 4;

  final int words;

  /** By order, then word. */
  final long[] bits;

  /** In ticks. */
  final double unit;

  Footprints(int words, long[] bits, double unit) {
    this.words = words;
    this.bits = bits;
    this.unit = unit;
  }

  int orders() {
    return bits.length / words;
  }

  /** The bits that one footprint has and another lacks; each begins at some index of its array. */
  int beyond(long[] one, int from, long[] other, int otherFrom) {
    int count = 0;
    int word = 0;
    do {
      int at = from + word;
      int otherAt = otherFrom + word;
      count +=
          Long.bitCount(one[at + 3] & ~other[otherAt + 3])
              + Long.bitCount(one[at + 2] & ~other[otherAt + 2])
              + Long.bitCount(one[at + 1] & ~other[otherAt + 1])
              + Long.bitCount(one[at] & ~other[otherAt]);
      word += BLOCK;
    } while (word != words);
    return count;
  }

  Outline newOutline() {
    return new Outline();
  }

  /** The footprint of a growing cart. While that is empty, it can price others. */
  final class Outline implements CartPricer {
    private final long[] union = new long[words];

    @Override
    public long price(CartList carts) {
      long work = 0;
      for (int cart = 0; cart < carts.count(); cart++) {
        int cost = 0;
        for (int at = carts.start(cart); at < carts.end(cart); at++) {
          cost += add(carts.order(at));
          work += 4 + words;
        }
        clear();
        carts.setLength(cart, (long) (cost * unit));
      }
      return work;
    }

    int addedCost(int order) {
      return beyond(bits, order * words, union, 0);
    }

    /** Returns the added cost. */
    int add(int order) {
      int added = addedCost(order);
      for (int word = 0; word < words; word++) {
        union[word] |= bits[order * words + word];
      }
      return added;
    }

    void clear() {
      Arrays.fill(union, 0);
    }
  }
}
