package io.pickpath.study.internal.instance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.pickpath.PickRouter;
import io.pickpath.spi.DistanceMatrix;
import io.pickpath.study.internal.storage.Geometry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The thesis's 2-opt depends on the order of the picks, so its means vouch for that order too. */
class ThesisTwoOptTest {
  @ParameterizedTest
  @CsvSource({
    "THESIS, 1, 8, 100, 7, 372.4",
    "THESIS, 3, 8, 100, 7, 645.4",
    "THESIS, 11, 8, 100, 7, 1957.8",
    "THESIS, 3, 8, 100, 20, 1160.8",
    "THESIS, 3, 8, 100, 50, 1829.4",
    "KUEHNE_NAGEL, 3, 23, 500, 7, 3378.8"
  })
  void neverExchangingTheLastEdgeGivesThePublishedMeans(
      Geometry geometry, int blocks, int aisles, int rows, int picks, double mean) {
    WarehouseLists site = GridTest.tenRandomLists(blocks, aisles, rows, picks, geometry);
    PickRouter router = PickRouter.of(site.warehouse());

    long thousandths =
        site.lists().values().stream().map(router::distances).mapToLong(this::twoOpt).sum();
    assertEquals(mean, (double) thousandths / 1000 / 10, 1e-9);
  }

  private long twoOpt(DistanceMatrix matrix) {
    List<Integer> tour = new ArrayList<>(IntStream.range(0, matrix.size()).boxed().toList());
    while (true) {
      long bestGain = 0;
      List<Integer> bestStretch = List.of();
      for (int i = 0; i < tour.size(); i++) {
        for (int j = i + 2; j + 1 < tour.size(); j++) {
          long gain =
              matrix.distance(tour.get(i), tour.get(i + 1))
                  + matrix.distance(tour.get(j), tour.get(j + 1))
                  - matrix.distance(tour.get(i), tour.get(j))
                  - matrix.distance(tour.get(i + 1), tour.get(j + 1));
          if (gain > bestGain) {
            bestGain = gain;
            bestStretch = tour.subList(i + 1, j + 1);
          }
        }
      }
      if (bestGain == 0) {
        return matrix.tourLength(tour.stream().mapToInt(Integer::intValue).toArray());
      }
      Collections.reverse(bestStretch);
    }
  }
}
