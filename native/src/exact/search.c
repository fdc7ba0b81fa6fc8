/* The depth-first search, and the rounds of cutting and pricing at each of its nodes. */
#include "search.h"

#include <limits.h>
#include <math.h>

#define MAX_FAILURES 2
#define PIVOTS_BETWEEN_INVERSIONS 2000
/* Covers what rounding the duals loses, so that a branch cut off is nearly always proven so. */
#define CUTOFF_MARGIN 0x1p13
/* Rounds of cuts without progress before branching. Ties make long plateaus that do end. */
#define ROOT_PATIENCE 30
#define NODE_PATIENCE 10
#define MIN_PROGRESS 0.05

typedef enum { CLOSED, OPEN, ABANDONED } outcome;

typedef struct {
  double reached;
  int stalled;
} progress;

void bb_search_lay_out(bb_search *search, bb_arena *arena, int size, bool directed) {
  bb_lp *lp = &search->lp;
  bb_lp_lay_out(lp, arena, size, directed);
  bb_sets_lay_out(&search->sets, arena, size, lp->column_cap);
  bb_parity_lay_out(&search->parity, arena, lp, &search->sets);
  bb_problem_lay_out(&search->problem, arena, lp);
  search->max_depth = lp->column_cap + lp->row_cap;
  BB_TAKE(arena, search->trail, search->max_depth + lp->column_cap);
  BB_TAKE(arena, search->path, search->max_depth);
  BB_TAKE(arena, search->choices, lp->column_cap + search->sets.cap);
  BB_TAKE(arena, search->choice_order, lp->column_cap + search->sets.cap);
  BB_TAKE(arena, search->choice_key, lp->column_cap + search->sets.cap);
}

double bb_search_cutoff(const bb_search *search) {
  return (double)search->problem.cutoff + CUTOFF_MARGIN;
}

static void narrow(bb_search *search, int variable, int lower, int upper) {
  bb_lp *lp = &search->lp;
  if (search->depth > 0) {
    search->trail[search->trail_size++] =
        (bb_change){variable, lp->lower[variable], lp->upper[variable]};
  }
  lp->lower[variable] = lower;
  lp->upper[variable] = upper;
}

static void fix_by_reduced_cost(bb_search *search) {
  bb_lp *lp = &search->lp;
  int64_t gap = search->problem.cutoff - search->problem.bound;
  for (int column = 0; column < lp->columns; column++) {
    int variable = lp->row_cap + column;
    int64_t reduced = search->problem.reduced[column];
    int value = reduced < 0;
    if ((value ? -reduced : reduced) > gap && lp->lower[variable] < lp->upper[variable] &&
        lp->basis.position[variable] < 0 && lp->basis.value[variable] == value) {
      narrow(search, variable, value, value);
    }
  }
  if (search->depth == 0) {
    bb_lp_drop_dead_columns(lp);
  }
}

static bool is_closed(const bb_search *search) { return search->bound > search->problem.cutoff; }

/* Raises the node's bound and returns how many columns were added. */
static int price(bb_search *search) {
  int added = bb_price(&search->problem, &search->lp, search->depth == 0);
  if (search->problem.bound > search->bound) {
    search->bound = search->problem.bound;
  }
  if (search->problem.bound > BB_NO_BOUND && !is_closed(search)) {
    fix_by_reduced_cost(search);
  }
  return added;
}

static bb_lp_status optimise(bb_search *search, double cutoff) {
  bb_lp *lp = &search->lp;
  if (bb_must_stop(&lp->budget)) {
    return BB_LP_PAUSED;
  }
  if (lp->basis.pivots > PIVOTS_BETWEEN_INVERSIONS) {
    bb_basis_invert(lp);
  }
  bb_basis_refresh(lp);
  return bb_simplex(lp, cutoff, INT_MAX);
}

/* Adds parity cuts while they raise the bound, and columns; false if it found neither. */
static bool refine(bb_search *search, progress *made) {
  bb_lp *lp = &search->lp;
  double objective = lp->basis.objective;
  if (objective - made->reached > MIN_PROGRESS * (bb_search_cutoff(search) - objective)) {
    *made = (progress){objective, 0};
  }
  bool hopeful = made->stalled++ < (search->depth == 0 ? ROOT_PATIENCE : NODE_PATIENCE);
  bool cut = hopeful && bb_parity_add_violated(&search->parity, &search->sets, lp) > 0;
  if ((!cut || (search->depth == 0 && search->problem.waiting > 0)) && price(search) > 0) {
    made->reached = -HUGE_VAL;
    return true;
  }
  return cut;
}

static outcome tighten(bb_search *search) {
  bb_lp *lp = &search->lp;
  progress made = {-HUGE_VAL, 0};
  int failures = 0;
  for (int round = 0; !is_closed(search); round++) {
    /* Once a cutoff has failed to hold in integers, solve to the end. */
    double cutoff = bb_search_cutoff(search) + (failures == 0 ? 0 : 0x1p47);
    bb_lp_status status = optimise(search, cutoff);
    if (status == BB_LP_PAUSED) {
      return ABANDONED;
    }
    if (status != BB_LP_OPTIMAL || lp->basis.objective > cutoff) {
      if (price(search) == 0 && !is_closed(search)) {
        if (++failures > MAX_FAILURES) {
          return ABANDONED;
        }
        bb_basis_invert(lp);
      }
      continue;
    }
    bb_lp_clear_idle_rows(lp);
    bb_sets_find(&search->sets, lp);
    if (bb_sets_add_violated(&search->sets, lp) > 0) {
      if (search->depth == 0 && round % 8 == 3) {
        price(search);
      }
      continue;
    }
    bb_problem_offer(&search->problem, lp, false);
    if (!refine(search, &made) && !is_closed(search)) {
      if (search->depth == 0) {
        bb_sets_find(&search->sets, lp); /* pricing has renumbered the columns */
      }
      return lp->budget.spent ? ABANDONED : OPEN;
    }
  }
  return CLOSED;
}

static void enter_child(bb_search *search, bb_branch *branch) {
  int variable = branch->variable;
  if (branch->up_first != branch->second) {
    narrow(search, variable, 1, search->lp.upper[variable]);
  } else {
    narrow(search, variable, 0, 0);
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
  const bb_lp *lp = &search->lp;
  int fixed = 0;
  for (int column = 0; column < lp->columns; column++) {
    fixed += lp->lower[lp->row_cap + column];
  }
  bb_problem_offer(&search->problem, lp, true);
  return fixed == lp->size;
}

/* Returns a lower bound on the length of all tours: that of the best one if the search ended. */
int64_t bb_search_run(bb_search *search) {
  bb_lp_start(&search->lp);
  bb_problem_start(&search->problem, &search->lp);
  int64_t unsettled = INT64_MAX;
  search->bound = 0;
  for (;;) {
    outcome result = tighten(search);
    if (result == OPEN && search->depth < search->max_depth &&
        bb_choose_branch(search, &search->path[search->depth])) {
      bb_branch *branch = &search->path[search->depth++];
      branch->second = false;
      branch->trail_size = search->trail_size;
      branch->bound = search->bound;
      enter_child(search, branch);
      continue;
    }
    if (result == ABANDONED || (result == OPEN && !settle_fixed_tour(search))) {
      unsettled = search->bound < unsettled ? search->bound : unsettled;
    }
    if (!backtrack(search)) {
      return bb_problem_length_bound(&search->problem, unsettled);
    }
  }
}
