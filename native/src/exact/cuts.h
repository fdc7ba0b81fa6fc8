/* Finding inequalities that all tours meet and the relaxation's solution does not. */
#ifndef PICKPATH_EXACT_CUTS_H
#define PICKPATH_EXACT_CUTS_H

#include "lp.h"

#define BB_MIN_VIOLATION 0.01

/* Node sets S whose subtour inequality x(S) <= |S| - 1 is violated or nearly tight. */
typedef struct {
  int size, words, count, cap;
  uint64_t *members; /* `words` for each set */
  double *slack;
  int *order;   /* the sets by rising slack */
  int support;  /* how many columns are not 0 */
  int *columns; /* those columns */
  double *weight, *degree, *attachment;
  uint64_t *groups, *prefix, *masks;
  int *active, *group_of;
} bb_sets;

/* A system of equations modulo 2: a row has one bit per edge, then one per inequality summed. */
typedef struct {
  int row_cap, edge_cap, word_cap, rows, edges, edge_words, words;
  uint64_t *bits, *priced, *found;
  int *odd, *source, *columns, *order, *pivoted, *holders, *found_order, *found_rhs;
  double *price, *slack, *key, *found_key, *found_print;
  int found_count;
} bb_parity;

static inline int bb_bit(const uint64_t *bits, int index) {
  return (int)(bits[index >> 6] >> (index & 63) & 1);
}

static inline void bb_flip(uint64_t *bits, int index) {
  bits[index >> 6] ^= UINT64_C(1) << (index & 63);
}

static inline uint64_t *bb_set(const bb_sets *sets, int set) {
  return sets->members + set * sets->words;
}

static inline uint64_t *bb_parity_row(const bb_parity *parity, int row) {
  return parity->bits + row * parity->words;
}

static inline double bb_value_of(const bb_lp *lp, int column) {
  return lp->basis.value[lp->row_cap + column];
}

/* An edge with an odd coefficient is rounded down, or up by its bound if it is mostly used. */
static inline bool bb_rounds_up(const bb_lp *lp, int column) {
  return bb_value_of(lp, column) > 0.5 + BB_EPSILON;
}

/* Rounds to a multiple of 2^-20, to shed the noise that would otherwise decide ties. */
static inline double bb_denoised(double value) { return value + 0x1.8p32 - 0x1.8p32; }

/* Orders 0..count-1 by rising key, keeping ties in place. */
void bb_sort(int *order, const double *key, int count);

void bb_sets_lay_out(bb_sets *sets, bb_arena *arena, int size, int column_cap);
void bb_sets_find(bb_sets *sets, bb_lp *lp);
int bb_set_size(const bb_sets *sets, const uint64_t *members);
int bb_sets_add_row(bb_sets *sets, bb_lp *lp, int set);
int bb_sets_add_violated(bb_sets *sets, bb_lp *lp);

void bb_parity_build(bb_parity *parity, const bb_sets *sets, bb_lp *lp);
double bb_parity_price(const bb_parity *parity, int row, int first_word);
void bb_parity_eliminate(bb_parity *parity, bb_lp *lp, int edge);

void bb_parity_lay_out(bb_parity *parity, bb_arena *arena, const bb_lp *lp, const bb_sets *sets);
int bb_parity_add_violated(bb_parity *parity, const bb_sets *sets, bb_lp *lp);

#endif
