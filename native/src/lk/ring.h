/* A tour as an array with its inverse. Both lie in one block, so that one copy saves or restores
 * it, which is cheaper than undoing reversals. */
#ifndef PICKPATH_LK_RING_H
#define PICKPATH_LK_RING_H

#include <stdint.h>
#include <string.h>

typedef uint16_t lk_node;

struct ring {
  int n;
  lk_node *nodes;     /* by position, with a spare slot at either end */
  lk_node *positions; /* by node; follows `nodes` */
};

/* Brings a position from -n to 2n - 1 into range. */
static inline int ring_wrap(int position, int n) {
  position = position < 0 ? position + n : position;
  return position >= n ? position - n : position;
}

static inline int ring_beside(const struct ring *ring, int node, int direction) {
  return ring->nodes[ring_wrap(ring->positions[node] + direction, ring->n)];
}

/* Until the next change, positions -1 and n can be read without wrapping. */
static inline void ring_pad(struct ring *ring) {
  ring->nodes[-1] = ring->nodes[ring->n - 1];
  ring->nodes[ring->n] = ring->nodes[0];
}

static inline void ring_copy(struct ring *to, const struct ring *from) {
  memcpy(to->nodes, from->nodes, (2 * (size_t)from->n + 1) * sizeof(lk_node));
}

void ring_reverse(struct ring *ring, int start, int count);

/* Replaces t1-t2 and t4-t3, which run the same way round, with t2-t3 and t4-t1. */
void ring_flip(struct ring *ring, int t1, int t2, int t3, int t4);

/* Cuts before three nodes, given in tour order, and joins the pieces the other way without
 * reversing any. */
void ring_swap_segments(struct ring *ring, int first, int second, int third);

#endif
