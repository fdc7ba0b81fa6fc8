package io.pickpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Lines of one item that compete for its bins. */
class SharedBinsTest {
  private static final int BINS = 4;

  @Test
  void prioritiesGetTheShortestDivisionOfThePieces() {
    int proven = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      RandomSite site = RandomSite.grid(random, random.nextInt(2, 5), random.nextInt(2, 4), 0, 0);
      PickRouter router = PickRouter.of(site.warehouse);
      List<String> bins =
          random.ints(BINS, 0, site.codes.size()).mapToObj(site.codes::get).toList();
      int[] held = random.ints(BINS, 1, 4).toArray();
      Stock.Builder rows = Stock.builder();
      for (int bin = 0; bin < BINS; bin++) {
        rows.add("x", bins.get(bin), held[bin]);
      }
      // The priority of each piece that is wanted.
      int[] pieces = random.ints(BINS, 0, 3).sorted().toArray();
      PickList.Builder list = PickList.builder();
      for (int priority : pieces) {
        list.addItem("x", 1, priority);
      }
      Stock stock = rows.build();
      Route route = router.route(list.build(), stock);
      assertEquals(
          shortest(router, bins, held, pieces, new ArrayList<>()), route.length(), "seed " + seed);
      proven += route.isOptimal() ? 1 : 0;
      assertTrue(bins.stream().allMatch(bin -> stock.quantity("x", bin) >= 0), "seed " + seed);
    }
    // Where three priorities want every last piece, the cases may run out before the proof.
    assertTrue(proven >= 145, "proven " + proven);
  }

  /** Tries every bin for every piece. */
  private static double shortest(
      PickRouter router, List<String> bins, int[] left, int[] pieces, List<String> chosen) {
    if (chosen.size() == pieces.length) {
      PickList.Builder list = PickList.builder();
      for (int piece = 0; piece < pieces.length; piece++) {
        list.add(chosen.get(piece), pieces[piece]);
      }
      return router.route(list.build()).length();
    }
    double best = Double.POSITIVE_INFINITY;
    for (int bin = 0; bin < BINS; bin++) {
      if (left[bin]-- > 0) {
        chosen.add(bins.get(bin));
        best = Math.min(best, shortest(router, bins, left, pieces, chosen));
        chosen.remove(chosen.size() - 1);
      }
      left[bin]++;
    }
    return best;
  }

  @Test
  void noLineIsSplitWhereEachFindsABinOfItsOwn() {
    Stock stock = Stock.builder().add("nut", "A5", 3).add("nut", "A1", 2).build();
    Route route =
        PickRouter.of(Sites.stocked(Sites.threeAisles().build()))
            .route(PickList.builder().addItem("nut", 2).addItem("nut", 2).build(), stock);
    assertEquals(2, route.stops().size());
    assertEquals(1, stock.quantity("nut", "A5"));
    stock.putBack(route);
    assertEquals(3, stock.quantity("nut", "A5"));
  }
}
