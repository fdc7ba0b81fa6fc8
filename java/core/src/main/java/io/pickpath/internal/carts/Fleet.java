package io.pickpath.internal.carts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which orders get which kind of cart, and which must wait, without regard to the walk.
 *
 * <p>This is bin packing with several sizes of bin, done by first fit: the orders that fit fewest
 * kinds go first, and a new cart is of the roomiest kind left. If the carts run out, a bisection
 * finds the longest run of most urgent orders that can be packed, and later ones fill what room is
 * left. A heuristic; it takes O(orders × log orders) with a bounded number of open carts.
 */
final class Fleet {
  private static final int MOST_OPEN_CARTS = 256;

  private final List<CartLimits> kinds;
  private final List<AdmittedOrder> byUrgency;
  private final Map<OrderGroup, Integer> groupSizes = new HashMap<>();

  /** The kinds by their number, the roomiest first. */
  private final List<Integer> roomiestFirst;

  Fleet(List<CartLimits> kinds, List<AdmittedOrder> orders) {
    this.kinds = kinds;
    byUrgency = orders.stream().sorted(AdmittedOrder.BY_URGENCY).toList();
    orders.forEach(order -> groupSizes.merge(order.group, 1, Integer::sum));
    double[] room =
        IntStream.range(0, kinds.size()).mapToDouble(kind -> ordersPerCart(orders, kind)).toArray();
    roomiestFirst =
        IntStream.range(0, room.length)
            .boxed()
            .sorted(Comparator.comparingDouble(kind -> -room[kind]))
            .toList();
  }

  /** About how many of these orders a cart of a kind takes. */
  static double ordersPerCart(List<AdmittedOrder> orders, int kind) {
    double carts = 0;
    int fitting = 0;
    for (AdmittedOrder order : orders) {
      if (order.fits(kind)) {
        carts += order.load(kind).share;
        fitting++;
      }
    }
    return fitting / Math.max(carts, 1e-9);
  }

  /** Carts within the counts, for as many orders as find room. */
  List<LoadedCart> load() {
    List<LoadedCart> all = pack(byUrgency.size());
    if (all != null) {
      return all;
    }
    List<LoadedCart> best = List.of();
    for (int fits = 0, fails = byUrgency.size(); fails - fits > 1; ) {
      int middle = (fits + fails) >>> 1;
      List<LoadedCart> carts = pack(middle);
      if (carts == null) {
        fails = middle;
      } else {
        fits = middle;
        best = carts;
      }
    }
    return topUp(best);
  }

  /** Gives what room these carts and the unused ones have to the most urgent of the others. */
  List<LoadedCart> topUp(List<LoadedCart> carts) {
    Loading loading = new Loading(Integer.MAX_VALUE);
    carts.forEach(cart -> loading.open(cart.with(cart.orders())));
    for (AdmittedOrder order : LoadedCart.others(byUrgency, carts)) {
      loading.place(order);
    }
    return loading.carts;
  }

  /** Null unless all of the first orders find room. */
  private @Nullable List<LoadedCart> pack(int count) {
    Comparator<AdmittedOrder> choosiestFirst =
        Comparator.<AdmittedOrder>comparingInt(this::fittingKinds)
            .thenComparingInt(order -> -groupSizes.getOrDefault(order.group, 0));
    List<AdmittedOrder> orders = new ArrayList<>(byUrgency.subList(0, count));
    // As they come mixes light and heavy orders, which suits several limits; largest first suits
    // one.
    for (Comparator<AdmittedOrder> sequence :
        List.of(choosiestFirst, choosiestFirst.thenComparingDouble(order -> -share(order)))) {
      orders.sort(sequence);
      Loading loading = new Loading(MOST_OPEN_CARTS);
      if (orders.stream().allMatch(order -> loading.place(order) || loading.makeRoomFor(order))) {
        return loading.carts;
      }
    }
    return null;
  }

  private int fittingKinds(AdmittedOrder order) {
    int count = 0;
    for (int kind = 0; kind < kinds.size(); kind++) {
      count += order.fits(kind) && kinds.get(kind).count > 0 ? 1 : 0;
    }
    return count;
  }

  private double share(AdmittedOrder order) {
    for (int kind : roomiestFirst) {
      if (order.fits(kind)) {
        return order.load(kind).share;
      }
    }
    return 1;
  }

  /** Carts being filled. */
  private final class Loading {
    private final List<LoadedCart> carts = new ArrayList<>();
    private final Map<OrderGroup, List<LoadedCart>> openCarts = new HashMap<>();
    private final int[] unused = CartLimits.counts(kinds);
    private final int mostOpen;

    Loading(int mostOpen) {
      this.mostOpen = mostOpen;
    }

    boolean place(AdmittedOrder order) {
      for (LoadedCart cart : openCarts.getOrDefault(order.group, List.of())) {
        if (cart.tryToAdd(order)) {
          return true;
        }
      }
      for (int kind : roomiestFirst) {
        if (unused[kind] > 0 && order.fits(kind)) {
          open(new LoadedCart(kind, kinds.get(kind), List.of(order)));
          return true;
        }
      }
      return false;
    }

    /** Frees a cart that the order fits by moving its orders to an unused one of another kind. */
    boolean makeRoomFor(AdmittedOrder order) {
      for (LoadedCart cart : carts) {
        for (int kind = 0; order.fits(cart.kind()) && kind < unused.length; kind++) {
          LoadedCart other = new LoadedCart(kind, kinds.get(kind));
          if (unused[kind] > 0 && cart.orders().stream().allMatch(other::tryToAdd)) {
            carts.remove(cart);
            openCarts.getOrDefault(cart.group(), new ArrayList<>()).remove(cart);
            unused[cart.kind()]++;
            open(other);
            return place(order);
          }
        }
      }
      return false;
    }

    void open(LoadedCart cart) {
      unused[cart.kind()]--;
      carts.add(cart);
      List<LoadedCart> open = openCarts.computeIfAbsent(cart.group(), group -> new ArrayList<>());
      open.add(cart);
      if (open.size() > mostOpen) {
        open.remove(0);
      }
    }
  }
}
