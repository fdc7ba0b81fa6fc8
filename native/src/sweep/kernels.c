/* The kernels that take one state at a time: of one problem, or of one in each lane. */
#include "lanes.h"
#include "sweep/kernel.h"

#define PLUS(a, b) ((a) + (b))

static inline int64_t min_wide(int64_t a, int64_t b) { return a < b ? a : b; }

#define INSTANCE wide
#define LANES 1
#define VALUE int64_t
#define ADD PLUS
#define MIN min_wide
#define CAP(sum) MIN(sum, SWEEP_NEVER)
#define LESS(a, b) ((a) < (b))
#define BITS_PER_LANE 1
#define TARGET
#include "sweep/kernel.inc"

static inline int32_t min_narrow(int32_t a, int32_t b) { return a < b ? a : b; }

#define INSTANCE narrow
#define LANES 1
#define VALUE int32_t
#define ADD PLUS
#define MIN min_narrow
#define CAP(sum) MIN(sum, SWEEP_NARROW_NEVER)
#define LESS(a, b) ((a) < (b))
#define BITS_PER_LANE 1
#define TARGET
#include "sweep/kernel.inc"

#define CAP_LANES(sum) MIN(sum, (VALUE){0} + SWEEP_NARROW_NEVER)

static inline uint32_t less_in_four(four_lanes a, four_lanes b) {
  const four_lanes bits = (a < b) & (four_lanes){1, 2, 4, 8};
  return (uint32_t)(bits[0] | bits[1] | bits[2] | bits[3]);
}

#define INSTANCE portable
#define LANES 4
#define VALUE four_lanes
#define ADD PLUS
#define MIN min_four
#define CAP CAP_LANES
#define LESS less_in_four
#define BITS_PER_LANE 1
#define TARGET
#include "sweep/kernel.inc"

#if PP_X86
#define INSTANCE avx2
#define LANES 8
#define VALUE eight_lanes
#define ADD PLUS
#define MIN min_eight
#define CAP CAP_LANES
#define LESS(a, b) (uint32_t) _mm256_movemask_epi8((__m256i)((a) < (b)))
#define BITS_PER_LANE 4
#define TARGET PP_TARGET_AVX2
#include "sweep/kernel.inc"

#define INSTANCE avx2_short
#define LANES 16
#define VALUE __m256i
#define ADD _mm256_adds_epu16
#define MIN _mm256_min_epu16
#define CAP(sum) (sum)
#define LESS(a, b) ~(uint32_t)_mm256_movemask_epi8(_mm256_cmpeq_epi16(MIN(b, a), b))
#define BITS_PER_LANE 2
#define TARGET PP_TARGET_AVX2
#include "sweep/kernel.inc"

#define INSTANCE avx512
#define LANES 16
#define VALUE sixteen_lanes
#define ADD PLUS
#define MIN min_sixteen
#define CAP CAP_LANES
#define LESS(a, b) _mm512_cmplt_epi32_mask((__m512i)(a), (__m512i)(b))
#define BITS_PER_LANE 1
#define TARGET PP_TARGET_AVX512
#include "sweep/kernel.inc"

#define INSTANCE avx512_short
#define LANES 32
#define VALUE __m512i
#define ADD _mm512_adds_epu16
#define MIN _mm512_min_epu16
#define CAP(sum) (sum)
#define LESS _mm512_cmplt_epu16_mask
#define BITS_PER_LANE 1
#define TARGET PP_TARGET_AVX512
#include "sweep/kernel.inc"
#endif
