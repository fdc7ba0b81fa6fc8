#include "sweep/problem.h"

static bool within(int64_t value, int64_t largest) { return (uint64_t)value <= (uint64_t)largest; }

/* No less than the largest finite cost, and past SWEEP_COST_LIMIT if any cost is out of range. */
static uint64_t cost_bits(const int64_t *costs, int count) {
  uint64_t bits = 0;
  for (int i = 0; i < count; i++) bits |= costs[i] == SWEEP_NEVER ? 0 : (uint64_t)costs[i];
  return bits;
}

/* Returns a bound on what a route can spend in the column, or -1 if the column is bad. */
static int64_t check_column(const sweep_tables *tables, const int64_t *column) {
  if (!within(column[COLUMN_WIDTH], SWEEP_COST_LIMIT - 1) ||
      !within(column[COLUMN_CLOSED_ROWS], (1 << tables->rows) - 1) ||
      !within(column[COLUMN_HIGHEST_LAYER], tables->layers - 1) ||
      !within(column[COLUMN_LOWEST_LAYER], column[COLUMN_HIGHEST_LAYER])) {
    return -1;
  }
  int64_t bound = 2 * tables->rows * column[COLUMN_WIDTH];
  for (int b = 0; b < tables->rows - 1; b++) {
    const int64_t *block = sweep_block(column, b);
    const uint64_t dips = cost_bits(block + BLOCK_DIP, 3) | (uint64_t)block[BLOCK_DIP + 3];
    const uint64_t length = cost_bits(block + BLOCK_LENGTH, 1);
    if ((dips | length) >= SWEEP_COST_LIMIT) return -1;
    bound += (int64_t)(dips > 2 * length ? dips : 2 * length);
  }
  return bound;
}

/* Returns a bound on the turn's cost, or -1 if the turn is bad. */
static int64_t check_turn(const sweep_tables *tables, const int64_t *turn) {
  const uint64_t costs = cost_bits(turn + TURN_COST, 4);
  const bool is_valid = tables->layers > 1 && within(turn[TURN_BLOCK], tables->rows - 2) &&
                        within(turn[TURN_LOWER_ENDS], 2) && within(turn[TURN_UPPER_ENDS], 2) &&
                        within(turn[TURN_LOWER_ENDS] + turn[TURN_UPPER_ENDS] - 1, 1) &&
                        costs < SWEEP_COST_LIMIT;
  return is_valid ? (int64_t)costs : -1;
}

int64_t sweep_read_problem(const sweep_tables *tables, const int64_t *words, int64_t available,
                           sweep_problem *problem) {
  if (available < PROBLEM_FIELDS) return 0;
  const int64_t columns = words[PROBLEM_COLUMNS], turns = words[PROBLEM_TURNS];
  if (columns < 1 || columns > SWEEP_MAX_COLUMNS || !within(turns, available / TURN_FIELDS) ||
      !within(words[PROBLEM_LAST_STOP_COLUMN], columns - 1)) {
    return 0;
  }
  problem->column_size = COLUMN_FIELDS + (tables->rows - 1) * BLOCK_FIELDS;
  const int64_t size = PROBLEM_FIELDS + columns * problem->column_size + turns * TURN_FIELDS;
  if (size > available) return 0;
  problem->column_count = (int32_t)columns;
  problem->turn_count = (int32_t)turns;
  problem->last_stop_column = (int32_t)words[PROBLEM_LAST_STOP_COLUMN];
  problem->columns = words + PROBLEM_FIELDS;
  problem->turns = sweep_column(problem, problem->column_count);

  int64_t bound = 0, first_turn = 0, dearest_turn = 0;
  for (int32_t c = 0; c < columns; c++) {
    const int64_t *column = sweep_column(problem, c);
    const int64_t spent = check_column(tables, column);
    if (spent < 0 || column[COLUMN_FIRST_TURN] < first_turn) return 0;
    first_turn = column[COLUMN_FIRST_TURN];
    bound += spent;
  }
  if (first_turn > turns) return 0;
  for (int64_t t = 0; t < turns; t++) {
    const int64_t cost = check_turn(tables, problem->turns + t * TURN_FIELDS);
    if (cost < 0) return 0;
    if (cost > dearest_turn) dearest_turn = cost;
  }
  problem->is_narrow = bound + 2 * dearest_turn < SWEEP_NARROW_LIMIT;
  return size;
}

int sweep_turn_maps(const sweep_tables *tables, const int64_t *turn, const int32_t *maps[3]) {
  const int block = (int)turn[TURN_BLOCK];
  int count = 0;
  if (turn[TURN_JOINS]) maps[count++] = sweep_map(tables, tables->twice, block);
  for (int64_t i = 0; i < turn[TURN_LOWER_ENDS]; i++)
    maps[count++] = sweep_map(tables, tables->end, block);
  for (int64_t i = 0; i < turn[TURN_UPPER_ENDS]; i++)
    maps[count++] = sweep_map(tables, tables->end, block + 1);
  return count;
}
