/* What Concorde and its LP solver get in place of printing, exiting, signals and the network. */
#include <errno.h>
#include <stdlib.h>

#include "cell.h"
#include "pickpath.h"

/* The caller passes arguments and clears them away again, so these can ignore them. */
#define IGNORED(name) \
  int cell_##name(void) { return 0; }

IGNORED(printf)
IGNORED(fprintf)
IGNORED(vprintf)
IGNORED(vfprintf)
IGNORED(__printf_chk)
IGNORED(__fprintf_chk)
IGNORED(__vprintf_chk)
IGNORED(__vfprintf_chk)
IGNORED(puts)
IGNORED(fputs)
IGNORED(putchar)
IGNORED(putc)
IGNORED(fputc)
IGNORED(fwrite)
IGNORED(fflush)
IGNORED(perror)
IGNORED(sigaction)

/* When in trouble, Concorde has its LP solver save the problem in the working directory. */
IGNORED(QSwrite_prob)
IGNORED(QSwrite_basis)
IGNORED(CPXsavwrite)

int cell_socket(void) {
  errno = EACCES;
  return -1;
}

_Noreturn void cell_abort(void) {
  if (cell_current() == NULL) {
    abort(); /* on a thread of the LP solver's own there is nowhere to go back to */
  }
  cell_leave(PP_SOLVER_FAILED);
}

_Noreturn void cell_exit(void) { cell_abort(); }

_Noreturn void cell___assert_fail(void) { cell_abort(); }
