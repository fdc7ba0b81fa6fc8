/* A cell's stack, clock and memory. */
#define _DEFAULT_SOURCE

#include "cell.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "clock.h"
#include "pickpath.h"

/* Concorde recurses as deep as there are nodes. Only the pages that it touches take memory. */
#define STACK_BYTES ((size_t)16 << 20)

static _Thread_local cell *current;

cell *cell_current(void) { return current; }

double cell_seconds(void) { return (double)clock_nanos() * 1e-9; }

double cell_deadline_seconds(void) {
  const int64_t moment = deadline_now(current->deadline);
  return moment == INT64_MAX ? HUGE_VAL : (double)moment * 1e-9;
}

void cell_leave(int32_t status) {
  current->status = status;
  setcontext(&current->outside);
  __builtin_unreachable();
}

void cell_check_time(void) {
  if (deadline_passed(current->deadline)) {
    cell_leave(PP_OK);
  }
}

static void link_block(cell_block *block) {
  block->previous->next = block;
  block->next->previous = block;
}

/* Concorde allocates all the time, which makes this the place to stop it. */
void *cell_realloc(void *memory, size_t size) {
  cell_check_time();
  cell_block *old = memory == NULL ? NULL : (cell_block *)memory - 1;
  cell_block *block = size > SIZE_MAX / 2 ? NULL : realloc(old, sizeof *block + size);
  if (block == NULL) {
    cell_leave(PP_OUT_OF_MEMORY);
  }
  if (memory == NULL) {
    *block = (cell_block){&current->blocks, current->blocks.next};
  }
  link_block(block);
  return block + 1;
}

void *cell_malloc(size_t size) { return cell_realloc(NULL, size); }

void *cell_calloc(size_t count, size_t size) {
  size_t bytes = size != 0 && count > SIZE_MAX / size ? SIZE_MAX : count * size;
  return memset(cell_malloc(bytes), 0, bytes);
}

void cell_free(void *memory) {
  if (memory != NULL) {
    cell_block *block = (cell_block *)memory - 1;
    block->previous->next = block->next;
    block->next->previous = block->previous;
    free(block);
  }
}

static void run_task(void) { cell_leave(current->task(current->argument)); }

static void enter(cell *self, void *stack) {
  ucontext_t inside;
  if (getcontext(&inside) == 0) {
    inside.uc_stack = (stack_t){.ss_sp = stack, .ss_size = STACK_BYTES};
    inside.uc_link = NULL;
    makecontext(&inside, run_task, 0);
    swapcontext(&self->outside, &inside);
  }
}

int32_t cell_run(int32_t (*task)(void *argument), void *argument, const int64_t *deadline) {
  void *stack = malloc(STACK_BYTES);
  if (stack == NULL) {
    return PP_OUT_OF_MEMORY;
  }
  cell self = {.task = task, .argument = argument, .status = PP_SOLVER_FAILED};
  self.deadline = deadline;
  self.blocks = (cell_block){&self.blocks, &self.blocks};
  current = &self;
  enter(&self, stack);
  cell_free_lp_solvers(&self);
  for (cell_block *block = self.blocks.next; block != &self.blocks;) {
    cell_block *next = block->next;
    free(block);
    block = next;
  }
  current = NULL;
  free(stack);
  return self.status;
}
