/* Sweep tables for two rows, written out by their definition, and problems for them. */
#ifndef PICKPATH_TESTS_SWEEP_FIXTURE_H
#define PICKPATH_TESTS_SWEEP_FIXTURE_H

#include "sweep/problem.h"

/* States: 0 empty, 1 lower row, 2 upper row, 3 both joined, 4 both apart, 5 both odd; 6 is none. */
/* clang-format off */
static const int32_t TWO_ROW_TABLES[] = {
    0, 0, 2, 1, 0, 6, 6, 6,
    77, 80, 80, 80,  80, 88, 88, 88,  88, 92, 92, 92,  92, 94, 94, 94,  94, 97, 97, 97,
    0, 1, 2, 3, 3, 3, 0, /* used rows */
    0, 0, 0, 0, 0, 3, 0, /* odd rows */
    0, 2, 2, 4, 4, 2, 0, /* crossings */
    1, 6, 4, 2, 6, 6, 6, /* flip the lower row */
    2, 4, 6, 1, 6, 6, 6, /* flip the upper row */
    6, 6, 6, 5, 5, 3, 6, /* once */
    6, 6, 6, 3, 3, 5, 6, /* twice */
    1, 2, 3,                /* finish */
    0, 1, 2, 4, 0, 2, 1, 4, /* enter */
    3, 2, 3, 1,             /* leave */
    3, 5,                   /* joined */
    4, 5, 3};               /* apart */
/* clang-format on */

enum {
  TWO_ROW_TABLE_SIZE = sizeof TWO_ROW_TABLES / sizeof *TWO_ROW_TABLES,
  TWO_ROW_COLUMN_SIZE = COLUMN_FIELDS + BLOCK_FIELDS
};

/* Aisles `width` apart and `length` long, with one stop at ys[i] in each. Returns the words used.
 */
static inline int32_t write_two_row_problem(int64_t *words, const int64_t *ys, int32_t aisles,
                                            int64_t width, int64_t length) {
  words[PROBLEM_COLUMNS] = aisles;
  words[PROBLEM_TURNS] = 0;
  words[PROBLEM_LAST_STOP_COLUMN] = aisles - 1;
  for (int32_t a = 0; a < aisles; a++) {
    const int64_t lower = 2 * ys[a], upper = 2 * (length - ys[a]);
    const int64_t column[TWO_ROW_COLUMN_SIZE] = {
        width, 0, 0, 0, 0, SWEEP_NEVER, lower, upper, lower < upper ? lower : upper, length};
    for (int i = 0; i < TWO_ROW_COLUMN_SIZE; i++)
      words[PROBLEM_FIELDS + a * TWO_ROW_COLUMN_SIZE + i] = column[i];
  }
  return PROBLEM_FIELDS + aisles * TWO_ROW_COLUMN_SIZE;
}

#endif
