package io.pickpath.internal.batch;

import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.floor.GridPlace;
import java.util.Arrays;

/**
 * Footprints for parallel aisles. Each sub-aisle is a segment, entered from the end nearer to the
 * pick or walked through, which is the least that any tour spends in it. Further segments charge
 * for going left and right of start and end, in all and within each block, and up and down.
 */
final class GridFootprints {
  private final GridFloor floor;
  private final int blocks;
  private final int vertical;
  private final int horizontal;
  private final Reaches reaches;

  // The box around the start and the end, which every cart crosses.
  private final long leftmost;
  private final long rightmost;
  private final long lowest;
  private final long highest;

  private GridFootprints(OrderWave wave, GridFloor floor) {
    this.floor = floor;
    leftmost = Math.min(floor.x(wave.nearStart()), floor.x(wave.nearEnd()));
    rightmost = Math.max(floor.x(wave.nearStart()), floor.x(wave.nearEnd()));
    lowest = Math.min(floor.y(wave.nearStart()), floor.y(wave.nearEnd()));
    highest = Math.max(floor.y(wave.nearStart()), floor.y(wave.nearEnd()));
    blocks = Math.max(1, floor.crossAisleCount() - 1);
    vertical = floor.aisleCount() * blocks;
    horizontal = vertical + 1;
    long[] throughCosts = new long[horizontal + 1 + blocks];
    Arrays.setAll(
        throughCosts,
        at -> at < vertical ? top(at % blocks) - floor.crossAisleY(at % blocks) : Reaches.DEAD_END);
    reaches = new Reaches(wave, throughCosts);
  }

  static Footprints of(OrderWave wave, GridFloor floor) {
    GridFootprints grid = new GridFootprints(wave, floor);
    for (int order = 0; order < wave.orders(); order++) {
      for (int pick = wave.starts[order]; pick < wave.starts[order + 1]; pick++) {
        grid.add(wave.phaseOfPick[pick], wave.places[pick]);
      }
      grid.reaches.endOrder();
    }
    return grid.reaches.toFootprints();
  }

  private void add(int phase, long place) {
    int block = Math.min(blocks - 1, GridPlace.block(place));
    long bottom = floor.crossAisleY(block);
    if (GridPlace.isOnAisle(place)) {
      enter(
          phase,
          GridPlace.aisle(place),
          block,
          floor.y(place) - bottom,
          top(block) - floor.y(place));
    }
    long down = Math.max(0, lowest - top(block));
    reaches.add(phase, vertical, 2 * down, 2 * Math.max(0, bottom - highest));
    long left = Math.max(0, leftmost - floor.x(place));
    long right = Math.max(0, floor.x(place) - rightmost);
    long times = blocks == 1 ? 2 : 1;
    reaches.add(phase, horizontal, times * left, times * right);
    if (blocks > 1) {
      reaches.add(phase, horizontal + 1 + block, left, right);
    }
  }

  private void enter(int phase, int aisle, int block, long fromBottom, long fromTop) {
    int segment = aisle * blocks + block;
    if (floor.aisles().direction(aisle) != null && Math.min(fromBottom, fromTop) > 0) {
      reaches.add(phase, segment, fromBottom + fromTop, 0);
    } else if (fromBottom <= fromTop) {
      reaches.add(phase, segment, 2 * fromBottom, 0);
    } else {
      reaches.add(phase, segment, 0, 2 * fromTop);
    }
  }

  private long top(int block) {
    return floor.crossAisleY(Math.min(block + 1, floor.crossAisleCount() - 1));
  }
}
