/* Turns an odd circuit of items into the masks of a parity cut. */
#include <string.h>

#include "cuts.h"

/* Cuts made mostly of items that earlier cuts of the round have used twice add little. */
#define WORN_USES 2
#define MAX_WORN_SHARE 0.7

static bool is_worn(const bb_parity *parity, const uint64_t *circuit) {
  int worn = 0, all = 0;
  for (int word = 0; word < parity->words; word++) {
    for (uint64_t rest = circuit[word]; rest != 0; rest &= rest - 1, all++) {
      worn += parity->uses[64 * word + __builtin_ctzll(rest)] >= WORN_USES;
    }
  }
  return worn > MAX_WORN_SHARE * all;
}

/* Writes an item into the groups' masks and returns how many dominoes they then hold. */
static int write_item(bb_parity *parity, const bb_sets *sets, bb_domino item, int count) {
  if (item.kind == BB_EDGE) {
    parity->flipped[item.first] = true;
    return count;
  }
  if (item.kind == BB_TWIST) {
    parity->group_masks[item.first] |= BB_LEAVING;
    return count;
  }
  const uint64_t *first = bb_set(sets, item.first), *second = bb_set(sets, bb_set_of(item.second));
  for (int word = 0; word < sets->words; word++) {
    for (uint64_t rest = first[word] | second[word]; rest != 0; rest &= rest - 1) {
      int group = 64 * word + __builtin_ctzll(rest);
      parity->group_masks[group] |= UINT64_C(1) << count | (uint64_t)bb_bit(first, group)
                                                               << (32 + count);
    }
  }
  return count + 1;
}

/* Chooses the handle along the spanning tree, so that only the circuit's own edges are odd. */
static void write_handle(bb_parity *parity, const bb_support *support, int size) {
  uint64_t *masks = parity->group_masks;
  int handle = 0;
  for (int next = 1; next < support->groups; next++) {
    int group = parity->queue[next], edge = parity->tree_edge[group];
    if (bb_is_odd(masks[support->tail[edge]], masks[support->head[edge]]) !=
        parity->flipped[edge]) {
      masks[group] ^= BB_HANDLE;
      handle += support->members[group];
    }
  }
  uint64_t other_side = 2 * handle > size ? BB_HANDLE : 0;
  for (int node = 0; node < size; node++) {
    parity->masks[node] = masks[support->group_of[node]] ^ other_side;
  }
}

/*
 * Whether every tour meets the cut, however it was found: each domino parts the nodes in three, and
 * dominoes and twisted nodes together are odd.
 */
static bool is_valid(const uint64_t *masks, int size, int count) {
  uint64_t in_first = 0, in_second = 0, outside = 0, twists = 0;
  for (int node = 0; node < size; node++) {
    uint64_t mask = masks[node];
    in_first |= mask & mask >> 32;
    in_second |= mask & ~mask >> 32;
    outside |= ~mask;
    twists ^= mask ^ mask >> 32;
  }
  uint64_t all = (UINT64_C(1) << count) - 1;
  return count > 0 && (in_first & in_second & outside & all) == all &&
         ((twists & BB_LEAVING) != 0) == (count % 2 == 0);
}

bool bb_parity_add_circuit(bb_parity *parity, const bb_support *support, const bb_sets *sets,
                           const bb_dominoes *dominoes, bb_lp *lp, int found) {
  const uint64_t *circuit = parity->circuits + found * parity->words;
  if (is_worn(parity, circuit)) {
    return false;
  }
  memset(parity->group_masks, 0, (size_t)support->groups * sizeof *parity->group_masks);
  memset(parity->flipped, 0, (size_t)support->edges * sizeof *parity->flipped);
  int count = write_item(parity, sets, dominoes->items[parity->found_item[found]], 0);
  for (int word = 0; word < parity->words; word++) {
    for (uint64_t rest = circuit[word]; rest != 0; rest &= rest - 1) {
      int place = 64 * word + __builtin_ctzll(rest);
      parity->uses[place]++;
      count = write_item(parity, sets, dominoes->items[parity->item[place]], count);
    }
  }
  write_handle(parity, support, lp->size);
  lp->budget.work += 10 * support->groups + lp->size;
  return is_valid(parity->masks, lp->size, count) &&
         bb_add_cut(lp, parity->masks, 3 * count + 1) >= 0;
}
