/* Sweep tables and problems for the C tests, since the real ones are built in Java. They have the
 * real layout, but their arcs are random: to the kernels a program is any layered graph. */
#ifndef PICKPATH_TESTS_SWEEP_FIXTURE_H
#define PICKPATH_TESTS_SWEEP_FIXTURE_H

#include <string.h>

#include "check.h"
#include "pickpath.h"
#include "sweep/problem.h"

enum { TOY_PERIOD = 3, TOY_MOST_FAN = 5, TOY_MOST_INVERTED = 30 };
enum { TOY_MOST_SPLIT = 3, TOY_MOST_CHOICES = SWEEP_MAX_LAYERS * TOY_MOST_SPLIT * SWEEP_GROUP };

typedef struct {
  int32_t layers, block, states; /* the states of each layer */
  int32_t split;                 /* groups for each number of ends: 1, or up to TOY_MOST_SPLIT */
} toy_shape;

static inline int32_t toy_groups(toy_shape shape) { return shape.layers * shape.split; }

static inline int32_t toy_group_size(int group) { return 6 + group % 2; }

static inline size_t toy_table_room(toy_shape shape) {
  return 9000 +
         (size_t)TOY_PERIOD * 9 * (size_t)(shape.split * shape.states) * (2 + 12 * TOY_MOST_FAN);
}

static inline size_t toy_problem_room(int32_t steps) {
  return PROBLEM_FIELDS + (size_t)steps * (2 + TOY_MOST_CHOICES);
}

/* Appends the shuffles of a section to the words, and returns where they begin. */
static inline int32_t toy_shuffles(toy_shape shape, const sweep_section *section, int32_t block,
                                   bool is_inverse, int32_t *words, int32_t *size) {
  const int32_t at = *size, room = (int32_t)toy_table_room(shape) - at;
  const int32_t count =
      pp_sweep_pack(words + section->arcs, shape.states * section->fan, section->fan, shape.states,
                    block, is_inverse, words + at, room);
  CHECK(count > 0 && count <= room);
  *size += count;
  return at;
}

/* As in real tables, only DONE leads to DONE for nothing, so a route can wait there. */
static inline int32_t toy_arc(toy_shape shape, int32_t state, int group, int index,
                              uint64_t *seed) {
  if (state == SWEEP_DONE)
    return SWEEP_DONE * SWEEP_GROUP + (index || group ? SWEEP_NO_CHOICE : SWEEP_NEITHER);
  const int32_t choice = random_below(seed, toy_group_size(group) + 1);
  const bool may_finish = group > 0 || choice != SWEEP_NEITHER;
  int32_t target = random_below(seed, 6) ? random_below(seed, shape.states) : SWEEP_DONE;
  target = target == SWEEP_DONE && !may_finish ? SWEEP_EMPTY : target;
  return target * SWEEP_GROUP + (choice < toy_group_size(group) ? choice : SWEEP_NO_CHOICE);
}

/* Writes unsealed tables into zeroed words, and returns their number. */
static inline int32_t toy_tables(toy_shape shape, uint64_t *seed, int32_t *words) {
  words[TABLE_LAYERS] = shape.layers;
  words[TABLE_BLOCK] = shape.block;
  words[TABLE_HAS_SHORT_SHUFFLES] = shape.block == 16;
  words[TABLE_STEPS] = words[TABLE_RECORDS] = TOY_PERIOD;
  words[TABLE_MOST_PASSES] = 2 * shape.split;
  for (int ends = 0; ends < SWEEP_MAX_LAYERS; ends++)
    words[TABLE_GROUPS_UP_TO + ends] =
        ends < shape.layers ? (ends + 1) * shape.split : toy_groups(shape);
  for (int group = 0; group < toy_groups(shape); group++)
    words[TABLE_GROUP_SIZES + group] = toy_group_size(group);
  sweep_transitions *records = (sweep_transitions *)(words + TABLE_SEQUENCE + TOY_PERIOD);
  int32_t size = (int32_t)((int32_t *)(records + TOY_PERIOD) - words);
  for (int32_t step = 0; step < TOY_PERIOD; step++) {
    words[TABLE_SEQUENCE + step] = step;
    for (int choice = SWEEP_ONCE; choice < shape.split * SWEEP_GROUP; choice++)
      records[step].passes[choice] = 1 + random_below(seed, 2 * shape.split);
    for (int layer = 0; layer < shape.layers; layer++) {
      sweep_layer *from = &records[step].layers[layer];
      words[TABLE_MOST_STATES + layer] = from->states = from->next_states = shape.states;
      for (int group = 0; layer + group / shape.split < shape.layers; group++) {
        const int ends = group / shape.split;
        const int32_t fan = 2 + random_below(seed, TOY_MOST_FAN - 1);
        from->sections[group] = (sweep_section){.fan = fan, .arcs = size};
        for (int32_t i = 0; i < shape.states * fan; i++, size++) {
          const bool is_filling = i % fan > 0 && words[size - 1] % SWEEP_GROUP == SWEEP_NO_CHOICE;
          words[size] =
              is_filling ? words[size - 1] : toy_arc(shape, i / fan, group, i % fan, seed);
        }
        sweep_section *section = &from->sections[group];
        if (shape.block)
          section->shuffles = toy_shuffles(shape, section, shape.block, false, words, &size);
        if (shape.block == 16)
          section->short_shuffles =
              toy_shuffles(shape, section, SWEEP_MAX_BLOCK, false, words, &size);
        if (shape.block && layer + ends < shape.layers - 1 && shape.states <= TOY_MOST_INVERTED)
          section->inverse = toy_shuffles(shape, section, shape.block, true, words, &size);
      }
    }
  }
  return size;
}

static inline int64_t toy_cost(int64_t unit, int64_t extra, uint64_t *seed) {
  return random_below(seed, 8) ? unit * random_below(seed, 20) + extra : SWEEP_NEVER;
}

/* Costs are up to 20 units, plus `extra`. Returns the number of words. */
static inline int32_t toy_problem(int32_t groups, int32_t steps, int64_t unit, int64_t extra,
                                  uint64_t *seed, int64_t *words) {
  words[PROBLEM_STEPS] = steps;
  words[PROBLEM_RECORDS] = 0;
  int32_t size = PROBLEM_FIELDS + steps;
  for (int32_t step = 0; step < steps; step++) {
    words[PROBLEM_FIELDS + step] = toy_cost(unit, extra, seed);
    if (random_below(seed, 2)) continue;
    words[PROBLEM_RECORDS]++;
    words[size++] = step;
    for (int group = 0; group < groups; group++) {
      const bool has_costs = random_below(seed, 8) > 0;
      for (int choice = 0; choice < SWEEP_GROUP; choice++)
        words[size++] = has_costs ? toy_cost(unit, extra, seed) : SWEEP_NEVER;
    }
  }
  return size;
}

#endif
