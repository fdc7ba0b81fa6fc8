#include <stdlib.h>
#include <string.h>

#include "clock.h"
#include "cover/batch.h"
#include "lanes.h"
#include "pickpath.h"

/* As in JavaAscent. */
#define LEAST_SHARE 0.1f
#define FAILURES_PER_SHRINKING 5
#define SHRINKING 0.5f
#define GROWTH 1.5f

#define INSTANCE portable
#define LANES 4
#define VALUE four_lanes
#define MIN min_four
#define TARGET
#include "cover/ascent.inc"

#if PP_X86
#define INSTANCE avx2
#define LANES 8
#define VALUE eight_lanes
#define MIN min_eight
#define TARGET PP_TARGET_AVX2
#include "cover/ascent.inc"

#define INSTANCE avx512
#define LANES 16
#define VALUE sixteen_lanes
#define MIN min_sixteen
#define TARGET PP_TARGET_AVX512
#include "cover/ascent.inc"
#endif

int32_t cover_ascend(const int32_t *words, int32_t word_count, const int64_t *deadline,
                     int32_t *found, int32_t found_count, int32_t widest) {
  cover_batch batch;
  if (!words || !found || !deadline_is_valid(deadline) ||
      !cover_read_batch(words, word_count, &batch))
    return PP_BAD_ARGUMENT;
  const cover_header *c = &batch.count;
  const int64_t needed =
      COVER_LANES * (1 + (int64_t)c->rows + c->options) + c->arcs + (int64_t)c->options;
  if (needed > found_count) return PP_BAD_ARGUMENT;
  memset(found, 0, (size_t)needed * sizeof *found);
  cover_found out = {.bounds = found, .prices = found + COVER_LANES};
  out.arc_lanes = out.prices + COVER_LANES * c->rows;
  out.option_lanes = out.arc_lanes + c->arcs;
  out.weights = out.option_lanes + c->options;
#if PP_X86
  /* Narrow vectors take less of the cache. */
  if (widest >= 16 && c->lanes > 8 && cpu_has_avx512())
    return ascend_avx512(&batch, deadline, &out);
  if (widest >= 8 && cpu_has_avx2()) return ascend_avx2(&batch, deadline, &out);
#else
  (void)widest;
#endif
  return ascend_portable(&batch, deadline, &out);
}

int32_t pp_cover_ascend(const int32_t *words, int32_t word_count, const int64_t *deadline,
                        int32_t *found, int32_t found_count) {
  return cover_ascend(words, word_count, deadline, found, found_count, COVER_LANES);
}
