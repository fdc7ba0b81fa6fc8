package io.pickpath.bench;

import io.pickpath.Aisle;
import io.pickpath.AisleLayout;
import io.pickpath.Direction;
import io.pickpath.PickList;
import io.pickpath.Warehouse;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** A warehouse of the thesis's geometry and seeded random lists for it. */
record BenchWarehouse(int blocks, int aisles, int rows, int picks, Kind kind) {
  /** What sets the routes apart from a tour on two-way aisles. */
  enum Kind {
    TOUR,
    FIXED_ENDS,
    FREE_END,
    FREE_ENDS,
    ONE_WAY
  }

  /** From the form {@code 3x8x100/50} or {@code 3x8x100/50/ONE_WAY}. */
  static BenchWarehouse parse(String shape) {
    String[] parts = shape.split("[x/]", -1);
    return new BenchWarehouse(
        Integer.parseInt(parts[0]),
        Integer.parseInt(parts[1]),
        Integer.parseInt(parts[2]),
        Integer.parseInt(parts[3]),
        parts.length > 4 ? Kind.valueOf(parts[4]) : Kind.TOUR);
  }

  Warehouse warehouse() {
    AisleLayout.Builder layout = AisleLayout.builder().depot("A0", 0);
    for (int aisle = 0; aisle < aisles; aisle++) {
      Aisle plain = Aisle.at("A" + aisle, 2.0 * aisle);
      layout.aisle(
          kind == Kind.ONE_WAY
              ? plain.oneWay(aisle % 2 == 0 ? Direction.UP : Direction.DOWN)
              : plain);
    }
    for (int cross = 0; cross <= blocks; cross++) {
      layout.crossAisle("C" + cross, (double) cross * rows);
    }
    Warehouse.Builder warehouse = Warehouse.builder(layout.build());
    for (int slot = 0; slot < slots(); slot++) {
      warehouse.location(code(slot), "A" + slot % aisles, slot / aisles % (blocks * rows));
    }
    return warehouse.build();
  }

  /** The codes are new strings, as a host's would be, and not those that the warehouse holds. */
  List<List<String>> codes(int lists) {
    Random random = new Random(2021);
    List<List<String>> wave = new ArrayList<>();
    while (wave.size() < lists) {
      Set<String> list = new LinkedHashSet<>();
      while (list.size() < picks) {
        list.add(code(random.nextInt(slots())));
      }
      wave.add(List.copyOf(list));
    }
    return wave;
  }

  /** The same lists as {@link #codes}, with their ends. */
  List<PickList> pickLists(int lists) {
    Random random = new Random(1983);
    List<PickList> wave = new ArrayList<>();
    for (List<String> codes : codes(lists)) {
      PickList.Builder list = PickList.builder();
      codes.forEach(list::add);
      switch (kind) {
        case FIXED_ENDS ->
            list.start(code(random.nextInt(slots()))).end(code(random.nextInt(slots())));
        case FREE_END -> list.start(code(random.nextInt(slots()))).endAnywhere();
        case FREE_ENDS -> list.startAnywhere().endAnywhere();
        case TOUR, ONE_WAY -> {}
      }
      wave.add(list.build());
    }
    return wave;
  }

  private int slots() {
    return 2 * aisles * blocks * rows;
  }

  private String code(int slot) {
    int row = slot / aisles;
    return "A" + slot % aisles + "-" + row % (blocks * rows) + (row < blocks * rows ? "L" : "R");
  }
}
