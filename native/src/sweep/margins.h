/* For every way to place one more end, what the rest of the best route costs. */
#ifndef PICKPATH_SWEEP_MARGINS_H
#define PICKPATH_SWEEP_MARGINS_H

#include "sweep/run.h"

/* As pp_sweep_margins, for a run of one problem in 32 or 64 bits. */
int32_t sweep_margins(sweep_run *run, sweep_memory *memory, int64_t *margins);

#endif
