package io.pickpath.internal.carts;

import io.pickpath.internal.Budget;
import io.pickpath.internal.costing.Footprints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The first plan: the sequential form of Clarke and Wright's savings method (1964). A cart starts
 * with the longest order left, then takes the order that saves most against being picked alone,
 * until none fits.
 *
 * <p>A heuristic. Only a window of the waiting orders is compared, as wide as the budget allows, so
 * time is O(orders × window) and memory O(orders).
 */
final class Savings {
  /** Reached only on a small budget, where a wide window gains more than annealing would. */
  private static final double SHARE_OF_BUDGET = 0.7;

  private static final int NARROWEST_WINDOW = 24;

  /** Under 1, so that an order which fits the cart well can beat one that is merely long. */
  private static final double WEIGHT_OF_WALK_ALONE = 0.8;

  private final OrderWave wave;
  private final Budget budget;
  private final Footprints.Union cart;
  private final int[] costAlone;
  private final long workPerComparison;

  /** Longest first; those from {@code head} to before {@code tail} have no cart yet. */
  private final int[] waiting;

  private int head;
  private int tail;

  private Savings(SearchSpace space, Budget budget) {
    wave = space.wave();
    this.budget = budget;
    cart = space.footprints().newUnion();
    tail = wave.size();
    costAlone = new int[tail];
    long[] keys = new long[tail];
    for (int order = 0; order < tail; order++) {
      costAlone[order] = cart.costOfAdding(order);
      keys[order] = (long) -costAlone[order] << 32 | order;
    }
    Arrays.sort(keys);
    waiting = Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    workPerComparison = 3L + space.footprints().words / 3;
  }

  static List<int[]> plan(SearchSpace space, Budget budget) {
    return new Savings(space, budget).fillCarts();
  }

  private List<int[]> fillCarts() {
    List<int[]> carts = new ArrayList<>();
    while (head < tail) {
      long[] room = wave.capacities.clone();
      IntStream.Builder aboard = IntStream.builder();
      for (int at = head; at >= 0; at = next(room)) {
        int order = take(at);
        aboard.add(order);
        cart.add(order);
        wave.load(room, order, 1);
      }
      carts.add(aboard.build().toArray());
      cart.clear();
    }
    return carts;
  }

  private int next(long[] room) {
    int left = tail - head;
    double work = (SHARE_OF_BUDGET - budget.progress()) * budget.expectedWork();
    double affordable = work / workPerComparison / Math.max(1, left);
    int window = (int) Math.min(left, Math.max(NARROWEST_WINDOW, affordable));
    int best = greatestSaving(head, head + window, room);
    // The shortest orders tend to be the lightest, and may still fit.
    return best >= 0 ? best : greatestSaving(Math.max(head + window, tail - window), tail, room);
  }

  private int greatestSaving(int from, int to, long[] room) {
    int best = -1;
    int greatest = Integer.MIN_VALUE;
    long work = 3L * (to - from);
    for (int at = from; at < to; at++) {
      int order = waiting[at];
      if (wave.fits(room, order)) {
        work += workPerComparison;
        int saving = (int) (WEIGHT_OF_WALK_ALONE * costAlone[order]) - cart.costOfAdding(order);
        if (saving > greatest) {
          greatest = saving;
          best = at;
        }
      }
    }
    budget.spend(work);
    return best;
  }

  private int take(int at) {
    int order = waiting[at];
    if (at - head < tail - at) {
      System.arraycopy(waiting, head, waiting, head + 1, at - head);
      head++;
    } else {
      tail--;
      System.arraycopy(waiting, at + 1, waiting, at, tail - at);
    }
    return order;
  }
}
