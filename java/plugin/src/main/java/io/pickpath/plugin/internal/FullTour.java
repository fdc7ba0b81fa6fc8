package io.pickpath.plugin.internal;

import io.pickpath.AisleLayout;
import io.pickpath.PickRouter;
import io.pickpath.Route;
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
    // The storeys of a graph may have the same coordinates.
    boolean isFlat = warehouse.layout() instanceof AisleLayout;
    Map<Object, List<String>> byPoint = new LinkedHashMap<>();
    for (String code : locations) {
      Object point = isFlat && warehouse.contains(code) ? warehouse.position(code) : code;
      byPoint.computeIfAbsent(point, first -> new ArrayList<>()).add(code);
    }
    List<List<String>> points = new ArrayList<>(byPoint.values());
    Route route = router.route(points.stream().map(bins -> bins.get(0)).toList());
    return new FullTour(route, route.arrange(points).stream().flatMap(List::stream).toList());
  }
}
