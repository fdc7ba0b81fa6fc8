/* One run of a kernel over as many problems as it has lanes. It goes back from the last step to
 * find what completing the route costs from each state, and then forward to make use of those
 * costs. */
#ifndef PICKPATH_SWEEP_RUN_H
#define PICKPATH_SWEEP_RUN_H

#include "sweep/kernel.h"

/* Serves all runs of a call. The caller frees the block. */
typedef struct {
  void *block;
  size_t size;
} sweep_memory;

/* The most bytes of costs or decisions that a run means to keep at once. */
#define SWEEP_KEPT_BYTES ((size_t)24 << 20)

typedef struct {
  const sweep_kernel *kernel;
  const sweep_tables *tables;
  const sweep_problem *problems;
  int count;
  const int64_t *deadline; /* may be NULL */
  bool has_stopped;

  int32_t steps;
  int32_t leap; /* costs are kept before every so many steps */
  int32_t span; /* and no more than so many tables of them for a range of steps */
  sweep_stage *stages;
  char *choice_costs, *first_table, *scratch;
  size_t step_choices_size, table_size;
} sweep_run;

typedef enum {
  SWEEP_FOR_LENGTHS,   /* keeps nothing */
  SWEEP_FOR_DECISIONS, /* keeps those of all lanes, in the scratch */
  SWEEP_FOR_ROUTE,     /* keeps the costs before each leap */
  SWEEP_FOR_MARGINS    /* keeps all costs, of routes with one end more than the costs give them */
} sweep_purpose;

/* Given the first five fields, sets up the rest and so many bytes of scratch. False without memory.
 */
bool sweep_begin(sweep_run *run, sweep_memory *memory, sweep_purpose purpose, size_t scratch_size);

/* Whether the deadline has passed, after which the costs mean nothing. */
bool sweep_must_stop(sweep_run *run);

/* Finds the costs before the first step, and keeps no others. */
void sweep_measure(sweep_run *run);

/* Calls `visit` for ranges of steps in rising order, with the costs around each leap at hand. */
typedef bool sweep_visitor(sweep_run *run, int32_t from, int32_t to, void *context);
bool sweep_visit(sweep_run *run, sweep_visitor *visit, void *context);

#endif
