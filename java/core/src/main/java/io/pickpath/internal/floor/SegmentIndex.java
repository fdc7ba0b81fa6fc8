package io.pickpath.internal.floor;

import io.pickpath.InvalidInputException;
import io.pickpath.Point;
import io.pickpath.Walkway;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the walkway nearest to a point in a tree of bounding boxes, split at the median. Exact;
 * ties go to the earlier walkway. Built in O(n log^2 n) time and O(n) memory; a query on a real
 * floor takes O(log n). For one thread.
 */
public final class SegmentIndex {
  private static final int LEAF = 4;

  /** Distances within this factor are a tie, so that rounding does not decide between them. */
  private static final double TIE = 1 + 1e-9;

  private final List<Walkway> walkways;
  private final Integer[] order;

  /** Left, bottom, right and top of each tree node; the children of node i are 2i and 2i + 1. */
  private final double[] boxes;

  private int best;
  private double bestSquare;

  public SegmentIndex(List<Walkway> walkways) {
    if (walkways.isEmpty()) {
      throw new InvalidInputException(
          "the layout has no edge to attach a location to; add edges, or name the location's node");
    }
    this.walkways = walkways;
    order = new Integer[walkways.size()];
    Arrays.setAll(order, i -> i);
    boxes = new double[4 * (order.length + 2)];
    build(1, 0, order.length);
  }

  /** The index of the nearest walkway. */
  public int nearest(Point point) {
    best = Integer.MAX_VALUE;
    bestSquare = Double.POSITIVE_INFINITY;
    search(1, 0, order.length, point);
    return best;
  }

  /** How far along a segment, from 0 to 1, it comes nearest to a point. */
  static double share(Point from, Point to, Point point) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double along = (point.x() - from.x()) * dx + (point.y() - from.y()) * dy;
    return along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy));
  }

  private void build(int node, int from, int to) {
    double[] ends = emptyBox();
    double[] centres = emptyBox();
    for (int i = from; i < to; i++) {
      Walkway walkway = walkways.get(order[i]);
      widen(ends, walkway.from().x(), walkway.from().y());
      widen(ends, walkway.to().x(), walkway.to().y());
      widen(centres, centre(order[i], true), centre(order[i], false));
    }
    System.arraycopy(ends, 0, boxes, 4 * node, 4);
    if (to - from > LEAF) {
      boolean byX = centres[2] - centres[0] >= centres[3] - centres[1];
      Arrays.sort(order, from, to, Comparator.comparingDouble(i -> centre(i, byX)));
      build(2 * node, from, (from + to) / 2);
      build(2 * node + 1, (from + to) / 2, to);
    }
  }

  private void search(int node, int from, int to, Point point) {
    if (squareToBox(node, point) > bestSquare * TIE) {
      return;
    }
    int middle = (from + to) / 2;
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        consider(order[i], point);
      }
    } else if (squareToBox(2 * node, point) <= squareToBox(2 * node + 1, point)) {
      search(2 * node, from, middle, point);
      search(2 * node + 1, middle, to, point);
    } else {
      search(2 * node + 1, middle, to, point);
      search(2 * node, from, middle, point);
    }
  }

  private void consider(int index, Point point) {
    Point from = walkways.get(index).from();
    Point to = walkways.get(index).to();
    double share = share(from, to, point);
    double dx = from.x() + share * (to.x() - from.x()) - point.x();
    double dy = from.y() + share * (to.y() - from.y()) - point.y();
    // Nearer than a thousandth of a tick is on the walkway.
    double square = Math.max(1e-12, dx * dx + dy * dy);
    if (index < best ? square <= bestSquare * TIE : square * TIE < bestSquare) {
      best = index;
      bestSquare = square;
    }
  }

  private double squareToBox(int node, Point point) {
    double dx = Math.max(0, Math.max(boxes[4 * node] - point.x(), point.x() - boxes[4 * node + 2]));
    double dy =
        Math.max(0, Math.max(boxes[4 * node + 1] - point.y(), point.y() - boxes[4 * node + 3]));
    return dx * dx + dy * dy;
  }

  private double centre(int index, boolean inX) {
    Walkway walkway = walkways.get(index);
    return inX ? walkway.from().x() + walkway.to().x() : walkway.from().y() + walkway.to().y();
  }

  private static double[] emptyBox() {
    return new double[] {Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
  }

  private static void widen(double[] box, double x, double y) {
    box[0] = Math.min(box[0], x);
    box[1] = Math.min(box[1], y);
    box[2] = Math.max(box[2], x);
    box[3] = Math.max(box[3], y);
  }
}
