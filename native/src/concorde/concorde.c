/* The entry points for Concorde. They exist in every build; the folder `linked` only with it. */
#include <stddef.h>

#include "clock.h"
#include "pickpath.h"
#include "tour_check.h"

#ifdef PP_WITH_CONCORDE
#include "linked/calls.h"
#endif

int32_t pp_concorde_linked(void) {
#ifdef PP_WITH_CONCORDE
  return 1;
#else
  return 0;
#endif
}

static bool in_range(const int32_t *distances, int32_t count, const int32_t *order, int32_t size) {
  for (int32_t i = 0; i < count; i++) {
    if (distances[i] < 0 || distances[i] > PP_CONCORDE_MAX_DISTANCE) {
      return false;
    }
  }
  int64_t length = 0;
  for (int32_t i = 0; i < size; i++) {
    int32_t a = order[i], b = order[(i + 1) % size];
    length += distances[a > b ? a * (a + 1) / 2 + b : b * (b + 1) / 2 + a];
  }
  return length <= PP_CONCORDE_MAX_TOUR;
}

int32_t pp_concorde_solve(const int32_t *distances, int32_t count, int32_t *order, int32_t size,
                          int32_t kicks, int32_t exact, int32_t seed, const int64_t *deadline) {
  if (distances == NULL || order == NULL || size < PP_CONCORDE_MIN_SIZE ||
      size > PP_CONCORDE_MAX_SIZE || count != size * (size + 1) / 2 || kicks < 0 || seed < 0 ||
      !deadline_is_valid(deadline) || !is_tour(order, size) ||
      !in_range(distances, count, order, size)) {
    return PP_BAD_ARGUMENT;
  }
#ifdef PP_WITH_CONCORDE
  concorde_job job = {distances, order, size, kicks, exact != 0, seed};
  return concorde_solve(&job, deadline);
#else
  (void)exact;
  return PP_UNSUPPORTED;
#endif
}
