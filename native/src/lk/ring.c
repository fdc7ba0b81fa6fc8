#include "lk/ring.h"

void ring_reverse(struct ring *ring, int start, int count) {
  const int n = ring->n;
  lk_node *nodes = ring->nodes;
  lk_node *positions = ring->positions;
  int low = start;
  int high = ring_wrap(start + count - 1, n);
  /* Up to three runs, so that the inner loop never meets the array's ends. */
  for (int left = count / 2; left > 0;) {
    int run = left < n - low ? left : n - low;
    run = run < high + 1 ? run : high + 1;
    left -= run;
    for (; run > 0; run--, low++, high--) {
      const lk_node a = nodes[low];
      const lk_node b = nodes[high];
      nodes[low] = b;
      nodes[high] = a;
      positions[b] = (lk_node)low;
      positions[a] = (lk_node)high;
    }
    low = low == n ? 0 : low;
    high = high < 0 ? n - 1 : high;
  }
}

void ring_flip(struct ring *ring, int t1, int t2, int t3, int t4) {
  const int forward = ring_beside(ring, t1, 1) == t2;
  const int start = ring->positions[forward ? t2 : t4];
  const int rest = ring->positions[forward ? t3 : t1];
  const int count = ring_wrap(rest - start, ring->n);
  if (2 * count > ring->n) {
    ring_reverse(ring, rest, ring->n - count);
  } else {
    ring_reverse(ring, start, count);
  }
}

static void swap_adjacent(struct ring *ring, int start, int first_count, int second_count) {
  ring_reverse(ring, start, first_count);
  ring_reverse(ring, ring_wrap(start + first_count, ring->n), second_count);
  ring_reverse(ring, start, first_count + second_count);
}

void ring_swap_segments(struct ring *ring, int first, int second, int third) {
  const int p = ring->positions[first];
  const int q = ring->positions[second];
  const int r = ring->positions[third];
  const int a = ring_wrap(q - p, ring->n);
  const int b = ring_wrap(r - q, ring->n);
  const int c = ring->n - a - b;
  /* Swapping any two gives the same cycle, so the longest stays. */
  if (c >= a && c >= b) {
    swap_adjacent(ring, p, a, b);
  } else if (a >= b) {
    swap_adjacent(ring, q, b, c);
  } else {
    swap_adjacent(ring, r, c, a);
  }
}
