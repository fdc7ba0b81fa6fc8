package io.pickpath.bench.large;

import io.pickpath.Aisle;
import io.pickpath.AisleLayout;
import io.pickpath.Direction;
import io.pickpath.GraphLayout;
import io.pickpath.Layout;
import io.pickpath.Warehouse;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Floors near the stated limits, each 600 by 600 units. */
public enum LargeFloor {
  /** 50,000 nodes: 100 aisles with a node for each of 500 rack positions, and 6 cross aisles. */
  RACKS {
    @Override
    Layout layout() {
      return graph(100, 500, 100);
    }
  },
  /** 50,176 nodes in a square mesh. Each is a junction, which is the worst case. */
  MESH {
    @Override
    Layout layout() {
      return graph(224, 224, 1);
    }
  },
  /** 1,000 aisles and 21 cross aisles. */
  GRID {
    @Override
    Layout layout() {
      return grid(false);
    }
  },
  /** As {@link #GRID}, with the aisles one-way in turn. */
  ONE_WAY {
    @Override
    Layout layout() {
      return grid(true);
    }
  };

  private static final double SIDE = 600;

  abstract Layout layout();

  /** The floor with locations attached by x and y, at random. */
  Warehouse warehouse(int locations) {
    Random random = new Random(1);
    Warehouse.Builder warehouse = Warehouse.builder(layout());
    for (int i = 0; i < locations; i++) {
      warehouse.locationNear("L" + i, random.nextDouble(SIDE), random.nextDouble(SIDE));
    }
    return warehouse.build();
  }

  static List<String> picks(Warehouse warehouse, int count, Random random) {
    List<String> picks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      picks.add(warehouse.codes().get(random.nextInt(warehouse.codes().size())));
    }
    return picks;
  }

  /** Edges are up to a fifth longer than the straight line, so that few walks tie. */
  private static Layout graph(int columns, int rows, int rowsPerBlock) {
    Random random = new Random(0);
    double dx = SIDE / (columns - 1);
    double dy = SIDE / (rows - 1);
    GraphLayout.Builder layout = GraphLayout.builder().depot("0/0");
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < rows; row++) {
        String id = column + "/" + row;
        layout.node(id, column * dx, row * dy);
        if (row > 0) {
          layout.edge(column + "/" + (row - 1), id, dy * random.nextDouble(1, 1.2));
        }
        if (column > 0 && (row % rowsPerBlock == 0 || row == rows - 1)) {
          layout.edge((column - 1) + "/" + row, id, dx * random.nextDouble(1, 1.2));
        }
      }
    }
    return layout.build();
  }

  private static Layout grid(boolean oneWay) {
    AisleLayout.Builder layout = AisleLayout.builder().depot("A0", 0);
    for (int a = 0; a < 1000; a++) {
      Aisle aisle = Aisle.at("A" + a, a * SIDE / 1000);
      layout.aisle(oneWay ? aisle.oneWay(a % 2 == 0 ? Direction.UP : Direction.DOWN) : aisle);
    }
    for (int c = 0; c <= 20; c++) {
      layout.crossAisle("C" + c, c * SIDE / 20);
    }
    return layout.build();
  }
}
