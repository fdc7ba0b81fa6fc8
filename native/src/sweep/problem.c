#include "sweep/problem.h"

/* The larger of `most` and a cost that can be paid. A bad cost is so large as to be noticed. */
static inline uint64_t dearer(uint64_t most, int64_t cost) {
  const uint64_t counted = cost == SWEEP_NEVER ? 0 : (uint64_t)cost;
  return counted > most ? counted : most;
}

static inline bool add_cost(uint64_t *sum, uint64_t cost) {
  *sum = *sum < SWEEP_NEVER ? *sum + cost : *sum;
  return cost < SWEEP_COST_LIMIT;
}

/* A step with a record is counted only for what its dearest choice adds to walking it twice. */
static bool measure(int layers, sweep_problem *problem) {
  uint64_t sum = 0;
  for (int32_t step = 0; step < problem->steps; step++) {
    if (!add_cost(&sum, dearer(0, problem->lengths[step]))) return false;
  }
  sum *= 2;
  int64_t previous = -1;
  for (int32_t i = 0; i < problem->record_count; i++) {
    const int64_t *record = sweep_record(problem, i);
    if (record[0] <= previous || record[0] >= problem->steps) return false;
    previous = record[0];
    uint64_t most = 0;
    for (int ends = 0; ends < layers; ends++) {
      for (int choice = 0; choice < sweep_choice_count(ends); choice++)
        most = dearer(most, record[1 + ends * SWEEP_GROUP + choice]);
    }
    const uint64_t twice = 2 * dearer(0, problem->lengths[previous]);
    if (most >= SWEEP_COST_LIMIT) return false;
    add_cost(&sum, most > twice ? most - twice : 0);
  }
  problem->unit = 1;
  problem->longest = (int64_t)sum;
  return true;
}

int64_t sweep_read_problem(const sweep_tables *tables, const int64_t *words, int64_t available,
                           sweep_problem *problem) {
  if (available < PROBLEM_FIELDS) return 0;
  const int64_t steps = words[PROBLEM_STEPS], records = words[PROBLEM_RECORDS];
  if (steps < 1 || steps > SWEEP_MAX_STEPS || (steps > tables->steps && !tables->repeats) ||
      records < 0 || records > steps) {
    return 0;
  }
  problem->record_size = 1 + tables->layers * SWEEP_GROUP;
  const int64_t size = PROBLEM_FIELDS + steps + records * problem->record_size;
  if (size > available) return 0;
  problem->steps = (int32_t)steps;
  problem->record_count = (int32_t)records;
  problem->lengths = words + PROBLEM_FIELDS;
  problem->records = problem->lengths + steps;
  return measure(tables->layers, problem) ? size : 0;
}

static inline int64_t common_unit(int64_t unit, int64_t cost) {
  if (cost == SWEEP_NEVER) return unit;
  while (unit > 1) {
    const int64_t rest = cost % unit;
    if (rest == 0) return unit;
    cost = unit;
    unit = rest;
  }
  return unit == 0 ? cost : 1;
}

void sweep_coarsen(sweep_problem *problem) {
  int64_t unit = 0;
  for (int32_t step = 0; step < problem->steps; step++)
    unit = common_unit(unit, problem->lengths[step]);
  for (int32_t i = 0; i < problem->record_count; i++) {
    const int64_t *prices = sweep_record(problem, i) + 1;
    for (int choice = 0; choice < problem->record_size - 1; choice++) {
      if (choice % SWEEP_GROUP < sweep_choice_count(choice / SWEEP_GROUP))
        unit = common_unit(unit, prices[choice]);
    }
  }
  /* A sum that stopped growing at "never" is no bound once it is divided. */
  if (unit > 1 && problem->longest < SWEEP_NEVER) {
    problem->unit = unit;
    problem->longest /= unit;
  }
}
