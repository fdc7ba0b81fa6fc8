#include "budget.h"

#include "clock.h"

#define WORK_BETWEEN_CLOCK_CHECKS 20000

bool bb_must_stop(bb_budget *budget) {
  if (budget->work >= budget->max_work) {
    budget->spent = true;
  } else if (budget->work >= budget->next_check) {
    budget->next_check = budget->work + WORK_BETWEEN_CLOCK_CHECKS;
    budget->spent = deadline_passed(budget->deadline);
  }
  return budget->spent;
}
