/* How much a search may do: work, in units of about a nanosecond, and a deadline. */
#ifndef PICKPATH_EXACT_BUDGET_H
#define PICKPATH_EXACT_BUDGET_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
  int64_t work, max_work;
  const int64_t *deadline;
  int64_t next_check;
  bool spent;
} bb_budget;

bool bb_must_stop(bb_budget *budget);

#endif
