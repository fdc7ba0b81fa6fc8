/* Reads the routes out of a run's costs: from the empty state, always along the first arc that
 * keeps to the least cost. So every kernel, and Java, gives the same route. */
#include "pickpath.h"
#include "sweep/run.h"

typedef struct {
  int32_t layer, state;
  int32_t steps; /* 0 if the problem has no route */
} cursor;

static void write_lengths(const sweep_run *run, cursor *cursors) {
  const size_t size = run->kernel->cost_size;
  for (int lane = 0; lane < run->count; lane++) {
    const sweep_problem *problem = &run->problems[lane];
    const int64_t cost =
        run->stages->live ? sweep_get(size, run->stages->costs, (size_t)lane) : SWEEP_NEVER;
    const bool has_route = cost >= 0 && cost <= problem->longest && cost < sweep_never(size);
    *problem->length = has_route ? cost * problem->unit : SWEEP_NEVER;
    cursors[lane] = (cursor){0, SWEEP_EMPTY, has_route ? problem->steps : 0};
  }
}

SWEEP_INLINE bool advance(size_t size, const sweep_run *run, int32_t step, size_t lane,
                          cursor *at) {
  const sweep_stage *stage = &run->stages[step];
  const int32_t *starts = run->tables->layer_starts + at->layer;
  const size_t lanes = (size_t)run->kernel->lanes;
  const int64_t left = sweep_get(size, stage->costs, (size_t)(*starts + at->state) * lanes + lane);
  for (unsigned rest = stage->groups & stage[1].live >> at->layer; rest; rest &= rest - 1) {
    const int ends = __builtin_ctz(rest);
    const sweep_section *section = &stage->transitions->layers[at->layer].sections[ends];
    const int32_t *arcs = run->tables->words + section->arcs + at->state * section->fan;
    const char *prices =
        sweep_prices(run, step) + ((size_t)ends * SWEEP_GROUP * lanes + lane) * size;
    const char *next = stage[1].costs + ((size_t)starts[ends] * lanes + lane) * size;
    int32_t found = -1;
    /* Backwards and without a branch, since which arc it is cannot be predicted. */
    for (int i = section->fan - 1; i >= 0; i--) {
      const size_t arc = (size_t)arcs[i];
      const uint64_t cost = (uint64_t)sweep_get(size, prices, arc % SWEEP_GROUP * lanes) +
                            (uint64_t)sweep_get(size, next, arc / SWEEP_GROUP * lanes);
      found ^= (found ^ arcs[i]) & -(int32_t)(cost == (uint64_t)left);
    }
    if (found >= 0) {
      run->problems[lane].choices[step] = (int8_t)(ends * SWEEP_GROUP + found % SWEEP_GROUP);
      at->layer += ends;
      at->state = found / SWEEP_GROUP;
      return true;
    }
  }
  return false;
}

SWEEP_INLINE bool trace_sized(size_t size, const sweep_run *shared, int32_t from, int32_t to,
                              cursor *cursors) {
  /* A copy, which writing a choice cannot change as far as the compiler knows. */
  const sweep_run run = *shared;
  for (int32_t step = from; step < to; step++) {
    for (int lane = 0; lane < run.count; lane++) {
      if (step < cursors[lane].steps && !advance(size, &run, step, (size_t)lane, &cursors[lane]))
        return false;
    }
  }
  return true;
}

static bool trace(const sweep_run *run, int32_t from, int32_t to, void *cursors) {
  if (from == 0) write_lengths(run, cursors);
  return SWEEP_BY_SIZE(run->kernel->cost_size, trace_sized, run, from, to, cursors);
}

int32_t sweep_solve(sweep_run *run, sweep_memory *memory) {
  const bool with_choices = run->problems->choices != NULL;
  if (!sweep_begin(run, memory, with_choices, 0, 0)) return PP_OUT_OF_MEMORY;
  cursor cursors[SWEEP_MAX_LANES];
  if (with_choices) return sweep_visit(run, trace, cursors) ? PP_OK : PP_SOLVER_FAILED;
  sweep_measure(run);
  write_lengths(run, cursors);
  return PP_OK;
}
