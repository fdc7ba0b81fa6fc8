/* Checks the problems of a call and deals them out to the kernels. */
#include <stdlib.h>
#include <string.h>

#include "pickpath.h"
#include "sweep/margins.h"

/* Lanes across problems pay while their costs stay in the caches: a kernel across states does more
 * work, but on a sixteenth of the memory. Without such a kernel they pay for much longer. */
#define MOST_COSTS_IN_LANES 24000
#define MOST_STATES_IN_LANES 1024
#define MOST_STATES_WITHOUT_SHUFFLES 20000

/* With fewer states, finding the unit that makes costs short takes longer than it saves. */
#define LEAST_STATES_IN_PAIRS 400

typedef struct {
  const sweep_kernel *lanes, *single, *pair; /* the first and last may be NULL */
} kernel_set;

typedef struct {
  const sweep_kernel *kernel;
  sweep_problem problems[SWEEP_MAX_LANES];
  int count;
} queue;

typedef struct {
  sweep_tables tables;
  kernel_set kernels;
  sweep_memory memory;
} call;

int32_t pp_sweep_widest_kernel(void) {
#if PP_X86
  if (cpu_has_avx2()) return cpu_has_avx512() ? PP_SWEEP_AVX512 : PP_SWEEP_AVX2;
#endif
  return PP_SWEEP_PORTABLE;
}

static kernel_set kernels_for(int32_t kernel, int32_t block) {
#if PP_X86
  if (kernel == PP_SWEEP_AVX512 && block == 16)
    return (kernel_set){&sweep_kernel_avx512, &sweep_kernel_avx512_single,
                        &sweep_kernel_avx512_pair};
  if (kernel >= PP_SWEEP_AVX2 && block == 8)
    return (kernel_set){&sweep_kernel_avx2, &sweep_kernel_avx2_single, &sweep_kernel_avx2_pair};
#else
  (void)block;
#endif
  return (kernel_set){kernel == PP_SWEEP_SCALAR ? NULL : &sweep_kernel_portable,
                      &sweep_kernel_narrow, NULL};
}

static int32_t begin_call(call *c, const int32_t *tables, int32_t table_size, int32_t kernel) {
  if (!sweep_open_tables(tables, table_size, &c->tables) || kernel < 0 || kernel > PP_SWEEP_AVX512)
    return PP_BAD_ARGUMENT;
  const int32_t widest = pp_sweep_widest_kernel();
  if (kernel > widest) return PP_UNSUPPORTED;
  c->kernels = kernels_for(kernel == PP_SWEEP_WIDEST ? widest : kernel, c->tables.block);
  c->memory = (sweep_memory){NULL, 0};
  return PP_OK;
}

static const sweep_kernel *kernel_for_one(const call *c, sweep_problem *problem) {
  if (problem->longest >= SWEEP_NARROW_NEVER && problem->unit == 1) sweep_coarsen(problem);
  return problem->longest < SWEEP_NARROW_NEVER ? c->kernels.single : &sweep_kernel_wide;
}

/* The kernel for many problems like this one, or NULL if they go one by one. */
static const sweep_kernel *kernel_for_many(const call *c, const sweep_problem *problem) {
  const int64_t states = sweep_table_states(&c->tables);
  if (!c->kernels.pair) return states <= MOST_STATES_WITHOUT_SHUFFLES ? c->kernels.lanes : NULL;
  if (problem->choices ? states * problem->steps <= MOST_COSTS_IN_LANES
                       : states <= MOST_STATES_IN_LANES) {
    return c->kernels.lanes;
  }
  return states >= LEAST_STATES_IN_PAIRS ? c->kernels.pair : NULL;
}

static int32_t run(call *c, const sweep_kernel *kernel, const sweep_problem *problems, int count) {
  sweep_run r = {.kernel = kernel, .tables = &c->tables, .problems = problems, .count = count};
  return sweep_solve(&r, &c->memory);
}

/* A few problems are done sooner one by one than in mostly empty lanes. */
static int32_t flush(call *c, queue *waiting) {
  const int count = waiting->count;
  waiting->count = 0;
  if (count > 0 && 2 * count > waiting->kernel->lanes)
    return run(c, waiting->kernel, waiting->problems, count);
  int32_t status = PP_OK;
  for (int i = 0; i < count && status == PP_OK; i++)
    status = run(c, c->kernels.single, &waiting->problems[i], 1);
  return status;
}

static int32_t submit(call *c, queue *waiting, sweep_problem *problem) {
  const sweep_kernel *shared = waiting->kernel;
  if (shared && problem->longest >= sweep_never(shared->cost_size)) sweep_coarsen(problem);
  if (!shared || problem->longest >= sweep_never(shared->cost_size))
    return run(c, kernel_for_one(c, problem), problem, 1);
  waiting->problems[waiting->count++] = *problem;
  return waiting->count == shared->lanes ? flush(c, waiting) : PP_OK;
}

int32_t pp_sweep_solve(const int32_t *tables, int32_t table_size, int32_t kernel,
                       const int64_t *problems, int32_t word_count, int64_t *lengths, int32_t count,
                       int8_t *choices, int32_t choice_count) {
  if (!problems || !lengths || count < 0 || choice_count < 0 || (choice_count > 0 && !choices))
    return PP_BAD_ARGUMENT;
  call c;
  int32_t status = begin_call(&c, tables, table_size, kernel);
  if (status != PP_OK) return status;
  queue waiting;
  waiting.kernel = NULL;
  waiting.count = 0;
  int64_t word = 0, choice = 0;
  for (int32_t i = 0; i < count && status == PP_OK; i++) {
    sweep_problem problem = {.length = lengths + i};
    const int64_t size =
        sweep_read_problem(&c.tables, problems + word, word_count - word, &problem);
    const int64_t wanted = choice_count ? problem.steps : 0;
    if (size == 0 || choice + wanted > choice_count) {
      status = PP_BAD_ARGUMENT;
      break;
    }
    if (wanted) problem.choices = memset(choices + choice, 0, (size_t)wanted);
    word += size;
    choice += wanted;
    if (i == 0 && count > 1) waiting.kernel = kernel_for_many(&c, &problem);
    status = submit(&c, &waiting, &problem);
  }
  if (status == PP_OK) status = flush(&c, &waiting);
  free(c.memory.block);
  return status;
}

int32_t pp_sweep_margins(const int32_t *tables, int32_t table_size, int32_t kernel,
                         const int64_t *words, int32_t word_count, int64_t *margins,
                         int32_t margin_count) {
  call c;
  int32_t status = words && margins ? begin_call(&c, tables, table_size, kernel) : PP_BAD_ARGUMENT;
  if (status != PP_OK) return status;
  sweep_problem problem = {0};
  if (c.tables.layers != SWEEP_MAX_LAYERS ||
      !sweep_read_problem(&c.tables, words, word_count, &problem) ||
      margin_count < (int64_t)problem.record_count * SWEEP_MAX_LAYERS * SWEEP_GROUP) {
    return PP_BAD_ARGUMENT;
  }
  sweep_run r = {.kernel = kernel_for_one(&c, &problem),
                 .tables = &c.tables,
                 .problems = &problem,
                 .count = 1};
  status = sweep_margins(&r, &c.memory, margins);
  free(c.memory.block);
  return status;
}
