/* Distances as scaled costs, the first columns, and the best tour. */
#include <string.h>

#include "search.h"

/* The first tour costs just under 2^COST_BITS: fine enough for duals, far from overflow. */
#define COST_BITS 45
#define NEIGHBOURS 4
#define PERTURBATION 0x1p-12

void bb_problem_lay_out(bb_problem *problem, bb_arena *arena, const bb_lp *lp) {
  int size = lp->size, edges = size * (size - 1) / (lp->directed ? 1 : 2);
  problem->size = size;
  BB_TAKE(arena, problem->tail, edges);
  BB_TAKE(arena, problem->head, edges);
  BB_TAKE(arena, problem->reduced, lp->column_cap + edges);
  BB_TAKE(arena, problem->dual, lp->row_cap);
  BB_TAKE(arena, problem->neighbours, 2 * size);
  BB_TAKE(arena, problem->cheapest, lp->degree_rows);
  BB_TAKE(arena, problem->tour, size);
  BB_TAKE(arena, problem->first, size * size);
}

static int64_t scaled(const bb_problem *problem, int64_t length) {
  return problem->shift >= 0 ? length << problem->shift : length >> -problem->shift;
}

static int64_t distance(const bb_problem *problem, int tail, int head) {
  return problem->distances[tail * problem->size + head];
}

int64_t bb_problem_cost(const bb_problem *problem, int tail, int head) {
  return scaled(problem, distance(problem, tail, head));
}

/* The least length that a tour can have if none that beats the best costs less than this. */
int64_t bb_problem_length_bound(const bb_problem *problem, int64_t cost_bound) {
  if (cost_bound > problem->cutoff) {
    return problem->best_length;
  }
  if (cost_bound <= 0) {
    return 0;
  }
  int64_t length = problem->shift >= 0 ? ((cost_bound - 1) >> problem->shift) + 1
                                       : cost_bound << -problem->shift;
  return length + (problem->best_length - length) % problem->step;
}

/* Ties stall the simplex method, so it sees each cost lowered by a small and uneven amount. */
bool bb_problem_add_column(const bb_problem *problem, bb_lp *lp, int tail, int head) {
  uint64_t hash = (uint64_t)(tail * problem->size + head + 1) * UINT64_C(0x9e3779b97f4a7c15);
  hash = (hash ^ hash >> 29) * UINT64_C(0xbf58476d1ce4e5b9);
  double most = (double)scaled(problem, problem->step) * PERTURBATION;
  double discount = (most < 16 ? 16 : most) * (double)(hash >> 44) * 0x1p-20;
  return bb_lp_add_column(lp, tail, head, (double)bb_problem_cost(problem, tail, head) - discount);
}

static int64_t tour_length(const bb_problem *problem, const int32_t *tour) {
  int64_t length = distance(problem, tour[problem->size - 1], tour[0]);
  for (int i = 1; i < problem->size; i++) {
    length += distance(problem, tour[i - 1], tour[i]);
  }
  return length;
}

static void set_best_length(bb_problem *problem, int64_t length) {
  problem->best_length = length;
  problem->cutoff = length < problem->step ? BB_NO_BOUND : scaled(problem, length - problem->step);
}

static void mark_nearest(bb_problem *problem, int node, bool outwards) {
  int size = problem->size, nearest[NEIGHBOURS + 1], count = 0;
  int64_t lengths[NEIGHBOURS + 1];
  for (int offset = 1; offset < size; offset++) {
    int other = node + offset < size ? node + offset : node + offset - size, at = count;
    int64_t length = outwards ? distance(problem, node, other) : distance(problem, other, node);
    for (; at > 0 && lengths[at - 1] > length; at--) {
      nearest[at] = nearest[at - 1];
      lengths[at] = lengths[at - 1];
    }
    nearest[at] = other;
    lengths[at] = length;
    count += count < NEIGHBOURS;
  }
  for (int i = 0; i < count; i++) {
    problem->first[outwards ? node * size + nearest[i] : nearest[i] * size + node] = true;
  }
}

void bb_problem_start(bb_problem *problem, bb_lp *lp) {
  int size = problem->size;
  int64_t length = tour_length(problem, problem->best);
  problem->shift = COST_BITS - (64 - __builtin_clzll((uint64_t)length | 1));
  problem->step = problem->step > length ? length + 1 : problem->step;
  set_best_length(problem, length);
  memset(problem->first, 0, (size_t)(size * size) * sizeof *problem->first);
  for (int i = 0; i < size; i++) {
    problem->first[problem->best[i] * size + problem->best[(i + 1) % size]] = true;
    mark_nearest(problem, i, true);
    if (lp->directed) {
      mark_nearest(problem, i, false);
    }
  }
  for (int tail = 0; tail < size; tail++) {
    for (int head = lp->directed ? 0 : tail + 1; head < size; head++) {
      if (head == tail || distance(problem, tail, head) > length) {
        continue;
      }
      bool first = problem->first[tail * size + head] ||
                   (!lp->directed && problem->first[head * size + tail]);
      if (!first || !bb_problem_add_column(problem, lp, tail, head)) {
        problem->tail[problem->waiting] = tail;
        problem->head[problem->waiting++] = head;
      }
    }
  }
  lp->budget.work += 8 * size * size;
}

static bool link_neighbour(bb_problem *problem, int node, int other) {
  int *slots = problem->neighbours + 2 * node;
  if (slots[1] >= 0) {
    return false;
  }
  slots[slots[0] >= 0] = other;
  return true;
}

/* Keeps the edges that are mostly used, or only those fixed, if they make a shorter tour. */
void bb_problem_offer(bb_problem *problem, const bb_lp *lp, bool only_fixed) {
  int size = problem->size;
  for (int i = 0; i < 2 * size; i++) {
    problem->neighbours[i] = -1;
  }
  for (int column = 0; column < lp->columns; column++) {
    int tail = lp->tail[column], head = lp->head[column];
    int variable = lp->row_cap + column;
    if ((only_fixed ? lp->lower[variable] : lp->basis.value[variable]) > 0.5 + BB_EPSILON &&
        !(link_neighbour(problem, tail, head) &&
          (lp->directed || link_neighbour(problem, head, tail)))) {
      return;
    }
  }
  for (int i = 0, previous = -1, node = 0; i < size; i++) {
    int *slots = problem->neighbours + 2 * node, next = slots[0] == previous ? slots[1] : slots[0];
    if (next < 0) {
      return;
    }
    problem->tour[i] = node;
    slots[0] = slots[1] = -1;
    previous = node;
    node = next;
  }
  int64_t length = tour_length(problem, problem->tour);
  if (length < problem->best_length) {
    memcpy(problem->best, problem->tour, (size_t)size * sizeof *problem->best);
    set_best_length(problem, length);
  }
}
