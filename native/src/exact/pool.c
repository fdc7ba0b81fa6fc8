/* The edges that are not yet columns. At first the columns are a tour and near neighbours. */
#include <string.h>

#include "problem.h"

#define NEIGHBOURS 5
#define NEIGHBOURS_EACH_WAY 3
/* The largest discount, in units of distance. All of a tour's stay well below one unit. */
#define PERTURBATION 0.0005
#define LEAST_DISCOUNT 16

void bb_pool_lay_out(bb_pool *pool, bb_arena *arena, const bb_lp *lp) {
  int size = lp->size, edges = size * (size - 1) / (lp->directed ? 1 : 2);
  BB_TAKE(arena, pool->tail, edges + 1);
  BB_TAKE(arena, pool->head, edges + 1);
  BB_TAKE(arena, pool->amount, 2 * size);
  BB_TAKE(arena, pool->base, 2 * size);
  BB_TAKE(arena, pool->before, size);
  BB_TAKE(arena, pool->reach, 2 * size);
  BB_TAKE(arena, pool->parent, 2 * size);
  BB_TAKE(arena, pool->first, size * size);
}

/* Ties stall the simplex method, so it sees each cost lowered by a small and uneven amount. */
bool bb_pool_add_column(const bb_pool *pool, const bb_best *best, bb_lp *lp, int tail, int head) {
  uint64_t hash = (uint64_t)(tail * best->size + head + 1) * UINT64_C(0x9e3779b97f4a7c15);
  hash = (hash ^ hash >> 29) * UINT64_C(0xbf58476d1ce4e5b9);
  double share = pool->before[head] == tail ? 1 : (double)(hash >> 44) * 0x1p-20;
  int64_t cost = bb_cost(best, tail, head) - pool->base[tail] - pool->base[bb_head_row(lp, head)];
  return bb_add_column(lp, tail, head, (double)cost - pool->discount * share);
}

/* Gives each end half of its shortest edge, or if directed all of it to the end where it enters. */
static void start_amounts(bb_pool *pool, const bb_best *best, bool directed) {
  int size = best->size;
  for (int head = 0; head < size; head++) {
    int64_t least = INT64_MAX;
    for (int tail = 0; tail < size; tail++) {
      int64_t length = tail == head ? INT64_MAX : bb_distance(best, tail, head);
      least = length < least ? length : least;
    }
    pool->amount[head] = directed ? 0 : least / 2;
    pool->amount[size + head] = directed ? least : least / 2;
    pool->before[head] = -1;
  }
}

static int64_t extra(const bb_pool *pool, const bb_best *best, int tail, int head) {
  return bb_distance(best, tail, head) - pool->amount[tail] - pool->amount[best->size + head];
}

/* Ties go to the nodes that follow, so that no one node is everybody's neighbour. */
static void mark_nearest(bb_pool *pool, const bb_best *best, int node, bool outwards, int wanted,
                         int64_t gap) {
  int size = best->size, nearest[NEIGHBOURS + 1], count = 0;
  int64_t extras[NEIGHBOURS + 1], limit = gap;
  for (int offset = 1; offset < size; offset++) {
    int other = node + offset < size ? node + offset : node + offset - size, at = count;
    int64_t length = outwards ? extra(pool, best, node, other) : extra(pool, best, other, node);
    if (length >= limit) {
      continue;
    }
    for (; at > 0 && extras[at - 1] > length; at--) {
      nearest[at] = nearest[at - 1];
      extras[at] = extras[at - 1];
    }
    nearest[at] = other;
    extras[at] = length;
    count += count < wanted;
    limit = count < wanted ? gap : extras[wanted - 1];
  }
  for (int i = 0; i < count; i++) {
    pool->first[outwards ? node * size + nearest[i] : nearest[i] * size + node] = true;
  }
}

/* Columns come in the order of the tour, so that near ones share the blocks of a line. */
static void deal_edges(bb_pool *pool, const bb_best *best, bb_lp *lp, int64_t gap) {
  int size = best->size, waiting = 0;
  for (int i = 0; i < size; i++) {
    int tail = best->order[i];
    for (int j = lp->directed ? 0 : i + 1; j < size; j++) {
      int head = best->order[j];
      bool first =
          pool->first[tail * size + head] || (!lp->directed && pool->first[head * size + tail]);
      if (!first || !bb_pool_add_column(pool, best, lp, tail, head)) {
        pool->tail[waiting] = tail;
        pool->head[waiting] = head;
        waiting += (int)(head != tail) & (extra(pool, best, tail, head) < gap) &
                   (bb_distance(best, tail, head) < best->length);
      } else if (pool->before[head] == tail) {
        lp->value[lp->row_cap + lp->columns - 1] = 1;
        lp->value[tail] = lp->value[size + head] = 0;
      }
    }
  }
  pool->waiting = waiting;
}

static void set_base_costs(bb_pool *pool, const bb_best *best, bb_lp *lp) {
  int64_t discount = (int64_t)((double)bb_scaled(best, 1) * PERTURBATION), sum = 0;
  discount = discount < LEAST_DISCOUNT ? LEAST_DISCOUNT : discount;
  for (int row = 0; row < lp->degree_rows; row++) {
    int64_t amount = pool->amount[row];
    pool->base[row] =
        (amount < 0 ? -bb_scaled(best, -amount) : bb_scaled(best, amount)) - discount / 2;
    sum += bb_degree(lp) * pool->base[row];
  }
  pool->discount = (double)(discount / 2 * 2);
  lp->base_cost = (double)sum;
}

/* Returns a lower bound on the costs of tours. Unless it passes the cutoff, there are columns. */
int64_t bb_pool_start(bb_pool *pool, bb_best *best, bb_cycles *cycles, bb_lp *lp) {
  int size = best->size;
  start_amounts(pool, best, lp->directed);
  lp->budget.work += 6 * size * size;
  if (lp->directed && bb_assign(pool, best, &lp->budget)) {
    bb_cycles_clear(cycles, size);
    for (int head = 0; head < size; head++) {
      bb_cycles_link(cycles, true, pool->before[head], head);
    }
    bb_cycles_offer(cycles, best, lp);
  }
  int64_t bound = 0;
  for (int end = 0; end < 2 * size; end++) {
    bound += pool->amount[end];
  }
  if (bound < best->length && !lp->budget.spent) {
    set_base_costs(pool, best, lp);
    memset(pool->first, 0, (size_t)(size * size) * sizeof *pool->first);
    for (int i = 0; i < size; i++) {
      pool->first[best->order[i] * size + best->order[i + 1 < size ? i + 1 : 0]] = true;
      mark_nearest(pool, best, i, true, lp->directed ? NEIGHBOURS_EACH_WAY : NEIGHBOURS,
                   best->length - bound);
      if (lp->directed) {
        mark_nearest(pool, best, i, false, NEIGHBOURS_EACH_WAY, best->length - bound);
        pool->first[pool->before[i] * size + i] = true;
      }
    }
    deal_edges(pool, best, lp, best->length - bound);
  }
  return bound < best->length ? bb_scaled(best, bound) : INT64_MAX;
}
