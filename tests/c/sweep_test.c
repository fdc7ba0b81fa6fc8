#include <string.h>

#include "check.h"
#include "pickpath.h"
#include "sweep_fixture.h"

enum {
  LISTS = 37,
  MOST_AISLES = 9,
  MOST_WORDS = PROBLEM_FIELDS + MOST_AISLES * TWO_ROW_COLUMN_SIZE
};

static int32_t tables[TWO_ROW_TABLE_SIZE];

/* The shortest tour by another method, on the closed-form distances of one block. */
static int64_t reference_length(const int64_t *ys, int32_t aisles, int64_t width, int64_t length) {
  int64_t matrix[MOST_AISLES * MOST_AISLES] = {0};
  for (int32_t a = 0; a < aisles; a++) {
    for (int32_t b = 0; b < aisles; b++) {
      const int64_t sum = ys[a] + ys[b];
      if (a != b)
        matrix[a * aisles + b] = abs(a - b) * width + (sum < length ? sum : 2 * length - sum);
    }
  }
  int32_t order[MOST_AISLES];
  CHECK(pp_subset_solve(matrix, aisles * aisles, &aisles, 1, order, aisles) == PP_OK);
  int64_t total = 0;
  for (int32_t i = 0; i < aisles; i++) total += matrix[order[i] * aisles + order[(i + 1) % aisles]];
  return total;
}

static void every_kernel_finds_the_same_optimum(uint64_t seed) {
  int64_t words[LISTS * MOST_WORDS], expected[LISTS];
  int32_t word_count = 0, choice_count = 0;
  for (int list = 0; list < LISTS; list++) {
    const int64_t scale = random_below(&seed, 5) ? 1 : INT64_C(1) << (20 + random_below(&seed, 14));
    const int32_t aisles = 2 + random_below(&seed, MOST_AISLES - 1);
    int64_t ys[MOST_AISLES] = {0};
    for (int32_t a = 0; a < aisles; a++) ys[a] = scale * random_below(&seed, 21);
    word_count += write_two_row_problem(words + word_count, ys, aisles, 3 * scale, 20 * scale);
    choice_count += 2 * aisles;
    expected[list] = reference_length(ys, aisles, 3 * scale, 20 * scale);
  }
  int32_t first_choices[2 * LISTS * MOST_AISLES];
  for (int32_t kernel = PP_SWEEP_WIDEST; kernel <= pp_sweep_widest_kernel(); kernel++) {
    int64_t lengths[LISTS] = {0};
    int32_t choices[2 * LISTS * MOST_AISLES] = {0};
    CHECK(pp_sweep_solve(tables, TWO_ROW_TABLE_SIZE, kernel, words, word_count, lengths, LISTS,
                         NULL, 0) == PP_OK);
    CHECK(memcmp(lengths, expected, sizeof lengths) == 0);
    memset(lengths, 0, sizeof lengths);
    CHECK(pp_sweep_solve(tables, TWO_ROW_TABLE_SIZE, kernel, words, word_count, lengths, LISTS,
                         choices, choice_count) == PP_OK);
    CHECK(memcmp(lengths, expected, sizeof lengths) == 0);
    if (kernel == PP_SWEEP_WIDEST) memcpy(first_choices, choices, sizeof choices);
    CHECK(memcmp(first_choices, choices, sizeof choices) == 0);
  }
}

static int32_t solve_one(const int32_t *with, const int64_t *words, int32_t word_count,
                         int32_t choice_count, int64_t *length) {
  int32_t choices[4];
  return pp_sweep_solve(with, TWO_ROW_TABLE_SIZE, PP_SWEEP_WIDEST, words, word_count, length, 1,
                        choices, choice_count);
}

static void reports_bad_and_impossible_problems(void) {
  const int64_t ys[] = {0, 7};
  int64_t words[MOST_WORDS], length = 0;
  const int32_t size = write_two_row_problem(words, ys, 2, 3, 20);
  CHECK(solve_one(tables, words, size, 4, &length) == PP_OK && length == 20);
  CHECK(solve_one(tables, words, size - 1, 4, &length) == PP_BAD_ARGUMENT);
  CHECK(solve_one(tables, words, size, 3, &length) == PP_BAD_ARGUMENT);
  CHECK(solve_one(TWO_ROW_TABLES, words, size, 4, &length) == PP_BAD_ARGUMENT);
  words[PROBLEM_FIELDS + COLUMN_CLOSED_ROWS] = 3;
  CHECK(solve_one(tables, words, size, 4, &length) == PP_OK && length == -1);
  words[PROBLEM_FIELDS + COLUMN_WIDTH] = -1;
  CHECK(solve_one(tables, words, size, 4, &length) == PP_BAD_ARGUMENT);
}

static void refuses_tables_with_a_stray_index(void) {
  for (int word = TABLE_ROWS; word < TWO_ROW_TABLE_SIZE; word++) {
    int32_t broken[TWO_ROW_TABLE_SIZE];
    memcpy(broken, TWO_ROW_TABLES, sizeof broken);
    broken[word] = word % 2 ? 1000 : -1;
    CHECK(pp_sweep_seal_tables(broken, TWO_ROW_TABLE_SIZE) == PP_BAD_ARGUMENT);
  }
}

int main(void) {
  memcpy(tables, TWO_ROW_TABLES, sizeof tables);
  CHECK(pp_sweep_seal_tables(tables, TWO_ROW_TABLE_SIZE) == PP_OK);
  for (uint64_t seed = 0; seed < 50; seed++) every_kernel_finds_the_same_optimum(seed);
  reports_bad_and_impossible_problems();
  refuses_tables_with_a_stray_index();
  return 0;
}
