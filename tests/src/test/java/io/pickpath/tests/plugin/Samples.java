package io.pickpath.tests.plugin;

import io.pickpath.Aisle;
import io.pickpath.AisleLayout;
import io.pickpath.Direction;
import io.pickpath.GraphLayout;
import io.pickpath.PickList;
import io.pickpath.Stock;
import io.pickpath.Warehouse;
import io.pickpath.batch.Order;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;

/** The floors, lists, stocks and orders of {@link Answers}: the same on every runtime. */
final class Samples {
  private static final int ITEMS = 20;

  private final Random random = new Random(1);

  PickList withPriorities(Warehouse warehouse, int size) {
    PickList.Builder list = PickList.builder().endAnywhere();
    draw(warehouse, size).forEach(code -> list.add(code, random.nextInt(3)));
    return list.build();
  }

  /** Each item lies in up to four bins, and every fifth has ranks. */
  Stock stock(Warehouse warehouse) {
    Stock.Builder stock = Stock.builder();
    for (int item = 0; item < ITEMS; item++) {
      for (String bin : new LinkedHashSet<>(draw(warehouse, 4))) {
        stock.add("i" + item, bin, 4 + random.nextInt(5), item % 5 == 0 ? random.nextInt(2) : 0);
      }
    }
    return stock.build();
  }

  PickList items(int size) {
    PickList.Builder list = PickList.builder();
    for (int line = 0; line < size; line++) {
      list.addItem("i" + random.nextInt(ITEMS), 1 + random.nextInt(5));
    }
    return list.build();
  }

  List<Order> orders(Warehouse warehouse, int count) {
    List<Order> orders = new ArrayList<>();
    while (orders.size() < count) {
      Order.Builder order = Order.builder("o" + orders.size()).due(random.nextInt(9));
      for (String code : draw(warehouse, 1 + random.nextInt(3))) {
        order.line(code, 0.1 * (1 + random.nextInt(30)), 1 + random.nextInt(4));
      }
      orders.add(order.build());
    }
    return orders;
  }

  List<String> draw(Warehouse warehouse, int size) {
    List<String> codes = new ArrayList<>();
    while (codes.size() < size) {
      codes.add(warehouse.codes().get(random.nextInt(warehouse.codes().size())));
    }
    return codes;
  }

  static Warehouse grid(int blocks, boolean oneWay) {
    AisleLayout.Builder layout = AisleLayout.builder();
    for (int a = 0; a < 10; a++) {
      Aisle aisle = Aisle.at("a" + a, 2.5 * a);
      layout.aisle(oneWay ? aisle.oneWay(a % 2 == 0 ? Direction.UP : Direction.DOWN) : aisle);
    }
    for (int c = 0; c <= blocks; c++) {
      layout.crossAisle("c" + c, 10 * c);
    }
    Warehouse.Builder warehouse = Warehouse.builder(layout.depot("a0", 0).build());
    for (int bin = 0; bin < 100 * blocks; bin++) {
      int bay = bin / 10;
      warehouse.location("b" + bin, "a" + bin % 10, bay + 0.5);
    }
    return warehouse.build();
  }

  /** Ten by five nodes, each a little out of line. */
  Warehouse mesh() {
    GraphLayout.Builder layout = GraphLayout.builder();
    for (int node = 0; node < 50; node++) {
      int line = node / 10;
      layout.node("n" + node, node % 10 * 4 + random.nextInt(3), line * 9 + random.nextInt(3));
      if (node >= 10) {
        layout.edge("n" + (node - 10), "n" + node);
      }
      if (node % 10 > 0 && line % 2 == 0) {
        layout.edge("n" + (node - 1), "n" + node);
      }
    }
    Warehouse.Builder warehouse = Warehouse.builder(layout.depot("n0").build());
    for (int bin = 0; bin < 200; bin++) {
      warehouse.locationNear("b" + bin, random.nextInt(38), random.nextInt(38));
    }
    return warehouse.build();
  }
}
