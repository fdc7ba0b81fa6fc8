/*
 * A domino is two disjoint sets of nodes that leave a third. Every tour crosses between the three
 * at least 3 times; the domino's weight is how much more often the solution does. Light ones are
 * pairs of nearly tight sets that share about one edge.
 */
#include <string.h>

#include "cuts.h"

#define MAX_WEIGHT 0.55
#define BORDER_PER_SET 12
/* Items are ordered by grade of weight, and within that by size: small ones make sparse cuts. */
#define GRADES 24
#define SIZES 16
#define SIZE_OF_TWIST 20

void bb_dominoes_lay_out(bb_dominoes *dominoes, bb_arena *arena, const bb_support *support,
                         const bb_sets *sets) {
  dominoes->cap = support->edge_cap + 4 * sets->cap;
  dominoes->border_cap = BORDER_PER_SET * sets->cap + support->edge_cap;
  BB_TAKE(arena, dominoes->items, dominoes->cap);
  BB_TAKE(arena, dominoes->key, dominoes->cap);
  BB_TAKE(arena, dominoes->order, dominoes->cap);
  BB_TAKE(arena, dominoes->border_start, sets->cap + 1);
  BB_TAKE(arena, dominoes->border, dominoes->border_cap);
  BB_TAKE(arena, dominoes->crossed_start, support->edge_cap + 1);
  BB_TAKE(arena, dominoes->crossed_end, support->edge_cap);
  BB_TAKE(arena, dominoes->crossed, dominoes->border_cap);
  BB_TAKE(arena, dominoes->shared, sets->cap);
  BB_TAKE(arena, dominoes->sharing, sets->cap + 1);
}

static void list_borders(bb_dominoes *dominoes, const bb_support *support, const bb_sets *sets,
                         bb_lp *lp) {
  int count = 0, *starts = dominoes->crossed_start;
  for (int set = 0; set < sets->count; set++) {
    const uint64_t *members = bb_set(sets, set);
    dominoes->border_start[set] = count;
    dominoes->shared[set] = 0;
    if (sets->slack[set] > MAX_WEIGHT || count + support->edges >= dominoes->border_cap) {
      continue;
    }
    for (int word = 0; word < sets->words; word++) {
      for (uint64_t rest = members[word]; rest != 0; rest &= rest - 1) {
        int group = 64 * word + __builtin_ctzll(rest);
        for (int i = support->first[group]; i < support->first[group + 1]; i++) {
          dominoes->border[count] = support->incident[i];
          count += !bb_bit(members, bb_other_end(support, support->incident[i], group));
        }
      }
    }
    lp->budget.work += 8 * sets->size[set];
  }
  dominoes->border_start[sets->count] = count;
  memset(starts, 0, (size_t)(support->edges + 1) * sizeof *starts);
  for (int i = 0; i < count; i++) {
    starts[dominoes->border[i] + 1]++;
  }
  for (int edge = 0; edge < support->edges; edge++) {
    starts[edge + 1] += dominoes->crossed_end[edge] = starts[edge];
  }
}

static void add(bb_dominoes *dominoes, bb_item_kind kind, int first, int second, double weight,
                int size) {
  if (dominoes->count < dominoes->cap) {
    int grade = weight > 0 ? (int)(weight * GRADES + 0.9) : 0;
    dominoes->key[dominoes->count] = SIZES * grade + (size < 8    ? size
                                                      : size < 40 ? 6 + size / 4
                                                                  : SIZES - 1);
    dominoes->items[dominoes->count++] = (bb_domino){kind, first, second, weight};
  }
}

/* Two sets make a domino if they are disjoint, or one holds the other. */
static void add_pair(bb_dominoes *dominoes, const bb_sets *sets, int a, int b, double weight) {
  uint64_t both = 0, only_a = 0, only_b = 0;
  for (int word = 0; word < sets->words; word++) {
    both |= bb_set(sets, a)[word] & bb_set(sets, b)[word];
    only_a |= bb_set(sets, a)[word] & ~bb_set(sets, b)[word];
    only_b |= bb_set(sets, b)[word] & ~bb_set(sets, a)[word];
  }
  if (both == 0) {
    add(dominoes, BB_DOMINO, a, b, weight, sets->size[a] + sets->size[b]);
  } else if (only_a == 0) {
    add(dominoes, BB_DOMINO, a, ~b, weight, sets->size[b]);
  } else if (only_b == 0) {
    add(dominoes, BB_DOMINO, b, ~a, weight, sets->size[a]);
  }
}

/* A twist can only help at a node that is both entered and left in several ways. */
static void add_twists(bb_dominoes *dominoes, const bb_support *support) {
  for (int group = 0; group < support->groups; group++) {
    int in = 0, all = support->first[group + 1] - support->first[group];
    for (int i = support->first[group]; i < support->first[group + 1]; i++) {
      in += support->head[support->incident[i]] == group;
    }
    if (in > 1 && all - in > 1) {
      add(dominoes, BB_TWIST, group, 0, 0, SIZE_OF_TWIST);
    }
  }
}

/* Pairs each set with the earlier ones whose borders share edges with its own. */
static void add_pairs(bb_dominoes *dominoes, const bb_support *support, const bb_sets *sets,
                      bb_lp *lp) {
  for (int set = 0; set < sets->count; set++) {
    int count = 0;
    for (int i = dominoes->border_start[set]; i < dominoes->border_start[set + 1]; i++) {
      int edge = dominoes->border[i];
      for (int k = dominoes->crossed_start[edge]; k < dominoes->crossed_end[edge]; k++) {
        int other = dominoes->sharing[count] = dominoes->crossed[k];
        count += dominoes->shared[other] == 0;
        dominoes->shared[other] += support->weight[edge];
      }
      lp->budget.work += 10 + 3 * (dominoes->crossed_end[edge] - dominoes->crossed_start[edge]);
      dominoes->crossed[dominoes->crossed_end[edge]++] = set;
    }
    for (int i = 0; i < count; i++) {
      int other = dominoes->sharing[i];
      double weight =
          bb_denoised(2 * (sets->slack[set] + sets->slack[other]) + 1 - dominoes->shared[other]);
      dominoes->shared[other] = 0;
      if (weight < MAX_WEIGHT) {
        add_pair(dominoes, sets, set, other, weight);
      }
    }
  }
}

static void order_by_key(bb_dominoes *dominoes) {
  int starts[GRADES * SIZES + 1] = {0};
  for (int i = 0; i < dominoes->count; i++) {
    starts[dominoes->key[i] + 1]++;
  }
  for (int key = 0; key < GRADES * SIZES; key++) {
    starts[key + 1] += starts[key];
  }
  for (int i = 0; i < dominoes->count; i++) {
    dominoes->order[starts[dominoes->key[i]]++] = i;
  }
}

/* Lists the light edges, twists and dominoes, and orders them lightest first. */
void bb_dominoes_find(bb_dominoes *dominoes, const bb_support *support, const bb_sets *sets,
                      bb_lp *lp) {
  dominoes->count = 0;
  for (int edge = 0; edge < support->edges; edge++) {
    if (support->weight[edge] < MAX_WEIGHT) {
      add(dominoes, BB_EDGE, edge, 0, bb_denoised(support->weight[edge]), 0);
    }
  }
  if (lp->directed) {
    add_twists(dominoes, support);
  }
  list_borders(dominoes, support, sets, lp);
  add_pairs(dominoes, support, sets, lp);
  order_by_key(dominoes);
  lp->budget.work += 20 * dominoes->count;
}
