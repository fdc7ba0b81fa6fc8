#include "budget.h"

#include "clock.h"

#define WORK_BETWEEN_CLOCK_CHECKS 20000

void bb_budget_start(bb_budget *budget, int64_t max_work, int64_t time_limit_nanos) {
  bool limited = time_limit_nanos < INT64_MAX / 2;
  *budget = (bb_budget){.max_work = max_work,
                        .deadline = limited ? clock_nanos() + time_limit_nanos : INT64_MAX};
}

bool bb_must_stop(bb_budget *budget) {
  if (budget->work >= budget->max_work) {
    budget->spent = true;
  } else if (budget->deadline != INT64_MAX && budget->work >= budget->next_check) {
    budget->next_check = budget->work + WORK_BETWEEN_CLOCK_CHECKS;
    budget->spent = clock_nanos() >= budget->deadline;
  }
  return budget->spent;
}
