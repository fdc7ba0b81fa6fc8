/* A view of the transition tables that SweepTables.java builds for one number of rows.
 *
 * The words are: the header below; four offsets for each list, which split it by layer; the maps,
 * each with one word a state and one for "no state"; and the lists. A layer holds the states in
 * which the same number of the route's two ends lie behind; closed tours have one layer. */
#ifndef PICKPATH_SWEEP_TABLES_H
#define PICKPATH_SWEEP_TABLES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { SWEEP_MAX_ROWS = 8, SWEEP_MAX_LAYERS = 3 };

enum sweep_table_header {
  TABLE_SEAL = 0, /* two words */
  TABLE_ROWS = 2,
  TABLE_LAYERS = 3,
  TABLE_LAYER_STARTS = 4, /* four words, the last being the number of states */
  TABLE_LIST_OFFSETS = 8
};

/* Block b has two lists: LIST_JOINED + 2 * b, and LIST_APART + 2 * b. */
enum sweep_list {
  LIST_FINISH, /* states that are a whole route */
  LIST_ENTER,  /* state, and the state with one more row in use */
  LIST_LEAVE,  /* state, and the state with one row given up */
  LIST_JOINED, /* two states that walking the block once turns into each other */
  LIST_APART   /* state, and the states after walking the block once and twice */
};

typedef struct {
  const int32_t *words;
  int32_t rows, layers;
  int32_t states;           /* also the number of "no state" */
  const int32_t *used_rows; /* a bit a row */
  const int32_t *odd_rows;
  const int32_t *crossings; /* how many times the route crosses to the next column */
  /* Maps from state to state, one for each row or block; see sweep_map. */
  const int32_t *flip, *once, *twice, *end;
} sweep_tables;

/* False unless the words were sealed at this address with this size. */
bool sweep_open_tables(const int32_t *words, int32_t size, sweep_tables *tables);

static inline const int32_t *sweep_map(const sweep_tables *tables, const int32_t *maps, int index) {
  return maps + (ptrdiff_t)index * (tables->states + 1);
}

static inline const int32_t *sweep_list(const sweep_tables *tables, int list, int64_t layer) {
  return tables->words + tables->words[TABLE_LIST_OFFSETS + 4 * list + layer];
}

static inline int32_t sweep_layer_start(const sweep_tables *tables, int64_t layer) {
  return tables->words[TABLE_LAYER_STARTS + layer];
}

#endif
