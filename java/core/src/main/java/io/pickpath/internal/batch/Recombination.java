package io.pickpath.internal.batch;

import io.pickpath.internal.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Shortens a plan by large neighbourhood search (Shaw, 1998): it empties some carts, and a {@link
 * PartitionSearch} puts their orders on better {@link CartChoices}. The first search takes all of a
 * small wave; later ones take as many carts as keep their trees small.
 *
 * <p>A heuristic. It runs until its budget is spent, or a search of the whole wave ends its tree.
 */
final class Recombination {
  private static final int CANDIDATES_PER_ORDER = 60;

  /** Many small searches find more than a few large ones. */
  private static final int NODES_PER_SEARCH = 10;

  private static final int MOST_ORDERS_AT_ONCE = 150;
  private static final double FIRST_ORDERS = 50;

  /** Carts are emptied together if one of the best few candidates has orders from each. */
  private static final int LINKS_PER_ORDER = 3;

  private final Loads loads;
  private final CartChoices candidates;
  private final int mostCarts;
  private final Budget budget;
  private final SplittableRandom random;
  private List<Cart> best;
  private int nodes;
  private boolean isExhausted;

  Recombination(
      Loads loads,
      CartChoices candidates,
      List<Cart> plan,
      int mostCarts,
      long seed,
      Budget budget) {
    this.loads = loads;
    this.candidates = candidates;
    this.mostCarts = mostCarts;
    this.budget = budget;
    best = plan;
    random = new SplittableRandom(seed);
  }

  /** A plan no longer than the given one. */
  List<Cart> run() {
    if (candidates.orders() <= MOST_ORDERS_AT_ONCE) {
      refill(best, List.of(), 0);
    }
    double share = Math.min(0.6, FIRST_ORDERS / candidates.orders());
    while (!isExhausted && budget.progress() < 1) {
      boolean[] isEmptied = choose(Math.max(2, (int) Math.round(share * best.size())));
      List<Cart> emptied = new ArrayList<>();
      List<Cart> kept = new ArrayList<>();
      for (int cart = 0; cart < isEmptied.length; cart++) {
        (isEmptied[cart] ? emptied : kept).add(best.get(cart));
      }
      refill(emptied, kept, kept.isEmpty() ? 3 : 1);
      share = Math.min(1, share * (nodes > NODES_PER_SEARCH ? 0.97 : 1.03));
    }
    return best;
  }

  private boolean[] choose(int count) {
    int[] cartOf = new int[candidates.orders()];
    for (int cart = 0; cart < best.size(); cart++) {
      for (int order : best.get(cart).orders()) {
        cartOf[order] = cart;
      }
    }
    boolean[] isChosen = new boolean[best.size()];
    int links = Math.min(candidates.carts.size(), LINKS_PER_ORDER * cartOf.length);
    for (int left = Math.min(count, best.size()), draws = 0; left > 0; draws++) {
      // An order at random now and then starts a new cluster, and makes sure that this ends.
      int[] orders = candidates.carts.get(random.nextInt(links)).orders();
      boolean isLinked = draws % 32 == 0;
      orders = isLinked ? new int[] {random.nextInt(cartOf.length)} : orders;
      for (int order : orders) {
        isLinked |= isChosen[cartOf[order]];
      }
      for (int at = 0; isLinked && left > 0 && at < orders.length; at++) {
        left -= isChosen[cartOf[orders[at]]] ? 0 : 1;
        isChosen[cartOf[orders[at]]] = true;
      }
      budget.spend(30);
    }
    return isChosen;
  }

  private void refill(List<Cart> emptied, List<Cart> kept, int discrepancies) {
    int[] orders = Cart.ordersOf(emptied);
    PartitionSearch search =
        new PartitionSearch(
            candidates.within(orders, CANDIDATES_PER_ORDER * orders.length, budget),
            loads.leastCarts(emptied),
            mostCarts - kept.size(),
            random,
            budget);
    List<Cart> better = search.shorterThan(Cart.totalLength(emptied), discrepancies);
    if (!better.isEmpty()) {
      best = new ArrayList<>(kept);
      for (Cart cart : better) {
        best.add(cart.renumbered(orders));
      }
    }
    nodes = search.nodes();
    isExhausted = kept.isEmpty() && !search.wasCutShort();
  }
}
