package io.pickpath.internal.floor;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The strongly connected components of a network, numbered so that no arc leads to a lower number
 * (Kosaraju; Sharir, 1981). Linear time and memory, and no recursion.
 */
final class Components {
  private static final int UNSEEN = -1;

  private final int[] componentOf;
  private final boolean allReachable;

  Components(Chains chains) {
    Network network = chains.junctions();
    Network reversed = network.reversed();
    int[] finished = new int[network.nodeCount()];
    componentOf = new int[finished.length];
    int[] stack = new int[finished.length];
    int[] nextArc = new int[finished.length];

    Arrays.fill(componentOf, UNSEEN);
    int count = 0;
    for (int node = 0; node < finished.length; node++) {
      count = explore(network, node, stack, nextArc, finished, count);
    }
    Arrays.fill(componentOf, UNSEEN);
    int[] reached = new int[finished.length];
    int components = 0;
    for (int i = finished.length - 1; i >= 0; i--) {
      int members = explore(reversed, finished[i], stack, nextArc, reached, 0);
      for (int member = 0; member < members; member++) {
        componentOf[reached[member]] = components;
      }
      components += members > 0 ? 1 : 0;
    }
    allReachable = components == 1 && chains.whole().isAllOpen();
  }

  boolean isAllReachable() {
    return allReachable;
  }

  /** As {@link Floor#stages}. */
  int @Nullable [] stages(Spot[] spots) {
    boolean allSame = true;
    for (int i = 1; i < spots.length && allSame; i++) {
      allSame = compare(spots[0], spots[i]) == 0;
    }
    if (allSame) {
      return null;
    }
    Integer[] order = new Integer[spots.length];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, Comparator.comparing(i -> spots[i], this::compare));
    int[] stages = new int[spots.length];
    for (int i = 1; i < order.length; i++) {
      stages[order[i]] =
          stages[order[i - 1]] + (compare(spots[order[i - 1]], spots[order[i]]) == 0 ? 0 : 1);
    }
    return stages;
  }

  private int compare(Spot a, Spot b) {
    int position = position(a);
    if (position != position(b) || position % 2 == 0) {
      return Integer.compare(position, position(b));
    }
    return a.edge() != b.edge()
        ? Integer.compare(a.edge(), b.edge())
        : Long.compare(a.offset(), b.offset());
  }

  /**
   * Twice the number of the point's component, plus one if the point is a component by itself:
   * inside a closed edge, or inside a one-way edge between two components.
   */
  private int position(Spot spot) {
    int component = componentOf[spot.tail()];
    return 2 * component + (spot.isShut() || component != componentOf[spot.head()] ? 1 : 0);
  }

  /** Appends the unseen nodes reached from a root as each is finished; returns the new count. */
  private int explore(
      Network network, int root, int[] stack, int[] nextArc, int[] finished, int count) {
    int done = count;
    int depth = 0;
    for (int found = root; found != UNSEEN || depth > 0; ) {
      if (found != UNSEEN && componentOf[found] == UNSEEN) {
        componentOf[found] = 0;
        nextArc[found] = network.firstArc[found];
        stack[depth++] = found;
      }
      found = UNSEEN;
      if (depth > 0) {
        int node = stack[depth - 1];
        if (nextArc[node] < network.firstArc[node + 1]) {
          found = network.arcTarget[nextArc[node]++];
        } else {
          finished[done++] = stack[--depth];
        }
      }
    }
    return done;
  }
}
