/*
 * Concorde is written to own its process: it prints, keeps work files, exits on errors and looks
 * at the clock too seldom. The build renames its calls to the C library (cmake/FindConcorde.cmake),
 * and each call into it runs in a cell that has its own stack, memory and files. A cell can be left
 * at any moment without a leak, and nothing of the host's is redirected.
 */
#ifndef PICKPATH_CONCORDE_CELL_H
#define PICKPATH_CONCORDE_CELL_H

#include <stddef.h>
#include <stdint.h>
#include <ucontext.h>

#define CELL_MAX_OPEN_FILES 16
#define CELL_MAX_LP_SOLVERS 64

typedef struct cell_block {
  _Alignas(max_align_t) struct cell_block *previous;
  struct cell_block *next;
} cell_block;

typedef struct {
  struct cell_file *file; /* NULL if not in use */
  size_t offset;
} cell_handle;

typedef struct {
  ucontext_t outside;
  int32_t (*task)(void *argument);
  void *argument;
  int32_t status;
  const int64_t *deadline;
  cell_block blocks; /* the head of a ring of all that Concorde has allocated */
  struct cell_file *files;
  cell_handle handles[CELL_MAX_OPEN_FILES];
  struct CClp *lp_solvers[CELL_MAX_LP_SOLVERS];
  unsigned distances_read;
} cell;

/* Returns what the task returns, PP_OK if time ran out, or an error. */
int32_t cell_run(int32_t (*task)(void *argument), void *argument, const int64_t *deadline);

/* The calling thread's cell, or NULL. */
cell *cell_current(void);

_Noreturn void cell_leave(int32_t status);
void cell_check_time(void);
double cell_seconds(void);

/* On the clock of cell_seconds, or infinite. */
double cell_deadline_seconds(void);

/* These never return NULL: they leave the cell instead. */
void *cell_malloc(size_t size);
void *cell_calloc(size_t count, size_t size);
void *cell_realloc(void *memory, size_t size);
void cell_free(void *memory);

/* Frees the LP solver's own memory, which the cell does not see. */
void cell_free_lp_solvers(cell *self);

#endif
