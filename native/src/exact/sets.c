/*
 * Subtour separation: Padberg and Rinaldi's shrinking, then Stoer and Wagner's minimum cut. The
 * nearly tight sets met on the way are kept, as teeth for parity cuts and as sets to branch on.
 */
#include <string.h>

#include "cuts.h"

#define MAX_SLACK 0.7

void bb_sort(int *order, const double *key, int count) {
  for (int item = 0; item < count; item++) {
    int at = item;
    for (; at > 0 && key[order[at - 1]] > key[item]; at--) {
      order[at] = order[at - 1];
    }
    order[at] = item;
  }
}

void bb_sets_lay_out(bb_sets *sets, bb_arena *arena, int size, int column_cap) {
  sets->size = size;
  sets->words = (size + 63) / 64;
  sets->cap = 6 * size;
  BB_TAKE(arena, sets->members, sets->cap * sets->words);
  BB_TAKE(arena, sets->slack, sets->cap);
  BB_TAKE(arena, sets->order, sets->cap);
  BB_TAKE(arena, sets->columns, column_cap);
  BB_TAKE(arena, sets->weight, size * size);
  BB_TAKE(arena, sets->degree, size);
  BB_TAKE(arena, sets->attachment, size);
  BB_TAKE(arena, sets->groups, size * sets->words);
  BB_TAKE(arena, sets->prefix, sets->words);
  BB_TAKE(arena, sets->masks, size);
  BB_TAKE(arena, sets->active, size);
  BB_TAKE(arena, sets->group_of, size);
}

int bb_set_size(const bb_sets *sets, const uint64_t *members) {
  int size = 0;
  for (int word = 0; word < sets->words; word++) {
    size += bb_bit_count(members[word]);
  }
  return size;
}

/* Keeps the smaller side of a cut that the solution crosses `crossing` times. */
static void keep(bb_sets *sets, bb_lp *lp, const uint64_t *members, double crossing) {
  double slack = bb_denoised(crossing / 2 - 1);
  int room = slack < -BB_MIN_VIOLATION ? sets->cap : sets->cap - sets->size;
  if (slack > MAX_SLACK || sets->count >= room) {
    return;
  }
  int size = bb_set_size(sets, members), words = sets->words;
  bool other_side = 2 * size > sets->size || (2 * size == sets->size && bb_bit(members, 0));
  if (size < 2 || sets->size - size < 2) {
    return;
  }
  uint64_t *kept = bb_set(sets, sets->count);
  for (int word = 0; word < words; word++) {
    kept[word] = other_side ? ~members[word] : members[word];
  }
  kept[words - 1] &= UINT64_MAX >> (64 * words - sets->size);
  lp->budget.work += 20 + sets->count;
  for (int set = 0; set < sets->count; set++) {
    if (bb_set(sets, set)[0] == kept[0] &&
        memcmp(bb_set(sets, set), kept, (size_t)words * sizeof *kept) == 0) {
      return;
    }
  }
  sets->slack[sets->count++] = slack;
}

static void start_graph(bb_sets *sets, const bb_lp *lp) {
  int size = sets->size;
  memset(sets->weight, 0, (size_t)(size * size) * sizeof *sets->weight);
  memset(sets->groups, 0, (size_t)(size * sets->words) * sizeof *sets->groups);
  for (int node = 0; node < size; node++) {
    bb_flip(sets->groups + node * sets->words, node);
    sets->degree[node] = 2;
    sets->active[node] = node;
    sets->group_of[node] = node;
  }
  sets->support = 0;
  for (int column = 0; column < lp->columns; column++) {
    double value = lp->basis.value[lp->row_cap + column];
    if (value > BB_EPSILON) {
      sets->columns[sets->support++] = column;
      sets->weight[lp->tail[column] * size + lp->head[column]] += value;
      sets->weight[lp->head[column] * size + lp->tail[column]] += value;
    }
  }
}

/* The cuts in the relaxation and, if directed, the pairs: shrinking does not meet them all. */
static void keep_known_sets(bb_sets *sets, bb_lp *lp) {
  for (int i = 0; lp->directed && i < sets->support; i++) {
    int tail = lp->tail[sets->columns[i]], head = lp->head[sets->columns[i]];
    double both_ways = sets->weight[tail * sets->size + head];
    if (both_ways > lp->basis.value[lp->row_cap + sets->columns[i]] + BB_EPSILON) {
      memset(sets->prefix, 0, (size_t)sets->words * sizeof *sets->prefix);
      bb_flip(sets->prefix, tail);
      bb_flip(sets->prefix, head);
      keep(sets, lp, sets->prefix, 4 - 2 * both_ways);
    }
  }
  for (int row = lp->degree_rows; row < lp->rows; row++) {
    if (lp->kind[row] == BB_ROW_SUBTOUR) {
      const uint64_t *masks = bb_row_masks(lp, row);
      memset(sets->prefix, 0, (size_t)sets->words * sizeof *sets->prefix);
      for (int node = 0; node < sets->size; node++) {
        sets->prefix[node >> 6] |= (masks[node] >> BB_FIRST_SET_BIT & 1) << (node & 63);
      }
      keep(sets, lp, sets->prefix, 2 + 2 * lp->basis.value[row]);
    }
  }
}

/* Merges group `from` into group `to` and returns how many groups are left. */
static int merge(bb_sets *sets, bb_lp *lp, int groups, int to, int from) {
  int size = sets->size, left = 0;
  sets->degree[to] += sets->degree[from] - 2 * sets->weight[to * size + from];
  for (int i = 0; i < groups; i++) {
    int other = sets->active[i];
    sets->weight[to * size + other] += sets->weight[from * size + other];
    sets->weight[other * size + to] = sets->weight[to * size + other];
    sets->active[left] = other;
    left += other != from;
  }
  sets->weight[to * size + to] = 0;
  for (int word = 0; word < sets->words; word++) {
    sets->groups[to * sets->words + word] |= sets->groups[from * sets->words + word];
  }
  sets->group_of[from] = to;
  keep(sets, lp, sets->groups + to * sets->words, sets->degree[to]);
  lp->budget.work += 3 * groups;
  return left;
}

static int group(const bb_sets *sets, int node) {
  while (sets->group_of[node] != node) {
    node = sets->group_of[node];
  }
  return node;
}

/* Two tight groups joined by a weight of 1 are never parted by a cut that matters. */
static int shrink(bb_sets *sets, bb_lp *lp) {
  int groups = sets->size;
  for (int before = groups + 1; groups < before;) {
    before = groups;
    for (int i = 0; i < sets->support && groups > 2; i++) {
      int a = group(sets, lp->tail[sets->columns[i]]), b = group(sets, lp->head[sets->columns[i]]);
      if (sets->weight[a * sets->size + b] > 1 - BB_EPSILON && sets->degree[a] > 2 - BB_EPSILON &&
          sets->degree[b] > 2 - BB_EPSILON) {
        groups = merge(sets, lp, groups, a, b);
      }
    }
    lp->budget.work += 8 * sets->support;
  }
  return groups;
}

/* Orders the groups by attachment to those before them; each prefix is a candidate. */
static void order_by_attachment(bb_sets *sets, bb_lp *lp, int groups) {
  int *active = sets->active, next = groups - 1;
  double crossing = 0;
  memset(sets->prefix, 0, (size_t)sets->words * sizeof *sets->prefix);
  for (int i = 0; i < groups; i++) {
    sets->attachment[active[i]] = 0;
  }
  for (int placed = 0; placed < groups - 1; placed++) {
    int added = active[next];
    active[next] = active[placed];
    active[placed] = added;
    crossing += sets->degree[added] - 2 * sets->attachment[added];
    for (int word = 0; word < sets->words; word++) {
      sets->prefix[word] |= sets->groups[added * sets->words + word];
    }
    keep(sets, lp, sets->prefix, crossing);
    if (crossing < BB_EPSILON) {
      crossing = 0; /* a whole component: the next one stands alone */
      memset(sets->prefix, 0, (size_t)sets->words * sizeof *sets->prefix);
    }
    double most = -1;
    for (int i = placed + 1; i < groups; i++) {
      double attachment = sets->attachment[active[i]] +=
          sets->weight[added * sets->size + active[i]];
      next = attachment > most ? i : next;
      most = attachment > most ? attachment : most;
    }
  }
  lp->budget.work += groups * groups;
}

/* Expects a solution that meets the degree rows. */
void bb_sets_find(bb_sets *sets, bb_lp *lp) {
  sets->count = 0;
  start_graph(sets, lp);
  keep_known_sets(sets, lp);
  int groups = shrink(sets, lp);
  while (groups > 1 && !bb_must_stop(&lp->budget)) {
    order_by_attachment(sets, lp, groups);
    groups = merge(sets, lp, groups, sets->active[groups - 2], sets->active[groups - 1]);
  }
  bb_sort(sets->order, sets->slack, sets->count);
  lp->budget.work += sets->size * sets->size / 2 + sets->count * sets->count / 4;
}

/* Returns the row of the set's subtour inequality, or -1 if there is no room. */
int bb_sets_add_row(bb_sets *sets, bb_lp *lp, int set) {
  const uint64_t *members = bb_set(sets, set);
  for (int node = 0; node < sets->size; node++) {
    sets->masks[node] = bb_bit(members, node) ? BB_SUBTOUR_MASK : 0;
  }
  return bb_lp_add_cut(lp, sets->masks, bb_set_size(sets, members) - 1, BB_ROW_SUBTOUR);
}

int bb_sets_add_violated(bb_sets *sets, bb_lp *lp) {
  int added = 0;
  while (added < sets->count && added < 4 + sets->size / 2 && !bb_must_stop(&lp->budget) &&
         sets->slack[sets->order[added]] < -BB_MIN_VIOLATION &&
         bb_sets_add_row(sets, lp, sets->order[added]) >= 0) {
    added++;
  }
  return added;
}
