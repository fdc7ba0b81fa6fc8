package io.pickpath;

import static io.pickpath.Sites.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Lists with more different stops than one matrix takes. */
class LongListTest {
  private static final int PICKS = 2600;

  private final Warehouse warehouse = grid();
  private final List<String> codes = shuffled(warehouse.codes());

  @Test
  void partsComeCloseToTheProvenOptimum() {
    Route swept = PickRouter.builder(warehouse).solver("sweep").build().route(codes);
    Route inParts = router("lk-java").build().route(codes);
    assertTrue(swept.isOptimal());
    assertFalse(inParts.isOptimal());
    assertTrue(inParts.length() >= swept.length());
    assertTrue(
        inParts.length() <= 1.1 * swept.length(), inParts.length() + " for " + swept.length());
  }

  @Test
  void prioritiesAndEndsHoldAcrossPartsWithOrWithoutTime() {
    PickList.Builder list = PickList.builder().start(codes.get(0)).endAnywhere();
    for (int line = 0; line < PICKS; line++) {
      list.add(codes.get(line), line % 3);
    }
    for (PickRouter.Builder router :
        List.of(router("auto"), router("auto").timeLimit(Duration.ZERO))) {
      Route route = router.build().route(list.build());
      List<Integer> priorities = route.stops().stream().map(stop -> stop.lineIndex() % 3).toList();
      assertEquals(priorities.stream().sorted().toList(), priorities);
      assertEquals(PICKS, route.stops().stream().map(Stop::lineIndex).distinct().count());
      assertEquals(0, route.returnLength());
      assertTrue(route.length() < route.lengthAsGiven() / 3);
    }
  }

  @Test
  void partsKeepToAFloorWithNoWayBack() {
    GraphLayout.Builder street = GraphLayout.builder().node("n0", 0, 0).depot("n0");
    for (int i = 1; i <= PICKS; i++) {
      street.node("n" + i, i * 37 % 101, i * 11 % 53).oneWayEdge("n" + (i - 1), "n" + i, 1);
      if (i % 2 == 0) {
        street.oneWayEdge("n" + i, "n" + (i - 1), 1);
      }
    }
    GraphLayout layout = street.build();
    Warehouse.Builder stocked = Warehouse.builder(layout);
    layout.nodes().forEach(node -> stocked.locationAtNode(node.id(), node.id()));
    Warehouse site = stocked.build();
    PickList.Builder list = PickList.builder().endAnywhere();
    shuffled(site.codes().subList(1, PICKS + 1)).forEach(list::add);
    assertEquals(PICKS, PickRouter.builder(site).effort(0.2).build().route(list.build()).length());
  }

  @Test
  void aSolverThatNeedsTheWholeMatrixRefuses() {
    assertRefused(
        SolverRefusedException.class,
        () -> router("two-opt").build().route(codes),
        "2500 different stops",
        "use auto");
  }

  private PickRouter.Builder router(String solver) {
    return PickRouter.builder(warehouse).solver(solver).effort(0.2);
  }

  private static List<String> shuffled(List<String> all) {
    List<String> codes = new ArrayList<>(all);
    Collections.shuffle(codes, new Random(1));
    return codes.subList(0, PICKS);
  }

  private static Warehouse grid() {
    AisleLayout.Builder layout = AisleLayout.builder().depot("0", 0);
    for (int i = 0; i < 300; i++) {
      layout.aisle(String.valueOf(i), 3 * i);
    }
    for (int i = 0; i < 4; i++) {
      layout.crossAisle("C" + i, 20 * i);
    }
    Warehouse.Builder warehouse = Warehouse.builder(layout.build());
    for (int i = 0; i < 300 * 60; i++) {
      warehouse.location("L" + i, String.valueOf(i / 60), i % 60);
    }
    return warehouse.build();
  }
}
