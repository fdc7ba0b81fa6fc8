#include "lanes.h"
#include "sweep/kernel.h"

static inline int64_t min_wide(int64_t a, int64_t b) { return a < b ? a : b; }

#define INSTANCE wide
#define LANES 1
#define VALUE int64_t
#define MIN min_wide
#define NEVER SWEEP_NEVER
#define TARGET
#include "sweep/kernel.inc"

static inline int32_t min_narrow(int32_t a, int32_t b) { return a < b ? a : b; }

#define INSTANCE narrow
#define LANES 1
#define VALUE int32_t
#define MIN min_narrow
#define NEVER SWEEP_NARROW_NEVER
#define TARGET
#include "sweep/kernel.inc"

#define INSTANCE portable
#define LANES 4
#define VALUE four_lanes
#define MIN min_four
#define NEVER SWEEP_NARROW_NEVER
#define TARGET
#include "sweep/kernel.inc"

#if PP_X86
#define INSTANCE avx2
#define LANES 8
#define VALUE eight_lanes
#define MIN min_eight
#define NEVER SWEEP_NARROW_NEVER
#define TARGET PP_TARGET_AVX2
#include "sweep/kernel.inc"

#define INSTANCE avx512
#define LANES 16
#define VALUE sixteen_lanes
#define MIN min_sixteen
#define NEVER SWEEP_NARROW_NEVER
#define TARGET PP_TARGET_AVX512
#include "sweep/kernel.inc"
#endif
