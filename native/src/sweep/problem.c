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

/* A step with a record is counted only for what its dearest choice adds to the most passes. */
static bool measure(const sweep_tables *tables, sweep_problem *problem) {
  uint64_t sum = 0;
  for (int32_t step = 0; step < problem->steps; step++) {
    if (!add_cost(&sum, dearer(0, problem->lengths[step]))) return false;
  }
  const uint64_t passes = (uint64_t)tables->most_passes;
  sum = sum < SWEEP_NEVER / passes ? sum * passes : SWEEP_NEVER;
  uint64_t shortest = 0;
  int64_t previous = -1;
  for (int32_t i = 0; i < problem->record_count; i++) {
    const int64_t *record = sweep_record(problem, i);
    if (record[0] <= previous || record[0] >= problem->steps) return false;
    previous = record[0];
    uint64_t most = 0, least = SWEEP_NEVER;
    for (int group = 0; group < tables->groups; group++) {
      for (int choice = 0; choice < tables->group_sizes[group]; choice++) {
        const int64_t cost = record[1 + group * SWEEP_GROUP + choice];
        most = dearer(most, cost);
        least = (uint64_t)cost < least ? (uint64_t)cost : least;
      }
    }
    const uint64_t counted = passes * dearer(0, problem->lengths[previous]);
    if (most >= SWEEP_COST_LIMIT) return false;
    add_cost(&shortest, least);
    add_cost(&sum, most > counted ? most - counted : 0);
  }
  problem->unit = (sweep_unit){1, 1, 0};
  problem->longest = (int64_t)sum;
  problem->shortest = (int64_t)shortest;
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
  problem->record_size = 1 + tables->groups * SWEEP_GROUP;
  const int64_t size = PROBLEM_FIELDS + steps + records * problem->record_size;
  if (size > available) return 0;
  problem->steps = (int32_t)steps;
  problem->record_count = (int32_t)records;
  problem->lengths = words + PROBLEM_FIELDS;
  problem->records = problem->lengths + steps;
  return measure(tables, problem) ? size : 0;
}

/* A unit so far, and the largest quotient that it can give. */
typedef struct {
  sweep_unit unit;
  uint64_t most;
} divisor;

static divisor common_divisor(int64_t ticks, int64_t cost) {
  while (cost != 0) {
    const int64_t rest = ticks % cost;
    ticks = cost;
    cost = rest;
  }
  const int shift = __builtin_ctzll((uint64_t)ticks);
  const uint64_t odd = (uint64_t)ticks >> shift;
  uint64_t inverse = odd;
  /* Newton's method: each round doubles the correct bits, of which there are three at first. */
  for (int bits = 3; bits < 64; bits *= 2) inverse *= 2 - odd * inverse;
  return (divisor){{ticks, inverse, shift}, UINT64_MAX / (uint64_t)ticks};
}

static inline void include(divisor *known, int64_t cost) {
  if (sweep_in_units(known->unit, cost & (SWEEP_NEVER - 1)) > known->most)
    *known = common_divisor(known->unit.ticks, cost);
}

void sweep_coarsen(const sweep_tables *tables, sweep_problem *problem) {
  /* Zero divides nothing but itself. */
  divisor known = {{0, 1, 0}, 0};
  for (int32_t step = 0; step < problem->steps; step++) include(&known, problem->lengths[step]);
  for (int32_t i = 0; i < problem->record_count && known.unit.ticks != 1; i++) {
    const int64_t *costs = sweep_record(problem, i) + 1;
    for (int group = 0; group < tables->groups; group++, costs += SWEEP_GROUP) {
      for (int choice = 0; choice < tables->group_sizes[group]; choice++)
        include(&known, costs[choice]);
    }
  }
  /* A sum that stopped growing at "never" is no bound once it is divided. */
  if (known.unit.ticks > 1 && problem->longest < SWEEP_NEVER) {
    problem->unit = known.unit;
    problem->longest /= known.unit.ticks;
    problem->shortest /= known.unit.ticks;
  }
}
