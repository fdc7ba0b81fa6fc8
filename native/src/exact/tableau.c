/* The steps that change the basis or the solution and keep the tableau's equations true. */
#include <math.h>

#include "lp.h"

/* Costs are scaled so that a tour is about 2^45, which makes this rounding noise. */
#define DUAL_NOISE 8.0

double *bb_read_line(bb_lp *lp, int position) {
  double *line = lp->held.count > 0 ? bb_held_line(lp, position) : bb_line(lp, position);
  lp->block_count = lp->loops.list_blocks(line, lp->columns, lp->blocks);
  return line;
}

/* Lists the positions whose lines are not 0 at the slot, with what they hold there. */
void bb_read_slot(bb_lp *lp, int slot) {
  const double *entry = lp->held.count > 0 ? bb_held_slot(lp, slot) : lp->lines + slot;
  int *restrict moved = lp->moved;
  double *restrict factors = lp->factors;
  int count = 0, positions = lp->positions, stride = lp->held.count > 0 ? 1 : lp->stride;
  for (int position = 0; position < positions; position++, entry += stride) {
    moved[count] = position;
    factors[count] = *entry;
    count += fabs(*entry) > BB_NEGLIGIBLE;
  }
  lp->moved_count = count;
  lp->budget.work += positions;
}

/* Changes the variable of the slot last read, and the basic ones with it. */
void bb_move(bb_lp *lp, int slot, double change) {
  for (int i = 0; i < lp->moved_count; i++) {
    lp->value[lp->basic[lp->moved[i]]] -= change * lp->factors[i];
  }
  lp->value[lp->nonbasic[slot]] += change;
  lp->objective += change * lp->reduced[slot];
}

/* Swaps the variables of a position and a slot, and leaves the numbers to the caller. */
void bb_swap(bb_lp *lp, int position, int slot) {
  int entering = lp->nonbasic[slot], leaving = lp->basic[position];
  double value = lp->value[leaving];
  lp->basic[position] = entering;
  lp->place[entering] = position;
  lp->nonbasic[slot] = leaving;
  lp->place[leaving] = ~slot;
  lp->freedom[slot] = (value < lp->upper[leaving]) - (value > lp->lower[leaving]);
  lp->is_slack[slot] = leaving < lp->row_cap;
}

/* Pivots on the line and the slot last read. No pivot may be held. */
void bb_exchange(bb_lp *lp, int position, int slot) {
  lp->loops.eliminate(lp, position, slot);
  bb_swap(lp, position, slot);
  lp->pivots++;
  lp->budget.work += 100 + lp->columns / 4 + (lp->moved_count + 8) * (lp->block_count + 4);
}

/* Puts each nonbasic variable on the bound that its reduced cost asks for. */
void bb_settle(bb_lp *lp) {
  double objective = lp->base_cost;
  for (int slot = 0; slot < lp->columns; slot++) {
    int variable = lp->nonbasic[slot], lower = lp->lower[variable], upper = lp->upper[variable];
    double reduced = lp->reduced[slot], value = lp->value[variable];
    int up = (reduced < -DUAL_NOISE) | ((reduced <= DUAL_NOISE) & (value > upper - 0.5));
    double bound = lower + up * (upper - lower);
    if (value != bound) {
      bb_read_slot(lp, slot);
      bb_move(lp, slot, bound - value);
      lp->value[variable] = bound;
    }
    lp->is_slack[slot] = variable < lp->row_cap;
    lp->freedom[slot] = (lower < upper) * (1 - 2 * up);
  }
  for (int column = 0; column < lp->columns; column++) {
    objective += lp->cost[column] * bb_value_of(lp, column);
  }
  lp->objective = objective;
  lp->ray_position = -1;
  lp->budget.work += 3 * lp->columns;
}

/* The multiplier of a row, moved along the ray if there is one. */
double bb_dual(const bb_lp *lp, int row) {
  int place = lp->place[row];
  if (place >= 0) {
    return place == lp->ray_position ? lp->ray_step : 0;
  }
  double along = lp->ray_position < 0 ? 0 : lp->ray_step * bb_line(lp, lp->ray_position)[~place];
  return along - lp->reduced[~place];
}
