/* The dual simplex method, with steepest edges, Harris's ratio test and bound flipping. */
#include <math.h>

#include "lp.h"

#define PRIMAL_TOLERANCE 1e-7
#define PIVOT_TOLERANCE 1e-7
#define DUAL_TOLERANCE 2.0
#define RAY_OVERSHOOT 0x1p30
/* A pivot that changes more blocks than this is held, and so are some that follow it. */
#define DEAR_PIVOT 1000

/* How far a variable is above its box (positive) or below it (negative). */
static double excess(const bb_lp *lp, int variable) {
  double value = lp->value[variable];
  double above = value - lp->upper[variable], below = value - lp->lower[variable];
  return above > PRIMAL_TOLERANCE ? above : below < -PRIMAL_TOLERANCE ? below : 0;
}

static void rate(bb_lp *lp, int position) {
  double outside = excess(lp, lp->basic[position]);
  if (outside == 0) {
    lp->steepness[position] = 0;
    return;
  }
  double norm = lp->held.growth[position];
  if (!lp->held.replaced[position]) {
    if (lp->norm[position] == 0) {
      lp->norm[position] =
          1 + lp->loops.squared_norm(bb_line(lp, position), lp->is_slack, lp->columns);
      lp->budget.work += 10 + lp->columns / 8;
    }
    norm += lp->norm[position];
  }
  lp->steepness[position] = outside * outside / norm;
}

static void rate_all(bb_lp *lp) {
  for (int position = 0; position < lp->positions; position++) {
    rate(lp, position);
  }
}

static void rate_moved(bb_lp *lp) {
  for (int i = 0; i < lp->moved_count; i++) {
    rate(lp, lp->moved[i]);
  }
  lp->budget.work += 4 * lp->moved_count;
}

static int leaving_position(const bb_lp *lp) {
  int best = -1;
  double steepest = 0;
  for (int position = 0; position < lp->positions; position++) {
    best = lp->steepness[position] > steepest ? position : best;
    steepest = lp->steepness[position] > steepest ? lp->steepness[position] : steepest;
  }
  return best;
}

/* Lists the slots that can bring the line's variable back, with how far the duals may go. */
static int list_candidates(bb_lp *lp, const double *line, double sign) {
  int *restrict listed = lp->listed, count = 0;
  const double *freedom = lp->freedom;
  for (int b = 0; b < lp->block_count; b++) {
    for (int i = 0, block = lp->blocks[b]; i < BB_BLOCK; i++) {
      listed[count] = block + i;
      count += sign * line[block + i] * freedom[block + i] > PIVOT_TOLERANCE;
    }
  }
  for (int i = 0; i < count; i++) {
    int slot = listed[i];
    lp->ratios[i] = (lp->reduced[slot] * freedom[slot] + DUAL_TOLERANCE) / fabs(line[slot]);
  }
  lp->budget.work += lp->positions / 2 + 4 * lp->block_count + 4 * count;
  return count;
}

/* Of the candidates that block the duals first, within the tolerance, the largest. */
static int first_to_block(const bb_lp *lp, const double *line, int count) {
  double limit = HUGE_VAL, largest = 0;
  int best = 0;
  for (int i = 0; i < count; i++) {
    limit = lp->ratios[i] < limit ? lp->ratios[i] : limit;
  }
  for (int i = 0; i < count; i++) {
    double pivot = fabs(line[lp->listed[i]]);
    if ((lp->ratios[i] - limit) * pivot <= DUAL_TOLERANCE && pivot > largest) {
      largest = pivot;
      best = i;
    }
  }
  return best;
}

/* A candidate that would pass its other bound before the line is met is only moved there. */
static int entering_slot(bb_lp *lp, const double *line, double outside) {
  int count = list_candidates(lp, line, outside > 0 ? 1 : -1);
  for (double left = fabs(outside); count > 0;) {
    int best = first_to_block(lp, line, count), slot = lp->listed[best];
    int range = lp->upper[lp->nonbasic[slot]] - lp->lower[lp->nonbasic[slot]];
    left -= fabs(line[slot]) * range;
    if (--count == 0 || left < BB_EPSILON) {
      return slot;
    }
    bb_read_slot(lp, slot);
    bb_move(lp, slot, lp->freedom[slot] * range);
    rate_moved(lp);
    lp->freedom[slot] = -lp->freedom[slot];
    lp->listed[best] = lp->listed[count];
    lp->ratios[best] = lp->ratios[count];
  }
  return -1;
}

static void take_pivot(bb_lp *lp, int position, int slot, double entry, bool on_trial) {
  int leaving = lp->basic[position];
  double outside = excess(lp, leaving);
  if (lp->reduced[slot] * lp->freedom[slot] < 0) {
    lp->reduced[slot] = 0;
  }
  bb_read_slot(lp, slot);
  bb_move(lp, slot, outside / entry);
  lp->value[leaving] = outside > 0 ? lp->upper[leaving] : lp->lower[leaving];
  if (on_trial || lp->held.count > 0 || lp->moved_count * lp->block_count > DEAR_PIVOT) {
    bb_hold(lp, position, slot);
  } else {
    bb_exchange(lp, position, slot);
  }
  if (!on_trial && lp->held.count == BB_MAX_HELD) {
    bb_apply_held(lp);
    rate_all(lp);
  } else {
    rate_moved(lp);
  }
}

static bb_lp_status iterate(bb_lp *lp, double cutoff, bool on_trial) {
  rate_all(lp);
  while (lp->held.count < BB_MAX_HELD && !bb_must_stop(&lp->budget)) {
    int position = leaving_position(lp);
    if (position < 0) {
      return BB_LP_OPTIMAL;
    }
    if (lp->objective > cutoff) {
      return BB_LP_CUT_OFF;
    }
    const double *line = bb_read_line(lp, position);
    int slot = entering_slot(lp, line, excess(lp, lp->basic[position]));
    if (slot < 0) {
      lp->ray_position = position;
      lp->ray_step = (cutoff - lp->objective + RAY_OVERSHOOT) / excess(lp, lp->basic[position]);
      return BB_LP_INFEASIBLE;
    }
    take_pivot(lp, position, slot, line[slot], on_trial);
  }
  return BB_LP_PAUSED;
}

/*
 * Pivots from a settled basis. If the rows cannot be met, it notes a ray along which the duals pass
 * the cutoff, so that the caller can certify that like any other bound.
 */
bb_lp_status bb_simplex(bb_lp *lp, double cutoff) {
  bb_lp_status status = iterate(lp, cutoff, false);
  bb_apply_held(lp);
  return status;
}

/* Takes as many pivots as can be held, and leaves them so. */
bb_lp_status bb_simplex_trial(bb_lp *lp, double cutoff) { return iterate(lp, cutoff, true); }
