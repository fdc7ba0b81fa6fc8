#define _POSIX_C_SOURCE 200809L

#include "clock.h"

#include "pickpath.h"

#define NANOS_PER_SECOND INT64_C(1000000000)

#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

int64_t clock_nanos(void) {
  LARGE_INTEGER ticks, rate;
  QueryPerformanceCounter(&ticks);
  QueryPerformanceFrequency(&rate);
  /* Whole seconds apart, or the product would overflow within an hour of booting. */
  return ticks.QuadPart / rate.QuadPart * NANOS_PER_SECOND +
         ticks.QuadPart % rate.QuadPart * NANOS_PER_SECOND / rate.QuadPart;
}
#else
#include <time.h>

int64_t clock_nanos(void) {
  struct timespec now = {0};
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (int64_t)now.tv_sec * NANOS_PER_SECOND + now.tv_nsec;
}
#endif

int64_t pp_deadline(int64_t nanos) {
  if (nanos <= 0) return 0;
  return nanos > INT64_MAX / 2 ? INT64_MAX : clock_nanos() + nanos;
}
