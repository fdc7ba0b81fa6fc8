/* What Concorde and its LP solver get in place of printing, exiting, signals and the network. */
#include <errno.h>
#include <stdlib.h>

#include "cell.h"
#include "pickpath.h"

/* The caller passes arguments and clears them away again, so these can ignore them. */
#define IGNORED(name, success) \
  int cell_##name(void) { return success; }

IGNORED(printf, 1)
IGNORED(fprintf, 1)
IGNORED(vprintf, 1)
IGNORED(vfprintf, 1)
IGNORED(__printf_chk, 1)
IGNORED(__fprintf_chk, 1)
IGNORED(__vprintf_chk, 1)
IGNORED(__vfprintf_chk, 1)
IGNORED(puts, 1)
IGNORED(fputs, 1)
IGNORED(putchar, 1)
IGNORED(putc, 1)
IGNORED(fputc, 1)
IGNORED(fflush, 0)
IGNORED(perror, 0)
IGNORED(sigaction, 0)

/* When in trouble, Concorde has its LP solver save the problem in the working directory. */
IGNORED(QSwrite_prob, 0)
IGNORED(QSwrite_basis, 0)
IGNORED(CPXsavwrite, 0)

size_t cell_fwrite(const void *bytes, size_t size, size_t count) {
  (void)bytes;
  return size == 0 ? 0 : count;
}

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
