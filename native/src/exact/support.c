/* The graph of the edges in use, shrunk so that finding cuts costs little where it is whole. */
#include <math.h>
#include <string.h>

#include "cuts.h"

void bb_support_lay_out(bb_support *support, bb_arena *arena, const bb_lp *lp) {
  support->edge_cap = lp->row_cap + lp->size; /* the basic columns and those at 1 */
  BB_TAKE(arena, support->group_of, lp->size);
  BB_TAKE(arena, support->members, lp->size);
  BB_TAKE(arena, support->column, support->edge_cap);
  BB_TAKE(arena, support->tail, support->edge_cap);
  BB_TAKE(arena, support->head, support->edge_cap);
  BB_TAKE(arena, support->weight, support->edge_cap);
  BB_TAKE(arena, support->first, lp->size + 1);
  BB_TAKE(arena, support->incident, 2 * support->edge_cap);
  BB_TAKE(arena, support->slots, lp->column_cap + 1);
  BB_TAKE(arena, support->parent, lp->size);
  BB_TAKE(arena, support->whole, lp->size);
  BB_TAKE(arena, support->masks, lp->size);
}

static int root(int *parent, int node) {
  while (parent[node] != node) {
    node = parent[node] = parent[parent[node]];
  }
  return node;
}

static void part_all(bb_support *support, int size) {
  for (int node = 0; node < size; node++) {
    support->parent[node] = node;
  }
}

static void join(bb_support *support, const bb_lp *lp, int column) {
  int tail = root(support->parent, lp->tail[column]),
      head = root(support->parent, lp->head[column]);
  support->parent[tail > head ? tail : head] = tail > head ? head : tail;
}

static void number_groups(bb_support *support, int size) {
  support->groups = 0;
  for (int node = 0; node < size; node++) {
    if (support->parent[node] == node) {
      support->members[support->groups] = 0;
      support->group_of[node] = support->groups++;
    }
    support->members[support->group_of[node] = support->group_of[support->parent[node]]]++;
  }
}

/* Lists the columns in use, makes a group of each connected part, and counts those. */
int bb_support_find_parts(bb_support *support, bb_lp *lp) {
  int edges = 0;
  for (int column = 0; column < lp->columns && edges < support->edge_cap; column++) {
    support->column[edges] = column;
    edges += lp->value[lp->row_cap + column] > BB_EPSILON;
  }
  support->edges = edges;
  part_all(support, lp->size);
  for (int edge = 0; edge < edges; edge++) {
    join(support, lp, support->column[edge]);
  }
  number_groups(support, lp->size);
  lp->budget.work += lp->columns + 8 * edges;
  return support->groups;
}

static int add_part(bb_support *support, bb_lp *lp, int part) {
  for (int node = 0; node < lp->size; node++) {
    support->masks[node] = support->group_of[node] == part;
  }
  return bb_add_subtour(lp, support->masks) >= 0;
}

/* Keeps those of the first `count` listed slots whose edges join two parts; the cheapest first. */
static int keep_joining_slots(const bb_support *support, bb_lp *lp, int *slots, int count) {
  int kept = 0, cheapest = 0;
  for (int i = 0; i < count; i++) {
    int column = lp->nonbasic[slots[kept] = slots[i]] - lp->row_cap;
    kept += support->group_of[lp->tail[column]] != support->group_of[lp->head[column]];
  }
  for (int i = 1; i < kept; i++) {
    cheapest = lp->reduced[slots[i]] < lp->reduced[slots[cheapest]] ? i : cheapest;
  }
  int first = slots[0];
  slots[0] = slots[cheapest];
  slots[cheapest] = first;
  lp->budget.work += 2 * count;
  return kept;
}

/*
 * Adds a subtour cut for each part. The next solution would join the parts where that is cheapest
 * and still fall apart, so the unions made in that order are cut off too. Returns how many cuts.
 */
int bb_support_add_parts(bb_support *support, bb_lp *lp) {
  int parts = support->groups, added = 0, count = 0;
  for (int part = parts == 2; part < parts && !bb_must_stop(&lp->budget); part++) {
    added += add_part(support, lp, part);
  }
  for (int slot = 0; parts > 3 && slot < lp->columns; slot++) {
    support->slots[count] = slot;
    count += lp->nonbasic[slot] >= lp->row_cap;
  }
  for (; parts > 3 && !bb_must_stop(&lp->budget); parts--) {
    count = keep_joining_slots(support, lp, support->slots, count);
    if (count == 0) {
      break;
    }
    int column = lp->nonbasic[support->slots[0]] - lp->row_cap;
    int to = support->group_of[lp->tail[column]], from = support->group_of[lp->head[column]];
    for (int node = 0; node < lp->size; node++) {
      support->group_of[node] = support->group_of[node] == from ? to : support->group_of[node];
    }
    added += add_part(support, lp, to);
  }
  return added;
}

static bool is_whole(const bb_lp *lp, int column) {
  return lp->value[lp->row_cap + column] > 1 - BB_EPSILON;
}

static void list_incident_edges(bb_support *support) {
  memset(support->first, 0, (size_t)(support->groups + 1) * sizeof *support->first);
  for (int edge = 0; edge < support->edges; edge++) {
    support->first[support->tail[edge]]++;
    support->first[support->head[edge]]++;
  }
  for (int group = 0; group < support->groups; group++) {
    support->first[group + 1] += support->first[group];
  }
  for (int edge = 0; edge < support->edges; edge++) {
    support->incident[--support->first[support->tail[edge]]] = edge;
    support->incident[--support->first[support->head[edge]]] = edge;
  }
}

/* Expects the columns to be listed. Each path of whole edges keeps its longest. */
void bb_support_shrink(bb_support *support, bb_lp *lp) {
  int *longest = support->whole, *path_of = support->first, edges = 0;
  part_all(support, lp->size);
  for (int edge = 0; edge < support->edges; edge++) {
    if (is_whole(lp, support->column[edge])) {
      join(support, lp, support->column[edge]);
    }
  }
  for (int node = 0; node < lp->size; node++) {
    path_of[node] = root(support->parent, node);
    longest[node] = -1;
  }
  for (int edge = 0; edge < support->edges; edge++) {
    int column = support->column[edge], *kept = &longest[path_of[lp->tail[column]]];
    if (is_whole(lp, column) && (*kept < 0 || lp->cost[column] > lp->cost[*kept])) {
      *kept = column;
    }
  }
  part_all(support, lp->size);
  for (int edge = 0; edge < support->edges; edge++) {
    int column = support->column[edge];
    if (is_whole(lp, column) && column != longest[path_of[lp->tail[column]]]) {
      join(support, lp, column);
    }
  }
  number_groups(support, lp->size);
  for (int edge = 0; edge < support->edges; edge++) {
    int column = support->column[edges] = support->column[edge];
    support->tail[edges] = support->group_of[lp->tail[column]];
    support->head[edges] = support->group_of[lp->head[column]];
    support->weight[edges] = lp->value[lp->row_cap + column];
    edges += support->tail[edges] != support->head[edges];
  }
  lp->budget.work += 20 * support->edges;
  support->edges = edges;
  list_incident_edges(support);
}
