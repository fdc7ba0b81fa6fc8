package io.pickpath.internal.costing;

import static io.pickpath.internal.costing.Footprints.BLOCK;

/**
 * The {@link Footprints} of some walks, with and without each of their sets, which tell what a swap
 * of sets between two of them would do to their estimates. Costs are in {@link Footprints#unit}s.
 *
 * <p>A swap is weighed in two steps: {@link #lift} takes one or two sets off a walk, and {@link
 * #offer} gives the estimates of both walks for each set that another could give in return. An
 * instance serves one thread.
 */
public final class SwapTable {
  private final Footprints footprints;
  private final int words;
  private final long[] bits;

  // By walk and word: the bits that at least one, two and three of its sets have.
  private final long[] once;
  private final long[] twice;
  private final long[] thrice;

  /**
   * By walk, block of words and return: the block of what goes back, and that of what stays. Return
   * 0 is nothing, and the others are the walk's sets in turn.
   */
  private final long[][] returns;

  private final int[] sizes;
  private final int[] costs;
  private final long[] lifted;
  private final long[] rest;
  private int[] totals = new int[1];

  public SwapTable(Footprints footprints, int walks) {
    this.footprints = footprints;
    words = footprints.words;
    bits = footprints.bits;
    once = new long[walks * words];
    twice = new long[once.length];
    thrice = new long[once.length];
    returns = new long[walks][0];
    sizes = new int[walks];
    costs = new int[walks];
    lifted = new long[words];
    rest = new long[words];
  }

  public int cost(int walk) {
    return costs[walk];
  }

  public void replace(int walk, int[] sets) {
    int count = sets.length + 1;
    if (returns[walk].length < 2 * words * count) {
      returns[walk] = new long[2 * words * (count + 1)];
      totals = totals.length > count ? totals : new int[count + 1];
    }
    long[] own = returns[walk];
    int cost = 0;
    for (int word = 0; word < words; word++) {
      long one = 0;
      long two = 0;
      long three = 0;
      for (int set : sets) {
        long added = bits[set * words + word];
        three |= two & added;
        two |= one & added;
        one |= added;
      }
      once[walk * words + word] = one;
      twice[walk * words + word] = two;
      thrice[walk * words + word] = three;
      cost += Long.bitCount(one);
      int at = 2 * count * (word & -BLOCK) + (word & (BLOCK - 1));
      own[at] = 0;
      own[at + BLOCK] = one;
      for (int set : sets) {
        at += 2 * BLOCK;
        own[at] = bits[set * words + word];
        own[at + BLOCK] = two | (one & ~own[at]);
      }
    }
    sizes[walk] = sets.length;
    costs[walk] = cost;
  }

  /** Takes one set, or two if the other is not negative, off a copy of a walk. */
  public void lift(int walk, int set, int other) {
    for (int word = 0, at = walk * words; word < words; word++, at++) {
      long first = bits[set * words + word];
      long second = other < 0 ? 0 : bits[other * words + word];
      lifted[word] = first | second;
      rest[word] = thrice[at] | (twice[at] & ~(first & second)) | (once[at] & ~(first | second));
    }
  }

  /** What the lifted sets would add to another walk. */
  public int addition(int walk) {
    return footprints.beyond(lifted, 0, once, walk * words);
  }

  /**
   * The cost of both walks together if one takes what is lifted and returns nothing, its first set,
   * its second, and so on. The array is reused.
   */
  public int[] offer(int walk) {
    long[] own = returns[walk];
    int[] sums = totals;
    int count = sizes[walk] + 1;
    for (int word = 0, at = 0; word != words; word += BLOCK) {
      int keep = word == 0 ? 0 : -1;
      for (int back = 0; back != count; back++, at += 2 * BLOCK) {
        sums[back] =
            (sums[back] & keep)
                + Long.bitCount(own[at + 7] | lifted[word + 3])
                + Long.bitCount(own[at + 6] | lifted[word + 2])
                + Long.bitCount(own[at + 5] | lifted[word + 1])
                + Long.bitCount(own[at + 4] | lifted[word])
                + Long.bitCount(own[at + 3] | rest[word + 3])
                + Long.bitCount(own[at + 2] | rest[word + 2])
                + Long.bitCount(own[at + 1] | rest[word + 1])
                + Long.bitCount(own[at] | rest[word]);
      }
    }
    return sums;
  }
}
