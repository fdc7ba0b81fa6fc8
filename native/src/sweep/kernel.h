/* The min-plus loops of the sweep, which compute for each state the cost of completing the route.
 *
 * A kernel fills its vectors with the same state of several problems, one to a lane, or with
 * neighbouring states of one problem. The costs of choices and of states hold one number for each
 * problem, side by side. */
#ifndef PICKPATH_SWEEP_KERNEL_H
#define PICKPATH_SWEEP_KERNEL_H

#include "cpu.h"
#include "sweep/problem.h"

enum { SWEEP_MAX_LANES = 32 };

/* "Never" in 32 bits, where two of them must add up, and in 16, where sums saturate. */
#define SWEEP_NARROW_NEVER ((1 << 30) - 1)
#define SWEEP_SHORT_NEVER UINT16_MAX

/* A step, and what holds just before it. One more stands after the last step. */
typedef struct {
  const sweep_transitions *transitions;
  const char *choice_costs;
  char *costs;

  /* NULL, or a word for each arc, with a bit for each lane in which that arc beats the state's
   * earlier ones. A section has the first arcs of all its states, then the second ones, and so on.
   * A state's very first arc has nothing to beat, and its word is not written. */
  uint32_t *decisions;

  uint16_t groups;                   /* a bit for each group in which the step has a choice */
  uint16_t wanted[SWEEP_MAX_LAYERS]; /* by layer, those of them that lead to a live layer */
  uint8_t reached;                   /* a bit for each layer that a route can reach */
  uint8_t live;                      /* and for each whose costs are wanted */
} sweep_stage;

typedef struct {
  int lanes;         /* problems at a time */
  int bits_per_lane; /* in a word of decisions */
  size_t cost_size;

  /* Fills the live layers of a stage's costs from those of the next stage. Each live layer must
   * lead to a live one by a group that has costs. */
  void (*step)(const sweep_tables *tables, const sweep_stage *stage);

  /* NULL unless the kernel runs shuffles. Lowers the costs `out` of so many states through them. */
  void (*shuffle)(const int32_t *shuffles, int32_t states, const int32_t *choice_costs,
                  const int32_t *in, int32_t *out);

  /* Likewise. Writes for each choice the least sum of the costs on the two sides of its arcs. */
  void (*meet)(const int32_t *shuffles, int32_t states, const int32_t *before, const int32_t *next,
               uint64_t *least);
} sweep_kernel;

extern const sweep_kernel sweep_kernel_wide, sweep_kernel_narrow, sweep_kernel_portable;
#if PP_X86
/* Across problems, in 32 bits and in 16; and across the states of one problem. */
extern const sweep_kernel sweep_kernel_avx2, sweep_kernel_avx512;
extern const sweep_kernel sweep_kernel_avx2_short, sweep_kernel_avx512_short;
extern const sweep_kernel sweep_kernel_avx2_single, sweep_kernel_avx512_single;
extern const sweep_kernel sweep_kernel_avx512_short_single;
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

static inline void sweep_fill_never(size_t cost_size, void *costs, size_t from, size_t to) {
  for (size_t i = from; i < to; i++) sweep_put(cost_size, costs, i, sweep_never(cost_size));
}

/* Calls an inline function with the size of a cost as a constant first argument. */
#define SWEEP_INLINE static inline __attribute__((always_inline))
#define SWEEP_BY_SIZE(size, function, ...)                              \
  ((size) == sizeof(int32_t)   ? function(sizeof(int32_t), __VA_ARGS__) \
   : (size) == sizeof(int64_t) ? function(sizeof(int64_t), __VA_ARGS__) \
                               : function(sizeof(uint16_t), __VA_ARGS__))

#endif
