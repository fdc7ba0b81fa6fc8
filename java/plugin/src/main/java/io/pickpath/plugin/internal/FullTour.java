package io.pickpath.plugin.internal;

import io.pickpath.AisleLayout;
import io.pickpath.Layout;
import io.pickpath.PickRouter;
import io.pickpath.Point;
import io.pickpath.Route;
import io.pickpath.StoreyLayout;
import io.pickpath.Warehouse;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A tour through all of a warehouse's bins, which are often more than a list may hold. One bin of
 * each point is routed, and the others there follow it.
 */
record FullTour(Route route, List<String> codes) {
  static FullTour through(Collection<String> locations, PickRouter router) {
    Warehouse warehouse = router.warehouse();
    Map<Object, List<String>> byPoint = new LinkedHashMap<>();
    for (String code : locations) {
      Point at = warehouse.contains(code) ? warehouse.position(code) : null;
      Object point = at != null && isOnAisles(at, warehouse.layout()) ? at : code;
      byPoint.computeIfAbsent(point, first -> new ArrayList<>()).add(code);
    }
    List<List<String>> points = new ArrayList<>(byPoint.values());
    Route route = router.route(points.stream().map(bins -> bins.get(0)).toList());
    return new FullTour(route, route.arrange(points).stream().flatMap(List::stream).toList());
  }

  /** Two nodes of a graph may have the same coordinates and yet lie far apart. */
  private static boolean isOnAisles(Point point, Layout layout) {
    return (layout instanceof StoreyLayout site ? site.storeys().get(point.storey()) : layout)
        instanceof AisleLayout;
  }
}
