package io.pickpath.internal.batch;

import static io.pickpath.internal.batch.Footprints.BLOCK;

/**
 * The {@link Footprints} of some carts, with and without each of their orders, which tell what a
 * trade between two of them would do to their estimates.
 *
 * <p>A trade is weighed in two steps: {@link #lift} takes a parcel off one cart, and {@link #offer}
 * gives the estimates of both carts for each thing that another could give in return.
 */
final class Outlines {
  private final Footprints footprints;
  private final int words;
  private final long[] bits;

  // By cart and word: the bits that at least one, two and three of its orders have.
  private final long[] once;
  private final long[] twice;
  private final long[] thrice;

  /**
   * By cart, block of words and return: the block of what goes back, and that of what stays. Return
   * 0 is nothing, and the others are the cart's orders in turn.
   */
  private final long[][] returns;

  private final int[] sizes;
  private final int[] costs;
  private final long[] parcel;
  private final long[] rest;
  private int[] totals = new int[1];

  Outlines(Footprints footprints, int carts) {
    this.footprints = footprints;
    words = footprints.words;
    bits = footprints.bits;
    once = new long[carts * words];
    twice = new long[once.length];
    thrice = new long[once.length];
    returns = new long[carts][0];
    sizes = new int[carts];
    costs = new int[carts];
    parcel = new long[words];
    rest = new long[words];
  }

  int cost(int cart) {
    return costs[cart];
  }

  void replace(int cart, int[] orders) {
    int count = orders.length + 1;
    if (returns[cart].length < 2 * words * count) {
      returns[cart] = new long[2 * words * (count + 1)];
      totals = totals.length > count ? totals : new int[count + 1];
    }
    long[] own = returns[cart];
    int cost = 0;
    for (int word = 0; word < words; word++) {
      long one = 0;
      long two = 0;
      long three = 0;
      for (int order : orders) {
        long added = bits[order * words + word];
        three |= two & added;
        two |= one & added;
        one |= added;
      }
      once[cart * words + word] = one;
      twice[cart * words + word] = two;
      thrice[cart * words + word] = three;
      cost += Long.bitCount(one);
      int at = 2 * count * (word & -BLOCK) + (word & (BLOCK - 1));
      own[at] = 0;
      own[at + BLOCK] = one;
      for (int order : orders) {
        at += 2 * BLOCK;
        own[at] = bits[order * words + word];
        own[at + BLOCK] = two | (one & ~own[at]);
      }
    }
    sizes[cart] = orders.length;
    costs[cart] = cost;
  }

  /** Takes one order, or two if the other is not negative, off a copy of a cart. */
  void lift(int cart, int order, int other) {
    for (int word = 0, at = cart * words; word < words; word++, at++) {
      long first = bits[order * words + word];
      long second = other < 0 ? 0 : bits[other * words + word];
      parcel[word] = first | second;
      rest[word] = thrice[at] | (twice[at] & ~(first & second)) | (once[at] & ~(first | second));
    }
  }

  /** What the lifted parcel would add to another cart. */
  int addition(int cart) {
    return footprints.beyond(parcel, 0, once, cart * words);
  }

  /**
   * The cost of both carts together if one takes the parcel and returns nothing, its first order,
   * its second, and so on. The array is reused.
   */
  int[] offer(int cart) {
    long[] own = returns[cart];
    int[] sums = totals;
    int count = sizes[cart] + 1;
    for (int word = 0, at = 0; word != words; word += BLOCK) {
      int keep = word == 0 ? 0 : -1;
      for (int back = 0; back != count; back++, at += 2 * BLOCK) {
        sums[back] =
            (sums[back] & keep)
                + Long.bitCount(own[at + 7] | parcel[word + 3])
                + Long.bitCount(own[at + 6] | parcel[word + 2])
                + Long.bitCount(own[at + 5] | parcel[word + 1])
                + Long.bitCount(own[at + 4] | parcel[word])
                + Long.bitCount(own[at + 3] | rest[word + 3])
                + Long.bitCount(own[at + 2] | rest[word + 2])
                + Long.bitCount(own[at + 1] | rest[word + 1])
                + Long.bitCount(own[at] | rest[word]);
      }
    }
    return sums;
  }
}
