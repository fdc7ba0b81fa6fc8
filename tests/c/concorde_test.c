/* Concorde must leave no trace in its host: no output, no file, no exit and no memory. */
#define _DEFAULT_SOURCE

#ifdef PP_WITH_CONCORDE
#include <malloc.h>
#include <pthread.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

#include "check.h"
#include "pickpath.h"

#define SKIPPED 77
#define MAX_SIZE 200
#define THREADS 4

typedef struct {
  int32_t size, count, distances[MAX_SIZE * (MAX_SIZE + 1) / 2], order[MAX_SIZE];
} problem;

static problem problems[THREADS];

/* Random distances, on which Concorde often has to branch and so writes its work files. */
static void fill(problem *made, int32_t size, uint64_t seed) {
  made->size = size;
  made->count = 0;
  for (int32_t a = 0; a < size; a++) {
    made->order[a] = a;
    for (int32_t b = 0; b <= a; b++) {
      made->distances[made->count++] = a == b ? 0 : random_below(&seed, 1000);
    }
  }
}

static int32_t solve(problem *given, int64_t nanos) {
  const int64_t deadline = nanos < 0 ? nanos : pp_deadline(nanos);
  return pp_concorde_solve(given->distances, given->count, given->order, given->size, 10, 1, 0,
                           &deadline);
}

static void rejects_bad_arguments(void) {
  fill(problems, PP_CONCORDE_MIN_SIZE - 1, 0);
  CHECK(solve(problems, 0) == PP_BAD_ARGUMENT);
  fill(problems, 20, 0);
  CHECK(solve(problems, -1) == PP_BAD_ARGUMENT);
  problems->order[3] = 20;
  CHECK(solve(problems, 0) == PP_BAD_ARGUMENT);
  problems->order[3] = 3;
  problems->distances[1] = PP_CONCORDE_MAX_DISTANCE + 1;
  CHECK(solve(problems, 0) == PP_BAD_ARGUMENT);
}

#ifdef PP_WITH_CONCORDE
#include "concorde/linked/cell.h"

_Noreturn void cell_exit(void);

static int32_t exiting_task(void *unused) {
  (void)unused;
  CHECK(cell_malloc(1 << 20) != NULL);
  cell_exit();
}

static void *solve_several(void *argument) {
  problem *own = argument;
  for (uint64_t seed = 0; seed < 8; seed++) {
    fill(own, 40, seed + 8 * (uint64_t)(own - problems));
    CHECK(solve(own, INT64_MAX) == 1);
  }
  return NULL;
}

static void runs_on_threads_with_small_stacks(void) {
  pthread_t threads[THREADS];
  pthread_attr_t small;
  CHECK(pthread_attr_init(&small) == 0 && pthread_attr_setstacksize(&small, 256 << 10) == 0);
  for (int i = 0; i < THREADS; i++) {
    CHECK(pthread_create(&threads[i], &small, solve_several, &problems[i]) == 0);
  }
  for (int i = 0; i < THREADS; i++) {
    CHECK(pthread_join(threads[i], NULL) == 0);
  }
}

static void frees_everything_when_stopped(void) {
  struct mallinfo2 before = mallinfo2();
  for (int64_t millis = 0; millis < 40; millis++) {
    fill(problems, MAX_SIZE, 1);
    CHECK(solve(problems, millis * 1000000) >= 0);
    CHECK(cell_run(exiting_task, NULL, INT64_MAX) == PP_SOLVER_FAILED);
  }
  struct mallinfo2 after = mallinfo2();
  CHECK(after.uordblks + after.hblkhd < before.uordblks + before.hblkhd + (1 << 20));
}

static void leaves_no_trace(void) {
  char folder[] = "concorde_test_XXXXXX";
  FILE *printed = tmpfile();
  struct stat untouched, status;
  CHECK(printed != NULL && mkdtemp(folder) != NULL && chdir(folder) == 0);
  CHECK(stat(".", &untouched) == 0 && dup2(fileno(printed), STDOUT_FILENO) >= 0);
  runs_on_threads_with_small_stacks();
  frees_everything_when_stopped();
  CHECK(fflush(stdout) == 0 && fstat(STDOUT_FILENO, &status) == 0 && status.st_size == 0);
  CHECK(stat(".", &status) == 0 && status.st_mtim.tv_nsec == untouched.st_mtim.tv_nsec);
  CHECK(chdir("..") == 0 && rmdir(folder) == 0);
}
#endif

int main(void) {
  rejects_bad_arguments();
#ifdef PP_WITH_CONCORDE
  leaves_no_trace();
  return 0;
#else
  fill(problems, 20, 0);
  CHECK(pp_concorde_linked() == 0 && solve(problems, 0) == PP_UNSUPPORTED);
  puts("skipped: this build has no Concorde; set CONCORDE_ROOT");
  return SKIPPED;
#endif
}
