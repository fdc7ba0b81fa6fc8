/* Which vector instructions this processor runs. The library is built for the baseline, and wider
 * code is marked function by function, so that one binary serves every processor. */
#ifndef PICKPATH_CPU_H
#define PICKPATH_CPU_H

#include <stdbool.h>

#if defined(__x86_64__)
#define PP_X86 1
#define PP_TARGET_AVX2 __attribute__((target("avx2")))
#define PP_TARGET_AVX512 __attribute__((target("avx512f,avx512bw")))
bool cpu_has_avx2(void);
bool cpu_has_avx512(void);
#else
#define PP_X86 0
#endif

/* Gives a function of an included template a name of its own in each instance. */
#define PP_PASTE(a, b) a##_##b
#define PP_INSTANCE(name, instance) PP_PASTE(name, instance)

#endif
