/*
 * Zero-half cuts (Caprara and Fischetti), found by Gaussian elimination modulo 2 as by Koster,
 * Zymolka and Kutschka. Half a sum of degree and subtour inequalities with an odd right-hand side
 * can be rounded down. That yields blossoms, combs and their directed kin.
 */
#include "cuts.h"

#define MAX_FOUND 48
#define MAX_ADDED 6
#define MAX_PRICE 0.9

void bb_parity_lay_out(bb_parity *parity, bb_arena *arena, const bb_lp *lp, const bb_sets *sets) {
  parity->row_cap = lp->degree_rows + sets->cap;
  parity->edge_cap = lp->row_cap + lp->size;
  parity->word_cap = (parity->edge_cap + 63) / 64 + (parity->row_cap + 63) / 64;
  BB_TAKE(arena, parity->bits, parity->row_cap * parity->word_cap);
  BB_TAKE(arena, parity->price, 64 * parity->word_cap);
  BB_TAKE(arena, parity->odd, parity->row_cap);
  BB_TAKE(arena, parity->holders, parity->row_cap);
  BB_TAKE(arena, parity->priced, parity->word_cap);
  BB_TAKE(arena, parity->source, parity->row_cap);
  BB_TAKE(arena, parity->pivoted, parity->row_cap);
  BB_TAKE(arena, parity->slack, parity->row_cap);
  BB_TAKE(arena, parity->columns, parity->edge_cap);
  BB_TAKE(arena, parity->order, parity->edge_cap);
  BB_TAKE(arena, parity->key, parity->edge_cap);
  BB_TAKE(arena, parity->found, MAX_FOUND * lp->size);
  BB_TAKE(arena, parity->found_rhs, MAX_FOUND);
  BB_TAKE(arena, parity->found_order, MAX_FOUND);
  BB_TAKE(arena, parity->found_key, MAX_FOUND);
  BB_TAKE(arena, parity->found_print, MAX_FOUND);
}

/* Writes the row's cut as masks and returns its right-hand side, or -1 if it has too many sets. */
static int write_cut(const bb_parity *parity, const bb_sets *sets, const bb_lp *lp, int row,
                     uint64_t *masks) {
  const uint64_t *bits = bb_parity_row(parity, row), *summed = bits + parity->edge_words;
  int handle = 0, bit = BB_FIRST_SET_BIT;
  for (int node = 0; node < lp->size; node++) {
    masks[node] = (bb_bit(summed, node) ? BB_LEAVING : 0) |
                  (bb_bit(summed, bb_head_row(lp, node)) ? BB_ENTERING : 0);
    handle += bb_bit_count(masks[node]);
  }
  if (handle > lp->size) { /* the other side is the same cut with fewer edges */
    handle = 2 * lp->size - handle;
    for (int node = 0; node < lp->size; node++) {
      masks[node] ^= BB_LEAVING | BB_ENTERING;
    }
  }
  int rhs = handle;
  for (int other = lp->degree_rows; other < parity->rows; other++) {
    if (bb_bit(summed, other)) {
      if (bit == 64) {
        return -1;
      }
      const uint64_t *members = bb_set(sets, parity->source[other]);
      for (int node = 0; node < lp->size; node++) {
        masks[node] |= (uint64_t)bb_bit(members, node) << bit;
      }
      rhs += bb_set_size(sets, members) - 1;
      bit++;
    }
  }
  for (int edge = 0; edge < parity->edges; edge++) {
    int column = parity->columns[edge];
    if (bb_bit(bits, edge) && bb_rounds_up(lp, column)) {
      if (bit == 64) {
        return -1;
      }
      masks[lp->tail[column]] |= UINT64_C(1) << bit;
      masks[lp->head[column]] |= UINT64_C(1) << bit++;
      rhs++;
    }
  }
  return rhs / 2;
}

static void consider(bb_parity *parity, const bb_sets *sets, bb_lp *lp, int row) {
  if (!parity->odd[row] || parity->found_count == MAX_FOUND ||
      bb_parity_price(parity, row, 0) > MAX_PRICE) {
    return;
  }
  int found = parity->found_count;
  uint64_t *masks = parity->found + found * lp->size;
  int rhs = write_cut(parity, sets, lp, row, masks), squares = 0;
  double violation = -rhs, print = 0;
  lp->budget.work += 10 * lp->size + 4 * parity->edges;
  for (int edge = 0; rhs >= 0 && edge < parity->edges; edge++) {
    int column = parity->columns[edge];
    int coefficient = bb_coefficient(masks[lp->tail[column]], masks[lp->head[column]]);
    violation += coefficient * bb_value_of(lp, column);
    squares += coefficient * coefficient;
    print += coefficient * (edge + 1.0) * (edge + 7.0) * (edge + 131.0);
  }
  for (int other = 0; other < found; other++) {
    if (parity->found_print[other] == print) {
      return;
    }
  }
  if (rhs >= 0 && violation > BB_MIN_VIOLATION) {
    parity->found_rhs[found] = rhs;
    parity->found_print[found] = print;
    parity->found_key[parity->found_count++] = -violation * violation / squares;
  }
}

/* Expects the sets of the present solution. Returns how many cuts were added. */
int bb_parity_add_violated(bb_parity *parity, const bb_sets *sets, bb_lp *lp) {
  if (sets->support > parity->edge_cap) {
    return 0;
  }
  bb_parity_build(parity, sets, lp);
  parity->found_count = 0;
  for (int edge = 0; edge < parity->edges && !bb_must_stop(&lp->budget); edge++) {
    bb_parity_eliminate(parity, lp, edge);
  }
  for (int row = 0; row < parity->rows; row++) {
    consider(parity, sets, lp, row);
  }
  bb_sort(parity->found_order, parity->found_key, parity->found_count);
  int added = 0;
  for (; added < parity->found_count && added < MAX_ADDED; added++) {
    int found = parity->found_order[added];
    if (bb_lp_add_cut(lp, parity->found + found * lp->size, parity->found_rhs[found],
                      BB_ROW_PARITY) < 0) {
      break;
    }
  }
  return added;
}
