/* The ascent in vectors of LANES branches. Sums wrap around as Java's do, and no index depends on
 * them, so costs out of range give wrong bounds but do no harm. */
#define OWN(name) PP_INSTANCE(name, INSTANCE)
#define FUNCTION TARGET static inline

typedef uint32_t OWN(wrapping) __attribute__((vector_size(4 * LANES)));
typedef float OWN(real) __attribute__((vector_size(4 * LANES)));
typedef uint8_t OWN(small) __attribute__((vector_size(LANES)));
#define WRAPPING OWN(wrapping)
#define REAL OWN(real)
#define SMALL OWN(small)
#define ALL(value) ((value) + (VALUE){0})
#define ALL_REAL(value) ((value) + (REAL){0})
#define PLUS(a, b) ((VALUE)((WRAPPING)(a) + (WRAPPING)(b)))
#define MINUS(a, b) ((VALUE)((WRAPPING)(a) - (WRAPPING)(b)))
#define TIMES(a, factor) ((VALUE)((WRAPPING)(a) * (uint32_t)(factor)))
#define CHOOSE(mask, a, b) (((mask) & (VALUE)(a)) | (~(mask) & (VALUE)(b)))
#define TO_REAL(a) __builtin_convertvector(a, REAL)

typedef struct {
  VALUE lane_bits, paid;
  const cover_batch *batch;
  int32_t first_lane, lanes;
  VALUE *is_priced, *prices, *lacking;                /* by row */
  REAL *best, *direction;                             /* by row */
  VALUE *prizes, *is_made, *is_walked;                /* by trip */
  VALUE *label_costs, *label_options, *cheapest_with; /* by label */
  VALUE *to_go, *so_far;                              /* by state */
  SMALL *exits;                                       /* by state: which of its arcs is cheapest */
  int32_t *first_arcs;                                /* by state, with one more */
} OWN(work);
#define WORK OWN(work)

FUNCTION VALUE OWN(load)(const int32_t *values) {
  VALUE vector;
  memcpy(&vector, values, sizeof vector);
  return vector;
}

FUNCTION uint32_t OWN(bits)(VALUE mask) {
#if LANES == 16
  return _mm512_test_epi32_mask((__m512i)mask, (__m512i)mask);
#elif LANES == 8
  return (uint32_t)_mm256_movemask_ps((__m256)mask);
#else
  return (uint32_t)((mask[0] & 1) | (mask[1] & 2) | (mask[2] & 4) | (mask[3] & 8));
#endif
}

FUNCTION VALUE OWN(option_cost)(const WORK *w, const cover_option *option) {
  const VALUE net =
      MINUS(MINUS(ALL(option->cost), w->prizes[option->tail_trip]), w->prizes[option->head_trip]);
  return CHOOSE((w->lane_bits & option->allowed_lanes) != 0, net, ALL(COVER_BARRED));
}

FUNCTION void OWN(price_labels)(const WORK *shared) {
  const WORK w = *shared;
  const cover_batch b = *w.batch;
  for (int32_t trip = 1, i = 0; trip < b.count.trips; trip++) {
    VALUE prize = {0};
    for (const int32_t end = b.share_ends[trip]; i < end; i++) {
      prize = PLUS(prize, TIMES(w.prices[b.share_rows[i]], b.shares[i]));
    }
    if (b.count.has_handling) {
      prize = MINUS(prize, OWN(load)(b.handling + COVER_LANES * trip + w.first_lane));
      w.is_made[trip] = prize >= 0;
      prize &= w.is_made[trip];
    }
    w.prizes[trip] = PLUS(prize, w.prizes[b.parents[trip]]);
  }
  for (int32_t label = 0, i = 0; label < b.count.labels; label++) {
    VALUE least = OWN(option_cost)(&w, b.options + i), chosen = ALL(i);
    for (const int32_t end = b.option_ends[label]; ++i < end;) {
      const VALUE cost = OWN(option_cost)(&w, b.options + i);
      chosen = CHOOSE(cost < least, ALL(i), chosen);
      least = MIN(least, cost);
    }
    w.label_costs[label] = least;
    w.label_options[label] = chosen;
  }
}

/* The bound at the present prices. Each state's cost is kept at its number & `ring`. */
FUNCTION VALUE OWN(evaluate)(const WORK *shared, int32_t ring) {
  OWN(price_labels)(shared);
  const WORK w = *shared;
  const cover_arc *arcs = w.batch->arcs;
  w.to_go[w.batch->count.states & ring] = (VALUE){0};
  for (int32_t state = w.batch->count.states - 1; state >= 0; state--) {
    const cover_arc *arc = arcs + w.first_arcs[state];
    const int32_t count = w.first_arcs[state + 1] - w.first_arcs[state];
    VALUE least = PLUS(w.label_costs[arc->label], w.to_go[arc->target & ring]), exit = {0};
    for (int32_t i = 1; i < count; i++) {
      const VALUE cost = PLUS(w.label_costs[arc[i].label], w.to_go[arc[i].target & ring]);
      exit = CHOOSE(cost < least, ALL(i), exit);
      least = MIN(least, cost);
    }
    w.to_go[state & ring] = MIN(least, ALL(COVER_BARRED));
    w.exits[state] = __builtin_convertvector(exit, SMALL);
  }
  VALUE sum = {0};
  for (int32_t row = 0; row < w.batch->count.rows; row++) sum = PLUS(sum, w.prices[row]);
  return PLUS(PLUS(w.to_go[0], w.paid), TIMES(sum, COVER_WHOLE));
}

/* Follows the cheapest walks of some lanes side by side, and gives their options a weight or, if
 * that is 0, a mark. */
FUNCTION void OWN(trace)(const WORK *shared, uint32_t lanes, int32_t weight, cover_found *found) {
  const WORK w = *shared;
  const cover_batch b = *w.batch;
  int32_t states[LANES], numbers[LANES], count = 0;
  for (int32_t lane = 0; lane < w.lanes; lane++) {
    states[count] = 0;
    numbers[count] = lane;
    count += (int32_t)(lanes >> lane & 1);
  }
  int32_t *weights = found->weights + w.first_lane;
  for (bool goes_on = count > 0; goes_on;) {
    goes_on = false;
    for (int32_t i = 0; i < count; i++) {
      const int32_t state = states[i], lane = numbers[i];
      if (state == b.count.states) continue;
      const cover_arc arc =
          b.arcs[w.first_arcs[state] + ((const uint8_t *)(w.exits + state))[lane]];
      const int32_t option = ((const int32_t *)(w.label_options + arc.label))[lane];
      states[i] = arc.target;
      goes_on = true;
      if (weight == 0) {
        found->option_lanes[option] |= (int32_t)(1u << (COVER_LANES + w.first_lane + lane));
        continue;
      }
      int32_t *sum = weights + COVER_LANES * option + lane;
      *sum = (int32_t)((uint32_t)*sum + (uint32_t)weight);
      ((int32_t *)(w.is_walked + b.options[option].tail_trip))[lane] = -1;
      ((int32_t *)(w.is_walked + b.options[option].head_trip))[lane] = -1;
    }
  }
}

/* What each row lacks after the trips that the trace has marked. */
FUNCTION void OWN(collect)(const WORK *shared) {
  const WORK w = *shared;
  const cover_batch b = *w.batch;
  for (int32_t row = 0; row < b.count.rows; row++) w.lacking[row] = ALL(COVER_WHOLE);
  for (int32_t trip = b.count.trips - 1; trip > 0; trip--) {
    VALUE earns = w.is_walked[trip];
    w.is_walked[trip] = (VALUE){0};
    if (b.parents[trip] != 0) w.is_walked[b.parents[trip]] |= earns;
    if (b.count.has_handling) earns &= w.is_made[trip];
    for (int32_t i = b.share_ends[trip - 1]; i < b.share_ends[trip]; i++) {
      w.lacking[b.share_rows[i]] = MINUS(w.lacking[b.share_rows[i]], earns & b.shares[i]);
    }
  }
}

/* Sets the prices a step away from the best. */
FUNCTION void OWN(step)(const WORK *w, REAL length) {
  const int32_t rows = w->batch->count.rows;
  const REAL highest = ALL_REAL((float)w->batch->count.highest_price);
  REAL norm = ALL_REAL(1.0f);
  for (int32_t row = 0; row < rows; row++) {
    const REAL d = w->direction[row];
    norm += (REAL)(((w->best[row] > 0) | (d > 0)) & (VALUE)(d * d));
  }
  const REAL step = length / norm;
  for (int32_t row = 0; row < rows; row++) {
    REAL price = w->best[row] + step * w->direction[row];
    price = (REAL)((price > 0) & CHOOSE(price < highest, price, highest));
    w->prices[row] = __builtin_convertvector(price, VALUE);
  }
}

/* The volume algorithm. Leaves the best prices, and returns their bound. */
FUNCTION VALUE OWN(raise)(const WORK *w, const int64_t *deadline, cover_found *found) {
  const cover_header c = w->batch->count;
  VALUE bound = ALL(INT32_MIN), failures = {0};
  REAL stride = ALL_REAL((float)c.stride / 1000);
  for (int32_t pass = 1;; pass++) {
    const VALUE value = OWN(evaluate)(w, w->batch->ring), is_better = value > bound;
    bound = CHOOSE(is_better, value, bound);
    const uint32_t open = OWN(bits)(bound <= c.limit) & ((1u << w->lanes) - 1);
    if (open == 0) return bound;
    OWN(trace)(w, open, pass * pass, found);
    OWN(collect)(w);
    const float share = 1 / (float)pass > LEAST_SHARE ? 1 / (float)pass : LEAST_SHARE;
    REAL agreement = {0};
    for (int32_t row = 0; row < c.rows; row++) {
      const REAL lacking = TO_REAL(w->lacking[row] & w->is_priced[row]);
      const REAL price = TO_REAL(w->prices[row]);
      agreement += (price - w->best[row]) * lacking;
      w->direction[row] += share * (lacking - w->direction[row]);
      w->best[row] = (REAL)CHOOSE(is_better, price, w->best[row]);
    }
    if (pass == c.passes || deadline_passed(deadline)) return bound;
    failures = ~is_better & (failures + 1);
    const VALUE shrinks = failures >= FAILURES_PER_SHRINKING;
    const VALUE grows = is_better & (agreement > 0) & (stride < 2.0f);
    failures &= ~shrinks;
    stride *=
        (REAL)CHOOSE(shrinks, ALL_REAL(SHRINKING), CHOOSE(grows, ALL_REAL(GROWTH), ALL_REAL(1.0f)));
    OWN(step)(w, stride * ((float)c.target - TO_REAL(bound)));
  }
}

/* Marks the arcs and options of the walks that cost at most so much at the present prices. */
FUNCTION void OWN(mark)(const WORK *shared, VALUE limit, uint32_t open, cover_found *found) {
  const WORK w = *shared;
  const cover_batch b = *w.batch;
  for (int32_t i = 0; i <= b.ring; i++) w.so_far[i] = ALL(i == 0 ? 0 : COVER_BARRED);
  for (int32_t label = 0; label < b.count.labels; label++)
    w.cheapest_with[label] = ALL(COVER_BARRED);
  for (int32_t state = 0, i = 0; state < b.count.states; state++) {
    const VALUE here = w.so_far[state & b.ring];
    w.so_far[state & b.ring] = ALL(COVER_BARRED);
    for (const int32_t end = b.arc_ends[state]; i < end; i++) {
      const cover_arc arc = b.arcs[i];
      const VALUE reached = PLUS(here, w.label_costs[arc.label]);
      const VALUE whole = PLUS(reached, w.to_go[arc.target]);
      w.so_far[arc.target & b.ring] = MIN(w.so_far[arc.target & b.ring], reached);
      w.cheapest_with[arc.label] = MIN(w.cheapest_with[arc.label], whole);
      found->arc_lanes[i] |= (int32_t)((OWN(bits)(whole <= limit) & open) << w.first_lane);
    }
  }
  for (int32_t label = 0, i = 0; label < b.count.labels; label++) {
    const VALUE rest = MINUS(w.cheapest_with[label], w.label_costs[label]);
    for (; i < b.option_ends[label]; i++) {
      const VALUE whole = PLUS(rest, OWN(option_cost)(&w, b.options + i));
      found->option_lanes[i] |= (int32_t)((OWN(bits)(whole <= limit) & open) << w.first_lane);
    }
  }
}

/* False if the deadline has passed. */
FUNCTION bool OWN(run_lanes)(WORK *w, const int64_t *deadline, cover_found *found) {
  const cover_batch *b = w->batch;
  for (int32_t lane = 0; lane < LANES; lane++) w->lane_bits[lane] = 1 << (w->first_lane + lane);
  w->paid = OWN(load)(b->paid + w->first_lane);
  for (int32_t row = 0; row < b->count.rows; row++) {
    const VALUE price = OWN(load)(b->prices + COVER_LANES * row + w->first_lane);
    w->is_priced[row] = price >= 0;
    w->prices[row] = MIN(price & w->is_priced[row], ALL(b->count.highest_price));
    w->best[row] = w->direction[row] = (REAL){0};
  }
  const VALUE bound = OWN(raise)(w, deadline, found);
  memcpy(found->bounds + w->first_lane, &bound, sizeof bound);
  if (deadline_passed(deadline)) return false;
  const uint32_t open = OWN(bits)(bound <= b->count.limit) & ((1u << w->lanes) - 1);
  if (open == 0) return true;
  for (int32_t row = 0; row < b->count.rows; row++) {
    w->prices[row] = __builtin_convertvector(w->best[row], VALUE);
    const VALUE price = w->prices[row] | ~w->is_priced[row];
    memcpy(found->prices + COVER_LANES * row + w->first_lane, &price, sizeof price);
  }
  const VALUE slack = MINUS(ALL(b->count.limit), OWN(evaluate)(w, INT32_MAX));
  OWN(trace)(w, open, 0, found);
  OWN(mark)(w, PLUS(w->to_go[0], slack), open, found);
  return true;
}

TARGET static int32_t OWN(ascend)(const cover_batch *b, const int64_t *deadline,
                                  cover_found *found) {
  const size_t rows = (size_t)b->count.rows, trips = (size_t)b->count.trips,
               labels = (size_t)b->count.labels, states = (size_t)b->count.states + 1;
  const size_t ring = (size_t)b->ring + 1;
  const size_t vectors = 5 * rows + 3 * trips + 3 * labels + states + ring;
  void *block = malloc(vectors * sizeof(VALUE) + states * sizeof(SMALL) + states * sizeof(int32_t) +
                       LANES_ALIGNMENT);
  if (!block) return PP_OUT_OF_MEMORY;
  WORK w = {.batch = b, .is_priced = aligned_for_lanes(block)};
  w.prices = w.is_priced + rows;
  w.lacking = w.prices + rows;
  w.best = (void *)(w.lacking + rows);
  w.direction = w.best + rows;
  w.prizes = (void *)(w.direction + rows);
  w.is_made = w.prizes + trips;
  w.is_walked = w.is_made + trips;
  w.label_costs = w.is_walked + trips;
  w.label_options = w.label_costs + labels;
  w.cheapest_with = w.label_options + labels;
  w.to_go = w.cheapest_with + labels;
  w.so_far = w.to_go + states;
  w.exits = (SMALL *)(w.so_far + ring);
  w.first_arcs = (int32_t *)(w.exits + states);
  w.prizes[0] = (VALUE){0};
  memset(w.is_walked, 0, trips * sizeof *w.is_walked);
  w.first_arcs[0] = 0;
  memcpy(w.first_arcs + 1, b->arc_ends, (states - 1) * sizeof *w.first_arcs);
  bool is_in_time = true;
  for (; is_in_time && w.first_lane < b->count.lanes; w.first_lane += LANES) {
    w.lanes = b->count.lanes - w.first_lane < LANES ? b->count.lanes - w.first_lane : LANES;
    is_in_time = OWN(run_lanes)(&w, deadline, found);
  }
  free(block);
  return is_in_time ? PP_OK : 1;
}

#undef OWN
#undef FUNCTION
#undef WRAPPING
#undef REAL
#undef SMALL
#undef WORK
#undef ALL
#undef ALL_REAL
#undef PLUS
#undef MINUS
#undef TIMES
#undef CHOOSE
#undef TO_REAL
#undef INSTANCE
#undef LANES
#undef VALUE
#undef MIN
#undef TARGET
