package io.pickpath.internal.floor;

import io.pickpath.internal.Budget;
import io.pickpath.internal.Lengths;
import org.jspecify.annotations.Nullable;

/**
 * Reduces a network to distances between its points. The network is first shrunk to its junctions.
 * Where those are few and the floor lasts, a table over them answers in O(1); otherwise each
 * request searches. Thread-safe.
 */
final class Reduction {
  /** Keeps the table within 1.3 MB, and the time to fill it well under a second. */
  private static final int MOST_JUNCTIONS_IN_TABLE = 400;

  /** Fewer legs than this do not repay the searches that place the landmarks. */
  private static final int LEGS_WORTH_LANDMARKS = 100;

  private static final int CELLS_PER_CLOCK_READING = 8;
  private static final int CELLS_PER_SEARCHED_NODE = 4;

  private final Network junctions;
  private final Components components;
  private final long @Nullable [] table;
  private volatile @Nullable Landmarks landmarks;

  Reduction(Chains chains, boolean lasting) {
    junctions = chains.junctions();
    components = new Components(chains);
    boolean tabulate = lasting && junctions.nodeCount() <= MOST_JUNCTIONS_IN_TABLE;
    table = tabulate ? SteinerGraph.metricClosure(junctions) : null;
  }

  boolean hasTable() {
    return table != null;
  }

  Components components() {
    return components;
  }

  void prepare() {
    if (table == null && landmarks == null) {
      landmarks = new Landmarks(junctions);
    }
  }

  long[] legs(Spot[] stops) {
    long[] legs = new long[stops.length - 1];
    if (table != null) {
      for (int leg = 0; leg < legs.length; leg++) {
        legs[leg] = lookUp(table, stops[leg], stops[leg + 1]);
      }
      return legs;
    }
    if (legs.length >= LEGS_WORTH_LANDMARKS) {
      prepare();
    }
    Landmarks guide = landmarks;
    Dijkstra search = new Dijkstra(junctions);
    for (int leg = 0; leg < legs.length; leg++) {
      search.start(stops[leg], guide == null ? null : guide.towards(stops[leg + 1]));
      legs[leg] = search.distanceTo(stops[leg + 1]);
    }
    return legs;
  }

  /**
   * As {@link Floor#fill}. A mirrored matrix is square and symmetric, so half of it is searched.
   */
  boolean fill(
      long[] cells, Spot[] sources, Spot[] targets, boolean mirrored, @Nullable Budget budget) {
    long[] known = table;
    Dijkstra search = new Dijkstra(junctions);
    int width = targets.length;
    long searched = known == null ? (long) CELLS_PER_SEARCHED_NODE * junctions.nodeCount() : 0;
    boolean isLarge = sources.length * (width + searched) > Floor.UNTIMED_CELLS;
    for (int row = 0; row < sources.length; row++) {
      search.start(sources[row], null);
      int first = mirrored ? row : 0;
      for (int column = first; column < width; column++) {
        if (budget != null
            && isLarge
            && (column - first) % CELLS_PER_CLOCK_READING == 0
            && budget.isOutOfTime()) {
          return false;
        }
        long distance =
            known == null
                ? search.distanceTo(targets[column])
                : lookUp(known, sources[row], targets[column]);
        cells[row * width + column] = distance;
        if (mirrored) {
          cells[column * width + row] = distance;
        }
      }
    }
    return true;
  }

  long[] distancesTo(Spot[] sources, Spot target) {
    Dijkstra backwards = new Dijkstra(junctions.reversed());
    backwards.start(target.reversed(), null);
    long[] distances = new long[sources.length];
    for (int i = 0; i < sources.length; i++) {
      distances[i] = backwards.distanceTo(sources[i].reversed());
    }
    return distances;
  }

  private long lookUp(long[] cells, Spot from, Spot to) {
    int viaTail = from.tail() * junctions.nodeCount();
    int viaHead = from.head() * junctions.nodeCount();
    return to.reachedFrom(
        from,
        Lengths.min(
            from.toTail() + cells[viaTail + to.tail()], from.toHead() + cells[viaHead + to.tail()]),
        Lengths.min(
            from.toTail() + cells[viaTail + to.head()],
            from.toHead() + cells[viaHead + to.head()]));
  }
}
