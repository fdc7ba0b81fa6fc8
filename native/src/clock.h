/* The one clock of the library, for time limits. */
#ifndef PICKPATH_CLOCK_H
#define PICKPATH_CLOCK_H

#include <stdint.h>

/* Nanoseconds since some fixed moment; it never runs backwards. */
int64_t clock_nanos(void);

#endif
