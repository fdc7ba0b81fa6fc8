/* A kernel that takes one state at a time. The includer defines its INSTANCE name, LANES, the VALUE
 * type of all lanes, their ADD and MIN, and a TARGET attribute. ADD of two costs never overflows,
 * and CAP brings a sum back to "never". LESS has BITS_PER_LANE bits for each lane, which are set
 * where its first argument is less than its second. */

#define FN(name) PP_INSTANCE(name, INSTANCE)

TARGET SWEEP_INLINE VALUE FN(through)(size_t arc, const VALUE *choice_costs, const VALUE *in) {
  /* Masking the arc, not shifting it, leaves a scale that an address can have. */
  const size_t choice = arc % SWEEP_GROUP;
  const char *target = (const char *)in + (arc ^ choice) * sizeof(VALUE) / SWEEP_GROUP;
  return ADD(choice_costs[choice], *(const VALUE *)target);
}

TARGET SWEEP_INLINE void FN(relax_by)(size_t fan, const uint32_t *arc, size_t states,
                                      const VALUE *restrict choice_costs, const VALUE *restrict in,
                                      VALUE *restrict out, uint32_t *restrict decisions,
                                      bool is_first) {
  for (size_t s = 0; s < states; s++, arc += fan) {
    VALUE best = is_first ? CAP(FN(through)(*arc, choice_costs, in)) : out[s];
#pragma GCC unroll 4
    for (size_t i = is_first; i < fan; i++) {
      if (LANES > 1 && arc[i] % SWEEP_GROUP == SWEEP_NO_CHOICE) {
        for (; decisions && i < fan; i++) decisions[i * states + s] = 0;
        break;
      }
      const VALUE cost = FN(through)(arc[i], choice_costs, in);
      if (decisions) decisions[i * states + s] = LESS(cost, best);
      best = MIN(best, cost);
    }
    out[s] = best;
  }
}

TARGET SWEEP_INLINE void FN(relax_fan)(size_t fan, const uint32_t *arcs, size_t states,
                                       const VALUE *choice_costs, const VALUE *in, VALUE *out,
                                       uint32_t *decisions, bool is_first) {
  if (fan == SWEEP_USUAL_FAN) {
    FN(relax_by)(SWEEP_USUAL_FAN, arcs, states, choice_costs, in, out, decisions, is_first);
  } else if (fan == SWEEP_USUAL_FAN + 1) {
    FN(relax_by)(SWEEP_USUAL_FAN + 1, arcs, states, choice_costs, in, out, decisions, is_first);
  } else {
    FN(relax_by)(fan, arcs, states, choice_costs, in, out, decisions, is_first);
  }
}

TARGET SWEEP_INLINE void FN(relax)(const int32_t *words, const sweep_section *section,
                                   int32_t states, const VALUE *choice_costs, const VALUE *in,
                                   VALUE *out, uint32_t *decisions, bool is_first) {
  const uint32_t *arcs = (const uint32_t *)words + section->arcs;
  const size_t fan = (size_t)section->fan;
  if (decisions) {
    FN(relax_fan)(fan, arcs, (size_t)states, choice_costs, in, out, decisions, is_first);
  } else {
    FN(relax_fan)(fan, arcs, (size_t)states, choice_costs, in, out, NULL, is_first);
  }
}

#define FORWARD_PASS NULL, NULL
#include "sweep/step.inc"

#undef CAP
#undef LESS
