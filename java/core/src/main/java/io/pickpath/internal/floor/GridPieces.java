package io.pickpath.internal.floor;

import io.pickpath.Direction;
import io.pickpath.InvalidInputException;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which pieces of a grid, each from one crossing to the next, can be walked. In its network, piece
 * i is edge i, and the crossing of aisle a and cross aisle c is node {@code a * crossAisles + c}.
 */
final class GridPieces {
  private final Axis aisles;
  private final Axis crossAisles;
  private final BitSet open;
  private final boolean complete;
  private final boolean oneWay;

  GridPieces(Axis aisles, Axis crossAisles) {
    this(aisles, crossAisles, null);
  }

  private GridPieces(Axis aisles, Axis crossAisles, @Nullable BitSet given) {
    this.aisles = aisles;
    this.crossAisles = crossAisles;
    this.open = given != null ? given : new BitSet();
    boolean anyOneWay = false;
    for (int a = 0; a < aisles.count(); a++) {
      anyOneWay |= aisles.direction(a) != null;
      if (given == null) {
        open.set(aislePiece(a, aisles.first(a)), aislePiece(a, aisles.last(a)));
      }
    }
    for (int c = 0; c < crossAisles.count(); c++) {
      anyOneWay |= crossAisles.direction(c) != null;
      if (given == null) {
        open.set(crossPiece(c, crossAisles.first(c)), crossPiece(c, crossAisles.last(c)));
      }
    }
    this.oneWay = anyOneWay;
    this.complete = open.cardinality() == crossPiece(crossAisles.count(), 0);
  }

  int aislePiece(int aisle, int block) {
    return aisle * (crossAisles.count() - 1) + block;
  }

  int crossPiece(int crossAisle, int aisle) {
    return aislePiece(aisles.count(), 0) + crossAisle * (aisles.count() - 1) + aisle;
  }

  boolean isOpen(int piece) {
    return open.get(piece);
  }

  boolean isComplete() {
    return complete;
  }

  boolean hasOneWay() {
    return oneWay;
  }

  long totalTicks() {
    return totalTicks(aisles, crossAisles) + totalTicks(crossAisles, aisles);
  }

  GridPieces without(List<ClosedPiece> closures) {
    BitSet left = (BitSet) open.clone();
    for (ClosedPiece closure : closures) {
      String owner = closure.ownerOnOneStorey();
      if (closure.kind() == ClosedPiece.Kind.EDGE) {
        throw new InvalidInputException(
            owner + " needs a graph layout; close an aisle or cross aisle");
      }
      boolean isAisle = closure.kind() == ClosedPiece.Kind.AISLE;
      int walkway = (isAisle ? aisles : crossAisles).index(closure.name(), owner);
      Axis ends = isAisle ? crossAisles : aisles;
      int from = closure.from() == null ? 0 : ends.index(closure.from(), owner);
      int to = closure.to() == null ? ends.count() - 1 : ends.index(closure.to(), owner);
      if (from == to && closure.from() != null) {
        throw new InvalidInputException(owner + " closes nothing; name two different ends");
      }
      int base = isAisle ? aislePiece(walkway, 0) : crossPiece(walkway, 0);
      left.clear(base + Math.min(from, to), base + Math.max(from, to));
    }
    return new GridPieces(aisles, crossAisles, left);
  }

  /** The pieces that are open here and not there. */
  BitSet missingFrom(GridPieces there) {
    BitSet missing = (BitSet) open.clone();
    missing.andNot(there.open);
    return missing;
  }

  WalkwayPace pace(int piece) {
    int across = piece - crossPiece(0, 0);
    return across < 0
        ? aisles.pace(piece / (crossAisles.count() - 1))
        : crossAisles.pace(across / (aisles.count() - 1));
  }

  int[] nodesOf(int piece) {
    int across = piece - crossPiece(0, 0);
    if (across < 0) {
      int blocks = crossAisles.count() - 1;
      int low = node(piece / blocks, piece % blocks);
      return new int[] {low, low + 1};
    }
    int gaps = aisles.count() - 1;
    int low = node(across % gaps, across / gaps);
    return new int[] {low, low + crossAisles.count()};
  }

  Network network() {
    Network.Builder network = new Network.Builder();
    long[] x = aisles.offsets();
    long[] y = crossAisles.offsets();
    for (int a = 0; a < x.length; a++) {
      for (int c = 0; c + 1 < y.length; c++) {
        add(network, node(a, c), node(a, c + 1), y[c + 1] - y[c], aisles.direction(a));
      }
    }
    for (int c = 0; c < y.length; c++) {
      for (int a = 0; a + 1 < x.length; a++) {
        add(network, node(a, c), node(a + 1, c), x[a + 1] - x[a], crossAisles.direction(c));
      }
    }
    return network.build(x.length * y.length);
  }

  long toNetwork(long place) {
    int a = GridPlace.aisle(place);
    int c = GridPlace.block(place);
    long at = GridPlace.coordinate(place);
    if (!GridPlace.isOnAisle(place)) {
      return inside(crossPiece(c, a), at, aisles.offsets(), a, crossAisles.direction(c));
    }
    long[] y = crossAisles.offsets();
    if (at == y[c] || at == y[c + 1]) {
      return node(a, at == y[c] ? c : c + 1);
    }
    return inside(aislePiece(a, c), at, y, c, aisles.direction(a));
  }

  private int node(int aisle, int crossAisle) {
    return aisle * crossAisles.count() + crossAisle;
  }

  private void add(
      Network.Builder network, int low, int high, long length, @Nullable Direction direction) {
    boolean falls = falls(direction);
    network.add(
        falls ? high : low,
        falls ? low : high,
        length,
        direction != null,
        open.get(network.edgeCount()));
  }

  private static long inside(
      int piece, long at, long[] walkways, int below, @Nullable Direction direction) {
    return Network.inside(
        piece, falls(direction) ? walkways[below + 1] - at : at - walkways[below]);
  }

  private static boolean falls(@Nullable Direction direction) {
    return direction == Direction.DOWN || direction == Direction.LEFT;
  }

  private static long totalTicks(Axis walkways, Axis ends) {
    long total = 0;
    for (int walkway = 0; walkway < walkways.count(); walkway++) {
      total += ends.offsets()[walkways.last(walkway)] - ends.offsets()[walkways.first(walkway)];
    }
    return total;
  }
}
