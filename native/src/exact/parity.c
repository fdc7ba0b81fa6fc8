/*
 * Domino-parity cuts (Letchford, 2000), which include blossoms and combs. Take an odd number of
 * dominoes and some edges. If those edges and the ones between each domino's halves add up, modulo
 * 2, to the border of a set, the handle, then their weights add up to at least 1 in every tour.
 *
 * Each item is thus a vector modulo 2, with borders counted as 0. The lightest items make a basis,
 * as in Kruskal's method, and each other item closes one circuit with it. An odd circuit lighter
 * than 1 is a violated cut.
 */
#include <string.h>

#include "cuts.h"

#define MAX_FOUND 256
#define MAX_ADDED 12
#define MAX_WEIGHT 0.9

void bb_parity_lay_out(bb_parity *parity, bb_arena *arena, const bb_support *support, int size) {
  int words = support->edge_cap / 64 + 1;
  BB_TAKE(arena, parity->of_edge, support->edge_cap * words);
  BB_TAKE(arena, parity->sum, words);
  BB_TAKE(arena, parity->vacant, words);
  BB_TAKE(arena, parity->odd, words);
  BB_TAKE(arena, parity->circuits, MAX_FOUND * words);
  BB_TAKE(arena, parity->item, support->edge_cap);
  BB_TAKE(arena, parity->uses, support->edge_cap);
  BB_TAKE(arena, parity->flipped, support->edge_cap);
  BB_TAKE(arena, parity->queue, size);
  BB_TAKE(arena, parity->tree_edge, size);
  BB_TAKE(arena, parity->found_item, MAX_FOUND);
  BB_TAKE(arena, parity->found_order, 2 * MAX_FOUND);
  BB_TAKE(arena, parity->found_key, MAX_FOUND);
  BB_TAKE(arena, parity->group_masks, size);
  BB_TAKE(arena, parity->masks, size);
}

static void add_vector(uint64_t *restrict to, const uint64_t *restrict from, int words) {
  for (int word = 0; word < words; word++) {
    to[word] ^= from[word];
  }
}

static void span(bb_parity *parity, const bb_support *support) {
  memset(parity->tree_edge, -1, (size_t)support->groups * sizeof *parity->tree_edge);
  parity->queue[0] = 0;
  for (int next = 0, end = 1; next < end; next++) {
    int group = parity->queue[next];
    for (int i = support->first[group]; i < support->first[group + 1]; i++) {
      int other = bb_other_end(support, support->incident[i], group);
      if (other != 0 && parity->tree_edge[other] < 0) {
        parity->tree_edge[other] = support->incident[i];
        parity->queue[end++] = other;
      }
    }
  }
}

/* The edges outside a spanning tree hold the places of the basis until items take them. */
static void start_basis(bb_parity *parity, const bb_support *support) {
  int words = parity->words = (support->edges - support->groups + 1) / 64 + 1;
  span(parity, support);
  memset(parity->of_edge, 0, (size_t)(support->edges * words) * sizeof *parity->of_edge);
  memset(parity->vacant, 0, (size_t)words * sizeof *parity->vacant);
  memset(parity->odd, 0, (size_t)words * sizeof *parity->odd);
  for (int edge = 0, place = 0; edge < support->edges; edge++) {
    if (parity->tree_edge[support->tail[edge]] != edge &&
        parity->tree_edge[support->head[edge]] != edge) {
      parity->uses[place] = 0;
      bb_flip(parity->vacant, place);
      bb_flip(parity->of_edge + edge * words, place++);
    }
  }
  for (int next = support->groups - 1; next > 0; next--) {
    int group = parity->queue[next], edge = parity->tree_edge[group];
    for (int i = support->first[group]; i < support->first[group + 1]; i++) {
      if (support->incident[i] != edge) {
        add_vector(parity->of_edge + edge * words, parity->of_edge + support->incident[i] * words,
                   words);
      }
    }
  }
}

static void sum_item(bb_parity *parity, const bb_support *support, const bb_sets *sets,
                     const bb_dominoes *dominoes, bb_domino item) {
  int words = parity->words;
  memset(parity->sum, 0, (size_t)words * sizeof *parity->sum);
  if (item.kind == BB_EDGE) {
    add_vector(parity->sum, parity->of_edge + item.first * words, words);
    return;
  }
  if (item.kind == BB_TWIST) {
    for (int i = support->first[item.first]; i < support->first[item.first + 1]; i++) {
      if (support->tail[support->incident[i]] == item.first) {
        add_vector(parity->sum, parity->of_edge + support->incident[i] * words, words);
      }
    }
    return;
  }
  const uint64_t *second = bb_set(sets, bb_set_of(item.second));
  for (int i = dominoes->border_start[item.first]; i < dominoes->border_start[item.first + 1];
       i++) {
    int edge = dominoes->border[i];
    if ((bb_bit(second, support->tail[edge]) != bb_bit(second, support->head[edge])) !=
        (item.second < 0)) {
      add_vector(parity->sum, parity->of_edge + edge * words, words);
    }
  }
}

/* Gives the item just summed a place in the basis, unless it depends on the items there. */
static bool enter_basis(bb_parity *parity, int edges, int item, bool odd) {
  int words = parity->words, word = 0;
  while (word < words && (parity->sum[word] & parity->vacant[word]) == 0) {
    word++;
  }
  if (word == words) {
    return false;
  }
  int place = 64 * word + __builtin_ctzll(parity->sum[word] & parity->vacant[word]);
  parity->item[place] = item;
  bb_flip(parity->vacant, place);
  if (odd) {
    bb_flip(parity->odd, place);
  }
  bb_flip(parity->sum, place);
  for (int edge = 0; edge < edges; edge++) {
    if (bb_bit(parity->of_edge + edge * words, place)) {
      add_vector(parity->of_edge + edge * words, parity->sum, words);
    }
  }
  return true;
}

/* Keeps the circuit that the item just summed closes, if it is odd and light. */
static void consider_circuit(bb_parity *parity, const bb_dominoes *dominoes, int item) {
  int count = dominoes->items[item].kind != BB_EDGE, words = parity->words;
  for (int word = 0; word < words; word++) {
    count += bb_bit_count(parity->sum[word] & parity->odd[word]);
  }
  if (count % 2 == 0 || count > BB_MAX_DOMINOES) {
    return;
  }
  double weight = dominoes->items[item].weight;
  for (int word = 0; word < words; word++) {
    for (uint64_t rest = parity->sum[word]; rest != 0; rest &= rest - 1) {
      weight += dominoes->items[parity->item[64 * word + __builtin_ctzll(rest)]].weight;
    }
  }
  if (weight < MAX_WEIGHT) {
    memcpy(parity->circuits + parity->found * words, parity->sum,
           (size_t)words * sizeof *parity->sum);
    parity->found_item[parity->found] = item;
    parity->found_key[parity->found++] = -(1 - weight) * (1 - weight) / (count + 10);
  }
}

/* Returns how many cuts were added. */
int bb_parity_add_violated(bb_parity *parity, const bb_support *support, const bb_sets *sets,
                           const bb_dominoes *dominoes, bb_lp *lp) {
  start_basis(parity, support);
  parity->found = 0;
  for (int i = 0; i < dominoes->count && parity->found < MAX_FOUND; i++) {
    int item = dominoes->order[i];
    sum_item(parity, support, sets, dominoes, dominoes->items[item]);
    if (enter_basis(parity, support->edges, item, dominoes->items[item].kind != BB_EDGE)) {
      lp->budget.work += 2 * support->edges;
    } else {
      consider_circuit(parity, dominoes, item);
    }
    lp->budget.work += 40;
  }
  bb_sort(parity->found_order, parity->found_key, parity->found);
  int added = 0;
  for (int i = 0; i < parity->found && added < MAX_ADDED; i++) {
    added += bb_parity_add_circuit(parity, support, sets, dominoes, lp, parity->found_order[i]);
  }
  return added;
}
