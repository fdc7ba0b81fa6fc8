/* Checks a tour that a caller hands in. */
#ifndef PICKPATH_TOUR_CHECK_H
#define PICKPATH_TOUR_CHECK_H

#include <stdbool.h>
#include <stdint.h>

#define TOUR_CHECK_MAX_SIZE 4096

/* Whether the order holds each node from 0 to size - 1 once. */
static inline bool is_tour(const int32_t *order, int32_t size) {
  bool seen[TOUR_CHECK_MAX_SIZE] = {false};
  for (int32_t i = 0; i < size; i++) {
    if (size > TOUR_CHECK_MAX_SIZE || order[i] < 0 || order[i] >= size || seen[order[i]]) {
      return false;
    }
    seen[order[i]] = true;
  }
  return true;
}

#endif
