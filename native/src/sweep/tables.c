#include "sweep/tables.h"

#include <string.h>

#include "pickpath.h"

static int list_count(int32_t rows) { return LIST_JOINED + 2 * (rows - 1); }

static int64_t map_count(int32_t rows, int32_t layers) {
  return 3 + rows + 2 * (rows - 1) + (layers > 1 ? rows : 0);
}

static int entry_width(int list) {
  if (list == LIST_FINISH) return 1;
  return list >= LIST_APART && (list - LIST_APART) % 2 == 0 ? 3 : 2;
}

static uint64_t seal_of(const int32_t *words, int32_t size) {
  return ((uint64_t)(uintptr_t)words + (uint64_t)size) * UINT64_C(0x9E3779B97F4A7C15);
}

static void view(const int32_t *words, sweep_tables *tables) {
  tables->words = words;
  tables->rows = words[TABLE_ROWS];
  tables->layers = words[TABLE_LAYERS];
  tables->states = sweep_layer_start(tables, SWEEP_MAX_LAYERS);
  tables->used_rows = words + TABLE_LIST_OFFSETS + 4 * list_count(tables->rows);
  tables->odd_rows = sweep_map(tables, tables->used_rows, 1);
  tables->crossings = sweep_map(tables, tables->odd_rows, 1);
  tables->flip = sweep_map(tables, tables->crossings, 1);
  tables->once = sweep_map(tables, tables->flip, tables->rows);
  tables->twice = sweep_map(tables, tables->once, tables->rows - 1);
  tables->end = sweep_map(tables, tables->twice, tables->rows - 1);
}

static bool all_within(const int32_t *from, const int32_t *to, int32_t largest) {
  for (; from < to; from++) {
    if (*from < 0 || *from > largest) return false;
  }
  return true;
}

static bool header_fits(const int32_t *words, int32_t size) {
  const int32_t rows = words[TABLE_ROWS], layers = words[TABLE_LAYERS];
  const int32_t *starts = words + TABLE_LAYER_STARTS;
  if (rows < 2 || rows > SWEEP_MAX_ROWS || (layers != 1 && layers != SWEEP_MAX_LAYERS))
    return false;
  if (starts[0] != 0 || starts[1] < 1 || starts[2] < starts[1] || starts[3] < starts[2])
    return false;
  return TABLE_LIST_OFFSETS + 4 * list_count(rows) +
             map_count(rows, layers) * (starts[3] + INT64_C(1)) <=
         size;
}

static bool lists_fit(const sweep_tables *tables, int64_t first_word, int32_t size) {
  for (int list = 0; list < list_count(tables->rows); list++) {
    const int32_t *offsets = tables->words + TABLE_LIST_OFFSETS + 4 * list;
    for (int layer = 0; layer < SWEEP_MAX_LAYERS; layer++) {
      const int32_t from = offsets[layer], to = offsets[layer + 1];
      if (from < first_word || to < from || to > size) return false;
      if ((to - from) % entry_width(list) != 0) return false;
    }
  }
  return all_within(tables->words + first_word, tables->words + size, tables->states - 1);
}

int32_t pp_sweep_seal_tables(int32_t *tables, int32_t size) {
  if (!tables || size < TABLE_LIST_OFFSETS) return PP_BAD_ARGUMENT;
  memset(tables + TABLE_SEAL, 0, sizeof(uint64_t));
  if (!header_fits(tables, size)) return PP_BAD_ARGUMENT;
  sweep_tables parts;
  view(tables, &parts);
  const int32_t *lists =
      sweep_map(&parts, parts.used_rows, (int)map_count(parts.rows, parts.layers));
  if (!all_within(parts.used_rows, parts.crossings, (1 << parts.rows) - 1) ||
      !all_within(parts.crossings, parts.flip, 2 * parts.rows) ||
      !all_within(parts.flip, lists, parts.states) || !lists_fit(&parts, lists - tables, size)) {
    return PP_BAD_ARGUMENT;
  }
  const uint64_t seal = seal_of(tables, size);
  memcpy(tables + TABLE_SEAL, &seal, sizeof seal);
  return PP_OK;
}

bool sweep_open_tables(const int32_t *words, int32_t size, sweep_tables *tables) {
  if (!words || size < TABLE_LIST_OFFSETS) return false;
  const uint64_t seal = seal_of(words, size);
  if (memcmp(words + TABLE_SEAL, &seal, sizeof seal) != 0) return false;
  view(words, tables);
  return true;
}
