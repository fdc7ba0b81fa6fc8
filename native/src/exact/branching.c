/*
 * Strong branching on edges and on sets. A tour enters a set either once or more often; among
 * clustered stops with many equal distances, that splits far better than any one edge does.
 */
#include <math.h>

#include "search.h"

#define TRIED_EDGES 3
#define TRIED_SETS 5
#define TRIAL_PIVOTS 15

/* How far a value between 0 and 1 is from both. */
static double indecision(double value) { return 0.5 - fabs(value - 0.5); }

/* How much the objective rises within a few pivots once a basic variable is boxed in. */
static double trial(bb_search *search, int variable, int lower, int upper) {
  bb_lp *lp = &search->lp;
  int old_lower = lp->lower[variable], old_upper = lp->upper[variable];
  double cutoff = bb_search_cutoff(search);
  lp->lower[variable] = lower;
  lp->upper[variable] = upper;
  bb_simplex(lp, cutoff, TRIAL_PIVOTS);
  double rise = (lp->basis.objective < cutoff ? lp->basis.objective : cutoff) - lp->saved.objective;
  lp->lower[variable] = old_lower;
  lp->upper[variable] = old_upper;
  bb_basis_copy(lp, &lp->basis, &lp->saved);
  return rise > 1 ? rise : 1;
}

static int add_edge_choices(bb_search *search) {
  const bb_lp *lp = &search->lp;
  const bb_sets *sets = &search->sets;
  for (int i = 0; i < sets->support; i++) {
    int column = sets->columns[i];
    double value = lp->basis.value[lp->row_cap + column];
    search->choice_key[i] =
        indecision(value) > 10 * BB_EPSILON ? -indecision(value) * (fabs(lp->cost[column]) + 1) : 0;
  }
  bb_sort(search->choice_order, search->choice_key, sets->support);
  int count = 0;
  for (; count < TRIED_EDGES && count < sets->support &&
         search->choice_key[search->choice_order[count]] < 0;
       count++) {
    search->choices[count] = lp->row_cap + sets->columns[search->choice_order[count]];
  }
  return count;
}

/* Sets with long edges across their border matter most. */
static double border_cost(const bb_search *search, const uint64_t *members) {
  const bb_lp *lp = &search->lp;
  double cost = 1;
  for (int i = 0; i < search->sets.support; i++) {
    int column = search->sets.columns[i];
    if (bb_bit(members, lp->tail[column]) != bb_bit(members, lp->head[column])) {
      cost += lp->basis.value[lp->row_cap + column] * fabs(lp->cost[column]);
    }
  }
  return cost;
}

static int add_set_choices(bb_search *search, int count) {
  bb_sets *sets = &search->sets;
  for (int set = 0; set < sets->count; set++) {
    double slack = sets->slack[set];
    search->choice_key[set] =
        slack > 0.1 ? -indecision(slack) * border_cost(search, bb_set(sets, set)) : 0;
  }
  bb_sort(search->choice_order, search->choice_key, sets->count);
  for (int i = 0;
       i < TRIED_SETS && i < sets->count && search->choice_key[search->choice_order[i]] < 0; i++) {
    int row = bb_sets_add_row(sets, &search->lp, search->choice_order[i]);
    if (row >= 0) {
      search->choices[count++] = row;
    }
  }
  search->lp.budget.work += 2 * sets->count * sets->support;
  return count;
}

/* A whole solution that the bound fails to confirm is split on one of its edges. */
static bool choose_used_edge(const bb_search *search, bb_branch *branch) {
  const bb_lp *lp = &search->lp;
  for (int i = 0; i < search->sets.support; i++) {
    int variable = lp->row_cap + search->sets.columns[i];
    if (lp->lower[variable] < lp->upper[variable]) {
      branch->variable = variable;
      branch->up_first = false;
      return true;
    }
  }
  return false;
}

/* Expects an optimal basis and its sets. False if every edge in use is fixed. */
bool bb_choose_branch(bb_search *search, bb_branch *branch) {
  bb_lp *lp = &search->lp;
  int count = add_set_choices(search, add_edge_choices(search));
  bb_basis_copy(lp, &lp->saved, &lp->basis);
  double best = 0, gap = bb_search_cutoff(search) - lp->basis.objective;
  for (int i = 0; i < count && !bb_must_stop(&lp->budget); i++) {
    int variable = search->choices[count - 1 - i];
    double down = trial(search, variable, 0, 0);
    double up = trial(search, variable, 1, lp->upper[variable]);
    double score = (down + 0.01 * gap) * (up + 0.01 * gap);
    if (score > best) {
      best = score;
      branch->variable = variable;
      branch->up_first = up < down;
    }
    if (down >= gap && up >= gap) {
      break;
    }
  }
  for (int i = 0; i < count; i++) {
    int row = search->choices[i];
    if (row < lp->row_cap && (best == 0 || row != branch->variable)) {
      bb_lp_clear_row(lp, row);
    }
  }
  return best > 0 || choose_used_edge(search, branch);
}
