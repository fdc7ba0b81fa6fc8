/* Carries the costs of beginning the route forward, and meets them with those of completing it. */
#include "sweep/margins.h"

#include "pickpath.h"

enum { LAST_LAYER = SWEEP_MAX_LAYERS - 1 };

typedef struct {
  char *before, *after; /* in the size of the kernel's costs */
  int64_t *margins;
  int32_t record;
} pass;

static inline int64_t least(int64_t a, int64_t b) { return a < b ? a : b; }

SWEEP_INLINE void carry(size_t size, const sweep_run *run, int32_t step, int layer, int group,
                        const pass *p) {
  const int ends = sweep_ends(run->tables, group);
  const sweep_layer *from = &run->stages[step].transitions->layers[layer];
  const sweep_section *section = &from->sections[group];
  const char *choice_costs = run->stages[step].choice_costs + (size_t)group * SWEEP_GROUP * size;
  const char *in = p->before + (size_t)run->tables->layer_starts[layer] * size;
  char *out = p->after + (size_t)run->tables->layer_starts[layer + ends] * size;
  if (run->kernel->shuffle && section->inverse) {
    run->kernel->shuffle(run->tables->words + section->inverse, from[ends].next_states,
                         (const void *)choice_costs, (const void *)in, (void *)out);
    return;
  }
  const uint32_t *arc = (const uint32_t *)run->tables->words + section->arcs;
  for (size_t s = 0, states = (size_t)from->states; s < states; s++) {
    const int64_t reached = sweep_get(size, in, s);
    for (const uint32_t *end = arc + section->fan; arc < end; arc++) {
      const size_t target = *arc / SWEEP_GROUP;
      const int64_t cost = reached + sweep_get(size, choice_costs, *arc % SWEEP_GROUP);
      sweep_put(size, out, target, least(sweep_get(size, out, target), cost));
    }
  }
}

SWEEP_INLINE void meet(size_t size, const sweep_run *run, int32_t step, int layer, int group,
                       const pass *p) {
  const int ends = sweep_ends(run->tables, group);
  const sweep_layer *from = &run->stages[step].transitions->layers[layer];
  const uint32_t *arc = (const uint32_t *)run->tables->words + from->sections[group].arcs;
  const char *in = p->before + (size_t)run->tables->layer_starts[layer] * size;
  const char *next =
      run->stages[step + 1].costs + (size_t)run->tables->layer_starts[layer + ends] * size;
  uint64_t best[SWEEP_GROUP];
  for (int choice = 0; choice < SWEEP_GROUP; choice++) best[choice] = (uint64_t)sweep_never(size);
  if (run->kernel->meet) {
    run->kernel->meet(run->tables->words + from->sections[group].shuffles, from->states,
                      (const void *)in, (const void *)next, best);
  }
  for (int32_t s = 0; !run->kernel->meet && s < from->states; s++) {
    const uint64_t reached = (uint64_t)sweep_get(size, in, (size_t)s);
    for (int i = 0; i < from->sections[group].fan; i++, arc++) {
      const uint64_t cost = reached + (uint64_t)sweep_get(size, next, *arc / SWEEP_GROUP);
      best[*arc % SWEEP_GROUP] = cost < best[*arc % SWEEP_GROUP] ? cost : best[*arc % SWEEP_GROUP];
    }
  }
  int64_t *margins = p->margins + (size_t)p->record * (size_t)run->tables->groups * SWEEP_GROUP +
                     group * SWEEP_GROUP;
  for (int choice = 0; choice < run->tables->group_sizes[group]; choice++) {
    const int64_t cost = (int64_t)best[choice];
    if (cost < sweep_never(size) && cost <= run->problems->longest)
      margins[choice] = least(margins[choice], cost * run->problems->unit.ticks);
  }
}

SWEEP_INLINE bool advance(size_t size, const sweep_run *run, int32_t step, pass *p) {
  const sweep_stage *stage = &run->stages[step];
  const bool has_record =
      p->record < run->problems->record_count && *sweep_record(run->problems, p->record) == step;
  sweep_fill_never(size, p->after, 0, (size_t)run->tables->layer_starts[LAST_LAYER]);
  for (int layer = 0; layer < LAST_LAYER; layer++) {
    const int groups = stage->reached >> layer & 1 ? sweep_groups_of(run->tables, layer) : 0;
    for (int group = 0; group < groups; group++) {
      const int ends = sweep_ends(run->tables, group);
      if (layer + ends < LAST_LAYER && (stage->groups >> group & 1))
        carry(size, run, step, layer, group, p);
      if (ends > 0 && has_record && (stage[1].live >> (layer + ends) & 1))
        meet(size, run, step, layer, group, p);
    }
  }
  *p = (pass){p->after, p->before, p->margins, p->record + has_record};
  return true;
}

static bool visit(sweep_run *run, int32_t from, int32_t to, void *context) {
  for (int32_t step = from; step < to && !sweep_must_stop(run); step++)
    SWEEP_BY_SIZE(run->kernel->cost_size, advance, run, step, context);
  return !run->has_stopped;
}

int32_t sweep_margins(sweep_run *run, sweep_memory *memory, int64_t *margins) {
  const size_t states = (size_t)run->tables->layer_starts[LAST_LAYER];
  const size_t size = run->kernel->cost_size;
  if (!sweep_begin(run, memory, SWEEP_FOR_MARGINS, 2 * states * size)) return PP_OUT_OF_MEMORY;
  pass p = {run->scratch, run->scratch + states * size, margins, 0};
  sweep_fill_never(sizeof *margins, margins, 0,
                   (size_t)run->problems->record_count * (size_t)run->tables->groups * SWEEP_GROUP);
  sweep_fill_never(size, p.before, 0, states);
  sweep_put(size, p.before, SWEEP_EMPTY, 0);
  return sweep_visit(run, visit, &p) ? PP_OK : PP_SWEEP_STOPPED;
}
