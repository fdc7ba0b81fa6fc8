package io.pickpath.internal.batch;

import io.pickpath.internal.sweep.TourPricer;
import java.util.Arrays;

/** Exact lengths from the sweep, all carts of a list in one call. */
final class SweepPricer implements CartPricer {
  private static final int CALL_WORK = 2000;

  private final OrderWave wave;
  private final TourPricer tours;
  private long[] places = new long[256];

  SweepPricer(OrderWave wave, TourPricer tours) {
    this.wave = wave;
    this.tours = tours;
  }

  @Override
  public int lanes() {
    return 16;
  }

  @Override
  public long price(CartList carts) {
    int[] starts = new int[carts.count() + 1];
    long work = CALL_WORK;
    for (int cart = 0, filled = 0; cart < carts.count(); starts[++cart] = filled) {
      for (int at = carts.start(cart); at < carts.end(cart); at++) {
        int from = wave.starts[carts.order(at)];
        int picks = wave.starts[carts.order(at) + 1] - from;
        if (places.length <= filled + picks) {
          places = Arrays.copyOf(places, 2 * (filled + picks));
        }
        System.arraycopy(wave.places, from, places, filled, picks);
        filled += picks;
      }
      if (filled == starts[cart]) {
        places = places.length > filled ? places : Arrays.copyOf(places, 2 * filled);
        places[filled++] = wave.nearStart();
      }
      work += tours.estimatedNanos(filled - starts[cart]);
    }
    long[] lengths = new long[carts.count()];
    tours.price(places, starts, carts.count(), lengths);
    for (int cart = 0; cart < carts.count(); cart++) {
      carts.setLength(cart, lengths[cart]);
    }
    return work;
  }
}
