/* One sweep_kernel. The includer defines its INSTANCE name, LANES, the COST type of a lane, the
 * VALUE type of all lanes, their MIN, the NEVER cost and a TARGET attribute.
 *
 * Each pass works in place. A column first charges every block as a dip, so walking through a block
 * costs only the difference, and the states that a block does not change need no work at all. */

#define FN(name) PP_INSTANCE(name, INSTANCE)

typedef union {
  VALUE all;
  COST lane[LANES];
} FN(lanes);

TARGET static inline VALUE FN(splat)(COST cost) { return (VALUE){0} + cost; }

static inline COST FN(capped)(int64_t cost) { return (COST)(cost < NEVER ? cost : NEVER); }

TARGET static inline VALUE FN(field)(const int64_t *const *records, ptrdiff_t field) {
  FN(lanes) loaded;
  for (int l = 0; l < LANES; l++) loaded.lane[l] = FN(capped)(records[l][field]);
  return loaded.all;
}

TARGET static void FN(clear)(const sweep_tables *tables, void *costs) {
  VALUE *v = costs;
  for (int32_t s = 0; s <= tables->states; s++) v[s] = FN(splat)(NEVER);
}

TARGET static inline void FN(relax)(const int32_t *pair, const int32_t *end, VALUE *restrict v) {
#pragma GCC unroll 4
  for (; pair < end; pair += 2) v[pair[0]] = MIN(v[pair[0]], v[pair[1]]);
}

TARGET static void FN(enter)(const sweep_tables *tables, int64_t lowest, int64_t highest,
                             void *costs) {
  FN(relax)
  (sweep_list(tables, LIST_ENTER, lowest), sweep_list(tables, LIST_ENTER, highest + 1), costs);
}

TARGET static inline void FN(charge)(const int32_t *kind, const VALUE *restrict price, int32_t from,
                                     int32_t to, VALUE *restrict v) {
#pragma GCC unroll 4
  for (int32_t s = from; s < to; s++) v[s] = MIN(v[s] + price[kind[s]], FN(splat)(NEVER));
}

TARGET static inline void FN(cross)(const sweep_tables *tables, const int64_t *const *columns,
                                    int32_t from, int32_t to, VALUE *v) {
  VALUE price[1 << SWEEP_MAX_ROWS];
  const VALUE width = FN(field)(columns, COLUMN_WIDTH);
  price[0] = FN(splat)(0);
  for (int times = 1; times <= 2 * tables->rows; times++) price[times] = price[times - 1] + width;
  FN(charge)(tables->crossings, price, from, to, v);

  int64_t any_closed = 0;
  for (int l = 0; l < LANES; l++) any_closed |= columns[l][COLUMN_CLOSED_ROWS];
  if (!any_closed) return;
  for (int used = 0; used < 1 << tables->rows; used++) {
    FN(lanes) toll;
    for (int l = 0; l < LANES; l++)
      toll.lane[l] = used & columns[l][COLUMN_CLOSED_ROWS] ? NEVER : 0;
    price[used] = toll.all;
  }
  FN(charge)(tables->used_rows, price, from, to, v);
}

TARGET static inline void FN(finish)(const sweep_tables *tables, const sweep_problem *problems,
                                     int32_t column, VALUE *v) {
  FN(lanes) cost;
  bool any = false;
  for (int l = 0; l < LANES; l++) {
    const bool may = column >= problems[l].last_stop_column && column < problems[l].column_count;
    cost.lane[l] = may ? 0 : NEVER;
    any |= may;
  }
  if (!any) return;
  const int32_t *end = sweep_list(tables, LIST_FINISH, SWEEP_MAX_LAYERS);
  for (const int32_t *s = sweep_list(tables, LIST_FINISH, 0); s < end; s++)
    v[*s] = MIN(v[*s], cost.all);
}

TARGET static inline void FN(walk_through)(const sweep_tables *tables, int block, int64_t layer,
                                           VALUE once, VALUE twice, VALUE *restrict v) {
  const int32_t *end = sweep_list(tables, LIST_APART + 2 * block, layer + 1);
#pragma GCC unroll 2
  for (const int32_t *e = sweep_list(tables, LIST_APART + 2 * block, layer); e < end; e += 3) {
    v[e[0]] = MIN(v[e[0]], MIN(v[e[1]] + once, v[e[2]] + twice));
  }
  end = sweep_list(tables, LIST_JOINED + 2 * block, layer + 1);
#pragma GCC unroll 2
  for (const int32_t *e = sweep_list(tables, LIST_JOINED + 2 * block, layer); e < end; e += 2) {
    const int32_t first = e[0], second = e[1];
    const VALUE a = v[first], b = v[second];
    v[first] = MIN(a, b + once);
    v[second] = MIN(b, a + once);
  }
}

#if LANES == 1
static void FN(take_turn)(const sweep_tables *tables, const int64_t *turn, const int64_t *dip,
                          int64_t layer, COST *restrict v) {
  if (layer + turn[TURN_LOWER_ENDS] + turn[TURN_UPPER_ENDS] >= SWEEP_MAX_LAYERS) return;
  COST extra[4];
  for (int used = 0; used < 4; used++) {
    const int64_t cost = turn[TURN_COST + used];
    extra[used] =
        cost == SWEEP_NEVER || dip[used] == SWEEP_NEVER ? NEVER : (COST)(cost - dip[used]);
  }
  const int32_t *maps[3], *used_rows = tables->used_rows;
  const int count = sweep_turn_maps(tables, turn, maps), block = (int)turn[TURN_BLOCK];
  const int32_t from = sweep_layer_start(tables, layer), to = sweep_layer_start(tables, layer + 1);
  COST price[1 << SWEEP_MAX_ROWS];
  for (int used = 0; used < 1 << tables->rows; used++) price[used] = extra[used >> block & 3];
  if (count == 1) {
#pragma GCC unroll 4
    for (int32_t s = from; s < to; s++) v[s] = MIN(v[s], v[maps[0][s]] + price[used_rows[s]]);
    return;
  }
  for (int32_t s = from; s < to; s++) {
    const int32_t next = maps[1][maps[0][s]];
    v[s] = MIN(v[s], v[count > 2 ? maps[2][next] : next] + price[used_rows[s]]);
  }
}

static void FN(take_turns)(const sweep_tables *tables, const sweep_problem *problem, int32_t column,
                           int block, int64_t layer, COST *v) {
  const int64_t *dip = sweep_block(sweep_column(problem, column), block) + BLOCK_DIP;
  const int64_t *end = sweep_first_turn(problem, column + 1);
  bool is_first = true;
  for (const int64_t *turn = sweep_first_turn(problem, column); turn < end; turn += TURN_FIELDS) {
    if (turn[TURN_BLOCK] != block) continue;
    if (is_first && turn[TURN_IS_REQUIRED]) {
      const int32_t last = sweep_layer_start(tables, layer + 1);
      for (int32_t s = sweep_layer_start(tables, layer); s < last; s++) v[s] = NEVER;
    }
    is_first = false;
    FN(take_turn)(tables, turn, dip, layer, v);
  }
}
#endif

TARGET static inline void FN(charge_dips)(const sweep_tables *tables, const int64_t *const *columns,
                                          int32_t from, int32_t to, VALUE *v) {
  VALUE price[1 << SWEEP_MAX_ROWS];
  price[0] = price[1] = FN(splat)(0);
  for (int block = 0; block < tables->rows - 1; block++) {
    const int lower = 1 << block, upper = 2 << block;
    for (int used = 3; used >= 0; used--) {
      const VALUE dip = FN(field)(columns, COLUMN_FIELDS + block * BLOCK_FIELDS + BLOCK_DIP + used);
      const VALUE *below = price + (used & 1) * lower;
      VALUE *with_block = price + (used & 1) * lower + (used >> 1) * upper;
      for (int i = 0; i < lower; i++) with_block[i] = MIN(below[i] + dip, FN(splat)(NEVER));
    }
  }
  FN(charge)(tables->used_rows, price, from, to, v);
}

TARGET static void FN(step)(const sweep_tables *tables, const sweep_problem *problems,
                            int32_t column, const void *next, void *walked, void *entered) {
  /* A lane whose problem has fewer columns repeats its last; it cannot finish there. */
  const int64_t *columns[LANES];
  for (int l = 0; l < LANES; l++) {
    const int32_t last = problems[l].column_count - 1;
    columns[l] = sweep_column(&problems[l], column < last ? column : last);
  }
  const int64_t lowest = columns[0][COLUMN_LOWEST_LAYER],
                highest = columns[0][COLUMN_HIGHEST_LAYER];
  const int32_t from = sweep_layer_start(tables, lowest),
                to = sweep_layer_start(tables, highest + 1);
  const size_t bytes = ((size_t)tables->states + 1) * sizeof(VALUE);

  if (walked != next) memcpy(walked, next, bytes);
  FN(enter)(tables, lowest, highest, walked);
  FN(cross)(tables, columns, from, to, walked);
  FN(relax)
  (sweep_list(tables, LIST_LEAVE, lowest), sweep_list(tables, LIST_LEAVE, highest + 1), walked);
  FN(finish)(tables, problems, column, walked);

  if (entered != walked) memcpy(entered, walked, bytes);
  for (int block = tables->rows - 2; block >= 0; block--) {
    FN(lanes) once, twice;
    bool any_open = false;
    for (int l = 0; l < LANES; l++) {
      const int64_t *fields = sweep_block(columns[l], block);
      const int64_t length = fields[BLOCK_LENGTH], dip = fields[BLOCK_DIP + 3];
      once.lane[l] = FN(capped)(length - dip);
      twice.lane[l] = FN(capped)(2 * length - dip);
      any_open |= length != SWEEP_NEVER;
    }
    /* Lowest layer first: its turns read the layers above as they were before this block. */
    for (int64_t layer = lowest; layer <= highest; layer++) {
      if (any_open) FN(walk_through)(tables, block, layer, once.all, twice.all, entered);
#if LANES == 1
      if (problems->turn_count) FN(take_turns)(tables, problems, column, block, layer, entered);
#endif
    }
  }
  FN(charge_dips)(tables, columns, from, to, entered);
}

const sweep_kernel FN(sweep_kernel) = {LANES, sizeof(COST), FN(clear), FN(enter), FN(step)};

#undef FN
#undef INSTANCE
#undef LANES
#undef COST
#undef VALUE
#undef MIN
#undef NEVER
#undef TARGET
