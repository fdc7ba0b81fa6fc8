package io.pickpath.bench;

import io.pickpath.AisleLayout;
import io.pickpath.PickList;
import io.pickpath.PickRouter;
import io.pickpath.Warehouse;
import io.pickpath.slotting.Slot;
import io.pickpath.slotting.SlotPlan;
import io.pickpath.slotting.Slotting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;

/**
 * Plans the moves for a site of 100,000 slots with 1,000,000 lines and 2,000 moves, and first for a
 * tenth of that. The arguments, if any, are other sizes in tenths.
 *
 * <p>The floor has 3 blocks with 4 slots at each bay, of which a tenth are free. Items lie at
 * random. A list has 1 to 19 lines: half are for items by Zipf's law, and half for items of one
 * family.
 */
final class SlotReport {
  private static final int SLOTS_PER_BAY = 4;
  private static final int BLOCKS = 3;
  private static final int FAMILY = 50;

  private SlotReport() {}

  static void run(String[] arguments) {
    System.out.printf(
        "heap %d MB%n%n| slots | lines | moves | time | saved on held-out lists | by frequency |%n"
            + "| --- | --- | --- | --- | --- | --- |%n",
        Runtime.getRuntime().maxMemory() >> 20);
    for (String tenths : arguments.length == 0 ? new String[] {"1", "10"} : arguments) {
      time(Integer.parseInt(tenths));
    }
  }

  private static void time(int tenths) {
    Random random = new Random(tenths);
    int slotCount = 10_000 * tenths;
    Warehouse warehouse = warehouse(slotCount);
    List<String> codes = new ArrayList<>(warehouse.codes());
    Collections.shuffle(codes, random);
    int items = slotCount * 9 / 10;
    List<Slot> slots = new ArrayList<>();
    for (String code : codes) {
      slots.add(slots.size() < items ? Slot.at(code).holding("I" + slots.size()) : Slot.at(code));
    }
    List<PickList> history = history(random, items, 100_000 * tenths);
    PickRouter router =
        PickRouter.builder(warehouse).executor(ForkJoinPool.commonPool(), 2).build();

    long start = System.nanoTime();
    SlotPlan plan = Slotting.of(router, 200 * tenths).plan(slots, history);
    SlotPlan.Comparison heldOut = plan.heldOut().orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "| %,d | %,d | %,d | %.0f s | %.1f%% | %.1f%% |%n",
        slots.size(),
        100_000 * tenths,
        plan.moves().size(),
        (System.nanoTime() - start) / 1e9,
        100 * (1 - heldOut.after() / heldOut.before()),
        100 * (1 - heldOut.byFrequency() / heldOut.before()));
  }

  private static Warehouse warehouse(int slots) {
    int aisles = (int) Math.sqrt(slots / 25.0);
    int bays = slots / SLOTS_PER_BAY / aisles / BLOCKS + 1;
    AisleLayout.Builder layout = AisleLayout.builder().depot("A0", 0);
    for (int aisle = 0; aisle < aisles; aisle++) {
      layout.aisle("A" + aisle, 3 * aisle);
    }
    for (int cross = 0; cross <= BLOCKS; cross++) {
      layout.crossAisle("C" + cross, cross * (bays + 1));
    }
    Warehouse.Builder warehouse = Warehouse.builder(layout.build());
    for (int slot = 0; slot < slots; slot++) {
      int bay = slot / SLOTS_PER_BAY / aisles;
      int y = 1 + bay + bay / bays;
      warehouse.location("S" + slot, "A" + slot / SLOTS_PER_BAY % aisles, y);
    }
    return warehouse.build();
  }

  private static List<PickList> history(Random random, int items, int lines) {
    List<PickList> history = new ArrayList<>();
    for (int left = lines; left > 0; ) {
      PickList.Builder list = PickList.builder();
      int family = byZipf(random, items / FAMILY) * FAMILY;
      for (int line = Math.min(left, 1 + random.nextInt(19)); line > 0; line--, left--) {
        int item = random.nextBoolean() ? byZipf(random, items) : family + random.nextInt(FAMILY);
        list.addItem("I" + item, 1);
      }
      history.add(list.build());
    }
    return history;
  }

  /** Below the count, with a chance that goes by 1 / (n + 10). */
  private static int byZipf(Random random, int count) {
    return Math.min(count - 1, (int) (10 * Math.pow(count / 10.0 + 1, random.nextDouble())) - 10);
  }
}
