/* The subset dynamic programme, for one INSTANCE with a COST type, rows of WIDTH costs and a TARGET
 * attribute. Whole rows are computed, unused cells too, so that each step is one vector operation.
 *
 * to_go[set][stop] is the shortest walk from the stop through the set and home to node 0. */

TARGET static void PP_INSTANCE(solve, INSTANCE)(const int64_t *matrix, int32_t size, void *memory,
                                                int32_t *order) {
  typedef COST row[WIDTH];
  row *to_go = memory;
  row into[PP_SUBSET_MAX_SIZE] = {{0}};
  const int32_t stops = size - 1;
  const uint32_t all = (1u << stops) - 1;

  memset(to_go[0], 0, sizeof(row));
  for (int32_t from = 0; from < stops; from++) {
    to_go[0][from] = (COST)matrix[(from + 1) * size];
    for (int32_t to = 0; to < stops; to++)
      into[to][from] = (COST)matrix[(from + 1) * size + to + 1];
  }
  for (uint32_t set = 1; set < all; set++) {
    row best;
    int next = __builtin_ctz(set);
    COST onward = to_go[set & (set - 1)][next];
    for (int i = 0; i < WIDTH; i++) best[i] = into[next][i] + onward;
    for (uint32_t rest = set & (set - 1); rest; rest &= rest - 1) {
      next = __builtin_ctz(rest);
      onward = to_go[set ^ (1u << next)][next];
      /* Left rolled, this loop becomes one vector operation; unrolled first, it does not. */
#pragma GCC unroll 1
      for (int i = 0; i < WIDTH; i++) {
        const COST via = into[next][i] + onward;
        best[i] = via < best[i] ? via : best[i];
      }
    }
    memcpy(to_go[set], best, sizeof(row));
  }

  int32_t here = *order = 0;
  for (uint32_t set = all; set; set ^= 1u << (here - 1)) {
    const int64_t *from_here = matrix + here * size + 1;
    int64_t best = INT64_MAX;
    for (uint32_t rest = set; rest; rest &= rest - 1) {
      const int next = __builtin_ctz(rest);
      const int64_t via = from_here[next] + to_go[set ^ (1u << next)][next];
      here = via < best ? next + 1 : here;
      best = via < best ? via : best;
    }
    *++order = here;
  }
}

#undef INSTANCE
#undef COST
#undef WIDTH
#undef TARGET
