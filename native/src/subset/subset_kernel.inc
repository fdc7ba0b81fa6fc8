/* The subset dynamic programme. The includer defines its INSTANCE name, the COST type, a VALUE of
 * at least three LANES of them, their MIN, a NEVER cost and a TARGET attribute.
 *
 * to_go[set][stop] is the shortest walk from the stop through the set and home to node 0. Whole
 * rows are computed, unused cells too, for the eight sets that differ in stops 0 to 2 at a time, so
 * that the work is straight-line vector code. */

#define FN(name) PP_INSTANCE(name, INSTANCE)

/* One vector of each of the rows `sets` to `sets + 7`; into[n] holds the distances to node n. */
TARGET static inline void FN(fill_eight)(const VALUE *into, uint32_t sets, size_t width,
                                         size_t first_stop, COST *to_go) {
  VALUE best[8];
#pragma GCC unroll 8
  for (size_t low = 0; low < 8; low++) best[low] = (VALUE){0} + NEVER;
  if (sets == 0) best[0] = into[0];
  for (uint32_t rest = sets; rest; rest &= rest - 1) {
    const int next = __builtin_ctz(rest);
    const COST *onward = to_go + (sets ^ (1u << next)) * width + next;
#pragma GCC unroll 8
    for (size_t low = 0; low < 8; low++)
      best[low] = MIN(best[low], into[next + 1] + onward[low * width]);
  }
  COST *rows = to_go + sets * width;
#pragma GCC unroll 8
  for (size_t low = 0; low < 8; low++) {
#pragma GCC unroll 3
    for (size_t next = 0; next < 3; next++) {
      if (low >> next & 1)
        best[low] = MIN(best[low], into[next + 1] + rows[(low ^ (1u << next)) * width + next]);
    }
    memcpy(rows + low * width + first_stop, &best[low], sizeof(VALUE));
  }
}

TARGET static void FN(solve)(const int64_t *matrix, int32_t size, void *memory, int32_t *order) {
  COST *to_go = memory;
  const int32_t stops = size - 1, vectors = stops > LANES ? (stops + LANES - 1) / LANES : 1;
  const size_t width = (size_t)vectors * LANES;
  const uint32_t all = (1u << stops) - 1;

  /* For each vector of stops: the distances from them into each node. */
  VALUE into[PP_SUBSET_MAX_SIZE / LANES][PP_SUBSET_MAX_SIZE];
  for (int32_t v = 0; v < vectors; v++) {
    const int64_t *from[LANES];
    for (int l = 0; l < LANES; l++)
      from[l] = matrix + (v * LANES + l < stops ? v * LANES + l + 1 : 0) * size;
    for (int32_t to = 0; to < size; to++) {
      VALUE distances = {0};
#pragma GCC unroll 8
      for (int l = 0; l < LANES; l++) distances[l] = (COST)from[l][to];
      into[v][to] = distances;
    }
    for (int32_t to = size; to < 4; to++) into[v][to] = (VALUE){0};
  }
  for (uint32_t sets = 0; sets <= all; sets += 8) {
    for (int32_t v = 0; v < vectors; v++)
      FN(fill_eight)(into[v], sets, width, (size_t)v * LANES, to_go);
  }

  int32_t here = *order = 0;
  for (uint32_t set = all; set; set ^= 1u << (here - 1)) {
    const int64_t *from_here = matrix + here * size + 1;
    /* The stop rides in the low bits, so that ties go to the lower one without a branch. */
    int64_t best = INT64_MAX;
    for (uint32_t rest = set; rest; rest &= rest - 1) {
      const uint32_t next = (uint32_t)__builtin_ctz(rest);
      const int64_t via =
          (from_here[next] + to_go[(set ^ (1u << next)) * width + next]) * 16 + next;
      best = via < best ? via : best;
    }
    *++order = here = (int32_t)(best & 15) + 1;
  }
}

#undef FN
#undef INSTANCE
#undef COST
#undef VALUE
#undef LANES
#undef MIN
#undef NEVER
#undef TARGET
