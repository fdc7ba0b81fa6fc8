package io.pickpath.internal.costing;

import io.pickpath.internal.floor.ChainMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Cuts any floor into the segments of {@link Footprints}. Each chain is a segment, entered from the
 * junction nearer to the pick or traversed. A walk is also charged for reaching those junctions
 * along a minimum spanning tree from the start. That tree's segments are its heavy paths (Sleator
 * and Tarjan, 1983), so that a pick touches O(log junctions) of them.
 */
final class JunctionTree {
  /** Under one, since the chains that a route walks through also take it to other junctions. */
  private static final double TIMES_WALKED = 0.6;

  private static final int NONE = -1;

  private final ChainMap map;

  // By junction. The root, and what it does not reach, have no parent.
  private final int[] parents;
  private final int[] pathTops;

  /** From the parent of the top of the junction's path. */
  private final long[] depths;

  JunctionTree(ChainMap map, long start) {
    this.map = map;
    parents = new int[map.junctionCount()];
    pathTops = new int[parents.length];
    depths = new long[parents.length];
    Arrays.fill(parents, NONE);
    int[] chain = new int[1];
    long[] offset = new long[1];
    map.locate(new long[] {start}, chain, offset);
    if (chain[0] != ChainMap.NONE) {
      findPaths(growTree(nearer(chain[0], offset[0])));
    }
  }

  int segments() {
    return map.chainCount() + map.junctionCount();
  }

  long traversalCost(int segment) {
    return segment < map.chainCount() ? map.length(segment) : Reaches.DEAD_END;
  }

  private int nearer(int chain, long offset) {
    return 2 * offset <= map.length(chain) ? map.tail(chain) : map.head(chain);
  }

  /** Adds the segments that a walk needs for a pick. */
  void reach(int phase, int chain, long offset, Reaches reaches) {
    int junction = nearer(chain, offset);
    long length = map.length(chain);
    if (map.isOneWay(chain) && offset > 0 && offset < length) {
      reaches.add(phase, chain, length, 0);
    } else if (2 * offset <= length) {
      reaches.add(phase, chain, 2 * offset, 0);
    } else {
      reaches.add(phase, chain, 0, 2 * (length - offset));
    }
    for (; parents[junction] != NONE; junction = parents[pathTops[junction]]) {
      long cost = (long) (TIMES_WALKED * depths[junction]);
      reaches.add(phase, map.chainCount() + pathTops[junction], cost, 0);
    }
  }

  /** Prim's method. Returns the junctions as they join, and leaves in depths their last chains. */
  private List<Integer> growTree(int root) {
    List<List<Integer>> chainsAt = new ArrayList<>();
    for (int junction = 0; junction < parents.length; junction++) {
      chainsAt.add(new ArrayList<>());
    }
    for (int chain = 0; chain < map.chainCount(); chain++) {
      chainsAt.get(map.tail(chain)).add(chain);
      chainsAt.get(map.head(chain)).add(chain);
    }
    PriorityQueue<Integer> open =
        new PriorityQueue<>(Comparator.comparingLong(map::length).thenComparing(chain -> chain));
    List<Integer> joined = new ArrayList<>(List.of(root));
    open.addAll(chainsAt.get(root));
    while (!open.isEmpty()) {
      int chain = open.remove();
      boolean hasTail = map.tail(chain) == root || parents[map.tail(chain)] != NONE;
      int next = hasTail ? map.head(chain) : map.tail(chain);
      if (next != root && parents[next] == NONE) {
        parents[next] = hasTail ? map.tail(chain) : map.head(chain);
        depths[next] = map.length(chain);
        joined.add(next);
        open.addAll(chainsAt.get(next));
      }
    }
    return joined.subList(1, joined.size());
  }

  private void findPaths(List<Integer> joined) {
    int[] descendants = new int[parents.length];
    int[] heaviest = new int[parents.length];
    Arrays.fill(heaviest, NONE);
    for (int at = joined.size() - 1; at >= 0; at--) {
      int junction = joined.get(at);
      int parent = parents[junction];
      descendants[parent] += descendants[junction] + 1;
      if (heaviest[parent] == NONE || descendants[junction] > descendants[heaviest[parent]]) {
        heaviest[parent] = junction;
      }
    }
    for (int junction : joined) {
      int parent = parents[junction];
      boolean continues = heaviest[parent] == junction && parents[parent] != NONE;
      pathTops[junction] = continues ? pathTops[parent] : junction;
      depths[junction] += continues ? depths[parent] : 0;
    }
  }
}
