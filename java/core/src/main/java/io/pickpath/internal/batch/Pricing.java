package io.pickpath.internal.batch;

import io.pickpath.Engine;
import io.pickpath.internal.Budget;
import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.problem.Request;
import io.pickpath.internal.sweep.TourPricer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A wave with its estimate and its price of a cart. Once made, all threads may share it. */
final class Pricing {
  /** A pricer is used if the budget would pay for this many carts for each order. */
  private static final int PRICINGS_PER_ORDER = 20;

  /** Pricers that give shortest routes, one for each thread, and their work for the mean cart. */
  record Exact(Supplier<CartPricer> pricers, long work) {
    /** Null with priorities, and on floors that the sweep does not cover. */
    static @Nullable Exact of(OrderWave wave, Engine engine) {
      OneBlockPricer oneBlock = OneBlockPricer.of(wave);
      if (oneBlock != null) {
        return new Exact(() -> oneBlock, oneBlock.work((int) wave.ordersPerCart()));
      }
      // With both ends open, two orders that each have a route may have none together.
      boolean mayBeCutOff =
          wave.start == Request.ANYWHERE && wave.end == wave.start && !wave.floor.isAllReachable();
      TourPricer sweep =
          wave.phases > 1 || mayBeCutOff
              ? null
              : TourPricer.of(wave.floor, wave.start, wave.end, engine).orElse(null);
      return sweep == null
          ? null
          : new Exact(
              () -> new CachedPricer(new SweepPricer(wave, sweep)),
              sweep.estimatedNanos(wave.picksPerCart()));
    }
  }

  final OrderWave wave;
  final Footprints footprints;

  private final Supplier<CartPricer> pricers;

  /** Takes the most exact pricer that the budget can afford. */
  Pricing(OrderWave wave, @Nullable Exact exact, Budget budget) {
    this.wave = wave;
    long affordable = budget.expectedWork() / PRICINGS_PER_ORDER / wave.orders();
    if (wave.floor instanceof GridFloor grid) {
      footprints = GridFootprints.of(wave, grid);
    } else {
      footprints = GraphFootprints.of(wave);
    }
    if (exact != null && exact.work() <= affordable) {
      pricers = exact.pricers();
    } else if (TourEstimate.work(wave.picksPerCart()) <= affordable) {
      Zones zones = new Zones(wave, budget);
      pricers = () -> new CachedPricer(new TourEstimate(wave, zones));
    } else {
      pricers = footprints::newOutline;
    }
  }

  CartPricer newPricer() {
    return pricers.get();
  }
}
