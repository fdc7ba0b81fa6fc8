/* The two dense loops of the simplex method. Every code path, Java's too, gives the same bits. */
#include "cpu.h"
#include "lp.h"

static inline void add_multiple(double *restrict to, const double *restrict from, double factor,
                                int count) {
  for (int i = 0; i < count; i++) {
    to[i] += factor * from[i];
  }
}

#if PP_X86
PP_TARGET_AVX2 static void add_multiple_avx2(double *restrict to, const double *restrict from,
                                             double factor, int count) {
  add_multiple(to, from, factor, count);
}
#endif

void bb_add_multiple(double *restrict to, const double *restrict from, double factor, int count) {
#if PP_X86
  if (cpu_has_avx2()) {
    add_multiple_avx2(to, from, factor, count);
    return;
  }
#endif
  add_multiple(to, from, factor, count);
}

/* Four running sums, so that the additions need not wait for each other. */
double bb_dot(const double *a, const double *b, int count) {
  double sums[4] = {0, 0, 0, 0};
  int i = 0;
  for (; i + 4 <= count; i += 4) {
    for (int lane = 0; lane < 4; lane++) {
      sums[lane] += a[i + lane] * b[i + lane];
    }
  }
  double sum = (sums[0] + sums[1]) + (sums[2] + sums[3]);
  for (; i < count; i++) {
    sum += a[i] * b[i];
  }
  return sum;
}
