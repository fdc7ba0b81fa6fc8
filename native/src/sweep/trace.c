/* Traces the route of a single problem through its costs. */
#include "sweep/trace.h"

#include "pickpath.h"

typedef struct {
  int32_t layer, state;
  int64_t left; /* what the rest of the route costs */
} cursor;

static void write_lengths(const sweep_run *run) {
  const size_t size = run->kernel->cost_size;
  for (int lane = 0; lane < run->count; lane++) {
    const sweep_problem *problem = &run->problems[lane];
    const int64_t cost =
        run->stages->live ? sweep_get(size, run->stages->costs, (size_t)lane) : SWEEP_NEVER;
    const bool has_route = cost >= 0 && cost <= problem->longest && cost < sweep_never(size);
    *problem->length = has_route ? cost * problem->unit.ticks : SWEEP_NEVER;
  }
}

/* The first of a state's arcs that costs `left`, or -1. Without a branch, since which one it is
 * cannot be predicted. */
SWEEP_INLINE int32_t first_arc(size_t size, int fan, const int32_t *arcs, const char *choice_costs,
                               const char *next, int64_t left) {
  int32_t found = -1;
#pragma GCC unroll 3
  for (int i = fan - 1; i >= 0; i--) {
    const size_t arc = (uint32_t)arcs[i];
    const uint64_t cost = (uint64_t)sweep_get(size, choice_costs, arc % SWEEP_GROUP) +
                          (uint64_t)sweep_get(size, next, arc / SWEEP_GROUP);
    found ^= (found ^ arcs[i]) & -(int32_t)(cost == (uint64_t)left);
  }
  return found;
}

/* Returns the step's choice, or -1. */
SWEEP_INLINE int advance(size_t size, const sweep_tables *tables, const sweep_stage *stage,
                         cursor *at) {
  for (unsigned rest = stage->wanted[at->layer]; rest; rest &= rest - 1) {
    const int group = __builtin_ctz(rest), ends = sweep_ends(tables, group);
    const sweep_section *section = &stage->transitions->layers[at->layer].sections[group];
    const int32_t *arcs = tables->words + section->arcs + at->state * section->fan;
    const char *choice_costs = stage->choice_costs + (size_t)group * SWEEP_GROUP * size;
    const char *next = stage[1].costs + (size_t)tables->layer_starts[at->layer + ends] * size;
    const int32_t arc = section->fan == SWEEP_USUAL_FAN
                            ? first_arc(size, SWEEP_USUAL_FAN, arcs, choice_costs, next, at->left)
                            : first_arc(size, section->fan, arcs, choice_costs, next, at->left);
    if (arc >= 0) {
      const uint32_t target = (uint32_t)arc / SWEEP_GROUP;
      *at = (cursor){at->layer + ends, (int32_t)target, sweep_get(size, next, target)};
      return group * SWEEP_GROUP + arc % SWEEP_GROUP;
    }
  }
  return -1;
}

SWEEP_INLINE bool trace_steps(size_t size, const sweep_run *run, int32_t from, int32_t to,
                              cursor *shared) {
  /* Copies, which writing a choice cannot change as far as the compiler knows. */
  cursor at = *shared;
  const sweep_tables *tables = run->tables;
  const sweep_stage *stages = run->stages;
  int8_t *choices = run->problems->choices;
  for (int32_t step = from; step < to; step++) {
    const int choice = advance(size, tables, &stages[step], &at);
    if (choice < 0) return false;
    choices[step] = (int8_t)choice;
  }
  *shared = at;
  return true;
}

/* No costs were kept within a leap, so its few paths are tried in order until one costs what is
 * left. The cursor then moves to its end. */
static bool descend(const sweep_run *run, int32_t step, int32_t to, cursor *at) {
  const sweep_stage *stage = &run->stages[step];
  const size_t size = run->kernel->cost_size;
  for (unsigned rest = stage->wanted[at->layer]; rest; rest &= rest - 1) {
    const int group = __builtin_ctz(rest), ends = sweep_ends(run->tables, group);
    const sweep_section *section = &stage->transitions->layers[at->layer].sections[group];
    const int32_t *arcs = run->tables->words + section->arcs + at->state * section->fan;
    for (int i = 0; i < section->fan; i++) {
      const int choice = group * SWEEP_GROUP + arcs[i] % SWEEP_GROUP;
      cursor next = {at->layer + ends, arcs[i] / SWEEP_GROUP,
                     at->left - sweep_get(size, stage->choice_costs, (size_t)choice)};
      const size_t row = (size_t)(run->tables->layer_starts[next.layer] + next.state);
      if (step + 1 < to ? next.left >= 0 && descend(run, step + 1, to, &next)
                        : next.left == sweep_get(size, stage[1].costs, row)) {
        run->problems->choices[step] = (int8_t)choice;
        *at = next;
        return true;
      }
    }
  }
  return false;
}

static bool trace(sweep_run *run, int32_t from, int32_t to, void *context) {
  cursor *at = context;
  if (from == 0) write_lengths(run);
  if (*run->problems->length == SWEEP_NEVER) return true;
  if (from == 0) at->left = sweep_get(run->kernel->cost_size, run->stages->costs, SWEEP_EMPTY);
  if (run->leap == 1) return SWEEP_BY_SIZE(run->kernel->cost_size, trace_steps, run, from, to, at);
  for (int32_t step = from; step < to; step += run->leap) {
    if (!descend(run, step, to - step > run->leap ? step + run->leap : to, at)) return false;
  }
  return true;
}

int32_t sweep_solve(sweep_run *run, sweep_memory *memory) {
  const sweep_purpose purpose = !run->problems->choices  ? SWEEP_FOR_LENGTHS
                                : run->kernel->lanes > 1 ? SWEEP_FOR_DECISIONS
                                                         : SWEEP_FOR_ROUTE;
  if (!sweep_begin(run, memory, purpose, 0)) return PP_OUT_OF_MEMORY;
  if (purpose == SWEEP_FOR_ROUTE) {
    cursor at = {0, SWEEP_EMPTY, 0};
    if (sweep_visit(run, trace, &at)) return PP_OK;
    return run->has_stopped ? PP_SWEEP_STOPPED : PP_SOLVER_FAILED;
  }
  sweep_measure(run);
  if (run->has_stopped) return PP_SWEEP_STOPPED;
  write_lengths(run);
  if (purpose == SWEEP_FOR_DECISIONS) sweep_follow_decisions(run);
  return PP_OK;
}
