/* Traces the routes of a run in lanes. Its costs are too many to keep, so the kernel has noted in
 * which lanes each arc beat the earlier ones, and a state's best arc is the last that did. */
#include "sweep/trace.h"

typedef struct {
  int32_t layer, state;
  int32_t steps; /* 0 if the problem has no route */
  uint32_t bit;
  int8_t *choices;
} cursor;

/* The usual step of a tour. Without a branch, since which arc it is cannot be predicted. */
static void advance_tours(const sweep_run *run, int32_t step, cursor *cursors) {
  const sweep_stage *stage = &run->stages[step];
  const sweep_layer *from = stage->transitions->layers;
  const uint32_t *arcs = (const uint32_t *)run->tables->words + from->sections->arcs;
  const uint32_t *seconds = stage->decisions + from->states, *thirds = seconds + from->states;
  for (cursor *at = cursors, *end = cursors + run->count; at < end; at++) {
    if (step >= at->steps) continue;
    const uint32_t is_third = (thirds[at->state] & at->bit) != 0;
    const uint32_t is_later = ((seconds[at->state] | thirds[at->state]) & at->bit) != 0;
    const uint32_t arc = arcs[(uint32_t)at->state * SWEEP_USUAL_FAN + is_later + is_third];
    at->state = (int32_t)(arc / SWEEP_GROUP);
    at->choices[step] = (int8_t)(arc % SWEEP_GROUP);
  }
}

static void advance(const sweep_run *run, int32_t step, cursor *at) {
  const sweep_stage *stage = &run->stages[step];
  const sweep_layer *from = &stage->transitions->layers[at->layer];
  const unsigned wanted = stage->wanted[at->layer];
  int best = __builtin_ctz(wanted) * SWEEP_GROUP;
  for (unsigned rest = wanted; rest; rest &= rest - 1) {
    const int group = __builtin_ctz(rest);
    const uint32_t *words = stage->decisions + from->sections[group].arcs_before + at->state;
    for (int i = rest == wanted; i < from->sections[group].fan; i++) {
      const int beats = -((words[(ptrdiff_t)i * from->states] & at->bit) != 0);
      best ^= (best ^ (group * SWEEP_GROUP + i)) & beats;
    }
  }
  const int group = best / SWEEP_GROUP;
  const sweep_section *section = &from->sections[group];
  const int32_t arc =
      run->tables->words[section->arcs + at->state * section->fan + best % SWEEP_GROUP];
  at->choices[step] = (int8_t)(group * SWEEP_GROUP + arc % SWEEP_GROUP);
  at->layer += sweep_ends(run->tables, group);
  at->state = arc / SWEEP_GROUP;
}

void sweep_follow_decisions(const sweep_run *run) {
  const sweep_tables *tables = run->tables;
  cursor cursors[SWEEP_MAX_LANES];
  for (int lane = 0; lane < run->count; lane++) {
    const sweep_problem *problem = &run->problems[lane];
    cursors[lane] = (cursor){0, SWEEP_EMPTY, *problem->length == SWEEP_NEVER ? 0 : problem->steps,
                             UINT32_C(1) << (lane * run->kernel->bits_per_lane), problem->choices};
  }
  for (int32_t step = 0; step < run->steps; step++) {
    const sweep_transitions *transitions = run->stages[step].transitions;
    if (tables->layers == 1 && tables->groups == 1 &&
        transitions->layers->sections->fan == SWEEP_USUAL_FAN) {
      advance_tours(run, step, cursors);
      continue;
    }
    for (cursor *at = cursors; at < cursors + run->count; at++) {
      if (step < at->steps) advance(run, step, at);
    }
  }
}
