/* The rounds of solving, cutting and pricing at one node of the search. */
#include <math.h>

#include "search.h"

#define MAX_FAILURES 2
#define PIVOTS_BETWEEN_REBUILDS 3000
/* Covers what rounding the duals loses, so that a branch cut off is nearly always proven so. */
#define CUTOFF_MARGIN 0x1p14
/* Rounds of cuts without progress before branching. Ties make long plateaus that do end. */
#define ROOT_PATIENCE 30
#define NODE_PATIENCE 6
#define MIN_PROGRESS 0.02
#define ROUNDS_BETWEEN_PRICINGS 4
/* A solution in more parts than this seldom rounds to a good tour. */
#define MAX_PARTS_TO_ROUND 3
/* Parity cuts join a round that has fewer subtour cuts than one for this many nodes. */
#define NODES_PER_CUT 64
/* A column goes back to wait once its reduced cost is this share of the gap. */
#define DEAR_SHARE 0.4

typedef struct {
  double reached;
  int stalled;
} progress;

double bb_cutoff(const bb_search *search) { return (double)search->best.cutoff + CUTOFF_MARGIN; }

void bb_narrow(bb_search *search, int variable, int lower, int upper) {
  bb_lp *lp = &search->lp;
  if (search->depth > 0) {
    search->trail[search->trail_size++] =
        (bb_change){variable, lp->lower[variable], lp->upper[variable]};
  }
  lp->lower[variable] = lower;
  lp->upper[variable] = upper;
}

static bool is_closed(const bb_search *search) { return search->bound > search->best.cutoff; }

static void fix_by_reduced_cost(bb_search *search) {
  const bb_lp *lp = &search->lp;
  int64_t gap = search->best.cutoff - search->pricing.bound;
  for (int column = 0; column < lp->columns; column++) {
    int variable = lp->row_cap + column;
    int64_t reduced = search->pricing.of_columns[column];
    int value = reduced < 0;
    if ((value ? -reduced : reduced) > gap && lp->lower[variable] < lp->upper[variable]) {
      bb_narrow(search, variable, value, value);
    }
  }
}

/* For the root only. Compacting the tableau pays once an eighth of the columns can go. */
static void drop_dear_columns(bb_search *search) {
  bb_lp *lp = &search->lp;
  int count = 0;
  int64_t dear = (int64_t)((double)(search->best.cutoff - search->pricing.bound) * DEAR_SHARE);
  for (int column = 0; column < lp->columns; column++) {
    int variable = lp->row_cap + column;
    bool unwanted = (lp->upper[variable] == 0) | (search->pricing.of_columns[column] > dear);
    search->dropped[column] = unwanted & (lp->place[variable] < 0) & (lp->value[variable] == 0);
    count += search->dropped[column];
  }
  if (count <= lp->columns / 8) {
    return;
  }
  for (int column = 0; column < lp->columns; column++) {
    if (search->dropped[column] && lp->upper[lp->row_cap + column] > 0) {
      search->pool.tail[search->pool.waiting] = lp->tail[column];
      search->pool.head[search->pool.waiting++] = lp->head[column];
    }
  }
  bb_drop_columns(lp, search->dropped);
}

/* Raises the node's bound, rules edges out, and returns how many columns were added. */
static int price(bb_search *search) {
  bb_best *best = &search->best;
  int added = bb_price(&search->pricing, &search->pool, best, &search->lp, search->depth == 0);
  if (search->pricing.bound > search->bound) {
    search->bound = search->pricing.bound;
  }
  if (search->pricing.bound > BB_NO_BOUND && !is_closed(search)) {
    fix_by_reduced_cost(search);
    if (search->depth == 0) {
      drop_dear_columns(search);
      bb_best_set_step(best, bb_find_step(&search->pool, best, &search->lp));
    }
  }
  return added;
}

static bb_lp_status optimise(bb_lp *lp, double cutoff) {
  if (lp->pivots > PIVOTS_BETWEEN_REBUILDS) {
    bb_lp_rebuild(lp);
  }
  if (bb_must_stop(&lp->budget)) {
    return BB_LP_PAUSED;
  }
  bb_settle(lp);
  return bb_simplex(lp, cutoff);
}

/* Offers a tour made from the edges in use, the most used first. */
static void round_solution(bb_search *search) {
  static const double LEVELS[] = {0.5 + BB_EPSILON, 0.5 - BB_EPSILON, 0};
  bb_lp *lp = &search->lp;
  bb_cycles_clear(&search->cycles, lp->size);
  for (int level = 0, links = 0; level < 3 && links < lp->size; level++) {
    for (int edge = 0; edge < search->support.edges; edge++) {
      int column = search->support.column[edge];
      double value = bb_value_of(lp, column);
      if (value > LEVELS[level] && (level == 0 || value <= LEVELS[level - 1])) {
        links += bb_cycles_link(&search->cycles, lp->directed, lp->tail[column], lp->head[column]);
      }
    }
  }
  bb_cycles_offer(&search->cycles, &search->best, lp);
}

/* Expects the support's parts. Leaves the shrunk support and its sets, or no sets if it is apart.
 */
static int add_subtour_cuts(bb_search *search) {
  if (search->support.groups > 1) {
    search->sets.count = 0;
    return bb_support_add_parts(&search->support, &search->lp);
  }
  bb_support_shrink(&search->support, &search->lp);
  bb_sets_find(&search->sets, &search->support, &search->lp);
  return bb_sets_add_violated(&search->sets, &search->support, &search->lp);
}

/* Adds parity cuts for as long as they raise the bound. */
static int add_parity_cuts(bb_search *search, progress *made) {
  bb_lp *lp = &search->lp;
  if (lp->objective - made->reached > MIN_PROGRESS * (bb_cutoff(search) - lp->objective)) {
    *made = (progress){lp->objective, 0};
  }
  if (search->sets.count == 0 ||
      made->stalled++ >= (search->depth == 0 ? ROOT_PATIENCE : NODE_PATIENCE)) {
    return 0;
  }
  bb_dominoes_find(&search->dominoes, &search->support, &search->sets, lp);
  return bb_parity_add_violated(&search->parity, &search->support, &search->sets, &search->dominoes,
                                lp);
}

static int add_cuts(bb_search *search, progress *made) {
  bb_free_idle_rows(&search->lp);
  int cuts = add_subtour_cuts(search);
  bool few = cuts == 0 || (cuts < search->lp.size / NODES_PER_CUT && search->sets.count > 0);
  return few ? cuts + add_parity_cuts(search, made) : cuts;
}

/* Pricing may have fixed and renumbered columns, so the solution is looked at once more. */
static bool is_ready_to_branch(bb_search *search, double leeway) {
  if (optimise(&search->lp, bb_cutoff(search) + leeway) != BB_LP_OPTIMAL) {
    return false;
  }
  bb_support_find_parts(&search->support, &search->lp);
  return add_subtour_cuts(search) == 0 && !search->lp.budget.spent;
}

/* If the node stays open, the basis is optimal and the support and sets are its own. */
bb_outcome bb_tighten_node(bb_search *search) {
  bb_lp *lp = &search->lp;
  progress made = {-HUGE_VAL, 0};
  for (int failures = 0, unpriced = 0; !is_closed(search);) {
    /* Once a cutoff has failed to hold in integers, solve to the end. */
    double leeway = failures == 0 ? 0 : 0x1p47;
    bb_lp_status status = optimise(lp, bb_cutoff(search) + leeway);
    if (status == BB_LP_PAUSED) {
      return BB_ABANDONED;
    }
    bool promising = status == BB_LP_OPTIMAL && lp->objective <= bb_cutoff(search) + leeway;
    if (promising && bb_support_find_parts(&search->support, lp) <= MAX_PARTS_TO_ROUND) {
      round_solution(search);
      promising = lp->objective <= bb_cutoff(search) + leeway;
    }
    int cuts = promising ? add_cuts(search, &made) : 0;
    if (cuts > 0 && (search->depth > 0 || ++unpriced < ROUNDS_BETWEEN_PRICINGS)) {
      continue;
    }
    unpriced = 0;
    int64_t cutoff = search->best.cutoff;
    if (price(search) > 0) {
      made.reached = -HUGE_VAL;
      continue;
    }
    if (cuts > 0 || cutoff != search->best.cutoff || is_closed(search)) {
      continue;
    }
    if (promising) {
      if (is_ready_to_branch(search, leeway)) {
        return BB_OPEN;
      }
    } else if (++failures > MAX_FAILURES) {
      return BB_ABANDONED;
    } else {
      bb_lp_rebuild(lp);
    }
  }
  return BB_CLOSED;
}
