/* The degree and subtour inequalities of one solution, modulo 2. A set bit has a price, by which it
 * lessens the violation of its row's cut. */
#include <math.h>
#include <string.h>

#include "cuts.h"

#define MAX_TOOTH_SLACK 0.4

static void count_edge(bb_parity *parity, const bb_lp *lp, int row, int edge) {
  bb_flip(bb_parity_row(parity, row), edge);
  parity->odd[row] ^= bb_rounds_up(lp, parity->columns[edge]);
}

static void start_row(bb_parity *parity, int row, int rhs, double slack) {
  memset(bb_parity_row(parity, row), 0, (size_t)parity->words * sizeof *parity->bits);
  bb_flip(bb_parity_row(parity, row), 64 * parity->edge_words + row);
  parity->price[64 * parity->edge_words + row] = slack;
  parity->slack[row] = slack;
  parity->odd[row] = rhs & 1;
  parity->pivoted[row] = false;
}

static void mark_priced_bits(bb_parity *parity) {
  memset(parity->priced, 0, (size_t)parity->words * sizeof *parity->priced);
  for (int bit = 0; bit < 64 * parity->edge_words + parity->rows; bit++) {
    if ((bit < parity->edges || bit >= 64 * parity->edge_words) && parity->price[bit] > 0) {
      bb_flip(parity->priced, bit);
    }
  }
}

void bb_parity_build(bb_parity *parity, const bb_sets *sets, bb_lp *lp) {
  parity->edges = sets->support;
  for (int i = 0; i < parity->edges; i++) {
    double value = bb_value_of(lp, sets->columns[i]);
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
  mark_priced_bits(parity);
  lp->budget.work += 3 * (teeth + 20) * parity->edges;
}

/* The sum of the prices of a row's bits, from the given word on; it stops counting at 1. */
double bb_parity_price(const bb_parity *parity, int row, int first_word) {
  const uint64_t *bits = bb_parity_row(parity, row);
  double sum = 0;
  for (int word = first_word; word < parity->words && sum < 1; word++) {
    for (uint64_t rest = bits[word] & parity->priced[word]; rest != 0 && sum < 1;
         rest &= rest - 1) {
      sum += parity->price[64 * word + __builtin_ctzll(rest)];
    }
  }
  return sum;
}

/* Clears an edge from all rows but one, if a row with less slack than its price can do so. */
void bb_parity_eliminate(bb_parity *parity, bb_lp *lp, int edge) {
  int pivot = -1, count = 0, *holders = parity->holders;
  for (int row = 0; row < parity->rows; row++) {
    holders[count] = row;
    count += bb_bit(bb_parity_row(parity, row), edge);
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
      bb_parity_row(parity, row)[word] ^= bb_parity_row(parity, pivot)[word];
    }
    parity->odd[row] ^= parity->odd[pivot];
    if (parity->slack[pivot] > 0) {
      parity->slack[row] = bb_parity_price(parity, row, parity->edge_words);
    }
  }
}
