package io.pickpath.internal.carts;

import io.pickpath.internal.costing.CostModel;
import io.pickpath.internal.costing.Costing;
import io.pickpath.internal.costing.PickSets;
import io.pickpath.internal.problem.Request;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Orders share a cart only if their groups are equal. Immutable. */
public final class OrderGroup {
  private final Object name;
  private final long[] starts;
  private final long[] ends;

  /**
   * A group whose carts start at one of some places, and end at one of some others.
   *
   * @param name equal for equal groups, and so only if their starts and ends are
   */
  public OrderGroup(Object name, long[] starts, long[] ends) {
    this.name = name;
    this.starts = starts;
    this.ends = ends;
  }

  /** A group for some of its orders. Equal keys give equal groups. */
  OrderGroup part(Object key) {
    return new OrderGroup(List.of(name, key), starts, ends);
  }

  /** For the search, one of several starts or ends stands for all, unless a walk might miss it. */
  CostModel model(Costing costing, PickSets sets) {
    return costing.model(
        sets,
        starts.length == 1 || costing.isAllReachable() ? starts[0] : Request.ANYWHERE,
        ends.length == 1 || costing.isAllReachable() ? ends[0] : Request.ANYWHERE);
  }

  /**
   * Whether one walk serves all these orders. Each has a walk alone, so this fails only on a floor
   * with no way back from some parts, for carts that do not return to their start.
   */
  boolean hasWalk(Costing costing, List<AdmittedOrder> orders) {
    if (costing.isAllReachable() || orders.size() == 1) {
      return true;
    }
    PickSets sets = AdmittedOrder.picksOf(orders);
    return Arrays.stream(starts)
            .anyMatch(start -> costing.model(sets, start, Request.ANYWHERE).hasWalk())
        && Arrays.stream(ends)
            .anyMatch(end -> costing.model(sets, Request.ANYWHERE, end).hasWalk());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OrderGroup that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
