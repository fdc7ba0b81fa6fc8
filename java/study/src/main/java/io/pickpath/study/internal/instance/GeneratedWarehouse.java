package io.pickpath.study.internal.instance;

import io.pickpath.AisleLayout;
import io.pickpath.PickList;
import io.pickpath.Warehouse;
import io.pickpath.study.internal.storage.RackSlot;
import io.pickpath.study.internal.storage.Racks;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One layout of a grid, with the lists drawn in it. */
public record GeneratedWarehouse(Racks racks, Map<Instance, List<RackSlot>> lists) {
  static String aisleName(int aisle) {
    return "A" + aisle;
  }

  /** Such as {@code b3-a8-r100}. */
  String name() {
    return Instance.layoutName(racks.blocks(), racks.aisles(), racks.rows());
  }

  /** The slots that some list picks from. */
  List<RackSlot> slots() {
    return lists.values().stream()
        .flatMap(List::stream)
        .distinct()
        .sorted(
            Comparator.comparingInt(RackSlot::block)
                .thenComparingInt(RackSlot::aisle)
                .thenComparingInt(RackSlot::row)
                .thenComparingInt(RackSlot::side))
        .toList();
  }

  WarehouseLists toLists() {
    AisleLayout.Builder layout = AisleLayout.builder().depot(aisleName(0), 0);
    for (int aisle = 0; aisle < racks.aisles(); aisle++) {
      layout.aisle(aisleName(aisle), racks.aisleX(aisle));
    }
    for (int crossAisle = 0; crossAisle <= racks.blocks(); crossAisle++) {
      layout.crossAisle("C" + crossAisle, racks.crossAisleY(crossAisle));
    }
    Warehouse.Builder warehouse = Warehouse.builder(layout.build());
    for (RackSlot slot : slots()) {
      warehouse.location(slot.code(), aisleName(slot.aisle()), racks.slotY(slot));
    }
    Map<Instance, PickList> pickLists = new LinkedHashMap<>();
    lists.forEach(
        (instance, slots) ->
            pickLists.put(instance, PickList.of(slots.stream().map(RackSlot::code).toList())));
    return new WarehouseLists(warehouse.build(), pickLists);
  }
}
