/* Watches the allocations of the calling thread, through the linker's --wrap. */
#ifndef PICKPATH_TESTS_ALLOCATOR_H
#define PICKPATH_TESTS_ALLOCATOR_H

#include <stdint.h>

typedef struct {
  int64_t requests, live;
} allocation_counts;

/* Starts counting. The request with this number, counted from 1, fails. */
void allocator_watch(int64_t failing_request);

allocation_counts allocator_stop(void);

#endif
