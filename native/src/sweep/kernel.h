/* The min-plus loops of the sweep, which compute for each state the cost of finishing the route. */
#ifndef PICKPATH_SWEEP_KERNEL_H
#define PICKPATH_SWEEP_KERNEL_H

#include "cpu.h"
#include "sweep/problem.h"

enum { SWEEP_MAX_LANES = 16 };

/* A table of costs holds, for each state and for "no state", one cost a lane. */
typedef struct {
  int lanes;
  size_t cost_size;

  /* Fills a table with "never". */
  void (*clear)(const sweep_tables *tables, void *costs);

  /* Turns the costs once rows are entered into the costs before that. */
  void (*enter)(const sweep_tables *tables, int64_t lowest_layer, int64_t highest_layer,
                void *costs);

  /* Given `next`, the `entered` table of the column after this one, fills `walked` with the costs
   * once this column's blocks are walked, and `entered` with those before. The three tables may be
   * the same one. There is a problem for every lane. */
  void (*step)(const sweep_tables *tables, const sweep_problem *problems, int32_t column,
               const void *next, void *walked, void *entered);
} sweep_kernel;

extern const sweep_kernel sweep_kernel_wide, sweep_kernel_narrow, sweep_kernel_portable;
#if PP_X86
extern const sweep_kernel sweep_kernel_avx2, sweep_kernel_avx512;
#endif

#endif
