package io.pickpath.internal.carts;

import io.pickpath.internal.floor.Floor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Keeps apart orders that each have a walk but none together. That takes a floor with no way back
 * from some of its parts, and carts that do not return to their start.
 */
final class Walks {
  private final Floor floor;
  private final CartLengths router;

  Walks(Floor floor, CartLengths router) {
    this.floor = floor;
    this.router = router;
  }

  /** The cart with its most urgent order, and those others that one walk serves as well. */
  LoadedCart walkablePart(LoadedCart cart) {
    if (isWalkable(cart.orders())) {
      return cart;
    }
    List<AdmittedOrder> kept = new ArrayList<>();
    for (AdmittedOrder order : cart.orders().stream().sorted(AdmittedOrder.BY_URGENCY).toList()) {
      kept.add(order);
      if (!isWalkable(kept)) {
        kept.remove(order);
      }
    }
    return cart.with(kept);
  }

  /**
   * Splits the carts that have no walk. Orders for which no cart is left then wait.
   *
   * @param counts of the carts of each kind
   */
  List<LoadedCart> split(List<LoadedCart> carts, int[] counts) {
    if (floor.isAllReachable()) {
      return carts;
    }
    int[] unused = counts.clone();
    carts.forEach(cart -> unused[cart.kind()]--);
    List<LoadedCart> walkable = new ArrayList<>();
    for (LoadedCart cart : carts) {
      unused[cart.kind()]++;
      for (LoadedCart rest = cart; !rest.orders().isEmpty() && unused[cart.kind()] > 0; ) {
        LoadedCart part = walkablePart(rest);
        walkable.add(part);
        unused[cart.kind()]--;
        rest = cart.with(LoadedCart.others(rest.orders(), List.of(part)));
      }
    }
    return walkable;
  }

  private boolean isWalkable(List<AdmittedOrder> orders) {
    if (floor.isAllReachable() || orders.size() == 1) {
      return true;
    }
    AdmittedOrder.Group group = orders.get(0).group;
    long[] places =
        LongStream.concat(
                LongStream.of(group.start(), group.end()).filter(place -> place >= 0),
                orders.stream().flatMapToLong(order -> Arrays.stream(order.picks.places())))
            .toArray();
    return places.length == 0
        || floor.stages(places) == null
        || router.of(List.of(orders))[0] != Floor.UNREACHABLE;
  }
}
