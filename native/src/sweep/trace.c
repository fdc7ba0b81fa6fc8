#include "sweep/trace.h"

typedef struct {
  const sweep_tables *tables;
  const sweep_problem *problem;
  const int64_t *column, *first_turn, *last_turn;
  sweep_costs walked;
  int32_t used_rows;
  int32_t *choices;
  sweep_cursor *cursor;
} search;

/* The first state with that cost among those with more of the `unused` rows entered, or -1. */
static int32_t enter_rows(const sweep_tables *tables, sweep_costs entered, int32_t state,
                          uint32_t unused, int64_t cost) {
  if (sweep_cost(entered, state) == cost) return state;
  while (unused) {
    const int32_t more = sweep_map(tables, tables->flip, __builtin_ctz(unused))[state];
    unused &= unused - 1;
    const int32_t found = enter_rows(tables, entered, more, unused, cost);
    if (found >= 0) return found;
  }
  return -1;
}

static bool walk_blocks(const search *at, int block, int32_t state, int64_t left);

static inline bool try_move(const search *at, int block, int64_t move, int32_t state,
                            int64_t left) {
  if (left < 0 || state == at->tables->states) return false;
  if (block + 2 < at->tables->rows) {
    if (!walk_blocks(at, block + 1, state, left)) return false;
  } else {
    if (sweep_cost(at->walked, state) != left) return false;
    at->cursor->state = state;
    at->cursor->left = left;
  }
  at->choices[block] = (int32_t)(move << CHOICE_MOVE_SHIFT) | (at->used_rows >> block & 3)
                                                                  << CHOICE_USED_SHIFT;
  return true;
}

static bool walk_blocks(const search *at, int block, int32_t state, int64_t left) {
  const sweep_tables *tables = at->tables;
  const int used = at->used_rows >> block & 3;
  for (const int64_t *turn = at->first_turn; turn < at->last_turn; turn += TURN_FIELDS) {
    if (turn[TURN_BLOCK] != block) continue;
    const int32_t *maps[3];
    int32_t next = state;
    for (int i = 0, count = sweep_turn_maps(tables, turn, maps); i < count; i++)
      next = maps[i][next];
    const int64_t move = MOVE_TURN + (turn - at->problem->turns) / TURN_FIELDS;
    if (try_move(at, block, move, next, left - turn[TURN_COST + used])) return true;
  }
  for (const int64_t *turn = at->first_turn; turn < at->last_turn; turn += TURN_FIELDS) {
    if (turn[TURN_BLOCK] == block && turn[TURN_IS_REQUIRED]) return false;
  }

  const int64_t *fields = sweep_block(at->column, block);
  if (try_move(at, block, MOVE_DIP, state, left - fields[BLOCK_DIP + used])) return true;
  if (used != 3) return false;
  const int64_t length = fields[BLOCK_LENGTH];
  const int32_t once = sweep_map(tables, tables->once, block)[state];
  if (try_move(at, block, MOVE_ONCE, once, left - length)) return true;
  const int32_t twice = sweep_map(tables, tables->twice, block)[state];
  return twice != state && try_move(at, block, MOVE_TWICE, twice, left - 2 * length);
}

static void leave_column(const search *at) {
  const sweep_tables *tables = at->tables;
  sweep_cursor *cursor = at->cursor;
  int32_t state = cursor->state;
  for (uint32_t rows = (uint32_t)at->used_rows; rows; rows &= rows - 1) {
    const int32_t fewer = sweep_map(tables, tables->flip, __builtin_ctz(rows))[state];
    state = sweep_cost(at->walked, fewer) == cursor->left ? fewer : state;
  }
  const int32_t used = tables->used_rows[state], odd = tables->odd_rows[state];
  for (int row = 0; row < tables->rows; row++)
    at->choices[row] |= 2 * (used >> row & 1) - (odd >> row & 1);
  cursor->state = state;
  cursor->left -= at->column[COLUMN_WIDTH] * tables->crossings[state];
}

bool sweep_trace_column(const sweep_tables *tables, const sweep_problem *problem, int32_t column,
                        sweep_costs entered, sweep_costs walked, sweep_cursor *cursor) {
  const uint32_t unused = ((1u << tables->rows) - 1) & ~(uint32_t)tables->used_rows[cursor->state];
  const int32_t state = enter_rows(tables, entered, cursor->state, unused, cursor->left);
  if (state < 0) return false;
  const search at = {tables,
                     problem,
                     sweep_column(problem, column),
                     sweep_first_turn(problem, column),
                     sweep_first_turn(problem, column + 1),
                     walked,
                     tables->used_rows[state],
                     problem->choices + (ptrdiff_t)column * tables->rows,
                     cursor};
  if (!walk_blocks(&at, 0, state, cursor->left)) return false;
  cursor->is_done = cursor->left == 0 && column >= problem->last_stop_column;
  if (!cursor->is_done) leave_column(&at);
  return true;
}
