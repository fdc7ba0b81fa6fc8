/* What all kernels share: the choice of the sections to relax. The includer has defined its
 * `relax`, the VALUE type of one state's costs, and the names that are undefined here. */

TARGET static void FN(step)(const sweep_tables *tables, const sweep_transitions *transitions,
                            unsigned layers, unsigned groups, const void *prices, const void *next,
                            void *costs) {
  for (unsigned live = layers % (1u << SWEEP_NEXT_LAYERS); live; live &= live - 1) {
    const int layer = __builtin_ctz(live);
    const sweep_layer *from = &transitions->layers[layer];
    VALUE *out = (VALUE *)costs + tables->layer_starts[layer];
    const unsigned wanted = groups & layers >> (SWEEP_NEXT_LAYERS + layer);
    for (unsigned rest = wanted; rest; rest &= rest - 1) {
      const int ends = __builtin_ctz(rest);
      const VALUE *price = (const VALUE *)prices + ends * SWEEP_GROUP;
      const VALUE *in = (const VALUE *)next + tables->layer_starts[layer + ends];
      if (rest == wanted) {
        FN(relax)(tables->words, &from->sections[ends], from->states, price, in, out, true);
      } else {
        FN(relax)(tables->words, &from->sections[ends], from->states, price, in, out, false);
      }
    }
  }
}

const sweep_kernel FN(sweep_kernel) = {LANES, sizeof(VALUE) / LANES, FN(step)};

#undef FN
#undef INSTANCE
#undef LANES
#undef VALUE
#undef MIN
#undef NEVER
#undef TARGET
