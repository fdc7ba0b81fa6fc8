package io.pickpath.internal.policy;

import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.floor.GridPlace;
import java.util.ArrayList;
import java.util.List;

/**
 * A place with lines to pick, and the point of a sub-aisle from which it is served. That is the
 * place itself, or the nearest crossing if it lies on a cross aisle.
 */
record Halt(long place, int block, int aisle, long y, List<Integer> lines) {
  static Halt at(GridFloor floor, long place) {
    int aisle = GridPlace.aisle(place);
    if (!GridPlace.isOnAisle(place)
        && 2 * floor.x(place) > floor.aisleX(aisle) + floor.aisleX(aisle + 1)) {
      aisle++;
    }
    int block = Math.min(GridPlace.block(place), floor.crossAisleCount() - 2);
    return new Halt(place, block, aisle, floor.y(place), new ArrayList<>(1));
  }
}
