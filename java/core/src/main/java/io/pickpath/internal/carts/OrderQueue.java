package io.pickpath.internal.carts;

import io.pickpath.internal.Budget;
import io.pickpath.internal.Workers;
import io.pickpath.internal.costing.Costing;
import io.pickpath.internal.floor.Timing;
import io.pickpath.spi.SolverOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/**
 * The waiting orders by urgency, and the next cart from them. Adding and removing an order take
 * O(log orders). A cart is filled from a window of the most urgent orders of its group, so its time
 * does not grow with the queue.
 *
 * <p>Not thread-safe, except that one thread may {@link #fill} a cart while another uses the rest.
 */
public final class OrderQueue {
  private static final int MOST_CANDIDATES = 2500;
  private static final int MOST_CANDIDATE_PICKS = 20_000;
  private static final int LEAST_CANDIDATES = 200;

  /** The orders that may join one cart of a kind, the most urgent first. That one must. */
  public record Candidates(int kind, List<AdmittedOrder> orders) {}

  private final Costing costing;
  private final List<CartLimits> kinds;
  private final long seed;
  private final NavigableSet<AdmittedOrder> all = new TreeSet<>(AdmittedOrder.BY_URGENCY);
  private final Map<OrderGroup, NavigableSet<AdmittedOrder>> groups = new HashMap<>();

  private long picks;

  public OrderQueue(Costing costing, List<CartLimits> kinds, long seed) {
    this.costing = costing;
    this.kinds = kinds;
    this.seed = seed;
  }

  /** Whether a young queue has grown enough, with this arrival, to need estimates of its own. */
  public static boolean isTimeToSetUp(long arrival) {
    return arrival <= MOST_CANDIDATES && (arrival + 1) % LEAST_CANDIDATES == 0;
  }

  /** An order that was removed gets its turn back. */
  public void add(AdmittedOrder order) {
    picks += all.add(order) ? order.picks.size() : 0;
    groupOf(order).add(order);
  }

  public void remove(AdmittedOrder order) {
    NavigableSet<AdmittedOrder> group = groupOf(order);
    group.remove(order);
    if (group.isEmpty()) {
      groups.remove(order.group);
    }
    picks -= all.remove(order) ? order.picks.size() : 0;
  }

  /** The most urgent first. */
  public List<AdmittedOrder> orders() {
    return List.copyOf(all);
  }

  /** For the same carts as this queue's. */
  public Pacer newPacer(Timing timing, Workers workers, SolverOptions options) {
    return new Pacer(costing, timing, kinds, workers, options);
  }

  /** With at most so many of the most urgent orders. */
  public Pacer.Backlog backlog(int most) {
    return new Pacer.Backlog(all.stream().limit(most).toList(), all.size(), picks);
  }

  public int size() {
    return all.size();
  }

  /** For a cart with the most urgent order that fits one of these kinds. */
  public Optional<Candidates> candidates(IntPredicate isAtHand) {
    for (AdmittedOrder first : all) {
      int kind = roomiestFor(first, isAtHand);
      if (kind >= 0) {
        return Optional.of(new Candidates(kind, window(first, kind)));
      }
    }
    return Optional.empty();
  }

  /** Chooses the cart. Its orders stay queued. */
  public LoadedCart fill(Candidates candidates, Budget budget) {
    int kind = candidates.kind();
    OrderWave wave = new OrderWave(costing, kind, kinds.get(kind), candidates.orders());
    return new NextCart(wave, seed, budget).fill().walkableParts(costing, 1).get(0);
  }

  /**
   * Takes out cart after cart, within the counts of their kinds.
   *
   * @param goesOn is asked after each, with the number taken
   */
  public List<LoadedCart> drain(Budget budget, IntPredicate goesOn) {
    int[] unused = CartLimits.counts(kinds);
    List<LoadedCart> carts = new ArrayList<>();
    do {
      Optional<Candidates> next = candidates(kind -> unused[kind] > 0);
      if (next.isEmpty()) {
        break;
      }
      LoadedCart cart = fill(next.get(), budget);
      carts.add(cart);
      unused[cart.kind()]--;
      cart.orders().forEach(this::remove);
    } while (goesOn.test(carts.size()));
    return carts;
  }

  /** The kind that would take most of the orders next in line; negative if it fits none. */
  private int roomiestFor(AdmittedOrder first, IntPredicate isAtHand) {
    int best = -1;
    double most = -1;
    for (int kind = 0; kind < kinds.size(); kind++) {
      if (isAtHand.test(kind) && first.fits(kind)) {
        double orders = kinds.size() == 1 ? 0 : Fleet.ordersPerCart(nextInLine(first), kind);
        if (orders > most) {
          most = orders;
          best = kind;
        }
      }
    }
    return best;
  }

  private List<AdmittedOrder> nextInLine(AdmittedOrder first) {
    return groupOf(first).stream().limit(LEAST_CANDIDATES).toList();
  }

  private List<AdmittedOrder> window(AdmittedOrder first, int kind) {
    List<AdmittedOrder> window = new ArrayList<>();
    int picks = 0;
    for (AdmittedOrder order : groupOf(first).tailSet(first, true)) {
      if (window.size() == MOST_CANDIDATES
          || (picks > MOST_CANDIDATE_PICKS && window.size() >= LEAST_CANDIDATES)) {
        break;
      }
      if (order.fits(kind)) {
        window.add(order);
        picks += order.picks.size();
      }
    }
    return window;
  }

  private NavigableSet<AdmittedOrder> groupOf(AdmittedOrder order) {
    return groups.computeIfAbsent(order.group, group -> new TreeSet<>(AdmittedOrder.BY_URGENCY));
  }
}
