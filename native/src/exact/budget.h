/* How much a search may do: work, in units of about a nanosecond, and optionally time. */
#ifndef PICKPATH_EXACT_BUDGET_H
#define PICKPATH_EXACT_BUDGET_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
  int64_t work, max_work;
  int64_t deadline; /* on the monotonic clock, or INT64_MAX */
  int64_t next_check;
  bool spent;
} bb_budget;

void bb_budget_start(bb_budget *budget, int64_t max_work, int64_t time_limit_nanos);
bool bb_must_stop(bb_budget *budget);

#endif
