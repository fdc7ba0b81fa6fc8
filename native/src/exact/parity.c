/*
 * Zero-half cuts (Caprara and Fischetti), found by Gaussian elimination modulo 2 as by Koster,
 * Zymolka and Kutschka. Half a sum of degree and subtour inequalities with an odd right-hand side
 * can be rounded down. That yields blossoms, combs and their directed kin.
 */
#include <math.h>
#include <string.h>

#include "cuts.h"

#define MAX_FOUND 48
#define MAX_ADDED 6
#define MAX_TOOTH_SLACK 0.4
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

static uint64_t *row_bits(const bb_parity *parity, int row) {
  return parity->bits + row * parity->words;
}

static double edge_value(const bb_lp *lp, int column) {
  return lp->basis.value[lp->row_cap + column];
}

/* An edge with an odd coefficient is rounded down, or up by its bound if it is mostly used. */
static bool rounds_up(const bb_lp *lp, int column) {
  return edge_value(lp, column) > 0.5 + BB_EPSILON;
}

static void count_edge(bb_parity *parity, const bb_lp *lp, int row, int edge) {
  bb_flip(row_bits(parity, row), edge);
  parity->odd[row] ^= rounds_up(lp, parity->columns[edge]);
}

static void start_row(bb_parity *parity, int row, int rhs, double slack) {
  memset(row_bits(parity, row), 0, (size_t)parity->words * sizeof *parity->bits);
  bb_flip(row_bits(parity, row), 64 * parity->edge_words + row);
  parity->price[64 * parity->edge_words + row] = slack;
  parity->slack[row] = slack;
  parity->odd[row] = rhs & 1;
  parity->pivoted[row] = false;
}

static void build_system(bb_parity *parity, const bb_sets *sets, bb_lp *lp) {
  parity->edges = sets->support;
  for (int i = 0; i < parity->edges; i++) {
    double value = edge_value(lp, sets->columns[i]);
    parity->key[i] = bb_denoised(fabs(value - 0.5));
  }
  bb_sort(parity->order, parity->key, parity->edges);
  int teeth = 0;
  while (teeth < sets->count && sets->slack[sets->order[teeth]] < MAX_TOOTH_SLACK) {
    teeth++;
  }
  parity->edge_words = (parity->edges + 63) / 64;
  parity->words = parity->edge_words + (lp->degree_rows + teeth + 63) / 64;
  for (int row = 0; row < lp->degree_rows; row++) {
    start_row(parity, row, lp->rhs[row], 0);
  }
  int fractional = 0;
  for (int edge = 0; edge < parity->edges; edge++) {
    int column = parity->columns[edge] = sets->columns[parity->order[edge]];
    parity->price[edge] = 0.5 - parity->key[parity->order[edge]];
    fractional += parity->price[edge] > 0;
    count_edge(parity, lp, lp->tail[column], edge);
    count_edge(parity, lp, bb_head_row(lp, lp->head[column]), edge);
  }
  parity->rows = lp->degree_rows;
  for (int tooth = 0; tooth < teeth; tooth++) {
    int set = sets->order[tooth], row = parity->rows;
    const uint64_t *members = bb_set(sets, set);
    bool useful = false;
    start_row(parity, row, bb_set_size(sets, members) - 1,
              sets->slack[set] > 0 ? sets->slack[set] : 0);
    for (int edge = 0; edge < parity->edges && (useful || edge < fractional); edge++) {
      int column = parity->columns[edge];
      if (bb_bit(members, lp->tail[column]) & bb_bit(members, lp->head[column])) {
        count_edge(parity, lp, row, edge);
        useful = true;
      }
    }
    parity->source[row] = set;
    parity->rows += useful;
  }
  lp->budget.work += 3 * (teeth + 20) * parity->edges;
}

static void mark_priced_bits(bb_parity *parity) {
  memset(parity->priced, 0, (size_t)parity->words * sizeof *parity->priced);
  for (int bit = 0; bit < 64 * parity->edge_words + parity->rows; bit++) {
    if ((bit < parity->edges || bit >= 64 * parity->edge_words) && parity->price[bit] > 0) {
      bb_flip(parity->priced, bit);
    }
  }
}

/* The sum of the prices of a row's bits, from the given word on; it stops counting at 1. */
static double price_of(const bb_parity *parity, int row, int first_word) {
  const uint64_t *bits = row_bits(parity, row);
  double sum = 0;
  for (int word = first_word; word < parity->words && sum < 1; word++) {
    for (uint64_t rest = bits[word] & parity->priced[word]; rest != 0 && sum < 1;
         rest &= rest - 1) {
      sum += parity->price[64 * word + __builtin_ctzll(rest)];
    }
  }
  return sum;
}

/* Writes the row's cut as masks and returns its right-hand side, or -1 if it has too many sets. */
static int write_cut(const bb_parity *parity, const bb_sets *sets, const bb_lp *lp, int row,
                     uint64_t *masks) {
  const uint64_t *bits = row_bits(parity, row), *summed = bits + parity->edge_words;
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
    if (bb_bit(bits, edge) && rounds_up(lp, column)) {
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
      price_of(parity, row, 0) > MAX_PRICE) {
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
    violation += coefficient * edge_value(lp, column);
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

static void eliminate(bb_parity *parity, bb_lp *lp, int edge) {
  int pivot = -1, count = 0, *holders = parity->holders;
  for (int row = 0; row < parity->rows; row++) {
    holders[count] = row;
    count += bb_bit(row_bits(parity, row), edge);
  }
  for (int i = 0; i < count; i++) {
    int row = holders[i];
    if (!parity->pivoted[row] && (pivot < 0 || parity->slack[row] < parity->slack[pivot])) {
      pivot = row;
    }
  }
  lp->budget.work += parity->rows + count * (20 + 2 * parity->words);
  if (pivot < 0 || parity->slack[pivot] > parity->price[edge]) {
    return;
  }
  parity->pivoted[pivot] = true;
  for (int i = 0; i < count; i++) {
    int row = holders[i];
    if (row == pivot) {
      continue;
    }
    for (int word = 0; word < parity->words; word++) {
      row_bits(parity, row)[word] ^= row_bits(parity, pivot)[word];
    }
    parity->odd[row] ^= parity->odd[pivot];
    if (parity->slack[pivot] > 0) {
      parity->slack[row] = price_of(parity, row, parity->edge_words);
    }
  }
}

/* Expects the sets of the present solution. Returns how many cuts were added. */
int bb_parity_add_violated(bb_parity *parity, const bb_sets *sets, bb_lp *lp) {
  if (sets->support > parity->edge_cap) {
    return 0;
  }
  build_system(parity, sets, lp);
  mark_priced_bits(parity);
  parity->found_count = 0;
  for (int edge = 0; edge < parity->edges && !bb_must_stop(&lp->budget); edge++) {
    eliminate(parity, lp, edge);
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
