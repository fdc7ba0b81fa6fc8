/* A kernel that takes a block of states at a time, by the shuffles of tables.h. A state has 32
 * bits: one cost, or the short costs of two problems. The includer defines INSTANCE, LANES, TARGET,
 * the BLOCK type with its ADD and MIN, the NEVER of a state, and the prefix of its instruction SET.
 */

#define FN(name) PP_INSTANCE(name, INSTANCE)
#define VALUE int32_t

TARGET SWEEP_INLINE void FN(relax)(const int32_t *words, const sweep_section *section,
                                   int32_t states, const VALUE *price, const VALUE *in, VALUE *out,
                                   bool is_first) {
  const int block = sizeof(BLOCK) / sizeof(VALUE);
  const BLOCK prices = PP_INSTANCE(load_prices, SET)(price);
  const int32_t *at = words + section->shuffles;
  for (int32_t left = states; left > 0; left -= block) {
    BLOCK *result = (BLOCK *)(out + at[0]);
    BLOCK best = is_first ? PP_INSTANCE(splat, SET)(NEVER) : *result;
    int32_t count = at[1];
    for (at += 2; count > 0; count--, at += 2 + block / 4) {
      const BLOCK lower = *(const BLOCK *)(in + at[0]), upper = *(const BLOCK *)(in + at[1]);
      best = MIN(best, ADD(PP_INSTANCE(targets, SET)(at + 2, lower, upper),
                           PP_INSTANCE(choices, SET)(at + 2, prices)));
    }
    *result = best;
  }
}

#include "sweep/step.inc"

#undef BLOCK
#undef ADD
#undef SET
