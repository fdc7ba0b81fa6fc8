package io.pickpath.app.internal.check;

import io.pickpath.Layout;
import io.pickpath.PickRouter;
import io.pickpath.StoreyLayout;
import io.pickpath.Walkway;
import io.pickpath.Warehouse;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;

/** Finds out which method a floor gets by routing a list that is spread over all of it. */
final class SampleTour {
  private static final int STOPS = 50;

  private SampleTour() {}

  /** The solver that {@code auto} takes for it. */
  static String method(Layout layout) {
    Warehouse.Builder builder = Warehouse.builder(layout);
    Collection<Layout> storeys =
        layout instanceof StoreyLayout site ? site.storeys().values() : List.of(layout);
    List<Walkway> walkways = storeys.stream().flatMap(one -> one.walkways().stream()).toList();
    Random random = new Random(0);
    for (int stop = 0; stop < STOPS && !walkways.isEmpty(); stop++) {
      Walkway walkway = walkways.get(random.nextInt(walkways.size()));
      double share = random.nextDouble();
      if (layout instanceof StoreyLayout) {
        builder.storey(walkway.from().storey());
      }
      builder.locationNear(
          String.valueOf(stop),
          walkway.from().x() + share * (walkway.to().x() - walkway.from().x()),
          walkway.from().y() + share * (walkway.to().y() - walkway.from().y()));
    }
    Warehouse sample = builder.build();
    List<String> codes = new ArrayList<>(sample.codes());
    codes.removeAll(sample.unreachableCodes());
    return PickRouter.of(sample).route(codes).solver();
  }
}
