/* The driver of the bounds for the choice of bins. */
#include "cover_fixture.h"
#include "drivers.h"

void drive_cover(trial *t) {
  uint64_t seed = (uint64_t)draw(t, 0, INT64_MAX);
  cover_fixture *f = scratch(t, 1, sizeof *f);
  draw_cover_batch(&seed, f);
  const int32_t found_count = f->found_count;
  const int32_t *words = pass_array(t, f->words, sizeof(int32_t), &f->count);
  int32_t *found = pass_array(t, NULL, sizeof(int32_t), &f->found_count);
  const int64_t deadline = pass_long(t, INT64_MAX);
  if (!CALL(t, pp_cover_ascend(words, f->count, &deadline, found, f->found_count))) return;
  for (int32_t i = 0; i < found_count; i++) record(t, found[i]);
}
