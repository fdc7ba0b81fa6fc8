package io.pickpath;

import static io.pickpath.Sites.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.pickpath.internal.Limits;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class LimitsTest {
  @Test
  void tooManyLanesAreRefused() {
    assertRefused(() -> grid(Limits.MAX_AISLES + 1, 2, 1), "more than 4,000 aisles");
    assertRefused(() -> grid(1, Limits.MAX_CROSS_AISLES + 1, 1), "more than 1,000 cross aisles");
    assertRefused(() -> grid(501, 500, 1).build(), "more than 250,000 crossings");
    assertRefused(() -> grid(1200, 2, 1).crossAisle("far", 1e8).build(), "units of walkway");
    assertRefused(() -> Aisle.at("A", 1.1e8), "100,000,000");
    assertRefused(() -> Aisle.at("A".repeat(201), 0), "at most 200");
  }

  @Test
  void theLastAisleAndCrossAisleAreMeasuredRightly() {
    Warehouse wide =
        Warehouse.builder(grid(Limits.MAX_AISLES, 2, 1000).build())
            .location("P", "A3999", 400)
            .locationNear("Q", 3_998_500, 1001)
            .build();
    assertEquals(2 * (3_999_000 + 1000), PickRouter.of(wide).route(List.of("P", "Q")).length());
    Warehouse deep =
        Warehouse.builder(grid(2, Limits.MAX_CROSS_AISLES, 1000).build())
            .location("P", "A1", 999_000)
            .build();
    assertEquals(2 * 1_000_000, PickRouter.of(deep).route(List.of("P")).length());
  }

  @Test
  void theLongestListOnTheWidestFloorDoesNotOverflow() {
    AisleLayout layout =
        AisleLayout.builder()
            .aisle("A", -1e8)
            .aisle("B", 1e8)
            .crossAisle("f", -1e8)
            .crossAisle("b", 1e8)
            .depot("A", -1e8)
            .build();
    PickRouter router =
        PickRouter.of(
            Warehouse.builder(layout)
                .location("near", "A", -1e8 + 0.001)
                .location("far", "B", 1e8)
                .build());
    List<String> codes =
        Collections.nCopies(Limits.MAX_PICKS / 2, List.of("near", "far")).stream()
            .flatMap(List::stream)
            .toList();
    Route route = router.route(codes);
    assertEquals(8e8, route.length());
    assertEquals((Limits.MAX_PICKS * 399_999_999_999L + 2) / 1000.0, route.lengthAsGiven());
    assertRefused(
        () -> router.route(Collections.nCopies(Integer.MAX_VALUE, "far")),
        "more than 20,000 picks");
    assertRefused(
        () -> PickList.of(Collections.nCopies(Integer.MAX_VALUE, "far")), "more than 20,000 picks");
  }

  private static AisleLayout.Builder grid(int aisles, int crossAisles, double pitch) {
    AisleLayout.Builder layout = AisleLayout.builder().depot("A0", 0);
    for (int a = 0; a < aisles; a++) {
      layout.aisle("A" + a, a * pitch);
    }
    for (int c = 0; c < crossAisles; c++) {
      layout.crossAisle("C" + c, c * pitch);
    }
    return layout;
  }
}
