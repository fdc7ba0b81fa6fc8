/* What the C tests share: an assertion that survives NDEBUG, and seeded random numbers. */
#ifndef PICKPATH_TESTS_CHECK_H
#define PICKPATH_TESTS_CHECK_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define CHECK(condition)                                                      \
  do {                                                                        \
    if (!(condition)) {                                                       \
      fprintf(stderr, "%s:%d: failed: %s\n", __FILE__, __LINE__, #condition); \
      exit(EXIT_FAILURE);                                                     \
    }                                                                         \
  } while (0)

static inline int32_t random_below(uint64_t *seed, int32_t bound) {
  *seed = *seed * 6364136223846793005u + 1442695040888963407u;
  return (int32_t)((*seed >> 33) % (uint64_t)bound);
}

#endif
