#ifndef PICKPATH_CONCORDE_CALLS_H
#define PICKPATH_CONCORDE_CALLS_H

#include <stdbool.h>
#include <stdint.h>

/* The checked arguments of pp_concorde_solve. */
typedef struct {
  const int32_t *distances;
  int32_t *order;
  int32_t size, kicks;
  bool exact;
  int32_t seed;
} concorde_job;

int32_t concorde_solve(concorde_job *job, const int64_t *deadline);

#endif
