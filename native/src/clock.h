/* The one clock of the library, for time limits. */
#ifndef PICKPATH_CLOCK_H
#define PICKPATH_CLOCK_H

#include <stdbool.h>
#include <stdint.h>

/* Nanoseconds since some fixed moment; it never runs backwards. */
int64_t clock_nanos(void);

/* Another thread may bring the deadline forward at any time; see pp_deadline. */
static inline int64_t deadline_now(const int64_t *deadline) {
  return __atomic_load_n(deadline, __ATOMIC_RELAXED);
}

static inline bool deadline_is_valid(const int64_t *deadline) {
  return deadline != 0 && deadline_now(deadline) >= 0;
}

static inline bool deadline_passed(const int64_t *deadline) {
  const int64_t moment = deadline_now(deadline);
  return moment != INT64_MAX && clock_nanos() >= moment;
}

#endif
