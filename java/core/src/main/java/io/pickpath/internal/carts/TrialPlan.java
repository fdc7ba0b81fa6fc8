package io.pickpath.internal.carts;

import io.pickpath.internal.costing.SwapTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The plan being annealed: some carts, of which a few may be empty or overloaded. */
final class TrialPlan {
  final SwapTable swaps;

  private final SearchSpace space;
  private final CostedCart[] carts;

  /** By cart and limit: the load less the capacity. */
  private final long[][] excesses;

  private final int[] roughExcesses;
  private final double[] overloads;
  private final double unit;
  private final int leastCarts;

  /** What the avoidable costs of all carts exceed their footprints by. */
  private double residual;

  private double meanResidual;
  private long totalCost;
  private int size;
  private int inUse;
  private int overloaded;

  /** Takes carts within their limits and may open so many more. */
  TrialPlan(SearchSpace space, List<CostedCart> start, int spare) {
    this.space = space;
    OrderWave wave = space.wave();
    carts = new CostedCart[start.size() + Math.min(spare, start.size() + 1)];
    Arrays.fill(carts, CostedCart.EMPTY);
    excesses = new long[carts.length][wave.capacities.length];
    roughExcesses = new int[carts.length];
    overloads = new double[carts.length];
    unit = space.footprints().unit;
    swaps = new SwapTable(space.footprints(), carts.length);
    for (int cart = 0; cart < carts.length; cart++) {
      replace(cart, cart < start.size() ? start.get(cart) : CostedCart.EMPTY);
    }
    leastCarts = wave.leastCarts(start);
  }

  void replace(int index, CostedCart cart) {
    residual -= (double) space.avoidableCost(carts[index]) - unit * swaps.cost(index);
    swaps.replace(index, cart.orders());
    residual += (double) space.avoidableCost(cart) - unit * swaps.cost(index);
    totalCost += cart.cost() - carts[index].cost();
    inUse += Integer.signum(cart.size()) - Integer.signum(carts[index].size());
    overloaded -= overloads[index] > 0 ? 1 : 0;
    carts[index] = cart;
    overloads[index] = 0;
    for (int limit = 0; limit < excesses[index].length; limit++) {
      long excess = -space.wave().capacities[limit];
      for (int order : cart.orders()) {
        excess += space.wave().demands[limit][order];
      }
      excesses[index][limit] = excess;
      overloads[index] += space.overload().of(limit, excess);
    }
    overloaded += overloads[index] > 0 ? 1 : 0;
    roughExcesses[index] = -Overload.ROUGH_CART;
    for (int order : cart.orders()) {
      roughExcesses[index] += space.overload().roughShares[order];
    }
    size = Math.min(carts.length, Math.max(size, inUse + 1));
    meanResidual = residual / Math.max(1, inUse);
  }

  /** The carts that trade: those ever in use, and an empty one if more may be opened. */
  int size() {
    return size;
  }

  int mostCarts() {
    return carts.length;
  }

  CostedCart cart(int index) {
    return carts[index];
  }

  /** The live array of a cart's load less the capacity, by limit. */
  long[] excess(int index) {
    return excesses[index];
  }

  int roughExcess(int index) {
    return roughExcesses[index];
  }

  /** The sum of {@link Overload#of} over the limits. */
  double overload(int index) {
    return overloads[index];
  }

  /** By how many ticks a cart in use costs more than its footprint, on average. */
  double meanResidual() {
    return meanResidual;
  }

  boolean isWithinLimits() {
    return overloaded == 0;
  }

  /** Whether one cart fewer could hold the load at all. */
  boolean canCloseACart() {
    return inUse > leastCarts;
  }

  long totalCost() {
    return totalCost;
  }

  CostedCart[] snapshot() {
    return Arrays.copyOf(carts, size);
  }

  static List<CostedCart> inUse(CostedCart[] snapshot) {
    List<CostedCart> plan = new ArrayList<>();
    for (CostedCart cart : snapshot) {
      if (cart.size() > 0) {
        plan.add(cart);
      }
    }
    return plan;
  }
}
