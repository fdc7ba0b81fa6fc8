/* Every entry point with valid calls, each allocation failing in turn, spoiled arguments, and from
 * many threads on small stacks. */
#define _POSIX_C_SOURCE 200809L

#include <pthread.h>

#include "trial.h"

enum { SEEDS = 12, SPOILED_SEEDS = 300, THREADS = 4, STACK_BYTES = 256 * 1024 };
enum { FIRST_ALLOCATIONS = 40 };

static _Thread_local int current_driver, current_seed;

static void name_the_trial(void) {
  if (current_seed) fprintf(stderr, "in driver %d with seed %d\n", current_driver, current_seed);
}

static trial run(int index, int seed, uint32_t spoil_mask, int64_t failing_allocation) {
  current_driver = index;
  current_seed = seed;
  trial t = {.noise = (uint64_t)seed * 7919,
             .spoil_mask = spoil_mask,
             .spoil_noise = (uint64_t)seed * 104729,
             .failing_allocation = failing_allocation};
  trial_run(&t, drivers[index]);
  current_seed = 0;
  return t;
}

static void survives_each_failed_allocation(int index, int seed) {
  const int64_t allocations = run(index, seed, 0, 0).allocations;
  for (int64_t failing = 1; failing <= allocations;
       failing += failing < FIRST_ALLOCATIONS ? 1 : failing / 2) {
    CHECK(run(index, seed, 0, failing).ran_out_of_memory);
  }
}

static void *digest_of_valid_calls(void *result) {
  trial all = {0};
  for (int index = 0; index < driver_count; index++) {
    for (int seed = 1; seed <= SEEDS; seed++) record(&all, (int64_t)run(index, seed, 0, 0).digest);
  }
  *(uint64_t *)result = all.digest;
  return NULL;
}

static void *large_calls(void *unused) {
  for (int index = 0; index < driver_count; index++) {
    trial t = {.noise = 1, .is_large = true};
    trial_run(&t, drivers[index]);
  }
  return unused;
}

static pthread_t start_on_small_stack(void *task(void *), void *argument) {
  pthread_attr_t small;
  pthread_t thread;
  CHECK(pthread_attr_init(&small) == 0 && pthread_attr_setstacksize(&small, STACK_BYTES) == 0);
  /* Wide enough that a large frame cannot step over it. */
  CHECK(pthread_attr_setguardsize(&small, 16 * STACK_BYTES) == 0);
  CHECK(pthread_create(&thread, &small, task, argument) == 0);
  pthread_attr_destroy(&small);
  return thread;
}

static void agrees_across_threads(void) {
  pthread_t threads[THREADS];
  uint64_t digests[THREADS], alone;
  for (int i = 0; i < THREADS; i++)
    threads[i] = start_on_small_stack(digest_of_valid_calls, &digests[i]);
  for (int i = 0; i < THREADS; i++) CHECK(pthread_join(threads[i], NULL) == 0);
  digest_of_valid_calls(&alone);
  for (int i = 0; i < THREADS; i++) CHECK(digests[i] == alone);
}

int main(void) {
  CHECK(atexit(name_the_trial) == 0);
  agrees_across_threads();
  CHECK(pthread_join(start_on_small_stack(large_calls, NULL), NULL) == 0);
  for (int index = 0; index < driver_count; index++) {
    for (int seed = 1; seed <= SEEDS; seed++) survives_each_failed_allocation(index, seed);
    for (int seed = 1; seed <= SPOILED_SEEDS; seed++) run(index, seed, 1u << seed % 10, 0);
  }
  return 0;
}
