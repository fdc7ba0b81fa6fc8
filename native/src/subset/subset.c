#include <stdlib.h>
#include <string.h>

#include "lanes.h"
#include "pickpath.h"

#define MAX_DISTANCE (INT64_C(1) << 50)
#define MAX_NARROW_DISTANCE (INT32_MAX / PP_SUBSET_MAX_SIZE)

typedef int64_t four_wide_lanes __attribute__((vector_size(32)));

#define INSTANCE wide
#define COST int64_t
#define VALUE four_wide_lanes
#define LANES 4
#define MIN MIN_ANY_LANES
#define NEVER INT64_MAX
#define TARGET
#include "subset_kernel.inc"

#define INSTANCE portable
#define COST int32_t
#define VALUE four_lanes
#define LANES 4
#define MIN min_four
#define NEVER INT32_MAX
#define TARGET
#include "subset_kernel.inc"

#if PP_X86
#define INSTANCE avx2
#define COST int32_t
#define VALUE eight_lanes
#define LANES 8
#define MIN min_eight
#define NEVER INT32_MAX
#define TARGET PP_TARGET_AVX2
#include "subset_kernel.inc"
#endif

typedef void kernel(const int64_t *matrix, int32_t size, void *memory, int32_t *order);

/* NULL if a distance is out of range. */
static kernel *kernel_for(const int64_t *matrix, int32_t size) {
  int64_t bits = 0;
  for (int32_t cell = 0; cell < size * size; cell++) bits |= matrix[cell];
  if (bits < 0 || bits >= 2 * MAX_DISTANCE) return NULL;
  if (bits > MAX_NARROW_DISTANCE) return solve_wide;
#if PP_X86
  if (cpu_has_avx2()) return solve_avx2;
#endif
  return solve_portable;
}

int32_t pp_subset_solve(const int64_t *matrices, int32_t cell_count, const int32_t *sizes,
                        int32_t count, int32_t *orders, int32_t node_count) {
  if (!matrices || !sizes || !orders || count < 0) return PP_BAD_ARGUMENT;
  int64_t cells = 0, nodes = 0;
  int32_t largest = 4; /* The kernel fills eight sets at a time. */
  for (int32_t i = 0; i < count; i++) {
    if (sizes[i] < 1 || sizes[i] > PP_SUBSET_MAX_SIZE) return PP_BAD_ARGUMENT;
    cells += sizes[i] * sizes[i];
    nodes += sizes[i];
    if (sizes[i] > largest) largest = sizes[i];
  }
  if (cells > cell_count || nodes > node_count) return PP_BAD_ARGUMENT;

  /* The short lists whose speed matters most need no malloc. */
  _Alignas(LANES_ALIGNMENT) int32_t on_stack[8 << 8];
  void *block = NULL;
  int32_t status = PP_OK;
  for (int32_t i = 0; i < count && status == PP_OK; i++) {
    const int32_t size = sizes[i];
    kernel *solve = kernel_for(matrices, size);
    const bool fits_stack = size <= 9 && solve != solve_wide;
    if (!fits_stack && !block) {
      block = malloc(((PP_SUBSET_MAX_SIZE * sizeof(int64_t)) << (largest - 1)) + LANES_ALIGNMENT);
    }
    status = !solve ? PP_BAD_ARGUMENT : fits_stack || block ? PP_OK : PP_OUT_OF_MEMORY;
    if (status == PP_OK)
      solve(matrices, size, fits_stack ? on_stack : aligned_for_lanes(block), orders);
    matrices += size * size;
    orders += size;
  }
  free(block);
  return status;
}
