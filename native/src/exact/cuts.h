/* Finding inequalities that all tours meet and the relaxation's solution does not. */
#ifndef PICKPATH_EXACT_CUTS_H
#define PICKPATH_EXACT_CUTS_H

#include "lp.h"

#define BB_MIN_VIOLATION 0.01

/* The edges in use, with each path of whole edges shrunk to one of them between two groups. */
typedef struct {
  int groups, edges, edge_cap;
  int *group_of; /* of each node */
  int *members;  /* how many nodes each group has */
  int *column, *tail, *head;
  double *weight;
  int *first, *incident; /* the edges at group g are from first[g] up to first[g + 1] */
  int *parent, *whole;
  uint64_t *masks;
  int *slots;
} bb_support;

/* Sets of groups that the solution enters less than once, or not much more often. */
typedef struct {
  int words, count, cap;
  uint64_t *members; /* `words` for each set */
  double *slack;     /* how much more often than once */
  int *size, *order; /* in nodes; the sets by rising slack */
  int *table, table_size;
  int clusters;
  double *weight, *degree, *attachment;
  uint64_t *cluster, *prefix, *masks;
  int *active, *merged_into, *number;
} bb_sets;

typedef enum { BB_EDGE, BB_TWIST, BB_DOMINO } bb_item_kind;

/*
 * An item of a parity cut. A twist is a node that is in the handle for the arcs that leave it but
 * not for those that enter it, or the reverse.
 */
typedef struct {
  bb_item_kind kind;
  int first, second; /* an edge, a group, or two sets; ~set is all that is outside it */
  double weight;
} bb_domino;

typedef struct {
  int count, cap;
  bb_domino *items;
  int *key, *order;
  int *border_start, *border, border_cap;     /* the edges that leave each set */
  int *crossed_start, *crossed_end, *crossed; /* the sets that each edge leaves */
  double *shared;
  int *sharing;
} bb_dominoes;

/* A basis, modulo 2, of the support's edges less borders; its vectors have `words` words. */
typedef struct {
  int words;
  uint64_t *of_edge, *sum, *vacant, *odd, *circuits;
  int *item, *queue, *tree_edge, *uses;
  int found, *found_item, *found_order;
  double *found_key;
  uint64_t *group_masks, *masks;
  bool *flipped;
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

static inline int bb_other_end(const bb_support *support, int edge, int group) {
  return support->tail[edge] + support->head[edge] - group;
}

/* Rounds to a multiple of 2^-20, to shed the noise that would otherwise decide ties. */
static inline double bb_denoised(double value) { return value + 0x1.8p32 - 0x1.8p32; }

static inline int bb_set_of(int side) { return side < 0 ? ~side : side; }

/* Orders 0..count-1 by rising key, keeping ties in place. `order` has room for twice as many. */
void bb_sort(int *order, const double *key, int count);

void bb_support_lay_out(bb_support *support, bb_arena *arena, const bb_lp *lp);
int bb_support_add_parts(bb_support *support, bb_lp *lp);
int bb_support_find_parts(bb_support *support, bb_lp *lp);
void bb_support_shrink(bb_support *support, bb_lp *lp);

void bb_sets_lay_out(bb_sets *sets, bb_arena *arena, int size);
void bb_sets_find(bb_sets *sets, const bb_support *support, bb_lp *lp);
int bb_sets_add_row(bb_sets *sets, const bb_support *support, bb_lp *lp, int set);
int bb_sets_add_violated(bb_sets *sets, const bb_support *support, bb_lp *lp);

void bb_dominoes_lay_out(bb_dominoes *dominoes, bb_arena *arena, const bb_support *support,
                         const bb_sets *sets);
void bb_dominoes_find(bb_dominoes *dominoes, const bb_support *support, const bb_sets *sets,
                      bb_lp *lp);

void bb_parity_lay_out(bb_parity *parity, bb_arena *arena, const bb_support *support, int size);
int bb_parity_add_violated(bb_parity *parity, const bb_support *support, const bb_sets *sets,
                           const bb_dominoes *dominoes, bb_lp *lp);

bool bb_parity_add_circuit(bb_parity *parity, const bb_support *support, const bb_sets *sets,
                           const bb_dominoes *dominoes, bb_lp *lp, int found);

#endif
