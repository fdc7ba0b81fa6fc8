package io.pickpath.internal.batch;

import io.pickpath.internal.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The distinct carts within their limits that a search has met, ranked by reduced length. */
final class CartPool {
  /** Beyond this many, the worse carts are dropped. */
  private static final int MOST = 24_000;

  /** A threshold is taken from a sample of about this size, which saves sorting the pool. */
  private static final int SAMPLE = 500;

  private final Budget budget;
  private Column[] carts = new Column[1024];
  private int count;

  // Open addressing by key, at most half full.
  private long[] keys = new long[2 * carts.length];
  private @Nullable Column[] table = new Column[keys.length];

  CartPool(Budget budget) {
    this.budget = budget;
  }

  boolean has(long key) {
    return keys[slot(key)] == key;
  }

  /** The pool's own column for a cart, which is added if it is new. */
  Column add(Cart cart) {
    budget.spend(50);
    Column column = table[slot(cart.key())];
    if (column == null) {
      if (count == carts.length) {
        rebuild(2 * count, Double.POSITIVE_INFINITY);
      }
      column = new Column(cart);
      put(column);
    }
    return column;
  }

  private void put(Column column) {
    int slot = slot(column.key);
    keys[slot] = column.key;
    table[slot] = column;
    carts[count++] = column;
  }

  private int slot(long key) {
    int slot = (int) key & (keys.length - 1);
    while (keys[slot] != key && keys[slot] != 0) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private void rebuild(int capacity, double worst) {
    Column[] before = Arrays.copyOf(carts, count);
    carts = new Column[capacity];
    keys = new long[2 * capacity];
    table = new Column[keys.length];
    count = 0;
    for (Column cart : before) {
      if (cart.reducedLength <= worst) {
        put(cart);
      }
    }
    budget.spend(10L * before.length);
  }

  /** Sets every cart's reduced length by these prices. */
  void rank(double[] prices) {
    for (int at = 0; at < count; at++) {
      carts[at].reducedLength = carts[at].length - Column.worth(carts[at].orders, prices);
    }
    budget.spend(15L * count);
    if (count > MOST) {
      rebuild(carts.length, threshold(MOST / 2, 0));
    }
  }

  /**
   * The rank that about so many carts do not pass; infinity if there are fewer.
   *
   * @param handicap added to a cart's reduced length for each time that it has been varied
   */
  double threshold(int wanted, double handicap) {
    int stride = 1 + count / SAMPLE;
    double[] sample = new double[count / stride];
    if (wanted / stride >= sample.length) {
      return Double.POSITIVE_INFINITY;
    }
    for (int at = 0; at < sample.length; at++) {
      sample[at] = carts[at * stride].rank(handicap);
    }
    Arrays.sort(sample);
    budget.spend(50L * sample.length);
    return sample[wanted / stride];
  }

  /** All carts, by rising reduced length, but those of a plan first. */
  List<Cart> ranked(List<Cart> plan) {
    for (Cart cart : plan) {
      add(cart).reducedLength = Double.NEGATIVE_INFINITY;
    }
    long[] ranks = new long[count];
    for (int at = 0; at < count; at++) {
      int bits = Float.floatToIntBits((float) carts[at].reducedLength);
      ranks[at] = (long) (bits ^ (bits >> 31 >>> 1)) << 32 | at;
    }
    List<Cart> ranked = new ArrayList<>(count);
    for (Column cart : inOrderOf(ranks, count)) {
      ranked.add(cart.toCart());
    }
    return ranked;
  }

  /** The carts of a plan and about so many of least rank, by rising size. */
  Column[] cheapest(int wanted, double handicap, List<Cart> plan) {
    double worst = threshold(wanted, handicap);
    for (Cart cart : plan) {
      Column column = add(cart);
      column.reducedLength = Math.min(column.reducedLength, worst);
    }
    long[] chosen = new long[count];
    int size = 0;
    for (int at = 0; at < count; at++) {
      if (carts[at].rank(handicap) <= worst) {
        chosen[size++] = (long) carts[at].orders.length << 32 | at;
      }
    }
    budget.spend(4L * count);
    return inOrderOf(chosen, size);
  }

  /** The lower half of each key is the index of a cart. */
  private Column[] inOrderOf(long[] sortKeys, int size) {
    Arrays.sort(sortKeys, 0, size);
    Column[] columns = new Column[size];
    for (int at = 0; at < size; at++) {
      columns[at] = carts[(int) sortKeys[at]];
    }
    budget.spend(50L * size);
    return columns;
  }
}
