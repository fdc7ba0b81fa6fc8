/* Vectors of 32-bit costs and their minimum, the one operation that C has no operator for. */
#ifndef PICKPATH_LANES_H
#define PICKPATH_LANES_H

#include <stdint.h>

#include "cpu.h"

/* For any vector type; it reads its arguments more than once. */
#define MIN_ANY_LANES(a, b) ((b) ^ (((a) ^ (b)) & ((a) < (b))))

typedef int32_t four_lanes __attribute__((vector_size(16)));

static inline four_lanes min_four(four_lanes a, four_lanes b) { return MIN_ANY_LANES(a, b); }

#if PP_X86
#include <immintrin.h>

typedef int32_t eight_lanes __attribute__((vector_size(32)));
typedef int32_t sixteen_lanes __attribute__((vector_size(64)));

PP_TARGET_AVX2 static inline eight_lanes min_eight(eight_lanes a, eight_lanes b) {
  return (eight_lanes)_mm256_min_epi32((__m256i)a, (__m256i)b);
}

PP_TARGET_AVX512 static inline sixteen_lanes min_sixteen(sixteen_lanes a, sixteen_lanes b) {
  return (sixteen_lanes)_mm512_min_epi32((__m512i)a, (__m512i)b);
}
#endif

/* The first address in a block from malloc at which any vector may stand. */
enum { LANES_ALIGNMENT = 64 };

static inline void *aligned_for_lanes(void *block) {
  return (char *)block + (LANES_ALIGNMENT - (uintptr_t)block % LANES_ALIGNMENT);
}

#endif
