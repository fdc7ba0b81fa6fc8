/* The entry point of the branch and bound. */
#include <stdlib.h>

#include "clock.h"
#include "pickpath.h"
#include "search.h"
#include "tour_check.h"

#define MAX_DISTANCE (INT64_C(1) << 50)

static bool read_matrix(const int64_t *distances, int size, bool *directed) {
  *directed = false;
  for (int from = 0; from < size; from++) {
    for (int to = 0; to < size; to++) {
      int64_t distance = distances[from * size + to];
      if (distance < 0 || distance > MAX_DISTANCE) {
        return false;
      }
      *directed |= distance != distances[to * size + from];
    }
  }
  return true;
}

int32_t pp_exact_solve(const int64_t *distances, int32_t cell_count, int32_t *order, int32_t size,
                       int64_t max_work, const int64_t *deadline, int64_t *lower_bound) {
  bool directed;
  if (distances == NULL || order == NULL || lower_bound == NULL || size < 3 ||
      size > PP_EXACT_MAX_SIZE || cell_count != size * size || max_work < 0 ||
      !deadline_is_valid(deadline) || !is_tour(order, size) ||
      !read_matrix(distances, size, &directed)) {
    return PP_BAD_ARGUMENT;
  }
  bb_search search = {.best = {.size = size, .distances = distances, .order = order}};
  search.lp.budget = (bb_budget){.max_work = max_work, .deadline = deadline};
  bb_arena arena = {NULL, 0};
  bb_search_lay_out(&search, &arena, size, directed);
  char *memory = malloc(arena.used + 64);
  if (memory == NULL) {
    return PP_OUT_OF_MEMORY;
  }
  arena = (bb_arena){memory + (64 - (uintptr_t)memory % 64), 0};
  bb_search_lay_out(&search, &arena, size, directed);
  *lower_bound = bb_search_run(&search);
  free(memory);
  return PP_OK;
}
