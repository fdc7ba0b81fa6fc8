package io.pickpath.internal.tsp.exact;

import java.util.Arrays;

/**
 * The graph of the edges in use, on groups of nodes. Each path of whole edges is shrunk to one of
 * them between two groups, so that finding cuts costs little where the solution is whole.
 */
final class Support {
  final int edgeCap;
  int groups;
  int edges;

  /** Of each node. */
  final int[] groupOf;

  /** How many nodes each group has. */
  final int[] members;

  // Of each edge.
  final int[] column;
  final int[] tail;
  final int[] head;
  final double[] weight;

  /** The edges at group g are in {@link #incident} from first[g] up to first[g + 1]. */
  final int[] first;

  final int[] incident;

  private final Relaxation lp;
  private final int[] parent;

  Support(Relaxation lp) {
    this.lp = lp;
    edgeCap = lp.rowCap + lp.size; // the basic columns and those at 1
    groupOf = new int[lp.size];
    members = new int[lp.size];
    column = new int[edgeCap];
    tail = new int[edgeCap];
    head = new int[edgeCap];
    weight = new double[edgeCap];
    first = new int[lp.size + 1];
    incident = new int[2 * edgeCap];
    parent = new int[lp.size];
  }

  int otherEnd(int edge, int group) {
    return tail[edge] + head[edge] - group;
  }

  /** Lists the columns in use, makes a group of each connected part, and counts those. */
  int findParts() {
    edges = 0;
    partAll();
    for (int used = 0; used < lp.columns && edges < edgeCap; used++) {
      if (lp.valueOf(used) > Relaxation.EPSILON) {
        column[edges++] = used;
        join(used);
      }
    }
    numberGroups();
    lp.budget.spend(lp.columns + 8 * edges);
    return groups;
  }

  /**
   * Adds a subtour cut for each part. The next solution would join the parts where that is cheapest
   * and still fall apart, so the unions made in that order are cut off too. Returns how many cuts.
   */
  int addParts(Rows rows) {
    int parts = groups;
    int added = 0;
    for (int part = parts == 2 ? 1 : 0; part < parts && !lp.budget.mustStop(); part++) {
      added += addPart(rows, part);
    }
    int[] slots = new int[parts > 3 ? lp.columns : 0];
    int count = 0;
    for (int slot = 0; slot < slots.length; slot++) {
      slots[count] = slot;
      count += lp.nonbasic[slot] >= lp.rowCap ? 1 : 0;
    }
    for (; parts > 3 && !lp.budget.mustStop(); parts--) {
      count = keepJoiningSlots(slots, count);
      if (count == 0) {
        break;
      }
      int joining = lp.nonbasic[slots[0]] - lp.rowCap;
      int to = groupOf[lp.tail[joining]];
      int from = groupOf[lp.head[joining]];
      for (int node = 0; node < lp.size; node++) {
        groupOf[node] = groupOf[node] == from ? to : groupOf[node];
      }
      added += addPart(rows, to);
    }
    return added;
  }

  /** Expects the columns to be listed. Each path of whole edges keeps its longest. */
  void shrink() {
    int[] pathOf = new int[lp.size];
    int[] longest = new int[lp.size];
    Arrays.fill(longest, -1);
    joinWhole(pathOf, longest);
    Arrays.setAll(pathOf, this::root);
    for (int edge = 0; edge < edges; edge++) {
      int used = column[edge];
      int path = pathOf[lp.tail[used]];
      if (isWhole(used) && (longest[path] < 0 || lp.cost[used] > lp.cost[longest[path]])) {
        longest[path] = used;
      }
    }
    joinWhole(pathOf, longest);
    numberGroups();
    lp.budget.spend(20L * edges);
    int kept = 0;
    for (int edge = 0; edge < edges; edge++) {
      int used = column[edge];
      column[kept] = used;
      tail[kept] = groupOf[lp.tail[used]];
      head[kept] = groupOf[lp.head[used]];
      weight[kept] = lp.valueOf(used);
      kept += tail[kept] != head[kept] ? 1 : 0;
    }
    edges = kept;
    listIncidentEdges();
  }

  private int addPart(Rows rows, int part) {
    long[] masks = new long[lp.size];
    for (int node = 0; node < lp.size; node++) {
      masks[node] = groupOf[node] == part ? 1 : 0;
    }
    return rows.addSubtour(masks) >= 0 ? 1 : 0;
  }

  /** Keeps those of the first slots whose edges join two parts; the cheapest first. */
  private int keepJoiningSlots(int[] slots, int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int joining = lp.nonbasic[slots[i]] - lp.rowCap;
      slots[kept] = slots[i];
      kept += groupOf[lp.tail[joining]] != groupOf[lp.head[joining]] ? 1 : 0;
    }
    int cheapest = 0;
    for (int i = 1; i < kept; i++) {
      cheapest = lp.reduced[slots[i]] < lp.reduced[slots[cheapest]] ? i : cheapest;
    }
    int displaced = slots[0];
    slots[0] = slots[cheapest];
    slots[cheapest] = displaced;
    lp.budget.spend(2L * count);
    return kept;
  }

  private boolean isWhole(int used) {
    return lp.valueOf(used) > 1 - Relaxation.EPSILON;
  }

  /** Groups the nodes anew, by all whole edges but the one that each path keeps. */
  private void joinWhole(int[] pathOf, int[] kept) {
    partAll();
    for (int edge = 0; edge < edges; edge++) {
      if (isWhole(column[edge]) && column[edge] != kept[pathOf[lp.tail[column[edge]]]]) {
        join(column[edge]);
      }
    }
  }

  private void partAll() {
    Arrays.setAll(parent, node -> node);
  }

  private int root(int node) {
    while (parent[node] != node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  }

  private void join(int used) {
    int a = root(lp.tail[used]);
    int b = root(lp.head[used]);
    parent[Math.max(a, b)] = Math.min(a, b);
  }

  private void numberGroups() {
    groups = 0;
    for (int node = 0; node < lp.size; node++) {
      if (parent[node] == node) {
        members[groups] = 0;
        groupOf[node] = groups++;
      }
      groupOf[node] = groupOf[parent[node]];
      members[groupOf[node]]++;
    }
  }

  private void listIncidentEdges() {
    Arrays.fill(first, 0, groups + 1, 0);
    for (int edge = 0; edge < edges; edge++) {
      first[tail[edge]]++;
      first[head[edge]]++;
    }
    for (int group = 0; group < groups; group++) {
      first[group + 1] += first[group];
    }
    for (int edge = 0; edge < edges; edge++) {
      incident[--first[tail[edge]]] = edge;
      incident[--first[head[edge]]] = edge;
    }
  }
}
