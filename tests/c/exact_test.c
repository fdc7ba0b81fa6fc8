/* The branch and bound against the subset dynamic programme, and on matrices made to upset it. */
#include <stdbool.h>

#include "check.h"
#include "pickpath.h"

#define MAX_SIZE 130
#define MOST (INT64_C(1) << 50)

static int64_t distances[MAX_SIZE * MAX_SIZE];
static int32_t order[MAX_SIZE];

static int64_t draw(uint64_t *seed, int kind) {
  switch (kind) {
    case 0:
      return 0;
    case 1:
      return MOST;
    case 2:
      return random_below(seed, 3);
    case 3:
      return random_below(seed, 2) ? MOST : random_below(seed, 100);
    case 4:
      return (int64_t)random_below(seed, 1 << 25) * random_below(seed, 1 << 25);
    default:
      return random_below(seed, 1000);
  }
}

static void fill(int32_t size, uint64_t seed) {
  int kind = (int)(seed % 7);
  bool symmetric = seed % 2 == 0;
  for (int32_t from = 0; from < size; from++) {
    order[from] = from;
    for (int32_t to = 0; to <= from; to++) {
      distances[from * size + to] = draw(&seed, kind);
      distances[to * size + from] = symmetric ? distances[from * size + to] : draw(&seed, kind);
    }
  }
}

static int64_t length_of(const int32_t *tour, int32_t size) {
  int64_t length = 0, checksum = 0;
  for (int32_t i = 0; i < size; i++) {
    length += distances[tour[i] * size + tour[(i + 1) % size]];
    checksum += tour[i] * tour[i] - i * i;
  }
  CHECK(checksum == 0);
  return length;
}

static int64_t solve(int32_t size, int64_t work, int64_t nanos) {
  int64_t bound = -1;
  CHECK(pp_exact_solve(distances, size * size, order, size, work, &(int64_t){pp_deadline(nanos)},
                       &bound) == PP_OK);
  CHECK(bound >= 0 && bound <= length_of(order, size));
  return bound;
}

static void proves_the_optimum(void) {
  for (uint64_t seed = 0; seed < 700; seed++) {
    int32_t size = 3 + (int32_t)(seed % 11), best[PP_SUBSET_MAX_SIZE];
    fill(size, seed);
    CHECK(pp_subset_solve(distances, size * size, &size, 1, best, size) == PP_OK);
    /* Beside distances of 2^50, differences of 1 are too fine to prove. */
    bool provable = seed % 7 != 1 && seed % 7 != 3;
    int64_t bound = solve(size, provable ? 100000000 : 200000, INT64_MAX);
    if (bound > length_of(best, size) || (provable && bound != length_of(order, size))) {
      fprintf(stderr, "seed %d\n", (int)seed);
      CHECK(false);
    }
  }
}

static void stops_anywhere(void) {
  for (uint64_t seed = 0; seed < 56; seed++) {
    int32_t size = MAX_SIZE - 2 * (int32_t)seed;
    fill(size, seed);
    solve(size, INT64_MAX, 0);
    solve(size, 10000 << seed % 11, INT64_MAX);
  }
}

static void rejects_bad_arguments(void) {
  int64_t bound;
  fill(5, 5);
  CHECK(pp_exact_solve(NULL, 25, order, 5, 0, &(int64_t){0}, &bound) == PP_BAD_ARGUMENT);
  CHECK(pp_exact_solve(distances, 24, order, 5, 0, &(int64_t){0}, &bound) == PP_BAD_ARGUMENT);
  CHECK(pp_exact_solve(distances, 4, order, 2, 0, &(int64_t){0}, &bound) == PP_BAD_ARGUMENT);
  CHECK(pp_exact_solve(distances, 25, order, 5, -1, &(int64_t){0}, &bound) == PP_BAD_ARGUMENT);
  CHECK(pp_exact_solve(distances, 25, order, 5, 0, &(int64_t){0}, NULL) == PP_BAD_ARGUMENT);
  CHECK(pp_exact_solve(distances, 25, order, 5, 0, NULL, &bound) == PP_BAD_ARGUMENT);
  order[1] = 0;
  CHECK(pp_exact_solve(distances, 25, order, 5, 0, &(int64_t){0}, &bound) == PP_BAD_ARGUMENT);
  order[1] = 1;
  distances[1] = MOST + 1;
  CHECK(pp_exact_solve(distances, 25, order, 5, 0, &(int64_t){0}, &bound) == PP_BAD_ARGUMENT);
}

int main(void) {
  proves_the_optimum();
  stops_anywhere();
  rejects_bad_arguments();
  return 0;
}
