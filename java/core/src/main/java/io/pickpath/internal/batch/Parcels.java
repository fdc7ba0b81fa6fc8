package io.pickpath.internal.batch;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The ruin step: draws a group of carts, and from each a parcel of a few orders, or of none. Seat
 * {@code i} of the group holds a cart and the parcel that came out of it.
 */
final class Parcels {
  // The chances that a parcel is an order smaller or larger than the round's common size.
  private static final double SMALLER = 0.1;
  private static final double LARGER = 0.2;

  /** The chance of a round with parcels of several orders, for each order on a mean cart. */
  private static final double BIG_PER_ORDER = 0.01;

  /** Added to that, divided by the number of carts: few carts soon run out of small moves. */
  private static final double BIG_PER_FLEET = 2;

  /** The chance that such parcels are of orders close together rather than drawn at random. */
  private static final double RELATED = 0.7;

  /** The chance of a group of carts that were filled one after the other, so are of a kind. */
  private static final double NEIGHBOURS = 0.7;

  private final Fleet fleet;
  private final Loads loads;
  private final Footprints footprints;
  private final SplittableRandom random;
  private final int[] carts;
  private final int[] kept;
  private final long[][] parcelLoads;
  private final long[][] keptLoads;
  private final long[] seatedInRound;

  /** The orders that a limit on their number allows a cart, or 0 if that seldom fills one. */
  private final int fullSize;

  private final int meanSize;
  private long round;
  private int overloadCursor;

  Parcels(Fleet fleet, Loads loads, Footprints footprints, int seats, SplittableRandom random) {
    this.fleet = fleet;
    this.loads = loads;
    this.footprints = footprints;
    this.random = random;
    carts = new int[seats];
    kept = new int[seats];
    parcelLoads = new long[loads.limits()][seats];
    keptLoads = new long[loads.limits()][seats];
    seatedInRound = new long[fleet.carts()];
    int[] sizes = IntStream.range(0, fleet.carts()).map(fleet::size).filter(n -> n > 0).toArray();
    meanSize = footprints.orders() / sizes.length;
    long most =
        IntStream.range(0, loads.limits())
            .filter(limit -> loads.isUniform(limit) && loads.demand(limit, 0) > 0)
            .mapToLong(limit -> loads.capacity(limit) / loads.demand(limit, 0))
            .min()
            .orElse(0);
    fullSize =
        2 * IntStream.of(sizes).filter(n -> n == most).count() >= sizes.length ? (int) most : 0;
  }

  void draw() {
    seatCarts();
    int common = 1;
    if (random.nextDouble()
        < Math.min(0.5, BIG_PER_ORDER * meanSize + BIG_PER_FLEET / fleet.carts())) {
      common += random.nextInt(1, Math.max(2, meanSize / 2));
    }
    boolean related = common > 1 && random.nextDouble() < RELATED;
    for (int seat = 0; seat < carts.length; seat++) {
      int size = fleet.size(carts[seat]);
      kept[seat] = size - Math.min(size, parcelSize(common, size));
      moveParcelToEnd(fleet.orders(carts[seat]), kept[seat], size, related);
      weigh(seat);
    }
  }

  private void seatCarts() {
    round++;
    int seated = 0;
    // In a big wave chance alone would seldom bring an overloaded cart back.
    int overloaded = Math.min(fleet.overloadedCarts(), carts.length / 4);
    while (fleet.carts() > 2 * carts.length && seated < overloaded) {
      overloadCursor = (overloadCursor + 1) % fleet.carts();
      if (fleet.isOverloaded(overloadCursor)) {
        seatedInRound[overloadCursor] = round;
        carts[seated++] = overloadCursor;
      }
    }
    int width =
        random.nextDouble() < NEIGHBOURS
            ? Math.min(fleet.carts(), carts.length * 3 / 2)
            : fleet.carts();
    int first = random.nextInt(fleet.carts());
    while (seated < carts.length) {
      int cart = (first + random.nextInt(width)) % fleet.carts();
      while (seatedInRound[cart] == round) {
        cart = (cart + 1) % fleet.carts();
      }
      seatedInRound[cart] = round;
      carts[seated++] = cart;
    }
  }

  private int parcelSize(int common, int cartSize) {
    if (fullSize > 0) {
      // Between full carts only parcels of one size can change places.
      return cartSize < fullSize ? random.nextInt(common + 2) : common;
    }
    double draw = random.nextDouble();
    return draw < SMALLER ? common - 1 : draw < SMALLER + LARGER ? common + 1 : common;
  }

  private void moveParcelToEnd(int[] orders, int keep, int size, boolean related) {
    for (int last = size - 1; last >= keep; last--) {
      int chosen = random.nextInt(last + 1);
      if (related && last < size - 1) {
        chosen = closest(orders, last + 1, footprints.locality(orders[size - 1]));
      }
      int order = orders[chosen];
      orders[chosen] = orders[last];
      orders[last] = order;
    }
  }

  /** The closest of the first {@code count} orders, or of a sample when they are very many. */
  private int closest(int[] orders, int count, int locality) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    int first = random.nextInt(count);
    for (int step = 0; step < Math.min(count, 64) && least > 0; step++) {
      int at = first + step < count ? first + step : first + step - count;
      int apart = Math.abs(footprints.locality(orders[at]) - locality);
      if (apart < least) {
        least = apart;
        best = at;
      }
    }
    return best;
  }

  private void weigh(int seat) {
    int[] orders = orders(seat);
    for (int limit = 0; limit < loads.limits(); limit++) {
      long load = 0;
      for (int at = kept[seat]; at < size(seat); at++) {
        load += loads.demand(limit, orders[at]);
      }
      parcelLoads[limit][seat] = load;
      keptLoads[limit][seat] = fleet.load(carts[seat], limit) - load;
    }
  }

  /** Writes the cart that results when one seat's cart takes another seat's parcel. */
  void combine(int cartSeat, int parcelSeat, CartList list) {
    for (int at = 0; at < kept[cartSeat]; at++) {
      list.add(orders(cartSeat)[at]);
    }
    for (int at = kept[parcelSeat]; at < size(parcelSeat); at++) {
      list.add(orders(parcelSeat)[at]);
    }
    list.close();
  }

  int seats() {
    return carts.length;
  }

  int cart(int seat) {
    return carts[seat];
  }

  /** The orders that stay, up to {@link #kept}; then the parcel, up to {@link #size}. */
  int[] orders(int seat) {
    return fleet.orders(carts[seat]);
  }

  int kept(int seat) {
    return kept[seat];
  }

  int size(int seat) {
    return fleet.size(carts[seat]);
  }

  long[] parcelLoads(int limit) {
    return parcelLoads[limit];
  }

  long[] keptLoads(int limit) {
    return keptLoads[limit];
  }
}
