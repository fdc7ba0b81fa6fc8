/* The native half of pickpath. The caller allocates every array and passes its length. No function
 * prints, exits or keeps state between calls, so all are safe from any number of threads. */
#ifndef PICKPATH_H
#define PICKPATH_H

#include <stdint.h>

#define PP_API __attribute__((visibility("default")))

/* The release as major * 10000 + minor * 100 + patch; Java refuses any other. */
#define PP_VERSION 100

/* Raised whenever a signature or a data layout below changes; Java refuses any other value. */
#define PP_ABI_VERSION 1

enum pp_status {
  PP_OK = 0,
  PP_BAD_ARGUMENT = -1,
  PP_OUT_OF_MEMORY = -2,
  PP_UNSUPPORTED = -3,
  PP_SOLVER_FAILED = -4
};

PP_API int32_t pp_version(void);
PP_API int32_t pp_abi_version(void);

#define PP_SUBSET_MAX_SIZE 16

/* Finds the shortest tour from node 0 through each of `count` matrices, which may be directed. They
 * stand one after another, row by row, with sizes[i] nodes and distances from 0 to 2^50. The tours
 * are written one after another to `orders`. */
PP_API int32_t pp_subset_solve(const int64_t *matrices, int32_t cell_count, const int32_t *sizes,
                               int32_t count, int32_t *orders, int32_t node_count);

#endif
