/* Reads the routes out of a run: from the empty state, always along the first arc that keeps to the
 * least cost. So every kernel, and Java, gives the same route. */
#ifndef PICKPATH_SWEEP_TRACE_H
#define PICKPATH_SWEEP_TRACE_H

#include "sweep/run.h"

/* Writes the problems' lengths and, if they have room for them, their choices. */
int32_t sweep_solve(sweep_run *run, sweep_memory *memory);

/* For a run in lanes that has been measured, and whose lengths are written. */
void sweep_follow_decisions(const sweep_run *run);

#endif
