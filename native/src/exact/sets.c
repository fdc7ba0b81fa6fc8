/*
 * Subtour separation: Padberg and Rinaldi's shrinking, then Stoer and Wagner's minimum cut. The
 * nearly tight sets met on the way are kept, as halves of dominoes and as sets to branch on.
 */
#include <string.h>

#include "cuts.h"

#define MAX_SLACK 0.6
#define SETS_PER_NODE 6
#define MAX_ADDED 20

void bb_sets_lay_out(bb_sets *sets, bb_arena *arena, int size) {
  int words = (size + 63) / 64;
  sets->cap = SETS_PER_NODE * size;
  BB_TAKE(arena, sets->members, sets->cap * words);
  BB_TAKE(arena, sets->slack, sets->cap);
  BB_TAKE(arena, sets->size, sets->cap);
  BB_TAKE(arena, sets->order, 2 * sets->cap);
  BB_TAKE(arena, sets->table, 2 * sets->cap);
  BB_TAKE(arena, sets->weight, size * size);
  BB_TAKE(arena, sets->degree, size);
  BB_TAKE(arena, sets->attachment, size);
  BB_TAKE(arena, sets->cluster, size * words);
  BB_TAKE(arena, sets->prefix, words);
  BB_TAKE(arena, sets->masks, size);
  BB_TAKE(arena, sets->active, size);
  BB_TAKE(arena, sets->merged_into, size);
  BB_TAKE(arena, sets->number, size);
}

/* Keeps the smaller side of a cut that the solution crosses `crossing` times, unless it is known.
 */
static void keep(bb_sets *sets, const bb_support *support, const uint64_t *members,
                 double crossing) {
  double slack = bb_denoised(crossing / 2 - 1);
  int groups = support->groups, words = sets->words, size = 0;
  if (slack > MAX_SLACK ||
      sets->count >= (slack < -BB_MIN_VIOLATION ? SETS_PER_NODE : SETS_PER_NODE - 1) * groups) {
    return;
  }
  for (int word = 0; word < words; word++) {
    size += bb_bit_count(members[word]);
  }
  if (size == groups) {
    return;
  }
  bool other_side = 2 * size > groups || (2 * size == groups && bb_bit(members, 0));
  uint64_t *kept = bb_set(sets, sets->count), hash = 0;
  for (int word = 0; word < words; word++) {
    kept[word] = other_side ? ~members[word] : members[word];
  }
  kept[words - 1] &= UINT64_MAX >> (64 * words - groups);
  for (int word = 0; word < words; word++) {
    hash = (hash ^ hash >> 32 ^ kept[word]) * UINT64_C(0x9e3779b97f4a7c15);
  }
  int entry = (int)((hash >> 32) * (uint64_t)sets->table_size >> 32);
  for (; sets->table[entry] >= 0; entry = entry + 1 < sets->table_size ? entry + 1 : 0) {
    const uint64_t *known = bb_set(sets, sets->table[entry]);
    uint64_t differences = 0;
    for (int word = 0; word < words; word++) {
      differences |= known[word] ^ kept[word];
    }
    if (differences == 0) {
      return;
    }
  }
  sets->table[entry] = sets->count;
  sets->size[sets->count] = other_side ? groups - size : size;
  sets->slack[sets->count++] = slack;
}

/* A cluster is the groups merged so far; at first each group is one. */
static void start_clusters(bb_sets *sets, const bb_support *support) {
  int groups = sets->clusters = support->groups;
  sets->count = 0;
  sets->words = (groups + 63) / 64;
  sets->table_size = 2 * SETS_PER_NODE * groups;
  memset(sets->table, -1, (size_t)sets->table_size * sizeof *sets->table);
  memset(sets->weight, 0, (size_t)(groups * groups) * sizeof *sets->weight);
  memset(sets->cluster, 0, (size_t)(groups * sets->words) * sizeof *sets->cluster);
  for (int group = 0; group < groups; group++) {
    bb_flip(sets->cluster + group * sets->words, group);
    sets->degree[group] = 2;
    sets->active[group] = group;
    sets->merged_into[group] = group;
    keep(sets, support, sets->cluster + group * sets->words, 2);
  }
  for (int edge = 0; edge < support->edges; edge++) {
    sets->weight[support->tail[edge] * groups + support->head[edge]] += support->weight[edge];
    sets->weight[support->head[edge] * groups + support->tail[edge]] += support->weight[edge];
  }
}

static void merge(bb_sets *sets, const bb_support *support, bb_lp *lp, int to, int from) {
  int groups = support->groups, left = 0;
  sets->degree[to] += sets->degree[from] - 2 * sets->weight[to * groups + from];
  for (int i = 0; i < sets->clusters; i++) {
    int other = sets->active[i];
    if (sets->weight[from * groups + other] != 0) {
      sets->weight[to * groups + other] += sets->weight[from * groups + other];
      sets->weight[other * groups + to] = sets->weight[to * groups + other];
    }
    sets->active[left] = other;
    left += other != from;
  }
  sets->clusters = left;
  sets->weight[to * groups + to] = 0;
  for (int word = 0; word < sets->words; word++) {
    sets->cluster[to * sets->words + word] |= sets->cluster[from * sets->words + word];
  }
  sets->merged_into[from] = to;
  keep(sets, support, sets->cluster + to * sets->words, sets->degree[to]);
  lp->budget.work += 40 + left;
}

static int cluster_of(const bb_sets *sets, int group) {
  while (sets->merged_into[group] != group) {
    group = sets->merged_into[group];
  }
  return group;
}

/* Two tight clusters joined by a weight of 1 are never parted by a cut that matters. */
static void shrink(bb_sets *sets, const bb_support *support, bb_lp *lp) {
  for (int edge = 0; edge < support->edges && sets->clusters > 2; edge++) {
    int a = cluster_of(sets, support->tail[edge]), b = cluster_of(sets, support->head[edge]);
    if (support->weight[edge] > 1 - BB_EPSILON && a != b) {
      merge(sets, support, lp, a, b);
    }
  }
  for (int before = sets->clusters + 1; sets->clusters < before;) {
    before = sets->clusters;
    for (int edge = 0; edge < support->edges && sets->clusters > 2; edge++) {
      int a = cluster_of(sets, support->tail[edge]), b = cluster_of(sets, support->head[edge]);
      if (sets->weight[a * support->groups + b] > 1 - BB_EPSILON &&
          sets->degree[a] > 2 - BB_EPSILON && sets->degree[b] > 2 - BB_EPSILON) {
        merge(sets, support, lp, a, b);
      }
    }
    lp->budget.work += 8 * support->edges;
  }
}

/* Orders the clusters by attachment to those before them; each prefix is a candidate. */
static void order_by_attachment(bb_sets *sets, const bb_support *support, bb_lp *lp) {
  int *active = sets->active, clusters = sets->clusters, next = clusters - 1;
  double crossing = 0;
  memset(sets->prefix, 0, (size_t)sets->words * sizeof *sets->prefix);
  for (int i = 0; i < clusters; i++) {
    sets->attachment[active[i]] = 0;
  }
  for (int placed = 0; placed < clusters - 1; placed++) {
    int added = active[next];
    active[next] = active[placed];
    active[placed] = added;
    crossing += sets->degree[added] - 2 * sets->attachment[added];
    for (int word = 0; word < sets->words; word++) {
      sets->prefix[word] |= sets->cluster[added * sets->words + word];
    }
    keep(sets, support, sets->prefix, crossing);
    double closest = -1;
    for (int i = placed + 1; i < clusters; i++) {
      double attachment = sets->attachment[active[i]] +=
          sets->weight[added * support->groups + active[i]];
      next = attachment > closest ? i : next;
      closest = attachment > closest ? attachment : closest;
    }
  }
  lp->budget.work += clusters * (clusters + 20);
}

/* Expects a connected solution that meets the degree rows. */
void bb_sets_find(bb_sets *sets, const bb_support *support, bb_lp *lp) {
  start_clusters(sets, support);
  shrink(sets, support, lp);
  while (sets->clusters > 1 && !bb_must_stop(&lp->budget)) {
    order_by_attachment(sets, support, lp);
    merge(sets, support, lp, sets->active[sets->clusters - 2], sets->active[sets->clusters - 1]);
  }

  lp->budget.work += support->groups * support->groups / 4 + 40 * sets->count;
}

int bb_sets_add_row(bb_sets *sets, const bb_support *support, bb_lp *lp, int set) {
  for (int node = 0; node < lp->size; node++) {
    sets->masks[node] = (uint64_t)bb_bit(bb_set(sets, set), support->group_of[node]);
  }
  return bb_add_subtour(lp, sets->masks);
}

int bb_sets_add_violated(bb_sets *sets, const bb_support *support, bb_lp *lp) {
  int added = 0, violated = 0;
  for (int set = 0; set < sets->count; set++) {
    violated += sets->slack[set] < -BB_MIN_VIOLATION;
  }
  if (violated == 0) {
    return 0;
  }
  bb_sort(sets->order, sets->slack, sets->count);
  while (added < violated && added < MAX_ADDED && !bb_must_stop(&lp->budget) &&
         bb_sets_add_row(sets, support, lp, sets->order[added]) >= 0) {
    added++;
  }
  return added;
}
