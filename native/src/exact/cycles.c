/*
 * A tour from edges that make paths and cycles. Each path is closed, and the smallest cycle is
 * patched into another until one is left (Karp, 1979). Walks that meet are patched for nothing.
 */
#include <string.h>

#include "problem.h"

void bb_cycles_lay_out(bb_cycles *cycles, bb_arena *arena, int size) {
  BB_TAKE(arena, cycles->links, 2 * size);
  BB_TAKE(arena, cycles->next, size);
  BB_TAKE(arena, cycles->cycle, size);
  BB_TAKE(arena, cycles->cycle_size, size);
  BB_TAKE(arena, cycles->outside, size + 1);
  BB_TAKE(arena, cycles->tour, size);
  BB_TAKE(arena, cycles->onward, size);
}

void bb_cycles_clear(bb_cycles *cycles, int size) {
  memset(cycles->links, -1, 2 * (size_t)size * sizeof *cycles->links);
}

/* A node takes two neighbours; if directed, the one after it and then the one before. */
bool bb_cycles_link(bb_cycles *cycles, bool directed, int tail, int head) {
  int *links = cycles->links;
  int out = 2 * tail + (!directed && links[2 * tail] >= 0);
  int in = 2 * head + (directed || links[2 * head] >= 0);
  if (links[out] >= 0 || links[in] >= 0 || links[2 * tail] == head) {
    return false;
  }
  links[out] = head;
  links[in] = tail;
  return true;
}

/* Follows each path from its start and closes it, then each cycle. Returns their number. */
static int follow_links(bb_cycles *cycles, const bb_lp *lp) {
  const int *links = cycles->links;
  int count = 0;
  memset(cycles->cycle, -1, (size_t)lp->size * sizeof *cycles->cycle);
  for (int paths_only = 1; paths_only >= 0; paths_only--) {
    for (int start = 0; start < lp->size; start++) {
      if (cycles->cycle[start] >= 0 || (paths_only && links[2 * start + 1] >= 0)) {
        continue;
      }
      int node = start, previous = -1, size = 0;
      do {
        int next = links[2 * node + (!lp->directed && links[2 * node] == previous)];
        cycles->cycle[node] = count;
        previous = node;
        node = cycles->next[node] = next < 0 ? start : next;
        size++;
      } while (node != start);
      cycles->cycle_size[count++] = size;
    }
  }
  return count;
}

static void reverse(int *next, int start) {
  int previous = start, node = next[start];
  do {
    int after = next[node];
    next[node] = previous;
    previous = node;
    node = after;
  } while (previous != start);
}

/* Joins a cycle to another, by the cheapest exchange of two edges. */
static void patch(bb_cycles *cycles, const bb_best *best, bb_lp *lp, int cycle) {
  int *next = cycles->next, size = lp->size, others = 0, inside = 0, outside = 0;
  for (int node = 0; node < size; node++) {
    cycles->onward[node] = bb_distance(best, node, next[node]);
    cycles->outside[others] = node;
    others += cycles->cycle[node] != cycle;
  }
  int64_t least = INT64_MAX;
  bool reversed = false, directed = lp->directed;
  for (int a = 0; a < size; a++) {
    if (cycles->cycle[a] != cycle) {
      continue;
    }
    const int64_t *from_a = best->distances + a * size,
                  *from_next = best->distances + next[a] * size;
    for (int i = 0; i < others; i++) {
      int b = cycles->outside[i];
      int64_t saved = cycles->onward[a] + cycles->onward[b];
      int64_t cost =
          from_a[next[b]] + (directed ? bb_distance(best, b, next[a]) : from_next[b]) - saved;
      int64_t turned = directed ? cost : from_a[b] + from_next[next[b]] - saved;
      if (cost < least || turned < least) {
        reversed = turned < cost;
        least = reversed ? turned : cost;
        inside = a;
        outside = b;
      }
    }
  }
  if (reversed) {
    inside = next[inside];
    reverse(next, inside);
  }
  for (int node = inside; cycles->cycle[node] == cycle; node = next[node]) {
    cycles->cycle[node] = cycles->cycle[outside];
  }
  int after = next[inside];
  next[inside] = next[outside];
  next[outside] = after;
  lp->budget.work += 3 * size + 3 * others * (size - others) / 2;
  cycles->cycle_size[cycles->cycle[outside]] += cycles->cycle_size[cycle];
  cycles->cycle_size[cycle] = size;
}

/* Keeps the tour made from the links if it beats the best. */
void bb_cycles_offer(bb_cycles *cycles, bb_best *best, bb_lp *lp) {
  int count = follow_links(cycles, lp);
  for (int left = count; left > 1; left--) {
    int smallest = 0;
    for (int cycle = 1; cycle < count; cycle++) {
      smallest = cycles->cycle_size[cycle] < cycles->cycle_size[smallest] ? cycle : smallest;
    }
    patch(cycles, best, lp, smallest);
  }
  for (int i = 0, node = 0; i < lp->size; i++, node = cycles->next[node]) {
    cycles->tour[i] = node;
  }
  lp->budget.work += 25 * lp->size;
  bb_best_offer(best, cycles->tour);
}
