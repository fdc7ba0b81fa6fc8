#include "sweep/tables.h"

#include <string.h>

#include "pickpath.h"

enum { RECORD_WORDS = sizeof(sweep_transitions) / sizeof(int32_t) };

static uint64_t seal_of(const int32_t *words, int32_t size) {
  return ((uint64_t)(uintptr_t)words + (uint64_t)size) * UINT64_C(0x9E3779B97F4A7C15);
}

static bool leads_to(const sweep_tables *tables, int32_t step, int32_t next) {
  for (int layer = 0; layer < tables->layers; layer++) {
    if (sweep_step(tables, step)->layers[layer].next_states !=
        sweep_step(tables, next)->layers[layer].states) {
      return false;
    }
  }
  return true;
}

static void view(const int32_t *words, sweep_tables *tables) {
  tables->words = words;
  tables->layers = words[TABLE_LAYERS];
  tables->block = words[TABLE_BLOCK];
  tables->steps = words[TABLE_STEPS];
  tables->most_passes = words[TABLE_MOST_PASSES];
  tables->groups_up_to = words + TABLE_GROUPS_UP_TO;
  tables->group_sizes = words + TABLE_GROUP_SIZES;
  tables->plain_groups = tables->groups_up_to[0];
  tables->groups = tables->groups_up_to[tables->layers - 1];
  tables->records = (const sweep_transitions *)(words + TABLE_SEQUENCE + tables->steps);
  tables->repeats = leads_to(tables, tables->steps - 1, 0);
  tables->layer_starts[0] = 0;
  for (int layer = 0; layer < SWEEP_MAX_LAYERS; layer++) {
    const int32_t blocks =
        (words[TABLE_MOST_STATES + layer] + SWEEP_MAX_BLOCK - 1) / SWEEP_MAX_BLOCK;
    tables->layer_starts[layer + 1] = tables->layer_starts[layer] + blocks * SWEEP_MAX_BLOCK;
  }
}

static bool is_within(int64_t value, int64_t least, int64_t most) {
  return value >= least && value <= most;
}

static bool groups_fit(const int32_t *words) {
  const int32_t *up_to = words + TABLE_GROUPS_UP_TO;
  if (!is_within(up_to[0], 1, SWEEP_MAX_PLAIN_GROUPS) || !is_within(up_to[1], up_to[0], up_to[2]) ||
      up_to[2] > SWEEP_MAX_GROUPS) {
    return false;
  }
  for (int group = 0; group < SWEEP_MAX_GROUPS; group++) {
    if (!is_within(words[TABLE_GROUP_SIZES + group], group ? 0 : SWEEP_TWICE + 1, SWEEP_NO_CHOICE))
      return false;
  }
  return is_within(words[TABLE_MOST_PASSES], 2, SWEEP_MAX_PASSES);
}

static bool header_fits(const int32_t *words, int32_t size) {
  const int32_t layers = words[TABLE_LAYERS], block = words[TABLE_BLOCK];
  const int64_t steps = words[TABLE_STEPS], records = words[TABLE_RECORDS];
  if ((layers != 1 && layers != SWEEP_MAX_LAYERS) || (block != 0 && block != 8 && block != 16) ||
      steps < 1 || records < 1 || TABLE_SEQUENCE + steps + records * RECORD_WORDS > size) {
    return false;
  }
  for (int layer = 0; layer < SWEEP_MAX_LAYERS; layer++) {
    if (!is_within(words[TABLE_MOST_STATES + layer], 0, SWEEP_MAX_STATES)) return false;
  }
  for (int64_t step = 0; step < steps; step++) {
    if (!is_within(words[TABLE_SEQUENCE + step], 0, records - 1)) return false;
  }
  return groups_fit(words);
}

/* Arcs and shuffles lie behind the records, to which sealing writes. */
static int64_t first_arc_word(const sweep_tables *tables) {
  return TABLE_SEQUENCE + tables->steps + (int64_t)tables->words[TABLE_RECORDS] * RECORD_WORDS;
}

static bool is_block(int32_t first, int32_t block, int32_t states) {
  return is_within(first, 0, states - 1) && (first & (block - 1)) == 0;
}

static bool shuffles_fit(const sweep_tables *tables, int32_t size, int32_t block, int64_t at,
                         int32_t states, int32_t targets) {
  const int32_t *words = tables->words;
  if (!is_within(at, first_arc_word(tables), size - 1) || !is_within(words[at], 1, size - at))
    return false;
  const int64_t entries = at + words[at];
  int64_t shuffles = 0;
  at++;
  for (int32_t covered = 0; covered < states; covered += block) {
    if (at + 2 > entries || !is_block(words[at], block, states) ||
        !is_within(words[at + 1], 0, (entries - at - 2) / 2)) {
      return false;
    }
    shuffles += words[at + 1];
    const int64_t end = at + 2 + 2 * (int64_t)words[at + 1];
    for (at += 2; at < end; at++) {
      if (!is_block(words[at], block, targets)) return false;
    }
  }
  return entries + shuffles * sweep_entry_words(block) <= size;
}

static bool section_fits(const sweep_tables *tables, int32_t size, const sweep_section *section,
                         int32_t states, int32_t targets) {
  const int64_t count = (int64_t)states * section->fan;
  if (!is_within(section->fan, 1, SWEEP_GROUP) ||
      !is_within(section->arcs, first_arc_word(tables), size - count)) {
    return false;
  }
  const int32_t *arc = tables->words + section->arcs;
  for (int32_t state = 0; state < states; state++) {
    bool is_filling = false;
    for (int i = 0; i < section->fan; i++, arc++) {
      const bool is_filler = *arc % SWEEP_GROUP == SWEEP_NO_CHOICE;
      if (!is_within(*arc, 0, targets * SWEEP_GROUP - 1) || (is_filling && !is_filler))
        return false;
      is_filling = is_filler;
    }
  }
  if (tables->words[TABLE_HAS_SHORT_SHUFFLES] &&
      !shuffles_fit(tables, size, SWEEP_MAX_BLOCK, section->short_shuffles, states, targets))
    return false;
  if (!tables->block) return true;
  return shuffles_fit(tables, size, tables->block, section->shuffles, states, targets) &&
         (!section->inverse ||
          shuffles_fit(tables, size, tables->block, section->inverse, targets, states));
}

static bool record_fits(const sweep_tables *tables, int32_t size, const sweep_transitions *record) {
  for (int choice = 0; choice < SWEEP_MAX_PLAIN_GROUPS * SWEEP_GROUP; choice++) {
    if (!is_within(record->passes[choice], 0, tables->most_passes)) return false;
  }
  for (int layer = tables->layers - 1; layer >= 0; layer--) {
    const sweep_layer *from = &record->layers[layer];
    const int32_t most = tables->words[TABLE_MOST_STATES + layer];
    if (!is_within(from->states, SWEEP_DONE + 1, most) ||
        !is_within(from->next_states, SWEEP_DONE + 1, most)) {
      return false;
    }
    for (int group = 0; group < sweep_groups_of(tables, layer); group++) {
      const int32_t targets = from[sweep_ends(tables, group)].next_states;
      if (!section_fits(tables, size, &from->sections[group], from->states, targets)) return false;
    }
  }
  return true;
}

static bool count_arcs(const sweep_tables *tables, sweep_transitions *record) {
  int64_t arcs = 0;
  for (int layer = 0; layer < tables->layers; layer++) {
    sweep_layer *from = &record->layers[layer];
    for (int group = 0; group < sweep_groups_of(tables, layer); group++) {
      from->sections[group].arcs_before = (int32_t)arcs;
      arcs += (int64_t)from->states * from->sections[group].fan;
      if (arcs > INT32_MAX) return false;
    }
  }
  record->arc_count = (int32_t)arcs;
  return true;
}

int32_t pp_sweep_seal_tables(int32_t *tables, int32_t size) {
  if (!tables || size < TABLE_SEQUENCE) return PP_BAD_ARGUMENT;
  memset(tables + TABLE_SEAL, 0, sizeof(uint64_t));
  if (!header_fits(tables, size)) return PP_BAD_ARGUMENT;
  sweep_tables parts;
  view(tables, &parts);
  sweep_transitions *records = (sweep_transitions *)(tables + TABLE_SEQUENCE + parts.steps);
  for (int32_t record = 0; record < tables[TABLE_RECORDS]; record++) {
    if (!record_fits(&parts, size, records + record) || !count_arcs(&parts, records + record))
      return PP_BAD_ARGUMENT;
  }
  for (int32_t step = 1; step < parts.steps; step++) {
    if (!leads_to(&parts, step - 1, step)) return PP_BAD_ARGUMENT;
  }
  const uint64_t seal = seal_of(tables, size);
  memcpy(tables + TABLE_SEAL, &seal, sizeof seal);
  return PP_OK;
}

bool sweep_open_tables(const int32_t *words, int32_t size, sweep_tables *tables) {
  if (!words || size < TABLE_SEQUENCE) return false;
  const uint64_t seal = seal_of(words, size);
  if (memcmp(words + TABLE_SEAL, &seal, sizeof seal) != 0) return false;
  view(words, tables);
  return true;
}

int64_t sweep_arc_count(const sweep_tables *tables, int32_t steps) {
  int64_t arcs = 0;
  for (int32_t step = 0; step < steps && step < tables->steps; step++) {
    const int32_t times = (steps - 1 - step) / tables->steps + 1;
    arcs += (int64_t)times * sweep_step(tables, step)->arc_count;
  }
  return arcs;
}
