/* The kernels that fill a vector with neighbouring states. */
#include "sweep/kernel.h"

#if PP_X86
#include <immintrin.h>

#define AVX2 PP_TARGET_AVX2 SWEEP_INLINE
#define AVX512 PP_TARGET_AVX512 SWEEP_INLINE

typedef struct {
  const int32_t *blocks, *entry;
  int32_t states; /* that are left */
} shuffle_cursor;

AVX2 __m256i never_256(void) { return _mm256_set1_epi32(SWEEP_NARROW_NEVER); }

AVX2 __m256i load_choice_costs_256(const int32_t *choice_costs) {
  return *(const __m256i *)choice_costs;
}

/* A byte for each state. The permutes ignore the bits above theirs. */
AVX2 __m256i load_entry_256(const int32_t *bytes) {
  return _mm256_cvtepu8_epi32(_mm_loadu_si64(bytes));
}

AVX2 __m256i targets_256(__m256i entry, __m256i lower, __m256i upper) {
  return (__m256i)_mm256_blendv_ps((__m256)_mm256_permutevar8x32_epi32(lower, entry),
                                   (__m256)_mm256_permutevar8x32_epi32(upper, entry),
                                   (__m256)_mm256_slli_epi32(entry, 28));
}

AVX2 __m256i choices_256(__m256i entry, __m256i choice_costs) {
  return _mm256_permutevar8x32_epi32(choice_costs, _mm256_srli_epi32(entry, 5));
}

AVX512 __m512i never_512(void) { return _mm512_set1_epi32(SWEEP_NARROW_NEVER); }

/* Twice over, since the permute reads one bit more than a choice has. */
AVX512 __m512i load_choice_costs_512(const int32_t *choice_costs) {
  return _mm512_broadcast_i64x4(*(const __m256i *)choice_costs);
}

AVX512 __m512i load_entry_512(const int32_t *bytes) {
  return _mm512_cvtepu8_epi32(_mm_loadu_si128((const __m128i *)bytes));
}

AVX512 __m512i targets_512(__m512i entry, __m512i lower, __m512i upper) {
  return _mm512_permutex2var_epi32(lower, entry, upper);
}

AVX512 __m512i choices_512(__m512i entry, __m512i choice_costs) {
  return _mm512_permutexvar_epi32(_mm512_srli_epi32(entry, 5), choice_costs);
}

AVX512 __m512i never_short(void) { return _mm512_set1_epi16(-1); }

AVX512 __m512i load_choice_costs_short(const uint16_t *choice_costs) {
  return _mm512_broadcast_i32x4(*(const __m128i *)choice_costs);
}

/* Loads limit this kernel, and the compiler would repeat this one for each use. */
AVX512 __m512i load_entry_short(const int32_t *words) {
  __m512i entry = _mm512_loadu_si512(words);
  __asm__("" : "+v"(entry));
  return entry;
}

AVX512 __m512i targets_short(__m512i entry, __m512i lower, __m512i upper) {
  return _mm512_permutex2var_epi16(lower, entry, upper);
}

AVX512 __m512i choices_short(__m512i entry, __m512i choice_costs) {
  return _mm512_permutexvar_epi16(_mm512_srli_epi16(entry, 8), choice_costs);
}

#define INSTANCE avx2_single
#define TARGET PP_TARGET_AVX2
#define SET 256
#define VALUE int32_t
#define BLOCK __m256i
#define ADD _mm256_add_epi32
#define MIN _mm256_min_epi32
#include "sweep/shuffle.inc"

#define INSTANCE avx512_single
#define TARGET PP_TARGET_AVX512
#define SET 512
#define VALUE int32_t
#define BLOCK __m512i
#define ADD _mm512_add_epi32
#define MIN _mm512_min_epi32
#include "sweep/shuffle.inc"

#define INSTANCE avx512_short_single
#define TARGET PP_TARGET_AVX512
#define SET short
#define VALUE uint16_t
#define BLOCK __m512i
#define ADD _mm512_adds_epu16
#define MIN _mm512_min_epu16
#define FORWARD_PASS NULL, NULL
#include "sweep/shuffle.inc"
#endif
