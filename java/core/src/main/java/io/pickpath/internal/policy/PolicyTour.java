package io.pickpath.internal.policy;

import io.pickpath.internal.floor.GridFloor;
import io.pickpath.internal.problem.Request;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The frame that all policies share: out along the nearer outer pick aisle to the farthest block
 * with a pick, then back block by block. The cross aisle nearest to the start counts as the front,
 * and the blocks below it get a second loop, the mirror image of the first.
 */
final class PolicyTour {
  private final GridFloor floor;
  private final long start;
  private final Walker walker;
  private final BlockWalk blockWalk;

  /** Halts by block, then by aisle. */
  private final NavigableMap<Integer, Map<Integer, List<Halt>>> halts = new TreeMap<>();

  private final Map<Long, Halt> haltsByPlace = new TreeMap<>();

  PolicyTour(GridFloor floor, Request request, WalkingPolicy.Rule rule) {
    this.floor = floor;
    this.start = request.start();
    long[] places = request.places();
    this.walker = new Walker(floor, start, places.length);
    this.blockWalk = new BlockWalk(walker, rule);
    for (int line = 0; line < places.length; line++) {
      haltsByPlace.computeIfAbsent(places[line], place -> Halt.at(floor, place)).lines().add(line);
    }
  }

  Walker walk() {
    for (Halt halt : haltsByPlace.values()) {
      if (halt.place() == start) {
        walker.pick(halt);
      } else {
        halts
            .computeIfAbsent(halt.block(), block -> new TreeMap<>())
            .computeIfAbsent(halt.aisle(), aisle -> new ArrayList<>())
            .add(halt);
      }
    }
    int front = crossAisleNearestToStart();
    loop(halts.tailMap(front, true).values(), front, true);
    loop(halts.headMap(front, false).descendingMap().values(), front, false);
    walker.goTo(start);
    return walker;
  }

  private int crossAisleNearestToStart() {
    int below = Halt.at(floor, start).block();
    long middleTwice = floor.crossAisleY(below) + floor.crossAisleY(below + 1);
    return 2 * floor.y(start) > middleTwice ? below + 1 : below;
  }

  private void loop(Collection<Map<Integer, List<Halt>>> nearestFirst, int front, boolean upwards) {
    if (nearestFirst.isEmpty()) {
      return;
    }
    List<List<SubAisle>> blocks = new ArrayList<>();
    List<SubAisle> all = new ArrayList<>();
    for (Map<Integer, List<Halt>> block : nearestFirst) {
      List<SubAisle> subAisles = new ArrayList<>();
      block.values().forEach(inAisle -> subAisles.add(subAisle(inAisle, upwards)));
      blocks.add(subAisles);
      all.addAll(subAisles);
    }
    all.sort(Comparator.comparingInt(SubAisle::aisle));
    int outerAisle = all.get(walker.isNearerToLast(all) ? all.size() - 1 : 0).aisle();

    walker.goTo(outerAisle, floor.crossAisleY(front));
    List<SubAisle> farthest = blocks.remove(blocks.size() - 1);
    for (List<SubAisle> block : blocks) {
      clearInPassing(block, outerAisle);
    }
    walker.goAlongAisleTo(farthest.get(0).frontY());
    blockWalk.clear(farthest, false);
    Collections.reverse(blocks);
    for (List<SubAisle> block : blocks) {
      if (!block.isEmpty()) {
        walker.goAlongAisleTo(block.get(0).backY());
        blockWalk.clear(block, true);
      }
    }
  }

  private void clearInPassing(List<SubAisle> block, int aisle) {
    int outer = block.get(0).aisle() == aisle ? 0 : block.size() - 1;
    if (block.get(outer).aisle() == aisle) {
      walker.traverse(block.remove(outer), false);
    }
  }

  private SubAisle subAisle(List<Halt> inAisle, boolean upwards) {
    Halt any = inAisle.get(0);
    long low = floor.crossAisleY(any.block());
    long high = floor.crossAisleY(any.block() + 1);
    inAisle.sort(Comparator.comparingLong(halt -> upwards ? halt.y() : -halt.y()));
    return new SubAisle(any.aisle(), upwards ? low : high, upwards ? high : low, inAisle);
  }
}
