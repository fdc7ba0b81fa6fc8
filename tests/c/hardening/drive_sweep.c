/* The driver of the sweep. Whatever the kernel, it must answer as the scalar one does. */
#include <string.h>

#include "drivers.h"
#include "sweep/problem.h"
#include "toy_tables.h"

enum { MOST_PROBLEMS = 20, MOST_COLUMNS = 5 };

typedef struct {
  trial *t;
  int32_t rows, layers;
  int64_t dearest;
  int64_t *words;
  int32_t word_count, choice_count;
} wave;

static int64_t *take(wave *w, int32_t count) { return w->words + (w->word_count += count) - count; }

static void draw_block(wave *w, int64_t *block) {
  const bool has_stops = draw(w->t, 0, 1);
  for (int used = 0; used < 4 && has_stops; used++) {
    block[BLOCK_DIP + used] = used == 0 ? SWEEP_NEVER : draw(w->t, 0, w->dearest);
  }
  const int64_t length = block[BLOCK_DIP + 3] / 2 + 1 + draw(w->t, 0, w->dearest / 4);
  block[BLOCK_LENGTH] = draw(w->t, 0, 7) ? length : SWEEP_NEVER;
}

static void draw_turn(wave *w, int64_t *turn) {
  const int64_t ends = draw(w->t, 1, 2);
  turn[TURN_BLOCK] = draw(w->t, 0, w->rows - 2);
  turn[TURN_IS_REQUIRED] = draw(w->t, 0, 3) == 0;
  turn[TURN_JOINS] = draw(w->t, 0, 1);
  turn[TURN_LOWER_ENDS] = draw(w->t, 0, ends);
  turn[TURN_UPPER_ENDS] = ends - turn[TURN_LOWER_ENDS];
  turn[TURN_COST] = SWEEP_NEVER;
  for (int used = 1; used < 4; used++) turn[TURN_COST + used] = draw(w->t, 0, w->dearest);
}

/* With open ends, each column has one turn. */
static void draw_problem(wave *w) {
  const int32_t columns = draw_int(w->t, 1, MOST_COLUMNS), turns = w->layers > 1 ? columns : 0;
  int64_t *header = take(w, PROBLEM_FIELDS);
  header[PROBLEM_COLUMNS] = columns;
  header[PROBLEM_TURNS] = turns;
  header[PROBLEM_LAST_STOP_COLUMN] = draw(w->t, 0, columns - 1);
  for (int32_t c = 0; c < columns; c++) {
    int64_t *column = take(w, COLUMN_FIELDS);
    column[COLUMN_WIDTH] = draw(w->t, 1, w->dearest);
    column[COLUMN_CLOSED_ROWS] = draw(w->t, 0, 3) ? 0 : draw(w->t, 0, (1 << w->rows) - 1);
    column[COLUMN_FIRST_TURN] = turns ? c : 0;
    column[COLUMN_HIGHEST_LAYER] = w->layers - 1;
    for (int32_t b = 0; b < w->rows - 1; b++) draw_block(w, take(w, BLOCK_FIELDS));
  }
  for (int32_t i = 0; i < turns; i++) draw_turn(w, take(w, TURN_FIELDS));
  w->choice_count += columns * w->rows;
}

static void solve(wave *w, const int32_t *tables, int32_t table_size, int32_t count) {
  trial *t = w->t;
  int32_t word_count = w->word_count, choice_count = draw(t, 0, 3) ? w->choice_count : 0;
  const int32_t kernel = pass_int(t, draw_int(t, PP_SWEEP_WIDEST, pp_sweep_widest_kernel()));
  const int64_t *words = pass_array(t, w->words, sizeof(int64_t), &word_count);
  int64_t *lengths = pass_array(t, NULL, sizeof(int64_t), &count);
  int32_t *choices = pass_array(t, NULL, sizeof(int32_t), &choice_count);
  const int32_t claimed_size = pass_at_most(t, table_size);
  if (!CALL(t, pp_sweep_solve(tables, claimed_size, kernel, words, word_count, lengths, count,
                              choices, choice_count))) {
    return;
  }
  int64_t *scalar_lengths = scratch(t, (size_t)count, sizeof(int64_t));
  int32_t *scalar_choices = scratch(t, (size_t)choice_count, sizeof(int32_t));
  CHECK(pp_sweep_solve(tables, table_size, PP_SWEEP_SCALAR, words, word_count, scalar_lengths,
                       count, scalar_choices, choice_count) == PP_OK);
  CHECK(memcmp(lengths, scalar_lengths, (size_t)count * sizeof(int64_t)) == 0);
  CHECK(memcmp(choices, scalar_choices, (size_t)choice_count * sizeof(int32_t)) == 0);
  for (int32_t i = 0; i < count; i++) record(t, lengths[i]);
}

void drive_sweep(trial *t) {
  const int64_t scales[] = {3, 1000, SWEEP_NARROW_LIMIT / 64, SWEEP_COST_LIMIT - 1};
  wave w = {.t = t, .rows = draw_size(t, 2, 4, 6, SWEEP_MAX_ROWS)};
  w.layers = draw(t, 0, 2) ? 1 : SWEEP_MAX_LAYERS;
  w.dearest = scales[draw(t, 0, 3)];
  const int32_t count = draw_int(t, 1, w.rows > 4 ? 2 : MOST_PROBLEMS);
  const int32_t column_size = COLUMN_FIELDS + w.rows * BLOCK_FIELDS + TURN_FIELDS;
  w.words =
      scratch(t, (size_t)(count * (PROBLEM_FIELDS + MOST_COLUMNS * column_size)), sizeof(int64_t));
  for (int32_t i = 0; i < count; i++) draw_problem(&w);

  int32_t size;
  const int32_t *intact = toy_tables(t, w.rows, w.layers, &size);
  int32_t *tables = pass_array(t, intact, sizeof(int32_t), &size);
  /* Tables that were refused a seal go on as well, to be refused again. */
  CALL(t, pp_sweep_seal_tables(tables, size));
  solve(&w, tables, size, count);
}
