/* Pivots that are held back from the lines, and what the tableau holds with them. */
#include <string.h>

#include "lp.h"

static double *vector_of(const bb_lp *lp, int pivot) {
  return lp->held.vectors + pivot * lp->stride;
}

static double *multiples_of(const bb_lp *lp, int pivot) {
  return lp->held.multiples + pivot * bb_padded(lp->row_cap);
}

/* Takes the held pivots from the line of a position or a copy of it. Returns how many touch it. */
static int update_line(bb_lp *lp, double *line, int position) {
  const double *vectors[BB_MAX_HELD];
  double multiples[BB_MAX_HELD];
  int count = 0;
  for (int pivot = 0; pivot < lp->held.count; pivot++) {
    vectors[count] = vector_of(lp, pivot);
    multiples[count] = multiples_of(lp, pivot)[position];
    count += multiples[count] != 0;
  }
  if (count > 0) {
    lp->loops.take_multiples(line, vectors, multiples, count, bb_padded(lp->columns));
    lp->budget.work += (count + 4) * lp->columns / 32;
  }
  return count;
}

double *bb_held_line(bb_lp *lp, int position) {
  double *line = vector_of(lp, lp->held.count);
  memcpy(line, bb_line(lp, position), (size_t)bb_padded(lp->columns) * sizeof *line);
  update_line(lp, line, position);
  return line;
}

const double *bb_held_slot(bb_lp *lp, int slot) {
  double *entries = multiples_of(lp, lp->held.count), multiples[BB_MAX_HELD];
  const double *vectors[BB_MAX_HELD];
  int count = 0;
  for (int position = 0; position < bb_padded(lp->positions); position++) {
    entries[position] = position < lp->positions ? bb_line(lp, position)[slot] : 0;
  }
  for (int pivot = 0; pivot < lp->held.count; pivot++) {
    vectors[count] = multiples_of(lp, pivot);
    multiples[count] = vector_of(lp, pivot)[slot];
    count += multiples[count] != 0;
  }
  lp->loops.take_multiples(entries, vectors, multiples, count, bb_padded(lp->positions));
  lp->budget.work += (count + 32) * lp->positions / 32;
  return entries;
}

/*
 * Pivots on the line and the slot last read, but leaves the lines as they are. With the vector one
 * more at the slot, and the multiple one less at the position, the pivot is the same everywhere.
 */
void bb_hold(bb_lp *lp, int position, int slot) {
  bb_held *held = &lp->held;
  double *vector = held->count > 0 ? vector_of(lp, held->count) : bb_held_line(lp, position);
  double *multiples = multiples_of(lp, held->count), pivot = vector[slot], scale = 1 / pivot;
  for (int b = 0; b < lp->block_count; b++) {
    for (int i = 0, block = lp->blocks[b]; i < BB_BLOCK; i++) {
      vector[block + i] *= scale;
    }
  }
  vector[slot] = scale;
  bb_swap(lp, position, slot);
  double norm = 1 + lp->loops.squared_norm(vector, lp->is_slack, lp->columns),
         reduced = lp->reduced[slot];
  lp->loops.add_multiple(lp->reduced, vector, -reduced, lp->columns);
  lp->reduced[slot] = -reduced * scale;
  vector[slot] += 1;
  memset(multiples, 0, (size_t)bb_padded(lp->positions) * sizeof *multiples);
  for (int i = 0; i < lp->moved_count; i++) {
    multiples[lp->moved[i]] = lp->factors[i];
    held->growth[lp->moved[i]] += lp->factors[i] * lp->factors[i] * norm;
  }
  multiples[position] = pivot - 1;
  held->growth[position] = norm;
  held->replaced[position] = true;
  held->position[held->count] = position;
  held->slot[held->count++] = slot;
  lp->budget.work += 100 + lp->columns / 2 + 2 * lp->moved_count;
}

static void clear(bb_lp *lp) {
  memset(lp->held.growth, 0, (size_t)lp->positions * sizeof *lp->held.growth);
  memset(lp->held.replaced, 0, (size_t)lp->positions * sizeof *lp->held.replaced);
  lp->held.count = 0;
}

void bb_apply_held(bb_lp *lp) {
  if (lp->held.count == 0) {
    return;
  }
  for (int position = 0; position < lp->positions; position++) {
    if (update_line(lp, bb_line(lp, position), position) > 0 || lp->held.replaced[position]) {
      lp->norm[position] = 0;
    }
  }
  lp->pivots += lp->held.count;
  lp->budget.work += lp->positions * lp->held.count;
  clear(lp);
}

/* Goes back to the basis that the lines show. The values and reduced costs are the caller's to
 * mend. */
void bb_forget_held(bb_lp *lp) {
  for (int pivot = lp->held.count - 1; pivot >= 0; pivot--) {
    bb_swap(lp, lp->held.position[pivot], lp->held.slot[pivot]);
  }
  clear(lp);
}
