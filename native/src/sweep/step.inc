/* What all kernels share: the choice of the sections to relax. The includer has defined its
 * `relax`, the VALUE type of one state's costs, and the names that are undefined here. */

TARGET static void FN(step)(const sweep_tables *tables, const sweep_stage *stage) {
  for (unsigned live = stage->live; live; live &= live - 1) {
    const int layer = __builtin_ctz(live);
    const sweep_layer *from = &stage->transitions->layers[layer];
    VALUE *out = (VALUE *)stage->costs + tables->layer_starts[layer];
    const unsigned wanted = stage->wanted[layer];
    for (unsigned rest = wanted; rest; rest &= rest - 1) {
      const int group = __builtin_ctz(rest), next = layer + sweep_ends(tables, group);
      const sweep_section *section = &from->sections[group];
      const VALUE *choice_costs = (const VALUE *)stage->choice_costs + group * SWEEP_GROUP;
      const VALUE *in = (const VALUE *)stage[1].costs + tables->layer_starts[next];
      uint32_t *decisions =
          LANES > 1 && stage->decisions ? stage->decisions + section->arcs_before : NULL;
      if (rest == wanted) {
        FN(relax)(tables->words, section, from->states, choice_costs, in, out, decisions, true);
      } else {
        FN(relax)(tables->words, section, from->states, choice_costs, in, out, decisions, false);
      }
    }
  }
}

const sweep_kernel FN(sweep_kernel) = {LANES, BITS_PER_LANE, sizeof(VALUE) / LANES, FN(step),
                                       FORWARD_PASS};

#undef FN
#undef FORWARD_PASS
#undef INSTANCE
#undef LANES
#undef BITS_PER_LANE
#undef VALUE
#undef ADD
#undef MIN
#undef TARGET
