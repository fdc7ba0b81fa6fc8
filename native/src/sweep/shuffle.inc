/* A kernel that takes a block of one problem's states at a time, by the shuffles of tables.h. The
 * includer defines INSTANCE, TARGET, the BLOCK type with its ADD and MIN, and the suffix of its
 * instruction SET. */

#define LANES 1
#define BITS_PER_LANE 0
#define FN(name) PP_INSTANCE(name, INSTANCE)
#define VALUE int32_t

enum { FN(STATES) = sizeof(BLOCK) / sizeof(VALUE), FN(SHUFFLE_WORDS) = 2 + FN(STATES) / 4 };

/* Takes blocks for as long as they have this many shuffles. With a constant count, finding the next
 * block need not wait for a load. */
TARGET SWEEP_INLINE const int32_t *FN(relax_by)(int32_t count, const int32_t *at, int32_t *left,
                                                BLOCK group, const VALUE *in, VALUE *out,
                                                bool is_first) {
  do {
    BLOCK *result = (BLOCK *)(out + at[0]);
    BLOCK best = is_first ? PP_INSTANCE(splat, SET)(SWEEP_NARROW_NEVER) : *result;
    at += 2;
#pragma GCC unroll 6
    for (int32_t i = 0; i < count; i++, at += FN(SHUFFLE_WORDS)) {
      const BLOCK lower = *(const BLOCK *)(in + at[0]), upper = *(const BLOCK *)(in + at[1]);
      best = MIN(best, ADD(PP_INSTANCE(targets, SET)(at + 2, lower, upper),
                           PP_INSTANCE(choices, SET)(at + 2, group)));
    }
    *result = best;
    *left -= FN(STATES);
  } while (*left > 0 && at[1] == count);
  return at;
}

TARGET SWEEP_INLINE void FN(relax_all)(const int32_t *at, int32_t states, const VALUE *choice_costs,
                                       const VALUE *in, VALUE *out, bool is_first) {
  const BLOCK group = PP_INSTANCE(load_choice_costs, SET)(choice_costs);
  int32_t left = states;
#pragma GCC unroll 7
  for (int32_t count = 0; count <= 6; count++) {
    if (left > 0 && at[1] == count) at = FN(relax_by)(count, at, &left, group, in, out, is_first);
  }
  while (left > 0) at = FN(relax_by)(at[1], at, &left, group, in, out, is_first);
}

TARGET SWEEP_INLINE void FN(relax)(const int32_t *words, const sweep_section *section,
                                   int32_t states, const VALUE *choice_costs, const VALUE *in,
                                   VALUE *out, const uint32_t *decisions, bool is_first) {
  (void)decisions;
  FN(relax_all)(words + section->shuffles, states, choice_costs, in, out, is_first);
}

TARGET static void FN(shuffle)(const int32_t *shuffles, int32_t states, const VALUE *choice_costs,
                               const VALUE *in, VALUE *out) {
  FN(relax_all)(shuffles, states, choice_costs, in, out, false);
}

#define SHUFFLE FN(shuffle)
#include "sweep/step.inc"

#undef BLOCK
#undef SET
