/* Checks the problems of a call and deals them out to the kernels. */
#include <stdlib.h>
#include <string.h>

#include "pickpath.h"
#include "sweep/margins.h"
#include "sweep/trace.h"

/* With more states, the costs of a step in all lanes overflow the caches. */
#define MOST_STATES_IN_LANES 20000

typedef struct {
  const sweep_kernel *single, *short_single, *lanes,
      *short_lanes;    /* all but the first may be NULL */
  int fewest_in_lanes; /* fewer problems are done sooner one by one */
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
  const int64_t *deadline;
  int32_t steps_in_lanes; /* the decisions of so many steps are known to fit */
} call;

int32_t pp_sweep_widest_kernel(void) {
#if PP_X86
  if (cpu_has_avx2()) return cpu_has_avx512() ? PP_SWEEP_AVX512 : PP_SWEEP_AVX2;
#endif
  return PP_SWEEP_PORTABLE;
}

static kernel_set kernels_for(int32_t kernel, const sweep_tables *tables) {
#if PP_X86
  if (kernel == PP_SWEEP_AVX512 && tables->block == 16) {
    const bool has_short = tables->words[TABLE_HAS_SHORT_SHUFFLES];
    return (kernel_set){&sweep_kernel_avx512_single,
                        has_short ? &sweep_kernel_avx512_short_single : NULL, &sweep_kernel_avx512,
                        &sweep_kernel_avx512_short, 7};
  }
  if (kernel >= PP_SWEEP_AVX2 && tables->block == 8)
    return (kernel_set){&sweep_kernel_avx2_single, NULL, &sweep_kernel_avx2,
                        &sweep_kernel_avx2_short, 4};
#else
  (void)tables;
#endif
  return (kernel_set){&sweep_kernel_narrow, NULL,
                      kernel == PP_SWEEP_SCALAR ? NULL : &sweep_kernel_portable, NULL, 3};
}

static int32_t begin_call(call *c, const int32_t *tables, int32_t table_size, int32_t kernel,
                          const int64_t *deadline) {
  if (!sweep_open_tables(tables, table_size, &c->tables) || kernel < 0 || kernel > PP_SWEEP_AVX512)
    return PP_BAD_ARGUMENT;
  const int32_t widest = pp_sweep_widest_kernel();
  if (kernel > widest) return PP_UNSUPPORTED;
  c->kernels = kernels_for(kernel == PP_SWEEP_WIDEST ? widest : kernel, &c->tables);
  c->memory = (sweep_memory){NULL, 0};
  c->deadline = deadline;
  c->steps_in_lanes = 0;
  return PP_OK;
}

static bool stays_below(const call *c, int64_t limit, sweep_problem *problem) {
  if (problem->longest >= limit && problem->unit.ticks == 1) sweep_coarsen(&c->tables, problem);
  return problem->longest < limit;
}

/* A guess, since a route that saturates 16 bits is swept again. The best one seldom walks the whole
 * floor, or costs three times the cheapest choices for its stops and an eighth of the floor. */
static bool suits_16_bits(const call *c, sweep_problem *problem) {
  const int64_t passes = c->tables.most_passes;
  return stays_below(c, passes * SWEEP_SHORT_NEVER, problem) ||
         problem->shortest + problem->longest / (24 * passes) < SWEEP_SHORT_NEVER / 3;
}

static const sweep_kernel *kernel_for_one(const call *c, sweep_problem *problem) {
  return stays_below(c, SWEEP_NARROW_NEVER, problem) ? c->kernels.single : &sweep_kernel_wide;
}

static bool suits_lanes(call *c, const sweep_problem *problem) {
  if (!c->kernels.lanes || sweep_table_states(&c->tables) > MOST_STATES_IN_LANES) return false;
  if (!problem->choices || problem->steps <= c->steps_in_lanes) return true;
  if ((uint64_t)sweep_arc_count(&c->tables, problem->steps) > SWEEP_KEPT_BYTES / sizeof(uint32_t))
    return false;
  c->steps_in_lanes = problem->steps;
  return true;
}

static int32_t run(call *c, const sweep_kernel *kernel, const sweep_problem *problems, int count) {
  sweep_run r = {.kernel = kernel,
                 .tables = &c->tables,
                 .problems = problems,
                 .count = count,
                 .deadline = c->deadline};
  return sweep_solve(&r, &c->memory);
}

static bool may_have_saturated(const sweep_kernel *kernel, const sweep_problem *problem) {
  return *problem->length == SWEEP_NEVER && problem->longest >= sweep_never(kernel->cost_size);
}

static int32_t run_alone(call *c, sweep_problem *problem) {
  const sweep_kernel *kernel = c->kernels.short_single;
  if (kernel && suits_16_bits(c, problem)) {
    const int32_t status = run(c, kernel, problem, 1);
    if (status != PP_OK || !may_have_saturated(kernel, problem)) return status;
  }
  return run(c, kernel_for_one(c, problem), problem, 1);
}

static int32_t flush(call *c, queue *waiting) {
  const int count = waiting->count;
  const bool is_quick_alone = c->kernels.short_single && waiting->kernel == c->kernels.short_lanes;
  const bool is_shared = count >= c->kernels.fewest_in_lanes * (is_quick_alone ? 2 : 1);
  waiting->count = 0;
  int32_t status = is_shared ? run(c, waiting->kernel, waiting->problems, count) : PP_OK;
  for (int i = 0; i < count && status == PP_OK; i++) {
    sweep_problem *problem = &waiting->problems[i];
    if (!is_shared) {
      status = run_alone(c, problem);
    } else if (may_have_saturated(waiting->kernel, problem)) {
      status = run(c, kernel_for_one(c, problem), problem, 1);
    }
  }
  return status;
}

static int32_t submit(call *c, queue *waiting, const sweep_problem *problem) {
  waiting->problems[waiting->count++] = *problem;
  return waiting->count == waiting->kernel->lanes ? flush(c, waiting) : PP_OK;
}

int32_t pp_sweep_solve(const int32_t *tables, int32_t table_size, int32_t kernel,
                       const int64_t *problems, int32_t word_count, int64_t *lengths, int32_t count,
                       int8_t *choices, int32_t choice_count, const int64_t *deadline) {
  if (!problems || !lengths || count < 0 || choice_count < 0 || (choice_count > 0 && !choices))
    return PP_BAD_ARGUMENT;
  call c;
  int32_t status = begin_call(&c, tables, table_size, kernel, deadline);
  if (status != PP_OK) return status;
  queue in_16_bits, in_32_bits;
  in_16_bits.kernel = c.kernels.short_lanes;
  in_32_bits.kernel = c.kernels.lanes;
  in_16_bits.count = in_32_bits.count = 0;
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
    const bool has_company = count >= c.kernels.fewest_in_lanes && suits_lanes(&c, &problem);
    if (has_company && in_16_bits.kernel && suits_16_bits(&c, &problem)) {
      status = submit(&c, &in_16_bits, &problem);
    } else if (has_company && stays_below(&c, SWEEP_NARROW_NEVER, &problem)) {
      status = submit(&c, &in_32_bits, &problem);
    } else {
      status = run_alone(&c, &problem);
    }
  }
  if (status == PP_OK) status = flush(&c, &in_16_bits);
  if (status == PP_OK) status = flush(&c, &in_32_bits);
  free(c.memory.block);
  return status;
}

int32_t pp_sweep_margins(const int32_t *tables, int32_t table_size, int32_t kernel,
                         const int64_t *words, int32_t word_count, int64_t *margins,
                         int32_t margin_count, const int64_t *deadline) {
  call c;
  int32_t status =
      words && margins ? begin_call(&c, tables, table_size, kernel, deadline) : PP_BAD_ARGUMENT;
  if (status != PP_OK) return status;
  sweep_problem problem = {0};
  if (c.tables.layers != SWEEP_MAX_LAYERS ||
      !sweep_read_problem(&c.tables, words, word_count, &problem) ||
      margin_count < (int64_t)problem.record_count * c.tables.groups * SWEEP_GROUP) {
    return PP_BAD_ARGUMENT;
  }
  sweep_run r = {.kernel = kernel_for_one(&c, &problem),
                 .tables = &c.tables,
                 .problems = &problem,
                 .count = 1,
                 .deadline = deadline};
  status = sweep_margins(&r, &c.memory, margins);
  free(c.memory.block);
  return status;
}
