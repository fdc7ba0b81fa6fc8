#include "sweep/run.h"

#include <stdlib.h>
#include <string.h>

#include "clock.h"
#include "lanes.h"

/* Costs that overflow the second-level cache take longer to store than to find. Past this many
 * bytes, routes are traced in leaps of a few steps, within which no costs are kept. */
#define CACHED_BYTES ((size_t)400 << 10)
enum { LONGEST_LEAP = 5 };

/* Two tables serve in turn for costs that are not kept, and one holds those after the last step. */
enum { SHORTEST_SPAN = 32, LAST_TABLE = 2, SPARE_TABLES };

static char *table(const sweep_run *run, int32_t index) {
  return run->first_table + (size_t)index * run->table_size;
}

static int32_t leap_for(const sweep_run *run) {
  const uint64_t leap = 1 + (uint64_t)run->steps * run->table_size / CACHED_BYTES;
  return leap < LONGEST_LEAP ? (int32_t)leap : LONGEST_LEAP;
}

/* Too many costs to keep are cut into spans: only the table at the start of each is kept, and a
 * span is swept again when its turn comes. Spans nest if they must. */
static int32_t stride_for(const sweep_run *run, int32_t steps) {
  int32_t stride = run->leap;
  while ((int64_t)stride * run->span < steps) stride *= run->span;
  return stride;
}

static int32_t kept_tables(const sweep_run *run) {
  int32_t stride = stride_for(run, run->steps), count = (run->steps - 1) / stride + 1;
  for (; stride > run->leap; stride /= run->span) count += run->span;
  return count;
}

static uint64_t whole_vectors(uint64_t size) {
  return (size + LANES_ALIGNMENT - 1) / LANES_ALIGNMENT * LANES_ALIGNMENT;
}

static bool reserve(sweep_run *run, sweep_memory *memory, int32_t tables, size_t scratch_size) {
  const uint64_t stages = whole_vectors(((uint64_t)run->steps + 1) * sizeof(sweep_stage));
  const uint64_t choice_costs = whole_vectors((uint64_t)run->steps * run->step_choices_size);
  const uint64_t costs = (uint64_t)tables * run->table_size;
  const uint64_t size = LANES_ALIGNMENT + stages + choice_costs + costs + scratch_size;
  if (size > memory->size) {
    free(memory->block);
    memory->block = size < PTRDIFF_MAX ? malloc((size_t)size) : NULL;
    memory->size = memory->block ? (size_t)size : 0;
    if (!memory->block) return false;
  }
  run->stages = aligned_for_lanes(memory->block);
  run->choice_costs = (char *)run->stages + stages;
  run->first_table = run->choice_costs + choice_costs;
  run->scratch = run->first_table + costs;
  return true;
}

SWEEP_INLINE int64_t capped(size_t size, int64_t cost) {
  return cost < sweep_never(size) ? cost : sweep_never(size);
}

SWEEP_INLINE int64_t scaled(size_t size, int64_t cost, sweep_unit unit) {
  const int64_t units = capped(size, (int64_t)sweep_in_units(unit, cost));
  return cost == SWEEP_NEVER ? sweep_never(size) : units;
}

/* Returns a bit for each group in which the record has a cost. */
SWEEP_INLINE unsigned load_record(size_t size, const sweep_run *run, int lane,
                                  const int64_t *record) {
  const size_t lanes = (size_t)run->kernel->lanes;
  const sweep_unit unit = run->problems[lane].unit;
  char *choice_costs = run->choice_costs + (size_t)record[0] * run->step_choices_size;
  unsigned groups = 0;
  for (int group = 0; group < run->tables->groups; group++) {
    const int64_t *costs = record + 1 + group * SWEEP_GROUP;
    int64_t all = SWEEP_NEVER;
    for (int choice = 0, count = run->tables->group_sizes[group]; choice < count; choice++) {
      const size_t at = (size_t)(group * SWEEP_GROUP + choice) * lanes + (size_t)lane;
      sweep_put(size, choice_costs, at, scaled(size, costs[choice], unit));
      all &= costs[choice];
    }
    groups |= (unsigned)(all == 0) << group;
  }
  return groups;
}

/* Gives every step of a lane the cost that one traversal has where there are no stops. */
SWEEP_INLINE void load_traversal(size_t size, const sweep_run *run, int lane, int choice) {
  const sweep_problem problem = run->problems[lane];
  const sweep_stage *stages = run->stages;
  const size_t step_size = run->step_choices_size;
  char *costs = run->choice_costs + (size_t)(choice * run->kernel->lanes + lane) * size;
  for (int32_t step = 0; step < problem.steps; step++, costs += step_size) {
    const int64_t length = problem.lengths[step], passes = stages[step].transitions->passes[choice];
    sweep_put(size, costs, 0,
              scaled(size, length == SWEEP_NEVER ? length : length * passes, problem.unit));
  }
}

/* A problem with fewer steps than the others waits in DONE, with no other choice. */
SWEEP_INLINE void load(size_t size, sweep_run *run) {
  const size_t lanes = (size_t)run->kernel->lanes, step_size = run->step_choices_size;
  memset(run->choice_costs, 0, SWEEP_ONCE * lanes * size);
  sweep_fill_never(size, run->choice_costs, SWEEP_ONCE * lanes, step_size / size);
  for (size_t filled = step_size, all = (size_t)run->steps * step_size; filled < all; filled *= 2)
    memcpy(run->choice_costs + filled, run->choice_costs,
           filled < all - filled ? filled : all - filled);
  for (int lane = 0; lane < run->count; lane++) {
    const sweep_problem problem = run->problems[lane];
    for (int group = 0; group < run->tables->plain_groups; group++) {
      for (int i = group ? 0 : SWEEP_ONCE; i < run->tables->group_sizes[group]; i++)
        load_traversal(size, run, lane, group * SWEEP_GROUP + i);
    }
    char *choice_costs = run->choice_costs + (size_t)problem.steps * step_size;
    for (int32_t step = problem.steps; step < run->steps; step++, choice_costs += step_size) {
      for (size_t trip = SWEEP_NEITHER + 1; trip < SWEEP_ONCE; trip++)
        sweep_put(size, choice_costs, trip * lanes + (size_t)lane, sweep_never(size));
    }
    for (int32_t i = 0; i < problem.record_count; i++) {
      const int64_t *record = sweep_record(&problem, i);
      const unsigned groups = load_record(size, run, lane, record);
      sweep_stage *stage = &run->stages[record[0]];
      stage->groups = (uint16_t)(run->count == 1 ? groups : stage->groups | groups);
    }
  }
  const size_t states = (size_t)sweep_table_states(run->tables);
  const size_t done = (size_t)run->tables->layer_starts[run->tables->layers - 1] + SWEEP_DONE;
  sweep_fill_never(size, table(run, LAST_TABLE), 0, states * lanes);
  memset(table(run, LAST_TABLE) + done * lanes * size, 0, lanes * size);
}

/* A bit for each group that places one of these numbers of ends. */
static unsigned groups_placing(const sweep_tables *tables, unsigned ends) {
  const unsigned none = (1u << tables->groups_up_to[0]) - 1,
                 one = (1u << tables->groups_up_to[1]) - 1;
  return (ends & 1 ? none : 0) | (ends & 2 ? one & ~none : 0) | (ends & 4 ? ~one : 0);
}

/* A fixed end leaves one layer on each side of it, and most steps can place no end at all. */
static void find_live_layers(sweep_run *run, int ends_ahead) {
  sweep_stage *stages = run->stages;
  unsigned placing[1 << SWEEP_MAX_LAYERS];
  for (unsigned ends = 0; ends < 1 << SWEEP_MAX_LAYERS; ends++)
    placing[ends] = groups_placing(run->tables, ends);
  unsigned layers = 1;
  for (int32_t step = 0; step <= run->steps; step++) {
    stages[step].reached = (uint8_t)layers;
    const unsigned groups = stages[step].groups;
    layers = ((groups & placing[1] ? layers : 0) | (groups & placing[2] ? layers << 1 : 0) |
              (groups & placing[4] ? layers << 2 : 0)) &
             7;
  }
  layers = 1u << (run->tables->layers - 1);
  for (int32_t step = run->steps; step >= 0; step--) {
    sweep_stage *stage = &stages[step];
    const unsigned groups = stage->groups;
    layers = (groups & placing[1] ? layers : 0) | (groups & placing[2] ? layers >> 1 : 0) |
             (groups & placing[4] ? layers >> 2 : 0);
    stage->live = (uint8_t)(layers & (unsigned)stage->reached << ends_ahead);
    for (int layer = 0; layer < SWEEP_MAX_LAYERS && step < run->steps; layer++)
      stage->wanted[layer] = (uint16_t)(groups & placing[stage[1].live >> layer]);
  }
}

bool sweep_begin(sweep_run *run, sweep_memory *memory, sweep_purpose purpose, size_t scratch_size) {
  const sweep_tables *tables = run->tables;
  const size_t value_size = (size_t)run->kernel->lanes * run->kernel->cost_size;
  run->steps = 1;
  for (int lane = 0; lane < run->count; lane++) {
    if (run->problems[lane].steps > run->steps) run->steps = run->problems[lane].steps;
  }
  run->step_choices_size = (size_t)tables->groups * SWEEP_GROUP * value_size;
  run->table_size = (size_t)sweep_table_states(tables) * value_size;
  const size_t affordable = SWEEP_KEPT_BYTES / run->table_size;
  run->span = affordable > SHORTEST_SPAN ? (int32_t)affordable : SHORTEST_SPAN;
  run->leap = purpose == SWEEP_FOR_ROUTE ? leap_for(run) : 1;
  const int32_t kept = purpose >= SWEEP_FOR_ROUTE ? kept_tables(run) : 0;
  const bool decides = purpose == SWEEP_FOR_DECISIONS;
  if (decides) scratch_size = (size_t)sweep_arc_count(tables, run->steps) * sizeof(uint32_t);
  if (!reserve(run, memory, SPARE_TABLES + kept, scratch_size)) return false;

  const uint16_t plain = (uint16_t)groups_placing(tables, 1);
  uint32_t *decisions = decides ? (uint32_t *)run->scratch : NULL;
  for (int32_t step = 0, in_period = 0; step <= run->steps; step++) {
    const sweep_transitions *transitions = sweep_step(tables, in_period);
    const char *choice_costs = run->choice_costs + (size_t)step * run->step_choices_size;
    run->stages[step] = (sweep_stage){
        transitions, choice_costs, table(run, LAST_TABLE), decisions, plain, {plain}, 1, 1};
    if (decides && step < run->steps) decisions += transitions->arc_count;
    in_period = in_period + 1 < tables->steps ? in_period + 1 : 0;
  }
  SWEEP_BY_SIZE(run->kernel->cost_size, load, run);
  if (tables->layers > 1) find_live_layers(run, purpose == SWEEP_FOR_MARGINS);
  return true;
}

bool sweep_must_stop(sweep_run *run) {
  if (run->deadline && deadline_passed(run->deadline)) run->has_stopped = true;
  return run->has_stopped;
}

/* Keeps the costs before every `stride` steps, from table `first` on; none if that is 0. */
static void sweep_back(sweep_run *run, int32_t from, int32_t to, int32_t stride, int32_t first) {
  int32_t index = stride ? (to - 1 - from) / stride : 0;
  int32_t next_kept = stride ? from + index * stride : -1;
  for (int32_t step = to - 1; step >= from && !sweep_must_stop(run); step--) {
    sweep_stage *stage = &run->stages[step];
    stage->costs = table(run, step & 1);
    if (step == next_kept) {
      stage->costs = table(run, first + index--);
      next_kept -= stride;
    }
    run->kernel->step(run->tables, stage);
  }
}

void sweep_measure(sweep_run *run) { sweep_back(run, 0, run->steps, 0, 0); }

static bool visit_span(sweep_run *run, int32_t from, int32_t to, int32_t first,
                       sweep_visitor *visit, void *context) {
  const int32_t stride = stride_for(run, to - from);
  sweep_back(run, from, to, stride, first);
  if (run->has_stopped) return false;
  if (stride == run->leap) return visit(run, from, to, context);
  const int32_t unused = first + (to - from - 1) / stride + 1;
  for (int32_t step = from; step < to; step += stride) {
    const int32_t end = to - step > stride ? step + stride : to;
    if (!visit_span(run, step, end, unused, visit, context)) return false;
  }
  return true;
}

bool sweep_visit(sweep_run *run, sweep_visitor *visit, void *context) {
  return visit_span(run, 0, run->steps, SPARE_TABLES, visit, context);
}
