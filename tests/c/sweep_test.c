#include "check.h"
#include "pickpath.h"
#include "sweep_fixture.h"

enum { LISTS = 101, MOST_STEPS = 14, MARGINS = TOY_MOST_CHOICES };

typedef struct {
  toy_shape shape;
  int32_t *words;
  int32_t size;
} toy;

static toy sealed(toy_shape shape, uint64_t seed) {
  toy t = {shape, calloc(toy_table_room(shape), sizeof(int32_t)), 0};
  CHECK(t.words != NULL);
  t.size = toy_tables(shape, &seed, t.words);
  CHECK(pp_sweep_seal_tables(t.words, t.size) == PP_OK);
  return t;
}

static int32_t block_of(int32_t kernel) {
  const int32_t actual = kernel == PP_SWEEP_WIDEST ? pp_sweep_widest_kernel() : kernel;
  return actual == PP_SWEEP_AVX512 ? 16 : actual == PP_SWEEP_AVX2 ? 8 : 0;
}

static const sweep_transitions *records_of(const toy *t) {
  return (const void *)(t->words + TABLE_SEQUENCE + TOY_PERIOD);
}

static int64_t cost_of(const toy *t, const int64_t *problem, int32_t step, int choice) {
  const int64_t *record = problem + PROBLEM_FIELDS + problem[PROBLEM_STEPS];
  for (int64_t i = 0; i < problem[PROBLEM_RECORDS];
       i++, record += 1 + toy_groups(t->shape) * SWEEP_GROUP) {
    if (*record == step) return record[1 + choice];
  }
  const int64_t length = problem[PROBLEM_FIELDS + step];
  if (choice < SWEEP_ONCE) return 0;
  if (choice >= t->shape.split * SWEEP_GROUP || length == SWEEP_NEVER) return SWEEP_NEVER;
  return records_of(t)[step % TOY_PERIOD].passes[choice] * length;
}

/* The least cost by a plain pass forward. At step `forced` only `choice` counts, and is free. */
static int64_t reference(const toy *t, const int64_t *problem, int32_t forced, int choice) {
  const int32_t states = t->shape.states, all = states * t->shape.layers;
  int64_t *costs = malloc(2 * (size_t)all * sizeof *costs);
  CHECK(costs != NULL);
  int64_t *next = costs + all;
  for (int32_t s = 0; s < all; s++) costs[s] = s == SWEEP_EMPTY ? 0 : SWEEP_NEVER;
  const sweep_transitions *records = records_of(t);
  for (int32_t step = 0; step < problem[PROBLEM_STEPS]; step++) {
    for (int32_t s = 0; s < all; s++) next[s] = SWEEP_NEVER;
    for (int32_t s = 0; s < all; s++) {
      const int groups = (t->shape.layers - s / states) * t->shape.split;
      for (int group = 0; group < groups && costs[s] < SWEEP_NEVER; group++) {
        const int ends = group / t->shape.split;
        const sweep_section *section =
            &records[step % TOY_PERIOD].layers[s / states].sections[group];
        for (int i = 0; i < section->fan; i++) {
          const int32_t arc = t->words[section->arcs + s % states * section->fan + i];
          const int taken = group * SWEEP_GROUP + arc % SWEEP_GROUP;
          if (arc % SWEEP_GROUP == SWEEP_NO_CHOICE || (step == forced && taken != choice)) continue;
          const int64_t cost = step == forced ? 0 : cost_of(t, problem, step, taken);
          int64_t *best = &next[(s / states + ends) * states + arc / SWEEP_GROUP];
          if (costs[s] + cost < *best) *best = costs[s] + cost;
        }
      }
    }
    memcpy(costs, next, (size_t)all * sizeof *costs);
  }
  const int64_t length = costs[all - states + SWEEP_DONE];
  free(costs);
  return length;
}

/* Costs of each size: short, short only in their unit, short unless they saturate, narrow, and
 * wide. */
static int32_t draw_problem(int32_t groups, int32_t steps, uint64_t *seed, int64_t *words) {
  const int64_t units[] = {1, 1000, 601, 1000, INT64_C(1) << 34};
  const int kind = random_below(seed, 5);
  return toy_problem(groups, steps, units[kind], kind >= 2 ? random_below(seed, 3) : 0, seed,
                     words);
}

static void every_kernel_finds_the_same_optimum(int32_t layers, int32_t states, uint64_t seed) {
  const int32_t split = 1 + (int32_t)(seed % TOY_MOST_SPLIT);
  static int64_t words[LISTS * (PROBLEM_FIELDS + MOST_STEPS * (2 + MARGINS))];
  int32_t starts[LISTS + 1] = {0}, choice_count = 0, routes = 0;
  for (int list = 0; list < LISTS; list++) {
    const int32_t steps = 1 + random_below(&seed, MOST_STEPS);
    starts[list + 1] =
        starts[list] + draw_problem(layers * split, steps, &seed, words + starts[list]);
    choice_count += steps;
  }
  int8_t first_choices[LISTS * MOST_STEPS];
  for (int32_t kernel = PP_SWEEP_WIDEST; kernel <= pp_sweep_widest_kernel(); kernel++) {
    const toy t = sealed((toy_shape){layers, block_of(kernel), states, split}, seed);
    int64_t alone[LISTS], lengths[LISTS];
    int8_t choices[LISTS * MOST_STEPS] = {0};
    CHECK(pp_sweep_solve(t.words, t.size, kernel, words, starts[LISTS], alone, LISTS, NULL, 0,
                         NULL) == PP_OK);
    CHECK(pp_sweep_solve(t.words, t.size, kernel, words, starts[LISTS], lengths, LISTS, choices,
                         choice_count, NULL) == PP_OK);
    CHECK(memcmp(lengths, alone, sizeof lengths) == 0);
    const int8_t *choice = choices;
    for (int list = 0; list < LISTS; list++) {
      const int64_t *problem = words + starts[list];
      CHECK(lengths[list] == reference(&t, problem, -1, 0));
      int64_t paid = 0;
      for (int32_t step = 0; step < problem[PROBLEM_STEPS]; step++, choice++)
        paid += lengths[list] == SWEEP_NEVER ? 0 : cost_of(&t, problem, step, *choice);
      CHECK(paid == lengths[list] || lengths[list] == SWEEP_NEVER);
      routes += paid > 0;
    }
    if (kernel == PP_SWEEP_WIDEST) memcpy(first_choices, choices, sizeof choices);
    CHECK(memcmp(first_choices, choices, sizeof choices) == 0);
    free(t.words);
  }
  CHECK(routes > 0);
}

static void margins_are_the_best_routes_through_each_choice(int32_t states, uint64_t seed) {
  const int32_t split = 1 + (int32_t)(seed % TOY_MOST_SPLIT);
  int64_t words[PROBLEM_FIELDS + MOST_STEPS * (2 + MARGINS)], margins[MOST_STEPS * MARGINS];
  const int choices = SWEEP_MAX_LAYERS * split * SWEEP_GROUP;
  const int32_t word_count = draw_problem(SWEEP_MAX_LAYERS * split, MOST_STEPS, &seed, words);
  for (int32_t kernel = PP_SWEEP_WIDEST; kernel <= pp_sweep_widest_kernel(); kernel++) {
    const toy t = sealed((toy_shape){SWEEP_MAX_LAYERS, block_of(kernel), states, split}, seed);
    CHECK(pp_sweep_margins(t.words, t.size, kernel, words, word_count, margins,
                           MOST_STEPS * MARGINS, NULL) == PP_OK);
    /* Only a margin of a step that may also be passed without an end is promised. */
    for (int64_t record = 0; record < words[PROBLEM_RECORDS]; record++) {
      const int64_t *fields = words + PROBLEM_FIELDS + MOST_STEPS + record * (1 + choices);
      for (int choice = choices / 3; choice < 2 * choices / 3 && fields[1] < SWEEP_NEVER; choice++)
        CHECK(margins[record * choices + choice] == reference(&t, words, (int32_t)*fields, choice));
    }
    free(t.words);
  }
}

/* So many costs are not kept at once: spans are swept again, and must give the same route. */
static void a_long_problem_is_traced_in_spans(uint64_t seed) {
  enum { STEPS = 700 };
  static int64_t words[PROBLEM_FIELDS + STEPS * (2 + SWEEP_GROUP)];
  static int8_t choices[STEPS];
  const toy t = sealed((toy_shape){1, 0, 5000, 1}, seed);
  const int32_t word_count = toy_problem(1, STEPS, INT64_C(1) << 34, 1, &seed, words);
  for (int32_t at = PROBLEM_FIELDS + STEPS; at < word_count; at += 1 + SWEEP_GROUP)
    words[at + 1 + SWEEP_NEITHER] = words[at + 1 + SWEEP_ONCE] = at;
  int64_t length = 0, paid = 0;
  CHECK(pp_sweep_solve(t.words, t.size, 0, words, word_count, &length, 1, choices, STEPS, NULL) ==
        PP_OK);
  for (int32_t step = 0; step < STEPS; step++) paid += cost_of(&t, words, step, choices[step]);
  CHECK(length < SWEEP_NEVER && paid == length);
  free(t.words);
}

/* Every other route costs a little more than 16 bits hold. */
static void lanes_that_saturate_are_solved_again(void) {
  enum { COUNT = 9, WORDS = PROBLEM_FIELDS + 1 + 1 + SWEEP_GROUP, COST = 70001 };
  int routes = 0;
  for (uint64_t seed = 1; seed <= 40; seed++) {
    const toy t = sealed((toy_shape){1, block_of(PP_SWEEP_WIDEST), 4, 1}, seed);
    int64_t words[COUNT][WORDS] = {{0}}, lengths[COUNT];
    int8_t choices[COUNT];
    for (int i = 0; i < COUNT; i++) {
      words[i][PROBLEM_STEPS] = words[i][PROBLEM_RECORDS] = words[i][PROBLEM_FIELDS] = 1;
      for (int choice = 0; choice < SWEEP_GROUP; choice++)
        words[i][WORDS - SWEEP_GROUP + choice] = i % 2 ? COST : 5;
    }
    CHECK(pp_sweep_solve(t.words, t.size, 0, (const int64_t *)words, COUNT * WORDS, lengths, COUNT,
                         choices, COUNT, NULL) == PP_OK);
    for (int i = 0; i < COUNT; i++) CHECK(lengths[i] == reference(&t, words[i], -1, 0));
    routes += lengths[1] == COST;
    free(t.words);
  }
  CHECK(routes > 0);
}

static void stops_at_its_deadline(void) {
  const toy t = sealed((toy_shape){SWEEP_MAX_LAYERS, 0, 9, 1}, 1);
  const int64_t words[] = {2, 0, 5, 7}, passed = 0, never = INT64_MAX;
  int64_t length;
  int8_t choices[2];
  CHECK(pp_sweep_solve(t.words, t.size, 0, words, 4, &length, 1, choices, 2, &never) == PP_OK);
  CHECK(pp_sweep_solve(t.words, t.size, 0, words, 4, &length, 1, choices, 2, &passed) ==
        PP_SWEEP_STOPPED);
  CHECK(pp_sweep_solve(t.words, t.size, 0, words, 4, &length, 1, NULL, 0, &passed) ==
        PP_SWEEP_STOPPED);
  CHECK(pp_sweep_margins(t.words, t.size, 0, words, 4, &length, 1, &passed) == PP_SWEEP_STOPPED);
  free(t.words);
}

static void refuses_bad_input(void) {
  const toy t = sealed((toy_shape){1, 0, 9, 1}, 1);
  int64_t length, words[] = {2, 0, 5, 7};
  int8_t choices[2];
  CHECK(pp_sweep_solve(t.words, t.size, 0, words, 4, &length, 1, choices, 2, NULL) == PP_OK);
  CHECK(pp_sweep_solve(t.words, t.size, 0, words, 3, &length, 1, choices, 2, NULL) ==
        PP_BAD_ARGUMENT);
  CHECK(pp_sweep_solve(t.words, t.size, 0, words, 4, &length, 1, choices, 1, NULL) ==
        PP_BAD_ARGUMENT);
  CHECK(pp_sweep_solve(t.words, t.size - 1, 0, words, 4, &length, 1, NULL, 0, NULL) ==
        PP_BAD_ARGUMENT);
  CHECK(pp_sweep_margins(t.words, t.size, 0, words, 4, &length, 1, NULL) == PP_BAD_ARGUMENT);
  words[2] = -5;
  CHECK(pp_sweep_solve(t.words, t.size, 0, words, 4, &length, 1, NULL, 0, NULL) == PP_BAD_ARGUMENT);
  words[2] = 5;
  t.words[t.size - 2] = SWEEP_NO_CHOICE;
  t.words[t.size - 1] = SWEEP_ONCE;
  CHECK(pp_sweep_seal_tables(t.words, t.size) == PP_BAD_ARGUMENT);
  t.words[t.size - 1] = 9 * SWEEP_GROUP + SWEEP_NO_CHOICE;
  CHECK(pp_sweep_seal_tables(t.words, t.size) == PP_BAD_ARGUMENT);
  CHECK(pp_sweep_solve(t.words, t.size, 0, words, 4, &length, 1, NULL, 0, NULL) == PP_BAD_ARGUMENT);
  free(t.words);
}

int main(void) {
  for (uint64_t seed = 1; seed <= 6; seed++) {
    every_kernel_finds_the_same_optimum(1, 3 + 7 * (int32_t)seed, seed);
    every_kernel_finds_the_same_optimum(SWEEP_MAX_LAYERS, 3 + 5 * (int32_t)seed, seed);
    margins_are_the_best_routes_through_each_choice(10 + 5 * (int32_t)seed, seed);
  }
  every_kernel_finds_the_same_optimum(1, 2000, 7);
  every_kernel_finds_the_same_optimum(SWEEP_MAX_LAYERS, 700, 8);
  a_long_problem_is_traced_in_spans(9);
  lanes_that_saturate_are_solved_again();
  stops_at_its_deadline();
  refuses_bad_input();
  return 0;
}
