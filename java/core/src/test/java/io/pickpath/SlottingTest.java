package io.pickpath;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.pickpath.slotting.Slot;
import io.pickpath.slotting.SlotPlan;
import io.pickpath.slotting.Slotting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlottingTest {
  private static final double EXACT = 0.002;
  private static final PickRouter ROUTER =
      PickRouter.of(Sites.stocked(Sites.threeAisles().build()));

  /** A site with a history, whose costs come from the router and not from the costing layer. */
  private record Site(PickRouter router, List<Slot> slots, List<PickList> history) {
    Map<String, String> today() {
      Map<String, String> placeOf = new HashMap<>();
      slots.forEach(slot -> slot.item().ifPresent(item -> placeOf.put(item, slot.location())));
      return placeOf;
    }

    double cost(Map<String, String> placeOf) {
      return history.stream().mapToDouble(list -> cost(list, placeOf)).sum();
    }

    double cost(PickList list, Map<String, String> placeOf) {
      PickList.Builder located = PickList.builder();
      IntStream.range(0, list.codes().size())
          .forEach(line -> located.add(placeOf.get(list.item(line).orElseThrow())));
      list.start().ifPresent(located::start);
      if (list.endsAnywhere()) {
        located.endAnywhere();
      }
      Route route = router.route(located.build());
      return route.seconds().orElse(route.length());
    }

    Slot slot(String location) {
      return slots.stream()
          .filter(slot -> slot.location().equals(location))
          .findAny()
          .orElseThrow();
    }

    /** Tries every slot for every item. */
    double least(List<String> items, Map<String, String> placeOf, int moves) {
      if (placeOf.size() == items.size()) {
        return cost(placeOf);
      }
      String item = items.get(placeOf.size());
      Slot home = slot(today().get(item));
      double least = Double.POSITIVE_INFINITY;
      for (Slot slot : slots) {
        boolean stays = slot.location().equals(home.location());
        boolean fits =
            moves > 0 && !home.isFixed() && !slot.isFixed() && slot.type().equals(home.type());
        if ((stays || fits) && !placeOf.containsValue(slot.location())) {
          placeOf.put(item, slot.location());
          least = Math.min(least, least(items, placeOf, stays ? moves : moves - 1));
          placeOf.remove(item);
        }
      }
      return least;
    }

    /** Works the list as a crew would, and checks each step and each saving. */
    void work(SlotPlan plan, int mostMoves) {
      Map<String, String> placeOf = today();
      double cost = cost(placeOf);
      assertEquals(cost, plan.onHistory().before(), EXACT * history.size());
      for (SlotPlan.Group group : plan.groups()) {
        if (group.setsLastAside()) {
          placeOf.remove(group.moves().get(group.moves().size() - 1).item());
        }
        for (SlotPlan.Move move : group.moves()) {
          assertEquals(today().get(move.item()), move.from());
          assertFalse(placeOf.containsValue(move.to()), move + " is to a full slot");
          assertEquals(slot(move.from()).type(), slot(move.to()).type());
          assertFalse(slot(move.from()).isFixed() || slot(move.to()).isFixed());
          placeOf.put(move.item(), move.to());
        }
        assertEquals(cost - cost(placeOf), group.saving(), EXACT * history.size());
        cost = cost(placeOf);
      }
      assertEquals(cost, plan.onHistory().after(), EXACT * history.size());
      assertTrue(plan.onHistory().after() <= plan.onHistory().before());
      assertTrue(plan.moves().size() <= mostMoves);
      assertEquals(placeOf, new Site(router, plan.slotsAfter(), history).today());
    }
  }

  private static Site randomSite(
      Random random,
      PickRouter router,
      List<String> allCodes,
      int slotCount,
      int items,
      int lists) {
    List<String> codes = new ArrayList<>(allCodes);
    Collections.shuffle(codes, random);
    List<Slot> slots = new ArrayList<>();
    for (int at = 0; at < slotCount; at++) {
      Slot slot = Slot.at(codes.get(at)).ofType(random.nextInt(5) == 0 ? "cage" : "");
      slot = at < items ? slot.holding("I" + at) : slot;
      slots.add(random.nextInt(12) == 0 ? slot.fixed() : slot);
    }
    List<PickList> history = new ArrayList<>();
    for (int list = 0; list < lists; list++) {
      PickList.Builder lines = PickList.builder();
      for (int line = random.nextInt(4); line >= 0; line--) {
        lines.addItem("I" + random.nextInt(1 + random.nextInt(items)), 1);
      }
      if (random.nextInt(4) == 0) {
        lines.start(codes.get(random.nextInt(codes.size())));
      }
      history.add((random.nextInt(6) == 0 ? lines.endAnywhere() : lines).build());
    }
    return new Site(router, slots, history);
  }

  private static PickList listOf(String... items) {
    PickList.Builder list = PickList.builder();
    List.of(items).forEach(item -> list.addItem(item, 1));
    return list.build();
  }

  private static Warehouse withLadders() {
    Times times = Times.atSpeed(1.25).perList(20).perStop(4).perLine(2).level("top", 30);
    Warehouse.Builder warehouse = Warehouse.builder(Sites.threeAisles().times(times).build());
    for (int y = 1; y < 20; y += 2) {
      for (String aisle : List.of("A", "B", "C")) {
        warehouse.location(aisle + y, aisle, y);
        warehouse.location(aisle + y + "T", aisle, y).level(aisle + y + "T", "top");
      }
    }
    return warehouse.build();
  }

  @Test
  void aTinySiteGetsTheBestOfAllPlans() {
    for (int seed = 0; seed < Integer.getInteger("pickpath.sites", 45); seed++) {
      Random random = new Random(seed);
      Warehouse warehouse =
          switch (seed % 3) {
            case 0 -> RandomSite.grid(random, 4, 3, 0.3, 0.1).warehouse;
            case 1 -> RandomSite.graph(random, 14, 0.2).warehouse;
            default -> withLadders();
          };
      List<String> codes = new ArrayList<>(warehouse.codes());
      codes.removeAll(warehouse.unreachableCodes());
      if (codes.size() < 6) {
        continue;
      }
      Site site = randomSite(random, PickRouter.of(warehouse), codes, 6, 4 + random.nextInt(2), 5);
      int moves = 1 + random.nextInt(5);

      SlotPlan plan = Slotting.of(site.router, moves).withHoldOut(0).plan(site.slots, site.history);

      site.work(plan, moves);
      double least = site.least(List.copyOf(site.today().keySet()), new HashMap<>(), moves);
      assertEquals(least, plan.onHistory().after(), 0.01, "seed " + seed);
    }
  }

  @Test
  void aPlanIsTheSameOnAnyThreadsAndEitherEngineAndItsGroupsAreShort() {
    Site site = randomSite(new Random(1), ROUTER, ROUTER.warehouse().codes(), 60, 58, 200);
    Function<PickRouter.Builder, SlotPlan> planOn =
        router -> Slotting.of(router.build(), 60).withEffort(0.05).plan(site.slots, site.history);

    SlotPlan plan = planOn.apply(PickRouter.builder(ROUTER.warehouse()));
    SlotPlan other =
        planOn.apply(
            PickRouter.builder(ROUTER.warehouse())
                .engine(Engine.JAVA)
                .executor(ForkJoinPool.commonPool(), 2));

    site.work(plan, 60);
    assertEquals(plan.moves().toString(), other.moves().toString());
    assertTrue(
        plan.moves().size() > 30 && plan.onHistory().after() < plan.onHistory().byFrequency());
    assertTrue(plan.groups().stream().allMatch(group -> group.moves().size() <= 24));
  }

  @Test
  void theSavingIsThatOfAPlanThatNeverSawTheLastLists() {
    List<Slot> slots =
        List.of(
            Slot.at("A1"),
            Slot.at("A2"),
            Slot.at("A9").holding("old"),
            Slot.at("A7").holding("new"));
    List<PickList> history = new ArrayList<>(Collections.nCopies(6, listOf("old")));
    history.addAll(List.of(listOf("old"), listOf("new")));

    SlotPlan.Comparison heldOut =
        Slotting.of(ROUTER, 1).plan(slots, history).heldOut().orElseThrow();

    assertEquals(2, heldOut.lists());
    assertEquals(18 + 14, heldOut.before());
    assertEquals(2 + 14, heldOut.after());
    assertEquals(2 + 14, heldOut.byFrequency());
    assertEquals(List.of(0.0, 16.0), heldOut.savingByMoves());
  }

  @Test
  void nothingIsMovedForLastSeasonsItem() {
    List<Slot> slots = List.of(Slot.at("A1").holding("sledge"), Slot.at("A9").holding("parasol"));
    List<PickList> history = new ArrayList<>(Collections.nCopies(15, listOf("parasol")));
    history.addAll(Collections.nCopies(5, listOf("sledge")));

    SlotPlan plan = Slotting.of(ROUTER, 2).plan(slots, history);

    assertEquals(List.of(), plan.moves());
    assertEquals(90, plan.heldOut().orElseThrow().after());
    assertEquals(2, Slotting.of(ROUTER, 2).withHoldOut(0).plan(slots, history).moves().size());
  }

  @Test
  void aStockExportsOdditiesAreSettledAndNamed() {
    List<Slot> slots =
        List.of(
            Slot.at("C20").holding("glue"),
            Slot.at("B9").holding("glue"),
            Slot.at("b9").holding("glue"),
            Slot.at("A1").holding("nails"),
            Slot.at("A1").holding("tacks"),
            Slot.at("A3"));
    List<PickList> history = List.of(listOf("GLUE", "nails", "rope"), listOf("rope"));

    SlotPlan plan = Slotting.of(ROUTER, 9).withHoldOut(0).plan(slots, history);

    assertEquals("[glue: B9 to A3]", plan.moves().toString());
    assertEquals(List.of("rope"), plan.itemsWithoutSlot());
    assertEquals(1, plan.onHistory().lists());
    assertEquals(3, plan.warnings().size(), plan.warnings().toString());
    assertEquals(
        "[C20: glue, B9: free, A1: nails, A1: tacks, A3: glue]", plan.slotsAfter().toString());
  }

  @Test
  void noItemIsMovedOutOfAListsReach() {
    GraphLayout.Builder floor = GraphLayout.builder();
    floor
        .node("top", 0, 0)
        .node("shelf", 1, 0)
        .node("foot", 0, 9)
        .node("far", 50, 9)
        .node("near", 20, 9);
    floor.edge("top", "shelf").oneWayEdge("top", "foot").edge("foot", "near").edge("near", "far");
    Warehouse.Builder site = Warehouse.builder(floor.depot("top").build());
    List.of("shelf", "foot", "near", "far").forEach(node -> site.locationAtNode(node, node));
    List<Slot> slots = List.of(Slot.at("shelf"), Slot.at("near"), Slot.at("far").holding("glue"));
    List<PickList> history =
        new ArrayList<>(
            Collections.nCopies(9, PickList.builder().addItem("glue", 1).endAnywhere().build()));
    history.add(PickList.builder().addItem("glue", 1).start("foot").endAnywhere().build());

    SlotPlan plan =
        Slotting.of(PickRouter.of(site.build()), 1).withHoldOut(0.1).plan(slots, history);

    assertEquals("[glue: far to near]", plan.moves().toString());
    assertEquals(20, plan.heldOut().orElseThrow().after());
    assertEquals(20, plan.heldOut().orElseThrow().byFrequency());
  }

  @Test
  void anInterruptEndsTheSearchWithASoundPlan() {
    Site site = randomSite(new Random(2), ROUTER, ROUTER.warehouse().codes(), 60, 50, 100);
    Slotting slotting = Slotting.of(ROUTER, 20).withEffort(1).withHoldOut(0);
    List<Double> shares = new ArrayList<>();

    SlotPlan plan =
        slotting.plan(
            site.slots,
            site.history,
            share -> {
              shares.add(share);
              Thread.currentThread().interrupt();
            });

    assertTrue(Thread.interrupted());
    assertEquals(2, shares.size(), "no further percent of the work is done");
    site.work(plan, 20);
    assertFalse(plan.moves().isEmpty());
    assertNull(plan.heldOut().orElse(null));
  }

  @Test
  void badInputIsRefusedWithItsRemedy() {
    List<Slot> slots = List.of(Slot.at("A1").holding("glue"));
    Slotting slotting = Slotting.of(ROUTER, 1);
    Sites.assertRefused(() -> Slotting.of(ROUTER, -1), "-1", "0 or more");
    Sites.assertRefused(() -> slotting.withHoldOut(25), "25", "0.25");
    Sites.assertRefused(() -> slotting.plan(slots, List.of(listOf("rope"))), "'rope'", "no slot");
    Sites.assertRefused(() -> slotting.plan(slots, List.of(PickList.of(List.of("A1")))), "addItem");
    Sites.assertRefused(() -> slotting.plan(List.of(Slot.at("A99")), List.of()), "'A99'");
  }
}
