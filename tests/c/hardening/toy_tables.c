#include "toy_tables.h"

#include "sweep/tables.h"

/* A state is written in base 3 with a digit a row, then a "joined" bit, then its layer. */
enum { UNUSED, EVEN, ODD };

typedef struct {
  int32_t rows, layers, patterns, states;
  int32_t *words, size;
} toy;

static int32_t weight(int32_t row) { return row == 0 ? 1 : 3 * weight(row - 1); }

static int32_t digit(int32_t state, int32_t row) { return state / weight(row) % 3; }

static bool is_joined(const toy *y, int32_t state) { return state / y->patterns % 2; }

static int32_t rows_with(const toy *y, int32_t state, int32_t least_digit) {
  int32_t rows = 0;
  for (int32_t row = 0; row < y->rows; row++) rows |= (digit(state, row) >= least_digit) << row;
  return rows;
}

static int32_t flip(const toy *y, int32_t state, int32_t row) {
  if (state == y->states || digit(state, row) == ODD) return y->states;
  return digit(state, row) == UNUSED ? state + weight(row) : state - weight(row);
}

static int32_t toggle(const toy *y, int32_t state, int32_t row) {
  if (state == y->states || digit(state, row) == UNUSED) return y->states;
  return digit(state, row) == EVEN ? state + weight(row) : state - weight(row);
}

static int32_t twice(const toy *y, int32_t state, int32_t block) {
  if (state == y->states || !digit(state, block) || !digit(state, block + 1)) return y->states;
  return is_joined(y, state) ? state : state + y->patterns;
}

static int32_t once(const toy *y, int32_t state, int32_t block) {
  return toggle(y, toggle(y, twice(y, state, block), block), block + 1);
}

static int32_t end_at(const toy *y, int32_t state, int32_t row) {
  const int32_t next = toggle(y, state, row) + 2 * y->patterns;
  return next < y->states ? next : y->states;
}

static void put(toy *y, int32_t word) { y->words[y->size++] = word; }

static void put_maps(toy *y, int32_t count, int32_t map(const toy *, int32_t, int32_t)) {
  for (int32_t index = 0; index < count; index++) {
    for (int32_t state = 0; state <= y->states; state++) put(y, map(y, state, index));
  }
}

static void put_entry(toy *y, int list, int32_t state, int32_t row) {
  const int32_t block = (list - LIST_JOINED) / 2;
  if (list == LIST_ENTER || list == LIST_LEAVE) {
    if (digit(state, row) != (list == LIST_ENTER ? UNUSED : EVEN)) return;
    put(y, state);
    put(y, flip(y, state, row));
  } else if (list == LIST_FINISH) {
    const bool is_last_layer = state >= y->states - 2 * y->patterns;
    if (row == 0 && is_last_layer && !rows_with(y, state, ODD)) put(y, state);
  } else if (row == 0 && once(y, state, block) != y->states) {
    const bool apart = (list - LIST_JOINED) % 2;
    if (apart == is_joined(y, state) || (!apart && once(y, state, block) < state)) return;
    put(y, state);
    put(y, once(y, state, block));
    if (apart) put(y, twice(y, state, block));
  }
}

static int32_t layer_start(const toy *y, int32_t layer) {
  return (layer < y->layers ? layer : y->layers) * 2 * y->patterns;
}

static void put_list(toy *y, int list) {
  for (int32_t layer = 0; layer <= SWEEP_MAX_LAYERS; layer++) {
    y->words[TABLE_LIST_OFFSETS + 4 * list + layer] = y->size;
    for (int32_t row = 0; row < y->rows; row++) {
      for (int32_t state = layer_start(y, layer); state < layer_start(y, layer + 1); state++) {
        put_entry(y, list, state, row);
      }
    }
  }
}

int32_t *toy_tables(trial *t, int32_t rows, int32_t layers, int32_t *size) {
  const int lists = LIST_JOINED + 2 * (rows - 1);
  toy y = {
      rows, layers, weight(rows), 2 * layers * weight(rows), NULL, TABLE_LIST_OFFSETS + 4 * lists};
  y.words = scratch(t, (size_t)(y.size + 10 * rows * (y.states + 1)), sizeof(int32_t));
  y.words[TABLE_ROWS] = rows;
  y.words[TABLE_LAYERS] = layers;
  for (int32_t i = 0; i <= SWEEP_MAX_LAYERS; i++)
    y.words[TABLE_LAYER_STARTS + i] = layer_start(&y, i);
  for (int32_t state = 0; state <= y.states; state++) put(&y, rows_with(&y, state, EVEN));
  for (int32_t state = 0; state <= y.states; state++) put(&y, rows_with(&y, state, ODD));
  for (int32_t state = 0; state <= y.states; state++) {
    put(&y, 2 * __builtin_popcount((unsigned)rows_with(&y, state, EVEN)) -
                __builtin_popcount((unsigned)rows_with(&y, state, ODD)));
  }
  put_maps(&y, rows, flip);
  put_maps(&y, rows - 1, once);
  put_maps(&y, rows - 1, twice);
  put_maps(&y, layers > 1 ? rows : 0, end_at);
  for (int list = 0; list < lists; list++) put_list(&y, list);
  *size = y.size;
  return y.words;
}
