package io.pickpath.study.internal.instance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.pickpath.InvalidInputException;
import io.pickpath.PickRouter;
import io.pickpath.study.internal.storage.Geometry;
import io.pickpath.study.internal.storage.PolicyName;
import io.pickpath.study.internal.storage.StorageSettings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
  /** The means are those printed in the thesis's Table 8 ("Concorde", "Greedy") and Table 10. */
  @ParameterizedTest
  @CsvSource({
    "1, 8, 100, 7, THESIS, auto, 371.4",
    "3, 8, 100, 7, THESIS, auto, 593.6",
    "11, 8, 100, 7, THESIS, auto, 1917.4",
    "3, 20, 100, 7, THESIS, auto, 692.4",
    "3, 8, 500, 7, THESIS, auto, 2975.8",
    "3, 8, 100, 20, THESIS, auto, 1009",
    "3, 8, 100, 7, THESIS, nearest-neighbour, 676.8",
    "3, 8, 100, 20, THESIS, nearest-neighbour, 1096.4",
    "3, 8, 100, 50, THESIS, nearest-neighbour, 1985.6",
    "3, 23, 500, 7, KUEHNE_NAGEL, auto, 3200.8"
  })
  void randomStorageGivesThePublishedMeans(
      int blocks, int aisles, int rows, int picks, Geometry geometry, String solver, double mean) {
    WarehouseLists site = tenRandomLists(blocks, aisles, rows, picks, geometry);
    PickRouter router = PickRouter.builder(site.warehouse()).solver(solver).build();

    double total = site.lists().values().stream().mapToDouble(l -> router.route(l).length()).sum();
    assertEquals(mean, total / 10, 1e-9);
  }

  static WarehouseLists tenRandomLists(
      int blocks, int aisles, int rows, int picks, Geometry geometry) {
    Grid grid =
        new Grid(
            List.of(blocks),
            List.of(aisles),
            List.of(rows),
            List.of(picks),
            List.of(PolicyName.RANDOM),
            Seeds.parse("0-9"),
            geometry,
            StorageSettings.DEFAULT);
    return grid.generate().get(0).toLists();
  }

  @Test
  void theThesisHas576ConfigurationsWhoseNamesGiveTheirParametersBack() {
    List<Instance> lists =
        Preset.THESIS.grid().generate().stream()
            .flatMap(site -> site.lists().keySet().stream())
            .toList();

    assertEquals(5760, lists.size());
    assertEquals(576, lists.stream().map(Instance::configuration).distinct().count());
    lists.forEach(list -> assertEquals(list, Instance.named(list.name(), list.picks())));
  }

  @Test
  void aNameThatDoesNotFitItsListGivesNoParameters() {
    assertNull(Instance.named("b3-a8-r100-n7-RANDOM-s0", 6).configuration());
  }

  @Test
  void seedsAreNumbersAndRanges() {
    assertEquals(List.of(0L, 1L, 2L, 7L), Seeds.parse("0-2, 7"));
    assertEquals("0-2, 7, 5-6", Seeds.format(Seeds.parse("0,1,2,7,5-6")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-1", "3-1", "a", "1,", "0-999999999999"})
  void otherSeedsAreRefused(String seeds) {
    assertThrows(InvalidInputException.class, () -> Seeds.parse(seeds));
  }
}
