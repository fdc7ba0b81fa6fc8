package io.pickpath.formats.internal.draft;

import io.pickpath.Aisle;
import io.pickpath.AisleLayout;
import io.pickpath.CrossAisle;
import io.pickpath.Point;
import io.pickpath.Warehouse;
import io.pickpath.formats.internal.layout.LocationPoints.Bin;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A true floor, and its bins as an export would give them. */
final class SeededFloor {
  final boolean alongX;
  final Warehouse truth;
  final List<Bin> bins = new ArrayList<>();
  final Point depot;

  private final Random random;
  private final double scale;

  SeededFloor(long seed) {
    random = new Random(seed * 7919);
    alongX = seed % 2 == 0;
    scale = new double[] {1, 1, 100, 1000}[random.nextInt(4)];
    int aisles = random.nextInt(4, 20);
    int blocks = random.nextInt(1, 5);
    int bays = random.nextInt(8, 30);
    double pitch = random.nextDouble(0.6, random.nextInt(4) == 0 ? 2.8 : 1.5);
    double width = random.nextDouble(1.5, 3);
    double depth = random.nextDouble(0.6, 1.2);
    double margin = Math.max(pitch, pitch / 2 + random.nextDouble(1, 2));
    double block = (bays - 1) * pitch + 2 * margin;
    // On the centre line, at the rack's face, or in the rack's middle.
    double offset = new double[] {0, width / 2, (width + depth) / 2}[random.nextInt(3)];
    int shortAisles = blocks > 1 && random.nextInt(3) == 0 ? aisles / 2 : 0;
    int solidAisles = blocks == 2 && shortAisles == 0 && aisles > 8 && random.nextBoolean() ? 3 : 0;
    double missing = random.nextInt(3) == 0 && solidAisles == 0 ? 0.2 : 0;
    double scatter = random.nextInt(4) == 0 ? 0.02 : 0;
    int codeStyle = random.nextInt(4);
    boolean isUneven = random.nextInt(4) == 0;

    double[] xs = new double[aisles];
    AisleLayout.Builder layout = AisleLayout.builder();
    for (int a = 0; a < aisles; a++) {
      xs[a] = a == 0 ? 5 : xs[a - 1] + width + 2 * depth + (isUneven ? random.nextDouble(0.5) : 0);
      Aisle aisle = Aisle.at("A" + a, scale * xs[a]);
      layout.aisle(a < shortAisles ? aisle.to("C" + (blocks - 1)) : aisle);
    }
    for (int c = 0; c <= blocks; c++) {
      int first = c == blocks ? shortAisles : c == 1 ? solidAisles : 0;
      layout.crossAisle(CrossAisle.at("C" + c, scale * c * block).from("A" + first));
    }
    int depotAisle = random.nextInt(aisles);
    depot = point(xs[depotAisle], 0);
    Warehouse.Builder warehouse = Warehouse.builder(layout.depot("A" + depotAisle, 0).build());
    for (int a = 0; a < aisles; a++) {
      double length = (a < shortAisles ? blocks - 1 : blocks) * block;
      for (int side = 0; side < 2; side++) {
        boolean isSolid =
            2 * a + side <= 2 * solidAisles && solidAisles > 0 && (offset > 0 || a < solidAisles);
        for (int bay = 0; ; bay++) {
          double y =
              margin
                  + (isSolid ? bay * pitch : Math.floorDiv(bay, bays) * block + bay % bays * pitch);
          if (y > length - margin + 1e-9) {
            break;
          }
          String code = code(codeStyle, a, side, bay);
          Point at =
              point(
                  xs[a] + (2 * side - 1) * offset + scatter * random.nextDouble(-1, 1),
                  y + scatter * random.nextDouble(-1, 1));
          if (random.nextDouble() >= missing) {
            warehouse.location(code, "A" + a, scale * y);
            bins.add(new Bin(code, at.x(), at.y()));
          }
        }
      }
    }
    truth = warehouse.build();
  }

  List<String> list(int picks) {
    return random.ints(picks, 0, bins.size()).mapToObj(i -> bins.get(i).code()).toList();
  }

  /** By aisle, by rack, by a running number, or with no meaning. */
  private String code(int style, int aisle, int side, int bay) {
    return switch (style) {
      case 0 -> String.format("%02d-%03d", aisle + 1, 2 * bay + side + 1);
      case 1 -> String.format("R%02d-%03d", 2 * aisle + side + 1, bay + 1);
      case 2 -> String.format("B%05d", bins.size());
      default -> Long.toHexString(random.nextLong());
    };
  }

  private Point point(double across, double along) {
    double u = (double) Math.round(scale * across * 1000) / 1000;
    double v = (double) Math.round(scale * along * 1000) / 1000;
    return alongX ? Point.of(v, u) : Point.of(u, v);
  }
}
