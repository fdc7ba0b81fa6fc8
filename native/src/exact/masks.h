/*
 * A cut as one mask for each node. Bit i says that the node is in domino i, and bit 32 + i that it
 * is in its first half. Two more bits say that it is in the handle, for the edges that leave it and
 * for those that enter it. A subtour cut is one domino without a first half.
 *
 * The cut counts an edge once for each domino that it leaves or enters and once for each that it
 * splits, and once more if the splits and the handle's border together are odd.
 */
#ifndef PICKPATH_EXACT_MASKS_H
#define PICKPATH_EXACT_MASKS_H

#include <stdbool.h>
#include <stdint.h>

#define BB_MAX_DOMINOES 31
#define BB_LEAVING (UINT64_C(1) << 31)
#define BB_ENTERING (UINT64_C(1) << 63)
#define BB_HANDLE (BB_LEAVING | BB_ENTERING)
#define BB_DOMINOES (BB_LEAVING - 1)
/* What a subtour cut counts at least. Every parity cut counts more. */
#define BB_SUBTOUR 2

static inline int bb_bit_count(uint64_t bits) {
  bits -= (bits >> 1) & UINT64_C(0x5555555555555555);
  bits = (bits & UINT64_C(0x3333333333333333)) + ((bits >> 2) & UINT64_C(0x3333333333333333));
  bits = (bits + (bits >> 4)) & UINT64_C(0x0f0f0f0f0f0f0f0f);
  return (int)((bits * UINT64_C(0x0101010101010101)) >> 56);
}

static inline uint64_t bb_splits(uint64_t tail, uint64_t head) {
  return tail & head & (tail ^ head) >> 32 & BB_DOMINOES;
}

static inline bool bb_is_odd(uint64_t tail, uint64_t head) {
  return __builtin_parity((uint32_t)(bb_splits(tail, head) | ((tail ^ head >> 32) & BB_LEAVING)));
}

static inline int bb_crossings(uint64_t tail, uint64_t head) {
  return bb_bit_count(((tail ^ head) & BB_DOMINOES) | bb_splits(tail, head)) +
         bb_is_odd(tail, head);
}

/* The crossings of an edge to a node outside all the cut's sets, and of one from there. */
static inline int bb_depth_out(uint64_t tail) { return bb_bit_count(tail & UINT32_MAX); }

static inline int bb_depth_in(uint64_t head) {
  return bb_bit_count(head & (BB_DOMINOES | BB_ENTERING));
}

/* By how much the depths of an edge's ends exceed its crossings. It is never negative. */
static inline int bb_overcount(uint64_t tail, uint64_t head) {
  uint64_t shared = tail & head & BB_DOMINOES;
  int handle = (int)(tail >> 31 & 1) + (int)(head >> 63);
  return bb_bit_count(shared << 32 | (shared ^ bb_splits(tail, head))) + handle -
         bb_is_odd(tail, head);
}

/* False only if the cut does not count the edge; quicker than counting. */
static inline bool bb_may_count(uint64_t tail, uint64_t head) {
  return ((tail ^ head) | ((tail ^ head >> 32) & BB_LEAVING)) != 0;
}

#endif
