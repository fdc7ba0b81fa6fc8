package io.pickpath.bench;

import io.pickpath.Aisle;
import io.pickpath.AisleLayout;
import io.pickpath.Closure;
import io.pickpath.CrossAisle;
import io.pickpath.Direction;
import io.pickpath.GraphLayout;
import io.pickpath.PickList;
import io.pickpath.Warehouse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** A warehouse of the thesis's geometry and seeded random lists for it. */
record BenchWarehouse(int blocks, int aisles, int rows, int picks, Kind kind) {
  /** What sets the routes apart from a tour on two-way aisles. */
  enum Kind {
    TOUR,
    FIXED_ENDS,
    FREE_END,
    FREE_ENDS,
    ONE_WAY,
    /** Only the middle aisle is one-way. */
    LANE,
    /** So many aisles are one-way; which, and in which direction, is drawn with a fixed seed. */
    ONE_WAY_2,
    ONE_WAY_5,
    ONE_WAY_10,
    /** The front cross aisle leads only away from the depot. */
    ONE_WAY_CROSS,
    /** Each list has one piece of a cross aisle closed. */
    CLOSED,
    /** Three priorities, drawn evenly. */
    PRIORITY,
    /** The floor of a tour, with a node for each row. */
    GRAPH,
    /** That graph with the depot in the middle, and a V-shaped cross aisle rising from it. */
    VEE,
    /** Two such graphs, with stairs at both front corners. */
    STOREYS,
    /** Three of them, with a third stair at the back. */
    MEZZANINE
  }

  private static final double PITCH = 2;
  private static final double STAIRS = 12;
  private static final int PRIORITIES = 3;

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

  /** Whether its lists are plain tours from the depot, which {@link #codes} give in full. */
  boolean hasTours() {
    return switch (kind) {
      case FIXED_ENDS, FREE_END, FREE_ENDS, CLOSED, PRIORITY -> false;
      default -> true;
    };
  }

  Warehouse warehouse() {
    return isGraph() ? graph() : grid();
  }

  private boolean isGraph() {
    return kind == Kind.GRAPH || kind == Kind.VEE || allAisles() > aisles;
  }

  private Warehouse graph() {
    int depth = blocks * rows;
    int middle = aisles / 2;
    GraphLayout.Builder layout =
        GraphLayout.builder().depot(node(kind == Kind.VEE ? middle : 0, 0));
    for (int aisle = 0; aisle < allAisles(); aisle++) {
      for (int y = 0; y <= depth; y++) {
        layout.node(node(aisle, y), PITCH * (aisle % aisles), y);
        if (y > 0) {
          layout.edge(node(aisle, y - 1), node(aisle, y));
        }
        if (aisle % aisles > 0 && y % rows == 0) {
          layout.edge(node(aisle - 1, y), node(aisle, y));
        }
      }
    }
    IntUnaryOperator rise = aisle -> Math.abs(aisle - middle) * depth * 3 / (4 * middle);
    for (int aisle = 1; aisle < aisles && kind == Kind.VEE; aisle++) {
      layout.edge(node(aisle - 1, rise.applyAsInt(aisle - 1)), node(aisle, rise.applyAsInt(aisle)));
    }
    for (int first = 0; first + aisles < allAisles(); first += aisles) {
      layout.edge(node(first, 0), node(first + aisles, 0), STAIRS);
      layout.edge(node(first + aisles - 1, 0), node(first + 2 * aisles - 1, 0), STAIRS);
      if (kind == Kind.MEZZANINE) {
        layout.edge(node(first + middle, depth), node(first + middle + aisles, depth), STAIRS);
      }
    }
    Warehouse.Builder warehouse = Warehouse.builder(layout.build());
    for (int slot = 0; slot < slots(); slot++) {
      warehouse.locationAtNode(code(slot), node(slot % allAisles(), slot / allAisles() % depth));
    }
    return warehouse.build();
  }

  private static String node(int aisle, int y) {
    return aisle + "/" + y;
  }

  private Warehouse grid() {
    AisleLayout.Builder layout = AisleLayout.builder().depot("A0", 0);
    Map<Integer, Direction> oneWay = oneWayAisles();
    for (int aisle = 0; aisle < aisles; aisle++) {
      Aisle plain = Aisle.at("A" + aisle, PITCH * aisle);
      Direction direction = oneWay.get(aisle);
      layout.aisle(direction == null ? plain : plain.oneWay(direction));
    }
    for (int cross = 0; cross <= blocks; cross++) {
      CrossAisle plain = CrossAisle.at("C" + cross, (double) cross * rows);
      layout.crossAisle(
          kind == Kind.ONE_WAY_CROSS && cross == 0 ? plain.oneWay(Direction.RIGHT) : plain);
    }
    Warehouse.Builder warehouse = Warehouse.builder(layout.build());
    for (int slot = 0; slot < slots(); slot++) {
      warehouse.location(code(slot), "A" + slot % aisles, slot / aisles % (blocks * rows));
    }
    return warehouse.build();
  }

  private Map<Integer, Direction> oneWayAisles() {
    Map<Integer, Direction> oneWay = new HashMap<>();
    for (int aisle = 0; aisle < aisles; aisle++) {
      if (kind == Kind.ONE_WAY || (kind == Kind.LANE && aisle == aisles / 2)) {
        oneWay.put(aisle, aisle % 2 == 0 ? Direction.UP : Direction.DOWN);
      }
    }
    int drawn =
        switch (kind) {
          case ONE_WAY_2 -> 2;
          case ONE_WAY_5 -> 5;
          case ONE_WAY_10 -> 10;
          default -> 0;
        };
    Random random = new Random(1962);
    while (oneWay.size() < Math.min(drawn, aisles - 1)) {
      oneWay.put(random.nextInt(aisles), random.nextBoolean() ? Direction.UP : Direction.DOWN);
    }
    return oneWay;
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

  /** The same lists as {@link #codes}, with what their kind adds. */
  List<PickList> pickLists(int lists) {
    Random random = new Random(1983);
    List<PickList> wave = new ArrayList<>();
    for (List<String> codes : codes(lists)) {
      PickList.Builder list = PickList.builder();
      for (String code : codes) {
        list.add(code, kind == Kind.PRIORITY ? random.nextInt(PRIORITIES) : 0);
      }
      switch (kind) {
        case FIXED_ENDS ->
            list.start(code(random.nextInt(slots()))).end(code(random.nextInt(slots())));
        case FREE_END -> list.start(code(random.nextInt(slots()))).endAnywhere();
        case FREE_ENDS -> list.startAnywhere().endAnywhere();
        case CLOSED -> {
          int aisle = random.nextInt(1, aisles);
          list.close(
              Closure.crossAisle("C" + random.nextInt(blocks + 1), "A" + (aisle - 1), "A" + aisle));
        }
        default -> {}
      }
      wave.add(list.build());
    }
    return wave;
  }

  /** The upper storey's aisles are numbered on from the lower one's. */
  private int allAisles() {
    return aisles * (kind == Kind.STOREYS ? 2 : kind == Kind.MEZZANINE ? 3 : 1);
  }

  private int slots() {
    return 2 * allAisles() * blocks * rows;
  }

  private String code(int slot) {
    int row = slot / allAisles();
    return "A"
        + slot % allAisles()
        + "-"
        + row % (blocks * rows)
        + (row < blocks * rows ? "L" : "R");
  }
}
