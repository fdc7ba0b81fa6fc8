#include <stdbool.h>
#include <string.h>

#include "check.h"
#include "pickpath.h"

#define MAX_DISTANCE (INT64_C(1) << 50)
#define NO_LIMIT INT64_MAX

/* Distances are base + step * (a random number below spread). */
struct kind {
  int64_t base;
  int64_t step;
  int32_t spread;
};

static const struct kind KINDS[] = {
    {0, 0, 1},               /* all zero */
    {7, 0, 1},               /* all equal */
    {MAX_DISTANCE, 0, 1},    /* all at the limit */
    {MAX_DISTANCE, -1, 100}, /* just below it */
    {0, MAX_DISTANCE, 2},    /* nothing or the limit */
    {0, 1, 3},               /* many ties */
    {0, 1, 100000},
};

static int64_t *make_matrix(struct kind kind, int32_t size, bool directed, uint64_t seed) {
  int64_t *matrix = calloc((size_t)(size * size), sizeof *matrix);
  CHECK(matrix != NULL);
  for (int32_t from = 0; from < size; from++) {
    for (int32_t to = 0; to < from; to++) {
      const int64_t there = kind.base + kind.step * random_below(&seed, kind.spread);
      const int64_t back = kind.base + kind.step * random_below(&seed, kind.spread);
      matrix[from * size + to] = there;
      matrix[to * size + from] = directed ? back : there;
    }
  }
  return matrix;
}

/* Checks that the answer is a tour and returns its length. */
static int64_t solve(const int64_t *matrix, int32_t size, int64_t work, int64_t time_limit) {
  int32_t *order = malloc((size_t)size * sizeof *order);
  bool *seen = calloc((size_t)size, sizeof *seen);
  CHECK(order != NULL && seen != NULL);
  CHECK(pp_lk_solve(matrix, size * size, size, work, &(int64_t){pp_deadline(time_limit)}, order,
                    size) == PP_OK);
  for (int32_t i = 0; i < size; i++) {
    CHECK(order[i] >= 0 && order[i] < size && !seen[order[i]]);
    seen[order[i]] = true;
  }
  int64_t length = 0;
  for (int32_t i = 0; i < size; i++) length += matrix[order[i] * size + order[(i + 1) % size]];
  free(order);
  free(seen);
  return length;
}

static int64_t shortest_rest(const int64_t *matrix, int32_t size, int32_t at, unsigned visited) {
  int64_t best = INT64_MAX;
  for (int32_t next = 1; next < size; next++) {
    if (visited >> next & 1) continue;
    const int64_t length =
        matrix[at * size + next] + shortest_rest(matrix, size, next, visited | 1u << next);
    if (length < best) best = length;
  }
  return best == INT64_MAX ? matrix[at * size] : best;
}

static void equals_brute_force_on_few_nodes(struct kind kind, bool directed) {
  for (int32_t size = 1; size <= 8; size++) {
    for (uint64_t seed = 0; seed < 4; seed++) {
      int64_t *matrix = make_matrix(kind, size, directed, seed);
      CHECK(solve(matrix, size, 500, NO_LIMIT) == shortest_rest(matrix, size, 0, 1));
      free(matrix);
    }
  }
}

static void more_work_never_lengthens(struct kind kind, bool directed) {
  static const int32_t sizes[] = {13, 17, 18, 51, 200};
  for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
    int64_t *matrix = make_matrix(kind, sizes[i], directed, i);
    const int64_t usual = solve(matrix, sizes[i], 50 * sizes[i], NO_LIMIT);
    CHECK(solve(matrix, sizes[i], 100 * sizes[i], NO_LIMIT) <= usual);
    free(matrix);
  }
}

static void the_longest_possible_tour_does_not_overflow(void) {
  const int32_t size = PP_LK_MAX_SIZE;
  int64_t *matrix = malloc((size_t)(size * size) * sizeof *matrix);
  CHECK(matrix != NULL);
  /* Points on a line, so that candidate lists are quick to make. */
  for (int32_t from = 0; from < size; from++) {
    for (int32_t to = 0; to < size; to++) {
      matrix[from * size + to] = from == to ? 0 : MAX_DISTANCE - size + abs(from - to);
    }
  }
  CHECK(solve(matrix, size, 200000, NO_LIMIT) == (MAX_DISTANCE - size) * size + 2 * (size - 1));
  free(matrix);
}

static void a_time_limit_ends_endless_work_with_a_tour(bool directed) {
  int64_t *matrix = make_matrix((struct kind){1, 1, 1000}, 150, directed, 1);
  for (int64_t nanos = 0; nanos < 20000000; nanos = 2 * nanos + 10000) {
    CHECK(solve(matrix, 150, INT64_MAX, nanos) >= 150);
  }
  free(matrix);
}

static void rejects_bad_arguments(void) {
  int64_t matrix[] = {0, 1, 1, 0};
  int32_t order[2];
  CHECK(pp_lk_solve(NULL, 4, 0, 1, &(int64_t){NO_LIMIT}, order, 2) == PP_BAD_ARGUMENT);
  CHECK(pp_lk_solve(matrix, 4, 0, 1, &(int64_t){NO_LIMIT}, NULL, 2) == PP_BAD_ARGUMENT);
  CHECK(pp_lk_solve(matrix, 3, 0, 1, &(int64_t){NO_LIMIT}, order, 2) == PP_BAD_ARGUMENT);
  CHECK(pp_lk_solve(matrix, 0, 0, 1, &(int64_t){NO_LIMIT}, order, 0) == PP_BAD_ARGUMENT);
  CHECK(pp_lk_solve(matrix, 0, 0, 1, &(int64_t){NO_LIMIT}, order, 65536) == PP_BAD_ARGUMENT);
  CHECK(pp_lk_solve(matrix, 4, 0, -1, &(int64_t){NO_LIMIT}, order, 2) == PP_BAD_ARGUMENT);
  CHECK(pp_lk_solve(matrix, 4, 0, 1, &(int64_t){-1}, order, 2) == PP_BAD_ARGUMENT);
  CHECK(pp_lk_solve(matrix, 4, 0, 1, NULL, order, 2) == PP_BAD_ARGUMENT);
  static const int64_t bad[][4] = {{0, -1, 1, 0}, {0, 1, MAX_DISTANCE + 1, 0}, {0, 1, 1, 1}};
  for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
    CHECK(pp_lk_solve(bad[i], 4, 0, 1, &(int64_t){NO_LIMIT}, order, 2) == PP_BAD_ARGUMENT);
  }
}

int main(void) {
  for (int directed = 0; directed < 2; directed++) {
    for (size_t i = 0; i < sizeof KINDS / sizeof *KINDS; i++) {
      equals_brute_force_on_few_nodes(KINDS[i], directed);
      more_work_never_lengthens(KINDS[i], directed);
    }
    a_time_limit_ends_endless_work_with_a_tour(directed);
  }
  the_longest_possible_tour_does_not_overflow();
  rejects_bad_arguments();
  return 0;
}
