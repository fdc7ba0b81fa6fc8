package io.pickpath.internal.carts;

import io.pickpath.internal.Budget;
import io.pickpath.internal.costing.CostEvaluator;
import io.pickpath.internal.costing.Footprints;
import java.util.List;

/** A wave with what all runs of its {@link Annealing} share. Immutable. */
record SearchSpace(OrderWave wave, Footprints footprints, Overload overload, long workPerCart) {
  /** A cart's cost may take so much work that the budget would pay for this many for each order. */
  private static final int COSTS_PER_ORDER = 20;

  static SearchSpace of(OrderWave wave, Budget budget) {
    return new SearchSpace(
        wave,
        wave.model.footprints(wave.ordersPerCart()),
        new Overload(wave),
        budget.expectedWork() / COSTS_PER_ORDER / wave.size());
  }

  /** The truest that the budget can afford. */
  CostEvaluator newEvaluator() {
    return wave.model.affords(wave.ordersPerCart(), workPerCart)
        ? wave.model.evaluator(wave.ordersPerCart(), workPerCart)
        : footprints.evaluator(wave.model);
  }

  /** A cart's cost without the handling that its orders would have on any cart. */
  long avoidableCost(CostedCart cart) {
    long cost = cart.cost();
    for (int order : cart.orders()) {
      cost -= footprints.omitted(order);
    }
    return cost;
  }

  /**
   * The scale of the search: a plan's avoidable cost for each order, in ticks. With open ends that
   * may be next to nothing, and the footprints then tell better how much a trade changes.
   */
  double costPerOrder(List<CostedCart> plan) {
    double avoidable = 0;
    double covered = 0;
    Footprints.Union union = footprints.newUnion();
    for (CostedCart cart : plan) {
      avoidable += (double) avoidableCost(cart);
      for (int order : cart.orders()) {
        covered += footprints.unit * union.add(order);
      }
      union.clear();
    }
    return Math.max(1, Math.max(avoidable, covered / 2) / wave.size());
  }
}
