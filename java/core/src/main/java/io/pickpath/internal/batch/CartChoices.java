package io.pickpath.internal.batch;

import io.pickpath.internal.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Carts to choose from, the best first. A set of them is a bit for each. Never changed. */
final class CartChoices {
  final List<Cart> carts;

  /** By order, the set of carts that hold it. */
  final long[][] holders;

  CartChoices(List<Cart> carts, int orders) {
    this.carts = carts;
    holders = new long[orders][carts.size() / Long.SIZE + 1];
    for (int at = 0; at < carts.size(); at++) {
      for (int order : carts.get(at).orders()) {
        holders[order][at / Long.SIZE] |= 1L << at;
      }
    }
  }

  int orders() {
    return holders.length;
  }

  long[] all() {
    long[] all = new long[holders[0].length];
    Arrays.fill(all, -1);
    all[all.length - 1] = (1L << carts.size()) - 1;
    return all;
  }

  /** At most so many of the carts that hold only these orders, which are numbered anew in turn. */
  CartChoices within(int[] orders, int most, Budget budget) {
    int[] numbers = new int[orders()];
    Arrays.fill(numbers, -1);
    for (int number = 0; number < orders.length; number++) {
      numbers[orders[number]] = number;
    }
    long[] left = all();
    for (int order = 0; order < numbers.length; order++) {
      for (int word = 0; numbers[order] < 0 && word < left.length; word++) {
        left[word] &= ~holders[order][word];
      }
    }
    List<Cart> kept = new ArrayList<>();
    for (int word = 0; word < left.length; word++) {
      for (long bits = left[word]; bits != 0 && kept.size() < most; bits &= bits - 1) {
        Cart cart = carts.get(word * Long.SIZE + Long.numberOfTrailingZeros(bits));
        kept.add(cart.renumbered(numbers));
      }
    }
    budget.spend((long) numbers.length * left.length / 4 + 60L * kept.size());
    return new CartChoices(kept, orders.length);
  }
}
