package io.pickpath.app.internal.replay;

import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Route;
import io.pickpath.app.internal.batch.CartTerminals;
import io.pickpath.app.internal.job.Labour;
import io.pickpath.app.internal.job.ListSettings;
import io.pickpath.app.internal.job.WalkingSpeed;
import io.pickpath.batch.OrderBatcher;
import io.pickpath.formats.internal.batch.OrderLines;
import io.pickpath.formats.internal.layout.NamedWarehouse;
import java.util.List;
import java.util.function.Function;

/**
 * A floor on which a history is replayed.
 *
 * @param name its layout's, or else that of its file
 * @param binRouter for carts whose bins are chosen
 */
record ReplayFloor(
    String name,
    NamedWarehouse site,
    PickRouter router,
    PickRouter binRouter,
    ListSettings settings,
    OrderBatcher batcher,
    WalkingSpeed speed) {

  CartTerminals terminals() {
    return new CartTerminals(settings);
  }

  /** Returns the list of these lines in any order that their priorities allow. */
  PickList list(
      List<PastOrder.Line> lines, OrderLines table, Function<PastOrder.Line, String> locationOf) {
    PickList.Builder list = PickList.builder();
    lines.forEach(
        line ->
            list.add(locationOf.apply(line), table.priority(line.order().source, line.index())));
    return settings.complete(list, table, lines.get(0).order().source);
  }

  /** Returns the list of these lines in just this order. */
  PickList asWalked(List<PastOrder.Line> lines, OrderLines table) {
    PickList.Builder list = PickList.builder();
    int sign = router.picksHighestPriorityFirst() ? -1 : 1;
    for (int at = 0; at < lines.size(); at++) {
      list.add(lines.get(at).location(), sign * at);
    }
    return settings.complete(list, table, lines.get(0).order().source);
  }

  /** Returns how long a picker is busy with the route, to a thousandth. */
  double seconds(Route route) {
    return Math.rint(1000 * Labour.of(route).cost() / speed.costPerSecond()) / 1000;
  }
}
