package io.pickpath.internal.batch;

import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.floor.GridPlace;
import java.util.Arrays;

/**
 * Footprints for parallel aisles. Each sub-aisle is a segment, entered from the end nearer to the
 * pick or walked through, which is the least that any tour spends in it. Further segments charge
 * for going left and right of the depot, in all and within each block, and up and down from it.
 */
final class GridFootprints {
  private final GridFloor floor;
  private final int blocks;
  private final int vertical;
  private final int horizontal;
  private final Footprints.Builder footprints;

  private GridFootprints(GridFloor floor, int orders) {
    this.floor = floor;
    blocks = Math.max(1, floor.crossAisleCount() - 1);
    vertical = floor.aisleCount() * blocks;
    horizontal = vertical + 1;
    long[] throughCosts = new long[horizontal + 1 + blocks];
    Arrays.setAll(
        throughCosts,
        at ->
            at < vertical
                ? top(at % blocks) - floor.crossAisleY(at % blocks)
                : Footprints.DEAD_END);
    footprints = new Footprints.Builder(orders, throughCosts);
  }

  static Footprints of(OrderWave wave, GridFloor floor) {
    GridFootprints grid = new GridFootprints(floor, wave.orders());
    for (int order = 0; order < wave.orders(); order++) {
      for (int pick = wave.starts[order]; pick < wave.starts[order + 1]; pick++) {
        grid.add(wave.places[pick]);
      }
      grid.footprints.endOrder();
    }
    return grid.footprints.build();
  }

  private void add(long place) {
    int block = Math.min(blocks - 1, GridPlace.block(place));
    long bottom = floor.crossAisleY(block);
    if (GridPlace.isOnAisle(place)) {
      enter(GridPlace.aisle(place), block, floor.y(place) - bottom, top(block) - floor.y(place));
    }
    long depotY = floor.y(floor.depot());
    footprints.reach(
        vertical, 2 * Math.max(0, depotY - top(block)), 2 * Math.max(0, bottom - depotY));
    long right = floor.x(place) - floor.x(floor.depot());
    long times = blocks == 1 ? 2 : 1;
    footprints.reach(horizontal, times * Math.max(0, -right), times * Math.max(0, right));
    if (blocks > 1) {
      footprints.reach(horizontal + 1 + block, Math.max(0, -right), Math.max(0, right));
    }
  }

  private void enter(int aisle, int block, long fromBottom, long fromTop) {
    int segment = aisle * blocks + block;
    if (floor.aisles().direction(aisle) != null && Math.min(fromBottom, fromTop) > 0) {
      footprints.reach(segment, fromBottom + fromTop, 0);
    } else if (fromBottom <= fromTop) {
      footprints.reach(segment, 2 * fromBottom, 0);
    } else {
      footprints.reach(segment, 0, 2 * fromTop);
    }
  }

  private long top(int block) {
    return floor.crossAisleY(Math.min(block + 1, floor.crossAisleCount() - 1));
  }
}
