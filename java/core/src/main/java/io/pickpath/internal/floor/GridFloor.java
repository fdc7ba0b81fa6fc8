package io.pickpath.internal.floor;

import io.pickpath.Point;
import io.pickpath.internal.Budget;
import io.pickpath.internal.Lengths;
import io.pickpath.internal.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The floor of an aisle layout. Coordinates are ticks of cost from the lowest aisle and cross
 * aisle. Places are found on a plan, where cost is length, and taken to a {@link #stretched} floor
 * by {@link #fromPlan}.
 */
public final class GridFloor extends Floor {
  private final Axis aisles;
  private final Axis crossAisles;
  private final GridPieces pieces;
  private final GridGeometry geometry;
  private final boolean regular;
  private final long depot;

  private GridFloor(Axis aisles, Axis crossAisles, GridPieces pieces, long depot, Timing timing) {
    super(timing);
    this.aisles = aisles;
    this.crossAisles = crossAisles;
    this.pieces = pieces;
    this.geometry = new GridGeometry(aisles, crossAisles);
    this.regular = pieces.isComplete() && !pieces.hasOneWay();
    this.depot = depot;
  }

  private GridFloor(GridFloor before, GridPieces left) {
    super(before, before.pieces.missingFrom(left));
    this.aisles = before.aisles;
    this.crossAisles = before.crossAisles;
    this.pieces = left;
    this.geometry = before.geometry;
    this.regular = left.isComplete() && !left.hasOneWay();
    this.depot = before.depot;
  }

  /** The plan of these walkways, with its depot where the first aisle begins. */
  public static GridFloor of(Axis aisles, Axis crossAisles) {
    GridPieces pieces = new GridPieces(aisles, crossAisles);
    Limits.requireWalkwayTicks(pieces.totalTicks());
    long depot =
        new GridGeometry(aisles, crossAisles).onAisle(0, crossAisles.offsets()[aisles.first(0)]);
    return new GridFloor(aisles, crossAisles, pieces, depot, Timing.NONE);
  }

  public GridFloor withDepot(long place) {
    return new GridFloor(aisles, crossAisles, pieces, place, timing());
  }

  /** This plan with costs for lengths; null unless each axis has one speed. */
  @Nullable GridFloor stretched(Timing timing) {
    // The aisles' offsets are walked along the cross aisles, and the other way round.
    Axis wide = aisles.stretched(crossAisles.commonRate(timing));
    Axis deep = crossAisles.stretched(aisles.commonRate(timing));
    if (wide == null || deep == null) {
      return null;
    }
    GridFloor floor = new GridFloor(wide, deep, new GridPieces(wide, deep), depot, timing);
    return floor.withDepot(floor.fromPlan(depot));
  }

  long fromPlan(long place) {
    long rate = (GridPlace.isOnAisle(place) ? crossAisles : aisles).rate();
    return place + GridPlace.coordinate(place) * (rate - 1);
  }

  /** The pace of an edge of the network. */
  public WalkwayPace pace(int piece) {
    return pieces.pace(piece);
  }

  public Axis aisles() {
    return aisles;
  }

  public Axis crossAisles() {
    return crossAisles;
  }

  public int aisleCount() {
    return aisles.count();
  }

  public int crossAisleCount() {
    return crossAisles.count();
  }

  public long aisleX(int aisle) {
    return aisles.offsets()[aisle];
  }

  public long crossAisleY(int crossAisle) {
    return crossAisles.offsets()[crossAisle];
  }

  /** Whether no piece is missing or closed. */
  public boolean isComplete() {
    return pieces.isComplete();
  }

  public boolean hasOneWay() {
    return pieces.hasOneWay();
  }

  /** Whether the aisle is open from cross aisle {@code block} to the next. */
  public boolean hasAislePiece(int aisle, int block) {
    return pieces.isOpen(pieces.aislePiece(aisle, block));
  }

  /** Whether the cross aisle is open from this aisle to the next. */
  public boolean hasCrossPiece(int crossAisle, int aisle) {
    return pieces.isOpen(pieces.crossPiece(crossAisle, aisle));
  }

  public long x(long place) {
    return geometry.x(place);
  }

  public long y(long place) {
    return geometry.y(place);
  }

  public long crossing(int aisle, int crossAisle) {
    return geometry.onAisle(aisle, crossAisleY(crossAisle));
  }

  public boolean aisleReaches(int aisle, long y) {
    return y >= crossAisleY(aisles.first(aisle)) && y <= crossAisleY(aisles.last(aisle));
  }

  public long placeOnAisle(int aisle, long y) {
    return geometry.onAisle(aisle, y);
  }

  /** The place at a y in the layout's unit, or an error that blames the owner. */
  public long placeOnAisle(String aisle, double y, String owner) {
    return geometry.onAisle(aisle, y, owner);
  }

  /** The place at an x in the layout's unit, or an error that blames the owner. */
  public long placeOnCrossAisle(String crossAisle, double x, String owner) {
    return geometry.onCrossAisle(crossAisle, x, owner);
  }

  /** The place nearest to a point on the walkway with that index in the layout's list. */
  public long placeNear(int walkway, Point near) {
    Point point = aisles.runsAlongX() ? Point.of(near.y(), near.x()) : near;
    if (walkway < aisles.count()) {
      return geometry.onAisle(walkway, clamped(point.y(), crossAisles, aisles, walkway));
    }
    int crossAisle = walkway - aisles.count();
    return geometry.onCrossAisle(crossAisle, clamped(point.x(), aisles, crossAisles, crossAisle));
  }

  @Override
  public long depot() {
    return depot;
  }

  @Override
  public boolean isSymmetric() {
    return !pieces.hasOneWay();
  }

  @Override
  public Point position(long place) {
    return geometry.point(x(place), y(place));
  }

  /** Aisle by aisle, up one and down the next. */
  @Override
  public long localityKey(long place) {
    int aisle = GridPlace.aisle(place);
    return GridPlace.of(
        aisle, 0, aisle % 2 == 0 ? y(place) : crossAisleY(crossAisleCount() - 1) - y(place));
  }

  @Override
  public GridFloor withClosures(List<ClosedPiece> closures) {
    return new GridFloor(this, pieces.without(closures));
  }

  @Override
  long lengthOn(int piece, long cost) {
    return cost / (piece < pieces.crossPiece(0, 0) ? crossAisles : aisles).rate();
  }

  @Override
  List<Point> endsOf(int piece) {
    int[] nodes = pieces.nodesOf(piece);
    return List.of(position(placeOfNode(nodes[0])), position(placeOfNode(nodes[1])));
  }

  @Override
  public boolean hasQuickDistances() {
    return regular || super.hasQuickDistances();
  }

  @Override
  public void prepare() {
    if (!regular) {
      super.prepare();
    }
  }

  @Override
  public boolean isAllReachable() {
    return regular || super.isAllReachable();
  }

  @Override
  public int searchSize() {
    return regular ? 1 : super.searchSize();
  }

  @Override
  public long distance(long from, long to) {
    return regular ? geometry.distance(from, to) : super.distance(from, to);
  }

  @Override
  public long[] legs(long[] stops) {
    return regular ? geometry.legs(stops) : super.legs(stops);
  }

  @Override
  public long[] lengths(long[] stops) {
    if (aisles.rate() == crossAisles.rate()) {
      long[] legs = legs(stops);
      for (int leg = 0; aisles.rate() > 1 && leg < legs.length; leg++) {
        legs[leg] /= aisles.rate();
      }
      return legs;
    }
    if (regular) {
      return geometry.lengths(stops);
    }
    List<List<Point>> turns = turns(stops);
    long[] lengths = new long[turns.size()];
    for (int leg = 0; leg < lengths.length; leg++) {
      Point last = position(stops[leg]);
      for (Point turn : turns.get(leg)) {
        lengths[leg] += straight(last, turn);
        last = turn;
      }
      lengths[leg] += straight(last, position(stops[leg + 1]));
    }
    return lengths;
  }

  private static long straight(Point from, Point to) {
    double length = Math.abs(from.x() - to.x()) + Math.abs(from.y() - to.y());
    return Math.round(length * Lengths.TICKS_PER_UNIT);
  }

  @Override
  public boolean fill(long[] cells, long[] sources, long[] targets, @Nullable Budget budget) {
    return regular
        ? geometry.fill(cells, sources, targets, budget)
        : super.fill(cells, sources, targets, budget);
  }

  @Override
  List<List<Point>> turns(long[] stops) {
    return regular ? geometry.turns(stops) : super.turns(stops);
  }

  @Override
  Network network() {
    return pieces.network();
  }

  @Override
  long toNetwork(long place) {
    return pieces.toNetwork(place);
  }

  @Override
  long placeOfNode(int node) {
    return crossing(node / crossAisleCount(), node % crossAisleCount());
  }

  private static long clamped(double units, Axis measured, Axis own, int walkway) {
    long offset = Lengths.toTicks(units, "a coordinate") - measured.origin();
    return Math.max(
        measured.offsets()[own.first(walkway)],
        Math.min(measured.offsets()[own.last(walkway)], offset));
  }
}
