/*
 * Strong branching on edges and on sets. A tour enters a set either once or more often; among
 * clustered stops with many equal distances, that splits far better than any one edge does.
 */
#include <math.h>
#include <string.h>

#include "search.h"

#define TRIED_EDGES 4
#define TRIED_SETS 8

/* How far a value between 0 and 1 is from both. */
static double indecision(double value) { return 0.5 - fabs(value - 0.5); }

static double length_of(const bb_search *search, int column) {
  return (double)bb_distance(&search->best, search->lp.tail[column], search->lp.head[column]);
}

/* How far the objective rises in a few pivots once a basic variable is boxed in. Undoes them. */
static double trial(bb_search *search, int variable, int lower, int upper) {
  bb_lp *lp = &search->lp;
  int old_lower = lp->lower[variable], old_upper = lp->upper[variable];
  double cutoff = bb_cutoff(search);
  lp->lower[variable] = lower;
  lp->upper[variable] = upper;
  double objective = lp->objective;
  bool met = bb_simplex_trial(lp, cutoff) != BB_LP_INFEASIBLE;
  double rise = (met && lp->objective < cutoff ? lp->objective : cutoff) - objective;
  lp->lower[variable] = old_lower;
  lp->upper[variable] = old_upper;
  memcpy(lp->value, search->saved_value, (size_t)(lp->row_cap + lp->columns) * sizeof *lp->value);
  memcpy(lp->reduced, search->saved_reduced, (size_t)lp->columns * sizeof *lp->reduced);
  bb_forget_held(lp);
  bb_settle(lp);
  return rise > 1 ? rise : 1;
}

static int add_edge_choices(bb_search *search, int *choices) {
  const bb_lp *lp = &search->lp;
  const bb_support *support = &search->support;
  for (int i = 0; i < support->edges; i++) {
    int column = support->column[i];
    double value = lp->value[lp->row_cap + column];
    search->choice_key[i] = indecision(value) > 10 * BB_EPSILON
                                ? -indecision(value) * (length_of(search, column) + 1)
                                : 0;
  }
  bb_sort(search->choice_order, search->choice_key, support->edges);
  int count = 0;
  for (; count < TRIED_EDGES && count < support->edges &&
         search->choice_key[search->choice_order[count]] < 0;
       count++) {
    choices[count] = lp->row_cap + support->column[search->choice_order[count]];
  }
  return count;
}

/* Sets with long edges across their border matter most. */
static double border_cost(const bb_search *search, const uint64_t *members) {
  const bb_lp *lp = &search->lp;
  double cost = 1;
  for (int i = 0; i < search->support.edges; i++) {
    int column = search->support.column[i];
    if (bb_bit(members, search->support.tail[i]) != bb_bit(members, search->support.head[i])) {
      cost += lp->value[lp->row_cap + column] * length_of(search, column);
    }
  }
  return cost;
}

static int add_set_choices(bb_search *search, int *choices, int count) {
  bb_sets *sets = &search->sets;
  for (int set = 0; set < sets->count; set++) {
    double slack = sets->slack[set];
    search->choice_key[set] =
        slack > 0.1 ? -indecision(slack) * border_cost(search, bb_set(sets, set)) : 0;
  }
  bb_sort(search->choice_order, search->choice_key, sets->count);
  for (int i = 0;
       i < TRIED_SETS && i < sets->count && search->choice_key[search->choice_order[i]] < 0; i++) {
    int row = bb_sets_add_row(sets, &search->support, &search->lp, search->choice_order[i]);
    if (row >= 0) {
      choices[count++] = row;
    }
  }
  search->lp.budget.work += 2 * sets->count * search->support.edges;
  return count;
}

/* A whole solution that the bound fails to confirm is split on one of its edges. */
static bool choose_used_edge(const bb_search *search, bb_branch *branch) {
  const bb_lp *lp = &search->lp;
  for (int variable = lp->row_cap; variable < lp->row_cap + lp->columns; variable++) {
    if (lp->value[variable] > BB_EPSILON && lp->lower[variable] < lp->upper[variable]) {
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
  int choices[TRIED_EDGES + TRIED_SETS];
  int count = add_set_choices(search, choices, add_edge_choices(search, choices));
  bb_settle(lp);
  memcpy(search->saved_value, lp->value, (size_t)(lp->row_cap + lp->columns) * sizeof *lp->value);
  memcpy(search->saved_reduced, lp->reduced, (size_t)lp->columns * sizeof *lp->reduced);
  double best = 0, gap = bb_cutoff(search) - lp->objective;
  for (int i = 0; i < count && !bb_must_stop(&lp->budget); i++) {
    int variable = choices[count - 1 - i];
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
    int row = choices[i];
    if (row < lp->row_cap && (best == 0 || row != branch->variable)) {
      bb_free_row(lp, row);
    }
  }
  return best > 0 || choose_used_edge(search, branch);
}
