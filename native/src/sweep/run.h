/* One run of a kernel over as many problems as it has lanes. It goes back from the last step to
 * find what completing the route costs from each state, and then forward to make use of those
 * costs. */
#ifndef PICKPATH_SWEEP_RUN_H
#define PICKPATH_SWEEP_RUN_H

#include "sweep/kernel.h"

/* Serves all runs of a call. The caller frees the block. */
typedef struct {
  void *block;
  size_t size;
} sweep_memory;

/* A step, and what holds just before it. One more stands after the last step. */
typedef struct {
  const sweep_transitions *transitions;
  char *costs;
  uint8_t groups;  /* a bit for each number of ends that the step can place */
  uint8_t reached; /* a bit for each layer that a route can reach */
  uint8_t live;    /* and for each whose costs are wanted */
} sweep_stage;

typedef struct {
  const sweep_kernel *kernel;
  const sweep_tables *tables;
  const sweep_problem *problems;
  int count;

  int32_t steps, span;
  sweep_stage *stages;
  char *prices, *first_table, *scratch;
  size_t step_prices_size, table_size;
} sweep_run;

/* Given the first four fields, sets up the rest and so many bytes of scratch. False without memory.
 * With `ends_ahead` 1, the costs are for routes that have one end more than the prices give them.
 */
bool sweep_begin(sweep_run *run, sweep_memory *memory, bool keeps_costs, int ends_ahead,
                 size_t scratch_size);

/* Finds the costs before the first step, and keeps no others. */
void sweep_measure(sweep_run *run);

/* Calls `visit` for ranges of steps in rising order, with the costs around each step at hand. */
typedef bool sweep_visitor(const sweep_run *run, int32_t from, int32_t to, void *context);
bool sweep_visit(sweep_run *run, sweep_visitor *visit, void *context);

/* Writes the problems' lengths and, if they have room for them, their choices. */
int32_t sweep_solve(sweep_run *run, sweep_memory *memory);

static inline const char *sweep_prices(const sweep_run *run, int32_t step) {
  return run->prices + (size_t)step * run->step_prices_size;
}

#endif
