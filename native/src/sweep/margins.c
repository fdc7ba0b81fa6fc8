/* Carries the costs of beginning the route forward, and meets them with those of completing it. */
#include "sweep/margins.h"

#include "pickpath.h"

enum { LAST_LAYER = SWEEP_MAX_LAYERS - 1, MARGINS_PER_RECORD = SWEEP_MAX_LAYERS * SWEEP_GROUP };

typedef struct {
  int64_t *before, *after;
  int64_t *margins;
  int32_t record;
} pass;

static inline int64_t least(int64_t a, int64_t b) { return a < b ? a : b; }

static void clear(int64_t *costs, int64_t count, int64_t never) {
  for (int64_t i = 0; i < count; i++) costs[i] = never;
}

SWEEP_INLINE void carry_by(int fan, const uint32_t *arc, int32_t states,
                           const int64_t *restrict price, const int64_t *restrict in,
                           int64_t *restrict out) {
  for (int32_t s = 0; s < states; s++) {
#pragma GCC unroll 4
    for (int i = 0; i < fan; i++, arc++)
      out[*arc / SWEEP_GROUP] = least(out[*arc / SWEEP_GROUP], in[s] + price[*arc % SWEEP_GROUP]);
  }
}

SWEEP_INLINE void carry(size_t size, const sweep_run *run, int32_t step, int layer, int ends,
                        const pass *p) {
  const sweep_layer *from = &run->stages[step].transitions->layers[layer];
  const uint32_t *arcs = (const uint32_t *)run->tables->words + from->sections[ends].arcs;
  int64_t price[SWEEP_GROUP];
  for (int choice = 0; choice < SWEEP_GROUP; choice++)
    price[choice] =
        sweep_get(size, run->stages[step].prices, (size_t)(ends * SWEEP_GROUP + choice));
  const int64_t *in = p->before + run->tables->layer_starts[layer];
  int64_t *out = p->after + run->tables->layer_starts[layer + ends];
  if (from->sections[ends].fan == 3) {
    carry_by(3, arcs, from->states, price, in, out);
  } else {
    carry_by(from->sections[ends].fan, arcs, from->states, price, in, out);
  }
}

SWEEP_INLINE void meet(size_t size, const sweep_run *run, int32_t step, int layer, int ends,
                       const pass *p) {
  const sweep_layer *from = &run->stages[step].transitions->layers[layer];
  const uint32_t *arc = (const uint32_t *)run->tables->words + from->sections[ends].arcs;
  const int64_t *in = p->before + run->tables->layer_starts[layer];
  const char *next =
      run->stages[step + 1].costs + (size_t)run->tables->layer_starts[layer + ends] * size;
  uint64_t best[SWEEP_GROUP];
  for (int choice = 0; choice < SWEEP_GROUP; choice++) best[choice] = (uint64_t)sweep_never(size);
  for (int32_t s = 0; s < from->states; s++) {
    for (int i = 0; i < from->sections[ends].fan; i++, arc++) {
      const uint64_t cost = (uint64_t)in[s] + (uint64_t)sweep_get(size, next, *arc / SWEEP_GROUP);
      best[*arc % SWEEP_GROUP] = cost < best[*arc % SWEEP_GROUP] ? cost : best[*arc % SWEEP_GROUP];
    }
  }
  int64_t *margins = p->margins + (ptrdiff_t)p->record * MARGINS_PER_RECORD + ends * SWEEP_GROUP;
  for (int choice = 0; choice < sweep_choice_count(ends); choice++) {
    const int64_t cost = (int64_t)best[choice];
    if (cost < sweep_never(size) && cost <= run->problems->longest)
      margins[choice] = least(margins[choice], cost * run->problems->unit.ticks);
  }
}

SWEEP_INLINE bool advance(size_t size, const sweep_run *run, int32_t step, pass *p) {
  const sweep_stage *stage = &run->stages[step];
  const bool has_record =
      p->record < run->problems->record_count && *sweep_record(run->problems, p->record) == step;
  for (int layer = 0; layer < LAST_LAYER; layer++) {
    clear(p->after + run->tables->layer_starts[layer],
          stage->transitions->layers[layer].next_states, sweep_never(size));
  }
  for (int layer = 0; layer < LAST_LAYER; layer++) {
    for (int ends = 0; (stage->reached >> layer & 1) && layer + ends <= LAST_LAYER; ends++) {
      if (layer + ends < LAST_LAYER && (stage->groups >> ends & 1))
        carry(size, run, step, layer, ends, p);
      if (ends > 0 && has_record && (stage[1].live >> (layer + ends) & 1))
        meet(size, run, step, layer, ends, p);
    }
  }
  *p = (pass){p->after, p->before, p->margins, p->record + has_record};
  return true;
}

static bool visit(const sweep_run *run, int32_t from, int32_t to, void *context) {
  for (int32_t step = from; step < to; step++)
    SWEEP_BY_SIZE(run->kernel->cost_size, advance, run, step, context);
  return true;
}

int32_t sweep_margins(sweep_run *run, sweep_memory *memory, int64_t *margins) {
  const int32_t states = run->tables->layer_starts[LAST_LAYER];
  if (!sweep_begin(run, memory, SWEEP_FOR_MARGINS, 2 * (size_t)states * sizeof(int64_t)))
    return PP_OUT_OF_MEMORY;
  pass p = {(int64_t *)run->scratch, (int64_t *)run->scratch + states, margins, 0};
  clear(margins, (int64_t)run->problems->record_count * MARGINS_PER_RECORD, SWEEP_NEVER);
  clear(p.before, states, sweep_never(run->kernel->cost_size));
  p.before[SWEEP_EMPTY] = 0;
  sweep_visit(run, visit, &p);
  return PP_OK;
}
