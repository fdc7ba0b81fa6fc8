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

#define BB_NO_BOUND (-(INT64_C(1) << 61))

/* The matrix, the best tour so far, and the edges that are not yet columns. */
typedef struct {
  int size;
  const int64_t *distances;
  int32_t *best;
  int64_t best_length;
  int64_t step;   /* all tours shorter than the first are shorter by a multiple of this */
  int shift;      /* a cost is a distance times 2^shift, rounded down */
  int64_t cutoff; /* no tour that costs more than this beats the best */
  int waiting;
  int *tail, *head;
  int64_t *reduced; /* of the columns, then of the waiting edges */
  int64_t *dual;
  int *neighbours, *cheapest;
  int32_t *tour;
  bool *first;
  int64_t bound; /* from the last pricing */
} bb_problem;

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
  bb_sets sets;
  bb_parity parity;
  bb_problem problem;
  bb_change *trail;
  int trail_size, depth, max_depth;
  bb_branch *path;
  int *choices, *choice_order;
  double *choice_key;
  int64_t bound; /* of the present node */
} bb_search;

/* problem.c */
void bb_problem_lay_out(bb_problem *problem, bb_arena *arena, const bb_lp *lp);
void bb_problem_start(bb_problem *problem, bb_lp *lp);
int64_t bb_problem_cost(const bb_problem *problem, int tail, int head);
bool bb_problem_add_column(const bb_problem *problem, bb_lp *lp, int tail, int head);
void bb_problem_offer(bb_problem *problem, const bb_lp *lp, bool only_fixed);
int64_t bb_problem_length_bound(const bb_problem *problem, int64_t cost_bound);

/* pricing.c */
int bb_price(bb_problem *problem, bb_lp *lp, bool at_root);

/* branching.c */
bool bb_choose_branch(bb_search *search, bb_branch *branch);

/* search.c */
void bb_search_lay_out(bb_search *search, bb_arena *arena, int size, bool directed);
double bb_search_cutoff(const bb_search *search);
int64_t bb_search_run(bb_search *search);

#endif
