/* The depth-first search. */
#include "search.h"

void bb_search_lay_out(bb_search *search, bb_arena *arena, int size, bool directed) {
  bb_lp *lp = &search->lp;
  bb_lp_lay_out(lp, arena, size, directed);
  bb_pool_lay_out(&search->pool, arena, lp);
  bb_pricing_lay_out(&search->pricing, arena, lp);
  bb_cycles_lay_out(&search->cycles, arena, size);
  bb_support_lay_out(&search->support, arena, lp);
  bb_sets_lay_out(&search->sets, arena, size);
  bb_dominoes_lay_out(&search->dominoes, arena, &search->support, &search->sets);
  bb_parity_lay_out(&search->parity, arena, &search->support, size);
  int variables = lp->row_cap + lp->column_cap,
      choices = search->support.edge_cap + search->sets.cap;
  search->max_depth = variables;
  BB_TAKE(arena, search->trail, search->max_depth + lp->column_cap);
  BB_TAKE(arena, search->path, search->max_depth);
  BB_TAKE(arena, search->choice_order, 2 * choices);
  BB_TAKE(arena, search->choice_key, choices);
  BB_TAKE(arena, search->saved_value, variables);
  BB_TAKE(arena, search->saved_reduced, lp->column_cap);
  BB_TAKE(arena, search->dropped, lp->column_cap);
}

static void enter_child(bb_search *search, bb_branch *branch) {
  int variable = branch->variable;
  if (branch->up_first != branch->second) {
    bb_narrow(search, variable, 1, search->lp.upper[variable]);
  } else {
    bb_narrow(search, variable, 0, 0);
  }
  search->bound = branch->bound;
}

/* Moves to the next child not yet searched; false if there is none. */
static bool backtrack(bb_search *search) {
  for (; search->depth > 0; search->depth--) {
    bb_branch *branch = &search->path[search->depth - 1];
    while (search->trail_size > branch->trail_size) {
      bb_change change = search->trail[--search->trail_size];
      search->lp.lower[change.variable] = change.lower;
      search->lp.upper[change.variable] = change.upper;
    }
    if (!branch->second) {
      branch->second = true;
      enter_child(search, branch);
      return true;
    }
  }
  return false;
}

/* With as many edges fixed as a tour has, the node holds at most that one tour. */
static bool settle_fixed_tour(bb_search *search) {
  bb_lp *lp = &search->lp;
  int fixed = 0;
  bb_cycles_clear(&search->cycles, lp->size);
  for (int column = 0; column < lp->columns; column++) {
    if (lp->lower[lp->row_cap + column] > 0) {
      bb_cycles_link(&search->cycles, lp->directed, lp->tail[column], lp->head[column]);
      fixed++;
    }
  }
  bb_cycles_offer(&search->cycles, &search->best, lp);
  return fixed >= lp->size;
}

/* Returns a lower bound on the length of all tours: that of the best one if the search ended. */
int64_t bb_search_run(bb_search *search) {
  bb_lp_start(&search->lp);
  bb_best_start(&search->best);
  int64_t unsettled = INT64_MAX;
  search->bound = bb_pool_start(&search->pool, &search->best, &search->cycles, &search->lp);
  for (;;) {
    bb_outcome result = bb_tighten_node(search);
    if (result == BB_OPEN && search->depth < search->max_depth &&
        bb_choose_branch(search, &search->path[search->depth])) {
      bb_branch *branch = &search->path[search->depth++];
      branch->second = false;
      branch->trail_size = search->trail_size;
      branch->bound = search->bound;
      enter_child(search, branch);
      continue;
    }
    if (result == BB_ABANDONED || (result == BB_OPEN && !settle_fixed_tour(search))) {
      unsettled = search->bound < unsettled ? search->bound : unsettled;
    }
    if (!backtrack(search)) {
      return bb_length_bound(&search->best, unsettled);
    }
  }
}
