/* A view of the transition tables of a program, as NativeTables.java lays them out.
 *
 * The words are: the header below; for each step the number of its record; the records; and the
 * arcs and shuffles that those point to. A layer holds the states in which the same number of the
 * route's two ends lie behind; closed tours have one layer.
 *
 * A section holds the arcs from one layer whose choices are of one group. It has `fan` arcs for
 * each state, each `target << 3 | choice`, filled up at the end with SWEEP_NO_CHOICE.
 *
 * Its shuffles say the same for blocks of 8 or 16 states. After a first word, each block has its
 * first state, a count, and for that many shuffles the first states of two blocks of targets. The
 * first word says how far on the entries begin, which is at a whole vector. Each shuffle has an
 * entry of a byte for each state: `choice << 5 | position in those two blocks`.
 *
 * Its short shuffles are for costs of 16 bits. Their blocks have 32 states, and their entries 16
 * bits with the choice in the upper byte. They may be left out.
 *
 * Its inverse is the shuffles of its arcs turned round, for a pass forward. It may be left out. */
#ifndef PICKPATH_SWEEP_TABLES_H
#define PICKPATH_SWEEP_TABLES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { SWEEP_MAX_LAYERS = 3, SWEEP_MAX_STATES = 1 << 24, SWEEP_MAX_BLOCK = 32 };

/* Choices stand in groups, and those of a group place the same number of ends. The first four are
 * return trips. Choices.java explains them. */
enum { SWEEP_NEITHER = 0, SWEEP_ONCE = 4, SWEEP_TWICE, SWEEP_NO_CHOICE = 7, SWEEP_GROUP };
enum { SWEEP_MAX_GROUPS = 13, SWEEP_MAX_PLAIN_GROUPS = 3, SWEEP_MAX_PASSES = 16 };

/* Nearly every step of a tour has so many arcs for a state, and loops are unrolled for that. */
enum { SWEEP_USUAL_FAN = 3 };

/* Every route begins in state EMPTY of the first layer and ends in DONE of the last. */
enum { SWEEP_EMPTY, SWEEP_DONE };

enum sweep_table_header {
  TABLE_SEAL = 0, /* two words */
  TABLE_LAYERS = 2,
  TABLE_BLOCK, /* 0 if there are no shuffles */
  TABLE_HAS_SHORT_SHUFFLES,
  TABLE_STEPS,
  TABLE_RECORDS,
  TABLE_MOST_PASSES,
  TABLE_MOST_STATES,                                         /* a word for each layer */
  TABLE_GROUPS_UP_TO = TABLE_MOST_STATES + SWEEP_MAX_LAYERS, /* that place up to 0, 1 and 2 ends */
  TABLE_GROUP_SIZES = TABLE_GROUPS_UP_TO + SWEEP_MAX_LAYERS,
  TABLE_SEQUENCE = TABLE_GROUP_SIZES + SWEEP_MAX_GROUPS
};

typedef struct {
  int32_t fan;
  int32_t arcs, shuffles, short_shuffles, inverse; /* positions among the words; 0 for none */
  int32_t arcs_before; /* in the step's earlier sections; sealing fills it in */
} sweep_section;

typedef struct {
  int32_t states, next_states;
  sweep_section sections[SWEEP_MAX_GROUPS];
} sweep_layer;

typedef struct {
  /* By choice that places no end: how often it walks a chain without stops. */
  int32_t passes[SWEEP_MAX_PLAIN_GROUPS * SWEEP_GROUP];
  int32_t arc_count; /* sealing fills it in */
  sweep_layer layers[SWEEP_MAX_LAYERS];
} sweep_transitions;

typedef struct {
  const int32_t *words;
  const sweep_transitions *records;
  int32_t layers, block, steps, most_passes;
  int32_t groups, plain_groups; /* all, and those that place no end */
  const int32_t *groups_up_to, *group_sizes;
  bool repeats; /* the last step leads to the first, so a problem may have any number of steps */
  /* A table of costs holds the layers one after another, each in whole blocks. */
  int32_t layer_starts[SWEEP_MAX_LAYERS + 1];
} sweep_tables;

static inline int sweep_entry_words(int32_t block) {
  return block / (block == SWEEP_MAX_BLOCK ? 2 : 4);
}

static inline int sweep_choice_shift(int32_t block) { return block == SWEEP_MAX_BLOCK ? 8 : 5; }

/* False unless the words were sealed at this address with this size. */
bool sweep_open_tables(const int32_t *words, int32_t size, sweep_tables *tables);

/* For a step below `tables->steps`. */
static inline const sweep_transitions *sweep_step(const sweep_tables *tables, int32_t step) {
  return tables->records + tables->words[TABLE_SEQUENCE + step];
}

static inline int32_t sweep_table_states(const sweep_tables *tables) {
  return tables->layer_starts[SWEEP_MAX_LAYERS];
}

/* How many ends the choices of a group place. */
static inline int sweep_ends(const sweep_tables *tables, int group) {
  return (group >= tables->groups_up_to[0]) + (group >= tables->groups_up_to[1]);
}

/* How many groups a layer has ends left for. */
static inline int sweep_groups_of(const sweep_tables *tables, int layer) {
  return tables->groups_up_to[tables->layers - 1 - layer];
}

/* How many arcs so many steps have. */
int64_t sweep_arc_count(const sweep_tables *tables, int32_t steps);

#endif
