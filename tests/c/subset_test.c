#include "check.h"
#include "pickpath.h"

enum { LARGEST = 10 };

static int64_t brute_force(const int64_t *matrix, int32_t size, int32_t here, uint32_t visited) {
  if (visited == (1u << size) - 1) return matrix[here * size];
  int64_t best = INT64_MAX;
  for (int32_t next = 1; next < size; next++) {
    if (visited >> next & 1) continue;
    const int64_t via =
        matrix[here * size + next] + brute_force(matrix, size, next, visited | 1u << next);
    if (via < best) best = via;
  }
  return best;
}

static void equals_brute_force(uint64_t *seed, int32_t size, int64_t scale) {
  int64_t matrix[LARGEST * LARGEST] = {0};
  int32_t order[LARGEST];
  for (int32_t cell = 0; cell < size * size; cell++) {
    matrix[cell] = (cell % (size + 1)) ? scale * random_below(seed, 16) : 0;
  }
  CHECK(pp_subset_solve(matrix, size * size, &size, 1, order, size) == PP_OK);
  int64_t length = 0;
  uint32_t visited = 0;
  for (int32_t i = 0; i < size; i++) {
    visited |= 1u << order[i];
    length += matrix[order[i] * size + order[(i + 1) % size]];
  }
  CHECK(order[0] == 0 && visited == (1u << size) - 1);
  CHECK(length == brute_force(matrix, size, 0, 1));
}

static void rejects_bad_arguments(void) {
  int64_t matrix[4] = {0, 1, 1, 0};
  int32_t order[2];
  const int32_t two = 2, too_many = PP_SUBSET_MAX_SIZE + 1;
  CHECK(pp_subset_solve(matrix, 3, &two, 1, order, 2) == PP_BAD_ARGUMENT);
  CHECK(pp_subset_solve(matrix, 4, &two, 1, order, 1) == PP_BAD_ARGUMENT);
  CHECK(pp_subset_solve(matrix, 4, &too_many, 1, order, 2) == PP_BAD_ARGUMENT);
  CHECK(pp_subset_solve(NULL, 4, &two, 1, order, 2) == PP_BAD_ARGUMENT);
  matrix[1] = -1;
  CHECK(pp_subset_solve(matrix, 4, &two, 1, order, 2) == PP_BAD_ARGUMENT);
}

int main(void) {
  uint64_t seed = 1;
  const int64_t scales[] = {0, 1, INT64_C(1) << 23, INT64_C(1) << 24, INT64_C(1) << 46};
  for (int32_t size = 1; size <= LARGEST; size++) {
    for (int i = 0; i < 5; i++) equals_brute_force(&seed, size, scales[i]);
  }
  rejects_bad_arguments();
  return 0;
}
