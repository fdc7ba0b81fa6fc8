/* A kernel that takes one state at a time. The includer defines its INSTANCE name, LANES, the VALUE
 * type of all lanes, their MIN, the NEVER cost and a TARGET attribute. */

#define FN(name) PP_INSTANCE(name, INSTANCE)

TARGET SWEEP_INLINE void FN(relax_by)(int fan, const uint32_t *arc, int32_t states,
                                      const VALUE *restrict price, const VALUE *restrict in,
                                      VALUE *restrict out, bool is_first) {
  VALUE never = {0};
  never += NEVER;
  for (int32_t s = 0; s < states; s++) {
    VALUE best = is_first ? never : out[s];
#pragma GCC unroll 4
    for (int i = 0; i < fan; i++, arc++)
      best = MIN(best, price[*arc % SWEEP_GROUP] + in[*arc / SWEEP_GROUP]);
    out[s] = best;
  }
}

TARGET SWEEP_INLINE void FN(relax)(const int32_t *words, const sweep_section *section,
                                   int32_t states, const VALUE *price, const VALUE *in, VALUE *out,
                                   bool is_first) {
  const uint32_t *arcs = (const uint32_t *)words + section->arcs;
  if (section->fan == 3) {
    FN(relax_by)(3, arcs, states, price, in, out, is_first);
  } else if (section->fan == 4) {
    FN(relax_by)(4, arcs, states, price, in, out, is_first);
  } else {
    FN(relax_by)(section->fan, arcs, states, price, in, out, is_first);
  }
}

#include "sweep/step.inc"
