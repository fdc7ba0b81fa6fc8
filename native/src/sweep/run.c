#include "sweep/run.h"

#include <stdlib.h>
#include <string.h>

#include "lanes.h"
#include "pickpath.h"
#include "sweep/trace.h"

/* Tracing needs two tables a column. Past this many bytes of them the columns are cut into spans:
 * only the table at the start of each is kept, and a span is swept again when its turn comes. */
#define TRACE_BUDGET ((size_t)24 << 20)

typedef struct {
  const sweep_kernel *kernel;
  const sweep_tables *tables;
  const sweep_problem *problems;
  int count;
  int32_t columns, span, span_count;
  size_t table_size;
  char *first_table;
} run;

/* Table i is what lies beyond span i; two tables for each column of a span follow. */
static char *table(const run *r, int32_t index) {
  return r->first_table + (size_t)index * r->table_size;
}

static char *walked_table(const run *r, int32_t column) {
  return table(r, r->span_count + 2 * (column % r->span));
}

static char *entered_table(const run *r, int32_t column) {
  return walked_table(r, column) + r->table_size;
}

static int32_t span_end(const run *r, int32_t span) {
  return span + 1 == r->span_count ? r->columns : (span + 1) * r->span;
}

static bool reserve(run *r, sweep_memory *memory, size_t table_count) {
  if (table_count > (SIZE_MAX - LANES_ALIGNMENT) / r->table_size) return false;
  const size_t size = table_count * r->table_size + LANES_ALIGNMENT;
  if (size > memory->size) {
    free(memory->block);
    memory->block = malloc(size);
    memory->size = memory->block ? size : 0;
    if (!memory->block) return false;
  }
  r->first_table = aligned_for_lanes(memory->block);
  return true;
}

/* Takes the first column's `entered` table, and spoils it. */
static void read_lengths(const run *r, void *costs) {
  r->kernel->enter(r->tables, 0, 0, costs);
  for (int l = 0; l < r->count; l++) {
    const sweep_costs lane = sweep_lane(r->kernel, costs, l);
    const int64_t length = sweep_cost(lane, 0);
    *r->problems[l].length =
        length < (lane.stride ? SWEEP_NARROW_LIMIT : SWEEP_NEVER / 2) ? length : -1;
  }
}

static int32_t find_lengths(run *r, sweep_memory *memory) {
  if (!reserve(r, memory, 1)) return PP_OUT_OF_MEMORY;
  void *costs = table(r, 0);
  r->kernel->clear(r->tables, costs);
  for (int32_t c = r->columns - 1; c >= 0; c--)
    r->kernel->step(r->tables, r->problems, c, costs, costs, costs);
  read_lengths(r, costs);
  return PP_OK;
}

static void sweep_span(const run *r, int32_t span) {
  const void *next = table(r, span);
  for (int32_t c = span_end(r, span) - 1; c >= span * r->span; c--) {
    r->kernel->step(r->tables, r->problems, c, next, walked_table(r, c), entered_table(r, c));
    next = entered_table(r, c);
  }
}

static bool trace_span(const run *r, int32_t span, sweep_cursor *cursors) {
  for (int32_t c = span * r->span; c < span_end(r, span); c++) {
    const void *entered = entered_table(r, c), *walked = walked_table(r, c);
    for (int l = 0; l < r->count; l++) {
      if (cursors[l].is_done || c >= r->problems[l].column_count) continue;
      if (!sweep_trace_column(r->tables, &r->problems[l], c, sweep_lane(r->kernel, entered, l),
                              sweep_lane(r->kernel, walked, l), &cursors[l])) {
        return false;
      }
    }
  }
  return true;
}

static int32_t find_routes(run *r, sweep_memory *memory) {
  const size_t affordable = TRACE_BUDGET / (2 * r->table_size);
  r->span = affordable < (size_t)r->columns ? (int32_t)affordable : r->columns;
  while (2 * r->span * r->span < r->columns) r->span++;
  r->span_count = (r->columns + r->span - 1) / r->span;
  if (!reserve(r, memory, (size_t)(r->span_count + 2 * r->span))) return PP_OUT_OF_MEMORY;

  r->kernel->clear(r->tables, table(r, r->span_count - 1));
  for (int32_t span = r->span_count - 1; span >= 0; span--) {
    sweep_span(r, span);
    /* Span 0 is never swept again, so the table beyond it is free to find the lengths in. */
    memcpy(table(r, span > 0 ? span - 1 : 0), entered_table(r, 0), r->table_size);
  }
  read_lengths(r, table(r, 0));

  sweep_cursor cursors[SWEEP_MAX_LANES];
  for (int l = 0; l < r->count; l++) {
    cursors[l] = (sweep_cursor){0, *r->problems[l].length, *r->problems[l].length < 0};
  }
  for (int32_t span = 0; span < r->span_count; span++) {
    if (span > 0) sweep_span(r, span);
    if (!trace_span(r, span, cursors)) return PP_SOLVER_FAILED;
  }
  return PP_OK;
}

int32_t sweep_run(const sweep_kernel *kernel, const sweep_tables *tables, sweep_problem *problems,
                  int count, sweep_memory *memory) {
  run r = {.kernel = kernel, .tables = tables, .problems = problems, .count = count, .columns = 1};
  for (int l = 0; l < kernel->lanes; l++) {
    if (l >= count) problems[l] = problems[0];
    if (problems[l].column_count > r.columns) r.columns = problems[l].column_count;
  }
  const size_t bytes = ((size_t)tables->states + 1) * (size_t)kernel->lanes * kernel->cost_size;
  r.table_size = (bytes + LANES_ALIGNMENT - 1) / LANES_ALIGNMENT * LANES_ALIGNMENT;
  return problems[0].choices ? find_routes(&r, memory) : find_lengths(&r, memory);
}
