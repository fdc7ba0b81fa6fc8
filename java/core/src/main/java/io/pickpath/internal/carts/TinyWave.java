package io.pickpath.internal.carts;

import io.pickpath.internal.Budget;
import io.pickpath.internal.costing.CostEvaluator;
import io.pickpath.internal.costing.CostModel;
import io.pickpath.internal.costing.Costing;
import io.pickpath.internal.costing.PickSets;
import io.pickpath.internal.costing.Walks;
import io.pickpath.internal.floor.Floor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best plan of a few orders, on any kinds and numbers of carts. Every set of orders that some
 * cart takes is costed. A dynamic programme over the orders and carts left then finds the cheapest
 * plan: some cart with the first order, and the cheapest plan of the rest. An order waits only if
 * it cannot go along with the more urgent ones that do not.
 *
 * <p>Exact if the costs are. For n orders it costs up to 2ⁿ carts, and takes O(3ⁿ) time and O(2ⁿ)
 * memory for each combination of carts left.
 */
final class TinyWave {
  private static final int MOST_ORDERS = 18;

  /** A wave of up to this many orders may take {@link #GRANTED_WORK}, however low the effort. */
  private static final int ALWAYS_ORDERS = 12;

  private static final long GRANTED_WORK = 400_000_000;

  /** Few of the combinations of many kinds are ever reached. */
  private static final double MOST_COMBINATIONS = 1000;

  /** Leaves the heuristic some of the time. */
  private static final double SHARE_OF_TIME = 0.8;

  private static final int CARTS_PER_CALL = 32;
  private static final long NO_PLAN = Floor.UNREACHABLE;
  private static final long UNKNOWN = -1;

  private final List<CartLimits> kinds;
  private final List<AdmittedOrder> byUrgency;
  private final Budget budget;

  /** By kind and set of orders, one bit each; {@link #NO_PLAN} where they make no cart. */
  private final long[][] costs;

  private final Map<List<Integer>, CartsLeft> combinations = new HashMap<>();
  private boolean isProven = true;

  private TinyWave(List<CartLimits> kinds, List<AdmittedOrder> orders, Budget budget) {
    this.kinds = kinds;
    this.budget = budget;
    byUrgency = orders.stream().sorted(AdmittedOrder.BY_URGENCY).toList();
    costs = new long[kinds.size()][];
  }

  /**
   * Empty if the wave is too large for the budget, or the time runs out first.
   *
   * @param counts of the carts of each kind that it may use
   */
  static Optional<WavePlan> plan(
      Costing costing,
      List<CartLimits> kinds,
      int[] counts,
      List<AdmittedOrder> orders,
      Budget budget) {
    int size = orders.size();
    double allowed = Math.max(budget.expectedWork() / 2, size <= ALWAYS_ORDERS ? GRANTED_WORK : 0);
    double combinations = 1;
    int kindsInUse = 0;
    for (int count : counts) {
      combinations = Math.min(MOST_COMBINATIONS, combinations * (count < size ? count + 1 : 1));
      kindsInUse += Integer.signum(count);
    }
    allowed -= Math.pow(3, size - 1.0) * combinations * kindsInUse;
    if (size > MOST_ORDERS || allowed < 0) {
      return Optional.empty();
    }
    TinyWave wave = new TinyWave(kinds, orders, budget.shareOfTime(SHARE_OF_TIME));
    return wave.costCarts(costing, counts, allowed) ? wave.solve(counts) : Optional.empty();
  }

  /** False if that would take more than the work allowed, or than the time. */
  private boolean costCarts(Costing costing, int[] counts, double allowed) {
    for (int kind = 0; kind < costs.length; kind++) {
      costs[kind] = new long[counts[kind] == 0 ? 0 : 1 << byUrgency.size()];
      Arrays.fill(costs[kind], NO_PLAN);
      for (int first = 0; counts[kind] > 0 && first < byUrgency.size(); first++) {
        markFitting(kind, 0, first, kinds.get(kind).capacities);
      }
    }
    PickSets picks = AdmittedOrder.picksOf(byUrgency);
    Map<OrderGroup, CostModel> models = new HashMap<>();
    Map<CostModel, List<Integer>> carts = new LinkedHashMap<>();
    double work = 0;
    for (int set = 1; set < 1 << byUrgency.size() && work <= allowed; set++) {
      if (isCart(set)) {
        OrderGroup group = byUrgency.get(Integer.numberOfTrailingZeros(set)).group;
        CostModel model = models.computeIfAbsent(group, own -> own.model(costing, picks));
        carts.computeIfAbsent(model, own -> new ArrayList<>()).add(set);
        work += (double) model.exactWork(Integer.bitCount(set));
      }
    }
    return work <= allowed
        && carts.entrySet().stream().allMatch(own -> cost(own.getKey(), own.getValue()));
  }

  /** Marks with a cost of 0 the carts that add this order, and perhaps later ones, to a set. */
  private void markFitting(int kind, int set, int order, long[] room) {
    AdmittedOrder added = byUrgency.get(order);
    if (!added.fits(kind)
        || (set != 0
            && !added.group.equals(byUrgency.get(Integer.numberOfTrailingZeros(set)).group))) {
      return;
    }
    long[] left = room.clone();
    if (added.load(kind).takeFrom(left)) {
      costs[kind][set | 1 << order] = 0;
      for (int next = order + 1; next < byUrgency.size(); next++) {
        markFitting(kind, set | 1 << order, next, left);
      }
    }
  }

  private boolean isCart(int set) {
    for (long[] ofKind : costs) {
      if (ofKind.length > 0 && ofKind[set] == 0) {
        return true;
      }
    }
    return false;
  }

  private boolean cost(CostModel model, List<Integer> sets) {
    CostEvaluator evaluator = model.exactEvaluator(budget);
    for (int from = 0; from < sets.size(); from += CARTS_PER_CALL) {
      if (budget.isOutOfTime()) {
        return false;
      }
      List<Integer> some = sets.subList(from, Math.min(sets.size(), from + CARTS_PER_CALL));
      Walks walks = Walks.of(some.stream().map(set -> members(set).toArray()).toList());
      evaluator.evaluate(walks);
      for (int walk = 0; walk < walks.count(); walk++) {
        isProven &= walks.isExact(walk);
        for (long[] ofKind : costs) {
          if (ofKind.length > 0 && ofKind[some.get(walk)] == 0) {
            ofKind[some.get(walk)] = walks.cost(walk);
          }
        }
      }
    }
    return true;
  }

  private Optional<WavePlan> solve(int[] counts) {
    int size = byUrgency.size();
    CartsLeft left =
        cartsLeft(IntStream.of(counts).mapToObj(n -> n < size ? n : CartLimits.UNCOUNTED).toList());
    int served = (1 << size) - 1;
    if (left.total(served) == NO_PLAN) {
      served = 0;
      for (int order = 0; order < size; order++) {
        served |= left.total(served | 1 << order) < NO_PLAN ? 1 << order : 0;
      }
    }
    if (budget.hasStopped()) {
      return Optional.empty();
    }
    List<LoadedCart> plan = new ArrayList<>();
    while (served != 0) {
      int kind = 0;
      while (left.totalWith(kind, served) != left.total(served)) {
        kind++;
      }
      int cart = left.bestCart(kind, served);
      plan.add(
          new LoadedCart(kind, kinds.get(kind), members(cart).mapToObj(byUrgency::get).toList()));
      left = left.after(kind);
      served ^= cart;
    }
    return Optional.of(new WavePlan(plan, isProven));
  }

  private IntStream members(int set) {
    return IntStream.range(0, byUrgency.size()).filter(order -> (set >> order & 1) != 0);
  }

  private CartsLeft cartsLeft(List<Integer> counts) {
    return combinations.computeIfAbsent(counts, CartsLeft::new);
  }

  /** The least totals of sets of orders on so many carts of each kind, found as they are needed. */
  private final class CartsLeft {
    private final List<Integer> counts;
    private final long[] totals = new long[1 << byUrgency.size()];
    private final @Nullable CartsLeft[] afterKind = new CartsLeft[costs.length];

    CartsLeft(List<Integer> counts) {
      this.counts = counts;
      Arrays.fill(totals, 1, totals.length, UNKNOWN);
    }

    long total(int set) {
      if (totals[set] == UNKNOWN) {
        long least = NO_PLAN;
        for (int kind = 0; kind < costs.length && !budget.mustStop(); kind++) {
          least = Math.min(least, totalWith(kind, set));
          budget.spend(1L << Integer.bitCount(set));
        }
        totals[set] = least;
      }
      return totals[set];
    }

    /** With the set's first order on a cart of this kind. */
    long totalWith(int kind, int set) {
      int cart = counts.get(kind) == 0 ? 0 : bestCart(kind, set);
      return cart == 0 ? NO_PLAN : costs[kind][cart] + after(kind).total(set ^ cart);
    }

    /** The cart of a set's first order in its best plan, of equals a full one; 0 without a plan. */
    int bestCart(int kind, int set) {
      CartsLeft rest = after(kind);
      long[] ofCarts = costs[kind];
      int first = Integer.lowestOneBit(set);
      int others = set ^ first;
      int best = 0;
      long least = NO_PLAN;
      int company = others;
      do {
        long cost = ofCarts[first | company];
        if (cost < least && cost + rest.total(others ^ company) < least) {
          least = cost + rest.total(others ^ company);
          best = first | company;
        }
        company = (company - 1) & others;
      } while (company != others);
      return best;
    }

    CartsLeft after(int kind) {
      CartsLeft known = afterKind[kind];
      if (known == null) {
        List<Integer> fewer = new ArrayList<>(counts);
        fewer.set(kind, counts.get(kind) - (counts.get(kind) == CartLimits.UNCOUNTED ? 0 : 1));
        known = cartsLeft(fewer);
        afterKind[kind] = known;
      }
      return known;
    }
  }
}
