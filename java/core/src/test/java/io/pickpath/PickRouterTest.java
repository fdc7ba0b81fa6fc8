package io.pickpath;

import static io.pickpath.Sites.assertRefused;
import static io.pickpath.Sites.locations;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Test;

class PickRouterTest {
  private final Warehouse warehouse = Sites.stocked(Sites.threeAisles().build());
  private final PickRouter router = PickRouter.of(warehouse);

  @Test
  void emptyListsSinglePicksRepeatsAndPicksAtTheDepot() {
    Route empty = router.route(List.of());
    assertEquals(0, empty.length());
    assertTrue(empty.isOptimal());
    assertEquals(List.of(Point.of(0, 0)), empty.walk());
    assertEquals(0, router.route(List.of("A0", "A0")).length());
    assertEquals(14, router.route(List.of("B4")).length());
    Route repeated = router.route(List.of("B4", "A0", " b4"));
    assertEquals(14, repeated.length());
    assertEquals(Set.of("B4", "A0", " b4"), Set.copyOf(locations(repeated)));
    assertEquals(1, repeated.stops().indexOf(repeated.stops().get(1)));
  }

  @Test
  void unknownLocationsAreListedWithLinesAndNearMatches() throws IOException {
    UnknownLocationException error =
        assertRefused(
            UnknownLocationException.class,
            () -> router.route(List.of("A1", "B-17", "ZZZZZ", "B-17")),
            "unknown locations 'B-17' (did you mean 'B17'?), 'ZZZZZ';");
    assertEquals(List.of(1, 2, 3), error.lineIndexes());
    assertEquals(List.of("B-17", "ZZZZZ", "B-17"), error.codes());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(
          assertThrows(UnknownLocationException.class, () -> warehouse.position("B-17")));
    }
    assertTrue(bytes.toString(StandardCharsets.ISO_8859_1).contains("did you mean 'B17'"));
  }

  @Test
  void unknownLinesCanBeKeptLastAndFlagged() {
    PickRouter keeping = PickRouter.builder(warehouse).keepUnknownLocations(true).build();
    Route route = keeping.route(List.of("?", "B4", ""));
    assertEquals(List.of("B4", "?", ""), locations(route));
    assertEquals(List.of(true, false, false), route.stops().stream().map(Stop::isKnown).toList());
    assertEquals(List.of(7.0, 0.0, 0.0), route.stops().stream().map(Stop::legLength).toList());
    assertEquals(14, route.length());
    assertEquals(List.of('b', 'a', 'c'), route.arrange(List.of('a', 'b', 'c')));
    assertThrows(IllegalStateException.class, () -> route.stops().get(1).position());
    assertRefused(
        () -> keeping.route(PickList.builder().start("?").build()), "unknown start location '?'");
  }

  @Test
  void reroutingKeepsTheEndThePrioritiesAndTheLineIndexes() {
    PickList list = PickList.builder().add("C2", 1).add("A5").add("B9").add("C8").end("C0").build();
    Route rest = router.reroute(list, Set.of(1), "C9");
    assertEquals(List.of(2, 3, 0), rest.stops().stream().map(Stop::lineIndex).toList());
    assertEquals(5 + 6 + 6 + 2, rest.length());
    assertEquals(List.of("c", "d", "a"), rest.arrange(List.of("a", "b", "c", "d")));
    assertEquals(9, router.reroute(list, List.of(0, 1, 2, 3), "C9").length());
    assertRefused(() -> router.reroute(list, Set.of(4), "C9"), "line 4");
    assertRefused(() -> rest.arrange(List.of("a")), "4 lines");
  }

  @Test
  void aClosureHoldsForItsListOnly() {
    PickList.Builder list = PickList.builder().add("A15").close(Closure.aisle("A", "front", "mid"));
    assertEquals(42, router.route(list.build()).length());
    assertEquals(30, router.route(List.of("A15")).length());
    UnreachableLocationException error =
        assertRefused(
            UnreachableLocationException.class,
            () -> router.route(list.add("A5").build()),
            "to 'A5'");
    assertEquals(List.of(1), error.lineIndexes());
    assertRefused(
        () -> router.route(PickList.builder().close(Closure.aisle("Zed")).build()), "'Zed'");
    assertRefused(
        () -> router.route(PickList.builder().close(Closure.edge("a", "b")).build()), "graph");
    assertRefused(
        () -> router.route(PickList.builder().close(Closure.aisle("A", "mid", "mid")).build()),
        "closes nothing");
  }

  @Test
  void oneWayStreetsWithNoWayBack() {
    AisleLayout layout =
        Sites.crossAisles()
            .aisle(Aisle.at("A", 0).oneWay(Direction.UP))
            .aisle(Aisle.at("B", 3).oneWay(Direction.UP))
            .build();
    PickRouter upwards = PickRouter.of(Sites.stocked(layout));
    PickList open = PickList.builder().add("B15").add("A3").endAnywhere().build();
    Route route = upwards.route(open);
    assertEquals(18, route.length());
    assertEquals(Double.POSITIVE_INFINITY, route.lengthAsGiven());
    assertRefused(() -> upwards.distances(open), "no walk leads");
    assertRefused(() -> upwards.route(List.of("A3", "B0")), "to the end from 'A3';");
    assertRefused(
        () -> upwards.route(PickList.builder().add("A3").add("B3").endAnywhere().build()),
        "both 'A3', 'B3'");
    assertRefused(
        () -> upwards.route(PickList.builder().add("A3", 2).add("A4", 1).endAnywhere().build()),
        "priorities");
    assertRefused(
        () -> upwards.route(PickList.builder().start("A3").build()), "from the start to the end");
  }

  @Test
  void theMatrixLeavesFromTheStartAndReturnsToTheEnd() {
    PickList list = PickList.builder().add("B4").add("A1").end("C0").build();
    assertArrayEquals(
        new long[] {0, 7000, 1000, 7000, 0, 8000, 7000, 8000, 0}, router.distances(list).toArray());
  }

  @Test
  void aBadListInAWaveFailsAlone() {
    List<RouteResult> wave =
        router.routeAll(
            Arrays.asList(List.of("nope"), null, Arrays.asList("A1", null), List.of("A1")));
    assertEquals(
        List.of(false, false, false, true), wave.stream().map(RouteResult::isRouted).toList());
    assertInstanceOf(UnknownLocationException.class, wave.get(0).error().orElseThrow());
    assertInstanceOf(UnknownLocationException.class, wave.get(2).error().orElseThrow());
    assertFalse(wave.get(3).error().isPresent());
  }

  @Test
  void aWaveIsTheSameOnAnyExecutor() {
    List<List<String>> lists =
        warehouse.codes().stream().map(code -> List.of("C3", code, "B12")).toList();
    List<List<String>> wave =
        Collections.nCopies(20, lists).stream().flatMap(List::stream).toList();
    String alone = router.routeAll(wave).toString();
    ExecutorService pool = Executors.newFixedThreadPool(2);
    try {
      assertEquals(
          alone, PickRouter.builder(warehouse).executor(pool, 3).build().routeAll(wave).toString());
    } finally {
      pool.shutdownNow();
    }
    assertEquals(
        alone,
        PickRouter.builder(warehouse)
            .executor(neverRun -> {}, 3)
            .build()
            .routeAll(wave)
            .toString());
    PickRouter.Builder rejected =
        PickRouter.builder(warehouse)
            .executor(
                task -> {
                  throw new RejectedExecutionException();
                },
                3);
    assertEquals(alone, rejected.build().routeAll(wave).toString());
  }
}
