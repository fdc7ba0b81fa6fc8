/* The driver of the sweep. Whatever the kernel, it must answer as the scalar one does. */
#include "drivers.h"
#include "sweep_fixture.h"

enum { MOST_PROBLEMS = 40, MOST_STEPS = 12 };

typedef struct {
  const int32_t *tables;
  int32_t table_size, kernel;
  const int64_t *words;
  int32_t word_count;
} wave;

static void solve(trial *t, wave w, int32_t count, int32_t choice_count) {
  int64_t *lengths = pass_array(t, NULL, sizeof(int64_t), &count);
  int32_t choice_words = (choice_count + 3) / 4;
  int8_t *choices = pass_array(t, NULL, sizeof(int32_t), &choice_words);
  if (choice_count > INT64_C(4) * choice_words) {
    choice_count = choice_words < 0 ? choice_words : 4 * choice_words;
  }
  const int32_t claimed_size = pass_at_most(t, w.table_size);
  if (!CALL(t, pp_sweep_solve(w.tables, claimed_size, w.kernel, w.words, w.word_count, lengths,
                              count, choices, choice_count, NULL))) {
    return;
  }
  int64_t *scalar_lengths = scratch(t, (size_t)count, sizeof(int64_t));
  int8_t *scalar_choices = scratch(t, (size_t)choice_count, 1);
  CHECK(pp_sweep_solve(w.tables, w.table_size, PP_SWEEP_SCALAR, w.words, w.word_count,
                       scalar_lengths, count, scalar_choices, choice_count, NULL) == PP_OK);
  CHECK(memcmp(lengths, scalar_lengths, (size_t)count * sizeof(int64_t)) == 0);
  CHECK(memcmp(choices, scalar_choices, (size_t)choice_count) == 0);
  for (int32_t i = 0; i < count; i++) record(t, lengths[i]);
}

static void find_margins(trial *t, wave w, int32_t count) {
  int64_t *margins = pass_array(t, NULL, sizeof(int64_t), &count);
  if (!CALL(t, pp_sweep_margins(w.tables, w.table_size, w.kernel, w.words, w.word_count, margins,
                                count, NULL))) {
    return;
  }
  int64_t *scalar = scratch(t, (size_t)count, sizeof(int64_t));
  CHECK(pp_sweep_margins(w.tables, w.table_size, PP_SWEEP_SCALAR, w.words, w.word_count, scalar,
                         count, NULL) == PP_OK);
  CHECK(memcmp(margins, scalar, (size_t)count * sizeof(int64_t)) == 0);
  for (int32_t i = 0; i < count; i++) record(t, margins[i]);
}

/* With too little room the packer must still say how much it needs. */
void drive_sweep_packer(trial *t) {
  const int32_t states = draw_size(t, 1, 70, 300, 2100), targets = draw_size(t, 1, 70, 300, 2100);
  const int32_t fan = draw_int(t, 1, SWEEP_GROUP), block = 8 << draw_int(t, 0, 2);
  const int32_t is_inverse = draw_int(t, 0, 1);
  uint64_t seed = (uint64_t)draw(t, 1, INT32_MAX);
  int32_t count = states * fan, capacity = draw_int(t, 1, 4 * count);
  int32_t *intact = scratch(t, (size_t)count, sizeof(int32_t));
  for (int32_t i = 0; i < count; i++) intact[i] = random_below(&seed, targets * SWEEP_GROUP);
  const int32_t *arcs = pass_array(t, intact, sizeof(int32_t), &count);
  int32_t *shuffles = pass_array(t, NULL, sizeof(int32_t), &capacity), size = 0;
  const int32_t claimed[] = {pass_int(t, fan), pass_at_most(t, targets), pass_int(t, block)};
  if (!CALL(t, size = pp_sweep_pack(arcs, count, claimed[0], claimed[1], claimed[2], is_inverse,
                                    shuffles, capacity)))
    return;
  int32_t *all = scratch(t, (size_t)size, sizeof(int32_t));
  CHECK(pp_sweep_pack(arcs, count, fan, targets, block, is_inverse, all, size) == size);
  CHECK(size > capacity || memcmp(all, shuffles, (size_t)size * sizeof *all) == 0);
  record(t, size);
}

void drive_sweep(trial *t) {
  const int64_t units[] = {1, 1000, INT64_C(1) << 22, SWEEP_COST_LIMIT / 32};
  const toy_shape shape = {draw(t, 0, 1) ? 1 : SWEEP_MAX_LAYERS, 8 * draw_int(t, 0, 2),
                           draw_size(t, 2, 40, 1100, 2100), draw_int(t, 1, TOY_MOST_SPLIT)};
  uint64_t seed = (uint64_t)draw(t, 1, INT32_MAX);
  const int64_t unit = units[draw(t, 0, 3)], extra = draw(t, 0, 1);
  const int32_t count = draw_int(t, 1, shape.states > 40 ? 8 : MOST_PROBLEMS);
  int64_t *words = scratch(t, (size_t)count * toy_problem_room(MOST_STEPS), sizeof(int64_t));
  wave w = {0};
  int32_t choice_count = 0;
  for (int32_t i = 0; i < count; i++) {
    const int32_t steps = draw_int(t, 1, MOST_STEPS);
    w.word_count += toy_problem(toy_groups(shape), steps, unit, extra, &seed, words + w.word_count);
    choice_count += steps;
  }

  int32_t *intact = scratch(t, toy_table_room(shape), sizeof(int32_t));
  w.table_size = toy_tables(shape, &seed, intact);
  int32_t *tables = pass_array(t, intact, sizeof(int32_t), &w.table_size);
  /* Tables that were refused a seal go on as well, to be refused again. */
  CALL(t, pp_sweep_seal_tables(tables, w.table_size));
  w.tables = tables;
  w.kernel = pass_int(t, draw_int(t, PP_SWEEP_WIDEST, pp_sweep_widest_kernel()));
  w.words = pass_array(t, words, sizeof(int64_t), &w.word_count);
  if (shape.layers > 1 && draw(t, 0, 2) == 0) {
    find_margins(t, w, (int32_t)words[PROBLEM_RECORDS] * toy_groups(shape) * SWEEP_GROUP);
  } else {
    solve(t, w, count, draw(t, 0, 3) ? choice_count : 0);
  }
}
