#include <string.h>

#include "sweep/kernel.h"

static inline int64_t min_wide(int64_t a, int64_t b) { return a < b ? a : b; }

#define INSTANCE wide
#define LANES 1
#define COST int64_t
#define VALUE int64_t
#define MIN min_wide
#define NEVER SWEEP_NEVER
#define TARGET
#include "sweep/kernel.inc"

static inline int32_t min_narrow(int32_t a, int32_t b) { return a < b ? a : b; }

#define INSTANCE narrow
#define LANES 1
#define COST int32_t
#define VALUE int32_t
#define MIN min_narrow
#define NEVER SWEEP_NARROW_NEVER
#define TARGET
#include "sweep/kernel.inc"

typedef int32_t four_lanes __attribute__((vector_size(16)));

static inline four_lanes min_portable(four_lanes a, four_lanes b) {
  return b ^ ((a ^ b) & (a < b));
}

#define INSTANCE portable
#define LANES 4
#define COST int32_t
#define VALUE four_lanes
#define MIN min_portable
#define NEVER SWEEP_NARROW_NEVER
#define TARGET
#include "sweep/kernel.inc"

#if PP_X86
#include <immintrin.h>

typedef int32_t eight_lanes __attribute__((vector_size(32)));

#define INSTANCE avx2
#define LANES 8
#define COST int32_t
#define VALUE eight_lanes
#define MIN(a, b) ((eight_lanes)_mm256_min_epi32((__m256i)(a), (__m256i)(b)))
#define NEVER SWEEP_NARROW_NEVER
#define TARGET PP_TARGET_AVX2
#include "sweep/kernel.inc"

typedef int32_t sixteen_lanes __attribute__((vector_size(64)));

#define INSTANCE avx512
#define LANES 16
#define COST int32_t
#define VALUE sixteen_lanes
#define MIN(a, b) ((sixteen_lanes)_mm512_min_epi32((__m512i)(a), (__m512i)(b)))
#define NEVER SWEEP_NARROW_NEVER
#define TARGET PP_TARGET_AVX512
#include "sweep/kernel.inc"
#endif
