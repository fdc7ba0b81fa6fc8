/* A kernel that takes a block of one problem's states at a time, by the shuffles of tables.h. The
 * includer defines INSTANCE, TARGET, the VALUE type of a cost, the BLOCK type with its ADD and MIN,
 * and the suffix of its instruction SET. */

#define LANES 1
#define BITS_PER_LANE 0
#define FN(name) PP_INSTANCE(name, INSTANCE)

enum { FN(STATES) = sizeof(BLOCK) / sizeof(VALUE) };

/* Takes blocks for as long as they have this many shuffles. With a constant count, finding the next
 * block need not wait for a load. */
TARGET SWEEP_INLINE void FN(relax_by)(int32_t count, shuffle_cursor *at, BLOCK group,
                                      const VALUE *in, VALUE *out, bool is_first) {
  do {
    BLOCK *result = (BLOCK *)(out + at->blocks[0]);
    BLOCK best = is_first ? PP_INSTANCE(never, SET)() : *result;
    at->blocks += 2;
#pragma GCC unroll 6
    for (int32_t i = 0; i < count; i++) {
      const BLOCK lower = *(const BLOCK *)(in + at->blocks[0]),
                  upper = *(const BLOCK *)(in + at->blocks[1]);
      const BLOCK entry = PP_INSTANCE(load_entry, SET)(at->entry);
      best = MIN(best, ADD(PP_INSTANCE(targets, SET)(entry, lower, upper),
                           PP_INSTANCE(choices, SET)(entry, group)));
      at->blocks += 2;
      at->entry += sweep_entry_words(FN(STATES));
    }
    *result = best;
    at->states -= FN(STATES);
  } while (at->states > 0 && at->blocks[1] == count);
}

TARGET SWEEP_INLINE void FN(relax_all)(const int32_t *shuffles, int32_t states,
                                       const VALUE *choice_costs, const VALUE *in, VALUE *out,
                                       bool is_first) {
  const BLOCK group = PP_INSTANCE(load_choice_costs, SET)(choice_costs);
  shuffle_cursor at = {shuffles + 1, shuffles + shuffles[0], states};
#pragma GCC unroll 7
  for (int32_t count = 0; count <= 6; count++) {
    if (at.states > 0 && at.blocks[1] == count) FN(relax_by)(count, &at, group, in, out, is_first);
  }
  while (at.states > 0) FN(relax_by)(at.blocks[1], &at, group, in, out, is_first);
}

TARGET SWEEP_INLINE void FN(relax)(const int32_t *words, const sweep_section *section,
                                   int32_t states, const VALUE *choice_costs, const VALUE *in,
                                   VALUE *out, const uint32_t *decisions, bool is_first) {
  (void)decisions;
  const int32_t at =
      FN(STATES) == (int)SWEEP_MAX_BLOCK ? section->short_shuffles : section->shuffles;
  FN(relax_all)(words + at, states, choice_costs, in, out, is_first);
}

#ifndef FORWARD_PASS
TARGET static void FN(shuffle)(const int32_t *shuffles, int32_t states, const VALUE *choice_costs,
                               const VALUE *in, VALUE *out) {
  FN(relax_all)(shuffles, states, choice_costs, in, out, false);
}

TARGET static void FN(meet)(const int32_t *shuffles, int32_t states, const VALUE *before,
                            const VALUE *next, uint64_t *least) {
  typedef VALUE values __attribute__((vector_size(sizeof(BLOCK))));
  _Alignas(BLOCK) static const VALUE numbers[SWEEP_GROUP] = {0, 1, 2, 3, 4, 5, 6, 7};
  const BLOCK group = PP_INSTANCE(load_choice_costs, SET)(numbers);
  BLOCK best[SWEEP_NO_CHOICE];
  for (int choice = 0; choice < SWEEP_NO_CHOICE; choice++) best[choice] = PP_INSTANCE(never, SET)();
  for (shuffle_cursor at = {shuffles + 1, shuffles + shuffles[0], states}; at.states > 0;
       at.states -= FN(STATES)) {
    const BLOCK reached = *(const BLOCK *)(before + at.blocks[0]);
    const int32_t *end = at.blocks + 2 + 2 * (ptrdiff_t)at.blocks[1];
    for (at.blocks += 2; at.blocks < end;
         at.blocks += 2, at.entry += sweep_entry_words(FN(STATES))) {
      const BLOCK lower = *(const BLOCK *)(next + at.blocks[0]),
                  upper = *(const BLOCK *)(next + at.blocks[1]);
      const BLOCK entry = PP_INSTANCE(load_entry, SET)(at.entry);
      const values costs = (values)ADD(reached, PP_INSTANCE(targets, SET)(entry, lower, upper));
      const values taken = (values)PP_INSTANCE(choices, SET)(entry, group);
#pragma GCC unroll 7
      for (int choice = 0; choice < SWEEP_NO_CHOICE; choice++)
        best[choice] = MIN(best[choice], (BLOCK)(costs | ((taken != choice) & INT32_MAX)));
    }
  }
  for (int choice = 0; choice < SWEEP_NO_CHOICE; choice++) {
    const values costs = (values)best[choice];
    VALUE smallest = SWEEP_NARROW_NEVER;
    for (int i = 0; i < FN(STATES); i++) smallest = costs[i] < smallest ? costs[i] : smallest;
    least[choice] = (uint64_t)smallest;
  }
}

#define FORWARD_PASS FN(shuffle), FN(meet)
#endif
#include "sweep/step.inc"

#undef BLOCK
#undef SET
