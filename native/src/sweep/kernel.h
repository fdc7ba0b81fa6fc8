/* The min-plus loops of the sweep, which compute for each state the cost of completing the route.
 *
 * A kernel fills its vectors with the same state of several problems, one to a lane, or with
 * neighbouring states of one problem, or with both. Prices and costs hold one number for each
 * problem, side by side. */
#ifndef PICKPATH_SWEEP_KERNEL_H
#define PICKPATH_SWEEP_KERNEL_H

#include "cpu.h"
#include "sweep/problem.h"

enum { SWEEP_MAX_LANES = 16 };

/* "Never" in 32 bits, where two of them must add up, and in 16, where sums saturate. */
#define SWEEP_NARROW_NEVER ((1 << 30) - 1)
#define SWEEP_SHORT_NEVER UINT16_MAX

/* A bit for each live layer before a step and, shifted by this much, after it. */
enum { SWEEP_NEXT_LAYERS = 4 };

typedef struct {
  int lanes; /* problems at a time */
  size_t cost_size;

  /* Fills the live layers of `costs` from those of `next`. `groups` has a bit for each group of
   * choices that has prices. Each live layer must lead to a live one by such a group. */
  void (*step)(const sweep_tables *tables, const sweep_transitions *transitions, unsigned layers,
               unsigned groups, const void *prices, const void *next, void *costs);
} sweep_kernel;

extern const sweep_kernel sweep_kernel_wide, sweep_kernel_narrow, sweep_kernel_portable;
#if PP_X86
/* Across problems; across the states of one problem; and of two, in 16 bits each. */
extern const sweep_kernel sweep_kernel_avx2, sweep_kernel_avx512;
extern const sweep_kernel sweep_kernel_avx2_single, sweep_kernel_avx512_single;
extern const sweep_kernel sweep_kernel_avx2_pair, sweep_kernel_avx512_pair;
#endif

static inline int64_t sweep_never(size_t cost_size) {
  return cost_size == sizeof(int32_t)   ? SWEEP_NARROW_NEVER
         : cost_size == sizeof(int64_t) ? SWEEP_NEVER
                                        : SWEEP_SHORT_NEVER;
}

static inline int64_t sweep_get(size_t cost_size, const void *costs, size_t index) {
  return cost_size == sizeof(int32_t)   ? ((const int32_t *)costs)[index]
         : cost_size == sizeof(int64_t) ? ((const int64_t *)costs)[index]
                                        : ((const uint16_t *)costs)[index];
}

static inline void sweep_put(size_t cost_size, void *costs, size_t index, int64_t cost) {
  if (cost_size == sizeof(int32_t)) {
    ((int32_t *)costs)[index] = (int32_t)cost;
  } else if (cost_size == sizeof(int64_t)) {
    ((int64_t *)costs)[index] = cost;
  } else {
    ((uint16_t *)costs)[index] = (uint16_t)cost;
  }
}

/* Calls an inline function with the size of a cost as a constant first argument. */
#define SWEEP_INLINE static inline __attribute__((always_inline))
#define SWEEP_BY_SIZE(size, function, ...)                              \
  ((size) == sizeof(int32_t)   ? function(sizeof(int32_t), __VA_ARGS__) \
   : (size) == sizeof(int64_t) ? function(sizeof(int64_t), __VA_ARGS__) \
                               : function(sizeof(uint16_t), __VA_ARGS__))

#endif
