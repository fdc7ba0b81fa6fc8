/* A view of one sweep problem as SweepProblem.java lays it out.
 *
 * The words are: the number of steps; the number of records; the length of each step; and the
 * records, by rising step. A record is a step and the costs of each group of choices, whose spare
 * positions are ignored. A step without a record has no stops: each choice costs its length for
 * each pass that the tables give. */
#ifndef PICKPATH_SWEEP_PROBLEM_H
#define PICKPATH_SWEEP_PROBLEM_H

#include "sweep/tables.h"

/* The cost of what cannot be done. Every other length or cost is below SWEEP_COST_LIMIT. */
#define SWEEP_NEVER (INT64_C(1) << 61)
#define SWEEP_COST_LIMIT (INT64_C(1) << 52)
#define SWEEP_MAX_STEPS (1 << 21)

enum { PROBLEM_STEPS, PROBLEM_RECORDS, PROBLEM_FIELDS };

/* A divisor, as 2^shift times an odd number with this inverse modulo 2^64. Exact division is then a
 * multiplication (Granlund and Montgomery, 1994). */
typedef struct {
  int64_t ticks;
  uint64_t inverse;
  int shift;
} sweep_unit;

/* The quotient if the unit divides the cost, and otherwise more than UINT64_MAX / unit.ticks. */
static inline uint64_t sweep_in_units(sweep_unit unit, int64_t cost) {
  const uint64_t product = (uint64_t)cost * unit.inverse;
  return product >> unit.shift | product << (-unit.shift & 63);
}

typedef struct {
  const int64_t *lengths, *records;
  int32_t steps, record_count, record_size;
  sweep_unit unit;  /* it divides every cost */
  int64_t longest;  /* in that unit: no route costs more */
  int64_t shortest; /* and none less */
  int64_t *length;
  int8_t *choices; /* NULL if only the length is wanted */
} sweep_problem;

/* Checks the problem at the start of the words. Returns how many it takes, or 0 if it is bad. */
int64_t sweep_read_problem(const sweep_tables *tables, const int64_t *words, int64_t available,
                           sweep_problem *problem);

/* Finds the coarsest unit, so that a layout in millimetres still fits the narrow kernels. */
void sweep_coarsen(const sweep_tables *tables, sweep_problem *problem);

static inline const int64_t *sweep_record(const sweep_problem *problem, int32_t record) {
  return problem->records + (ptrdiff_t)record * problem->record_size;
}

#endif
