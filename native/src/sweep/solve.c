/* Checks the problems of a call and deals them out to the kernels. */
#include <stdlib.h>
#include <string.h>

#include "pickpath.h"
#include "sweep/run.h"

/* Beyond this a table of lanes falls out of the caches, and lanes save nothing. */
#define MAX_STATES_IN_LANES 20000

int32_t pp_sweep_widest_kernel(void) {
#if PP_X86
  if (cpu_has_avx2()) return cpu_has_avx512() ? PP_SWEEP_AVX512 : PP_SWEEP_AVX2;
#endif
  return PP_SWEEP_PORTABLE;
}

/* The narrowest kernel up to `widest` that holds `count` problems, or else that widest one. */
static const sweep_kernel *kernel_for(int32_t widest, int count) {
  if (widest == PP_SWEEP_SCALAR || count == 1) return &sweep_kernel_narrow;
#if PP_X86
  if (widest == PP_SWEEP_AVX512 && count > sweep_kernel_avx2.lanes) return &sweep_kernel_avx512;
  if (widest >= PP_SWEEP_AVX2) return &sweep_kernel_avx2;
#endif
  return &sweep_kernel_portable;
}

typedef struct {
  sweep_tables tables;
  int32_t widest;
  sweep_memory memory;
  sweep_problem waiting[SWEEP_MAX_LANES];
  int waiting_count;
} call;

static int32_t run_waiting(call *c) {
  const int count = c->waiting_count;
  c->waiting_count = 0;
  return count ? sweep_run(kernel_for(c->widest, count), &c->tables, c->waiting, count, &c->memory)
               : PP_OK;
}

static int32_t submit(call *c, sweep_problem *problem) {
  if (!problem->is_narrow) return sweep_run(&sweep_kernel_wide, &c->tables, problem, 1, &c->memory);
  c->waiting[c->waiting_count++] = *problem;
  return c->waiting_count == kernel_for(c->widest, SWEEP_MAX_LANES)->lanes ? run_waiting(c) : PP_OK;
}

int32_t pp_sweep_solve(const int32_t *tables, int32_t table_size, int32_t kernel,
                       const int64_t *problems, int32_t word_count, int64_t *lengths, int32_t count,
                       int32_t *choices, int32_t choice_count) {
  call c;
  if (!sweep_open_tables(tables, table_size, &c.tables) || !problems || !lengths || count < 0 ||
      choice_count < 0 || (choice_count > 0 && !choices) || kernel < 0 ||
      kernel > PP_SWEEP_AVX512) {
    return PP_BAD_ARGUMENT;
  }
  if (kernel > pp_sweep_widest_kernel()) return PP_UNSUPPORTED;
  c.widest = kernel == PP_SWEEP_WIDEST ? pp_sweep_widest_kernel() : kernel;
  if (c.tables.layers > 1 || c.tables.states > MAX_STATES_IN_LANES) c.widest = PP_SWEEP_SCALAR;
  c.memory = (sweep_memory){NULL, 0};
  c.waiting_count = 0;

  int32_t status = PP_OK;
  int64_t word = 0, choice = 0;
  for (int32_t i = 0; i < count && status == PP_OK; i++) {
    sweep_problem problem = {.length = lengths + i};
    const int64_t size =
        sweep_read_problem(&c.tables, problems + word, word_count - word, &problem);
    const int64_t wanted = choice_count ? (int64_t)problem.column_count * c.tables.rows : 0;
    if (size == 0 || choice + wanted > choice_count) {
      status = PP_BAD_ARGUMENT;
      break;
    }
    if (wanted) problem.choices = memset(choices + choice, 0, (size_t)wanted * sizeof *choices);
    word += size;
    choice += wanted;
    status = submit(&c, &problem);
  }
  if (status == PP_OK) status = run_waiting(&c);
  free(c.memory.block);
  return status;
}
