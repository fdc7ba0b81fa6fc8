/* The dense loops of the simplex method. Every width, and Java too, gives the same bits. */
#include "cpu.h"
#include "lp.h"

#define WIDTH 2
#define TARGET
#define ANY(bits) (((bits)[0] | (bits)[1]) != 0)
#include "loops.inc"

#if PP_X86
#include <immintrin.h>

#define WIDTH 4
#define TARGET PP_TARGET_AVX2
#define ANY(bits) (!_mm256_testz_si256((__m256i)(bits), (__m256i)(bits)))
#include "loops.inc"

#define WIDTH 8
#define TARGET PP_TARGET_AVX512
#define ANY(bits) (_mm512_test_epi64_mask((__m512i)(bits), (__m512i)(bits)) != 0)
#include "loops.inc"
#endif

bb_loops bb_widest_loops(void) {
#if PP_X86
  if (cpu_has_avx512()) {
    return loops_8;
  }
  if (cpu_has_avx2()) {
    return loops_4;
  }
#endif
  return loops_2;
}
