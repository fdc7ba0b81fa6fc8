/* The kernels that fill a vector with neighbouring states. */
#include "sweep/kernel.h"

#if PP_X86
#include <immintrin.h>

#define AVX2 PP_TARGET_AVX2 SWEEP_INLINE
#define AVX512 PP_TARGET_AVX512 SWEEP_INLINE

AVX2 __m256i splat_256(int32_t cost) { return _mm256_set1_epi32(cost); }

AVX2 __m256i load_choice_costs_256(const int32_t *choice_costs) {
  return *(const __m256i *)choice_costs;
}

/* Each state's byte, moved down by `shift`. The permutes ignore the bits above theirs. */
AVX2 __m256i unpack_256(const int32_t *bytes, int shift) {
  return _mm256_srli_epi32(_mm256_cvtepu8_epi32(_mm_loadu_si64(bytes)), shift);
}

AVX2 __m256i targets_256(const int32_t *bytes, __m256i lower, __m256i upper) {
  const __m256i positions = unpack_256(bytes, 0);
  return (__m256i)_mm256_blendv_ps((__m256)_mm256_permutevar8x32_epi32(lower, positions),
                                   (__m256)_mm256_permutevar8x32_epi32(upper, positions),
                                   (__m256)_mm256_slli_epi32(positions, 28));
}

AVX2 __m256i choices_256(const int32_t *bytes, __m256i choice_costs) {
  return _mm256_permutevar8x32_epi32(choice_costs, unpack_256(bytes, 5));
}

AVX512 __m512i splat_512(int32_t cost) { return _mm512_set1_epi32(cost); }

/* Twice over, since the permute reads one bit more than a choice has. */
AVX512 __m512i load_choice_costs_512(const int32_t *choice_costs) {
  return _mm512_broadcast_i64x4(*(const __m256i *)choice_costs);
}

AVX512 __m512i unpack_512(const int32_t *bytes, unsigned shift) {
  const __m512i all = _mm512_cvtepu8_epi32(_mm_loadu_si128((const __m128i *)bytes));
  return shift ? _mm512_srli_epi32(all, shift) : all;
}

AVX512 __m512i targets_512(const int32_t *bytes, __m512i lower, __m512i upper) {
  return _mm512_permutex2var_epi32(lower, unpack_512(bytes, 0), upper);
}

AVX512 __m512i choices_512(const int32_t *bytes, __m512i choice_costs) {
  return _mm512_permutexvar_epi32(unpack_512(bytes, 5), choice_costs);
}

#define INSTANCE avx2_single
#define TARGET PP_TARGET_AVX2
#define SET 256
#define BLOCK __m256i
#define ADD _mm256_add_epi32
#define MIN _mm256_min_epi32
#include "sweep/shuffle.inc"

#define INSTANCE avx512_single
#define TARGET PP_TARGET_AVX512
#define SET 512
#define BLOCK __m512i
#define ADD _mm512_add_epi32
#define MIN _mm512_min_epi32
#include "sweep/shuffle.inc"
#endif
