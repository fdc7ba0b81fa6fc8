package io.pickpath.internal.batch;

import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.sweep.TourPricer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A wave with its estimate and its price of a cart. Once made, all threads may share it. */
final class Pricing {
  /** A pricer is used if the budget would pay for this many carts for each order. */
  private static final int PRICINGS_PER_ORDER = 20;

  final OrderWave wave;
  final Footprints footprints;

  private final Supplier<CartPricer> pricers;

  /** Takes the most exact pricer that the budget can afford. */
  Pricing(OrderWave wave, @Nullable TourPricer sweep, Budget budget) {
    this.wave = wave;
    int picksPerCart = wave.picks() / wave.loads.leastCarts();
    long affordable = budget.expectedWork() / PRICINGS_PER_ORDER / wave.orders();
    Zones zones = null;
    if (wave.floor instanceof GridFloor grid) {
      footprints = GridFootprints.of(wave, grid);
    } else {
      zones = new Zones(wave, budget);
      footprints = TreeFootprints.of(wave, zones);
    }
    if (sweep != null && sweep.estimatedNanos(picksPerCart) <= affordable) {
      pricers = () -> new CachedPricer(new SweepPricer(wave, sweep));
    } else if (TourEstimate.work(picksPerCart) <= affordable) {
      Zones known = zones != null ? zones : new Zones(wave, budget);
      pricers = () -> new CachedPricer(new TourEstimate(wave, known));
    } else {
      pricers = footprints::newOutline;
    }
  }

  CartPricer newPricer() {
    return pricers.get();
  }
}
