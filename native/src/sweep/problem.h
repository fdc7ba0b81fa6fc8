/* A view of one sweep problem as SweepWords.java lays it out: a header, the columns, the turns.
 *
 * Columns are aisles and rows are cross aisles, unless Java swapped them. A column's record is its
 * fields, then the fields of each block, the piece between two rows. Costs that depend on which of
 * a block's two rows the route uses are indexed by bit 0 for the lower and bit 1 for the upper. */
#ifndef PICKPATH_SWEEP_PROBLEM_H
#define PICKPATH_SWEEP_PROBLEM_H

#include "sweep/tables.h"

/* The cost of what cannot be done. Every other cost is below SWEEP_COST_LIMIT. */
#define SWEEP_NEVER (INT64_C(1) << 61)
#define SWEEP_COST_LIMIT (INT64_C(1) << 40)
#define SWEEP_MAX_COLUMNS (1 << 14)

/* Problems whose routes are all shorter than this are solved in 32 bits. */
#define SWEEP_NARROW_LIMIT (INT64_C(1) << 29)
#define SWEEP_NARROW_NEVER ((1 << 30) - 1)

enum { PROBLEM_COLUMNS, PROBLEM_TURNS, PROBLEM_LAST_STOP_COLUMN, PROBLEM_FIELDS };

enum {
  COLUMN_WIDTH,       /* to the next column */
  COLUMN_CLOSED_ROWS, /* a bit for each row that does not lead to the next column */
  COLUMN_FIRST_TURN,
  COLUMN_LOWEST_LAYER,
  COLUMN_HIGHEST_LAYER,
  COLUMN_FIELDS
};

/* Four costs of collecting the block's stops without walking through it, then its length. */
enum { BLOCK_DIP = 0, BLOCK_LENGTH = 4, BLOCK_FIELDS };

/* A turn is one way to serve a block in which the route begins or ends. */
enum {
  TURN_BLOCK,
  TURN_IS_REQUIRED, /* the block holds a fixed end, so one of its turns must be taken */
  TURN_JOINS,       /* it connects the two rows */
  TURN_LOWER_ENDS,  /* how many ends are reached from the lower row */
  TURN_UPPER_ENDS,
  TURN_COST, /* four costs */
  TURN_FIELDS = TURN_COST + 4
};

/* A choice is: the times that the row is walked to the next column, which rows of the block above
 * it are used, and how that block is walked; MOVE_TURN + i is the problem's turn i. */
enum { CHOICE_USED_SHIFT = 2, CHOICE_MOVE_SHIFT = 4 };
enum { MOVE_DIP, MOVE_ONCE, MOVE_TWICE, MOVE_TURN };

typedef struct {
  const int64_t *columns, *turns;
  int32_t column_count, column_size, turn_count, last_stop_column;
  bool is_narrow;
  int64_t *length;
  int32_t *choices; /* NULL if only the length is wanted */
} sweep_problem;

/* Checks the problem at the start of the words, and returns how many it takes, or 0 if it is bad.
 */
int64_t sweep_read_problem(const sweep_tables *tables, const int64_t *words, int64_t available,
                           sweep_problem *problem);

static inline const int64_t *sweep_column(const sweep_problem *problem, int32_t column) {
  return problem->columns + (ptrdiff_t)column * problem->column_size;
}

static inline const int64_t *sweep_block(const int64_t *column, int block) {
  return column + COLUMN_FIELDS + block * BLOCK_FIELDS;
}

/* The column's first turn; for the column after the last, the end of the turns. */
static inline const int64_t *sweep_first_turn(const sweep_problem *problem, int32_t column) {
  return problem->turns + TURN_FIELDS * (column < problem->column_count
                                             ? sweep_column(problem, column)[COLUMN_FIRST_TURN]
                                             : problem->turn_count);
}

/* Lists the one to three maps that a turn applies to a state, and returns their number. */
int sweep_turn_maps(const sweep_tables *tables, const int64_t *turn, const int32_t *maps[3]);

#endif
