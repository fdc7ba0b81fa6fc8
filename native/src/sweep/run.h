/* Runs one kernel over a group of problems, one a lane, and traces their routes. */
#ifndef PICKPATH_SWEEP_RUN_H
#define PICKPATH_SWEEP_RUN_H

#include "sweep/kernel.h"

/* Memory that the groups of one call share. It starts zeroed, and the caller frees `block`. */
typedef struct {
  void *block;
  size_t size;
} sweep_memory;

/* `problems` has room for all lanes; the first `count` are solved. Returns a pp_status. */
int32_t sweep_run(const sweep_kernel *kernel, const sweep_tables *tables, sweep_problem *problems,
                  int count, sweep_memory *memory);

#endif
