/* Reads the route out of a kernel's tables of costs, column by column. Of equal routes it takes the
 * first in a fixed order, so every kernel, and SweepTrace.java, gives the same one. */
#ifndef PICKPATH_SWEEP_TRACE_H
#define PICKPATH_SWEEP_TRACE_H

#include "sweep/kernel.h"

/* One lane of a table of costs. */
typedef struct {
  const void *first;
  ptrdiff_t stride; /* 0 for the wide kernel */
} sweep_costs;

typedef struct {
  int32_t state;
  int64_t left; /* what the rest of the route costs */
  bool is_done;
} sweep_cursor;

static inline sweep_costs sweep_lane(const sweep_kernel *kernel, const void *table, int lane) {
  if (kernel->cost_size == sizeof(int64_t)) return (sweep_costs){table, 0};
  return (sweep_costs){(const int32_t *)table + lane, kernel->lanes};
}

static inline int64_t sweep_cost(sweep_costs costs, int32_t state) {
  return costs.stride ? ((const int32_t *)costs.first)[state * costs.stride]
                      : ((const int64_t *)costs.first)[state];
}

/* Writes the column's choices and moves the cursor past it. False if the costs hold no route. */
bool sweep_trace_column(const sweep_tables *tables, const sweep_problem *problem, int32_t column,
                        sweep_costs entered, sweep_costs walked, sweep_cursor *cursor);

#endif
