/*
 * Branch and cut for a shortest tour. The relaxation runs in floating point and only advises: a
 * branch is dropped, or an edge ruled out, on a bound recomputed from its duals in integers.
 *
 * The Java classes of io.pickpath.internal.tsp.exact take the same steps in the same order, and
 * count the same work. Change both or neither.
 */
#ifndef PICKPATH_EXACT_SEARCH_H
#define PICKPATH_EXACT_SEARCH_H

#include "cuts.h"
#include "problem.h"

typedef struct {
  int variable, lower, upper;
} bb_change;

typedef struct {
  int variable; /* 0 in one child, at least 1 in the other */
  bool up_first, second;
  int trail_size;
  int64_t bound;
} bb_branch;

typedef struct {
  bb_lp lp;
  bb_best best;
  bb_pool pool;
  bb_pricing pricing;
  bb_cycles cycles;
  bb_support support;
  bb_sets sets;
  bb_dominoes dominoes;
  bb_parity parity;
  bb_change *trail;
  int trail_size, depth, max_depth;
  bb_branch *path;
  int *choice_order;
  double *choice_key, *saved_value, *saved_reduced;
  bool *dropped;
  int64_t bound; /* of the present node */
} bb_search;

/* branching.c */
bool bb_choose_branch(bb_search *search, bb_branch *branch);

/* node.c */
typedef enum { BB_CLOSED, BB_OPEN, BB_ABANDONED } bb_outcome;
double bb_cutoff(const bb_search *search);
void bb_narrow(bb_search *search, int variable, int lower, int upper);
bb_outcome bb_tighten_node(bb_search *search);

/* search.c */
void bb_search_lay_out(bb_search *search, bb_arena *arena, int size, bool directed);
int64_t bb_search_run(bb_search *search);

#endif
