#include "cover/batch.h"

#include <string.h>

enum { HEADER_WORDS = sizeof(cover_header) / sizeof(int32_t) };

static bool is_within(int32_t value, int32_t lowest, int32_t highest) {
  return value >= lowest && value <= highest;
}

static bool has_valid_counts(const cover_header *c, int32_t word_count) {
  const int32_t counts[] = {c->rows,    c->trips,  c->shares, c->labels,
                            c->options, c->states, c->arcs};
  for (size_t i = 0; i < sizeof counts / sizeof *counts; i++) {
    if (counts[i] < 0) return false;
  }
  const int64_t by_lane = (c->has_handling ? (int64_t)c->trips : 0) + 1 + c->rows;
  const int64_t needed = HEADER_WORDS + 2 * ((int64_t)c->trips + c->shares + c->arcs) + c->labels +
                         4 * (int64_t)c->options + c->states + COVER_LANES * by_lane;
  return needed <= word_count && c->trips > 0 && c->labels > 0 && c->states > 0 &&
         c->options <= INT32_MAX / COVER_LANES && is_within(c->lanes, 1, COVER_LANES) &&
         is_within(c->passes, 1, COVER_MOST_PASSES) && is_within(c->stride, 0, 2000) &&
         is_within(c->highest_price, 0, COVER_BARRED);
}

/* Whether each of some spans holds from `fewest` to `most` elements, and together all of them. */
static bool are_spans(const int32_t *ends, int32_t count, int32_t fewest, int32_t most,
                      int32_t all) {
  int64_t begin = 0;
  bool are_valid = true;
  for (int32_t i = 0; i < count; begin = ends[i++]) {
    are_valid &= (ends[i] - begin >= fewest) & (ends[i] - begin <= most);
  }
  return are_valid && begin == all;
}

static bool is_below(int32_t index, int32_t count) { return (uint32_t)index < (uint32_t)count; }

/* Also finds the ring. */
static bool has_valid_indices(cover_batch *b) {
  const cover_header *c = &b->count;
  if (!are_spans(b->share_ends, c->trips, 0, INT32_MAX, c->shares) || b->share_ends[0] != 0 ||
      !are_spans(b->option_ends, c->labels, 1, INT32_MAX, c->options) ||
      !are_spans(b->arc_ends, c->states, 1, COVER_MOST_ARCS_OF_STATE, c->arcs))
    return false;
  bool are_valid = true;
  for (int32_t trip = 1; trip < c->trips; trip++) are_valid &= is_below(b->parents[trip], trip);
  for (int32_t i = 0; i < c->shares; i++) are_valid &= is_below(b->share_rows[i], c->rows);
  for (int32_t i = 0; i < c->options; i++) {
    are_valid &= is_below(b->options[i].tail_trip, c->trips);
    are_valid &= is_below(b->options[i].head_trip, c->trips);
  }
  uint32_t ring = 0;
  for (int32_t state = 0, arc = 0; state < c->states; state++) {
    for (; arc < b->arc_ends[state]; arc++) {
      are_valid &= (b->arcs[arc].target > state) & (b->arcs[arc].target <= c->states);
      are_valid &= is_below(b->arcs[arc].label, c->labels);
      ring |= (uint32_t)b->arcs[arc].target - (uint32_t)state;
    }
  }
  for (int shift = 1; shift < 32; shift *= 2) ring |= ring >> shift;
  b->ring = (int32_t)(ring & INT32_MAX);
  return are_valid;
}

static const int32_t *take(const int32_t **words, int64_t count) {
  *words += count;
  return *words - count;
}

bool cover_read_batch(const int32_t *words, int32_t word_count, cover_batch *batch) {
  if (word_count < HEADER_WORDS) return false;
  const cover_header *c = memcpy(&batch->count, take(&words, HEADER_WORDS), sizeof *c);
  if (!has_valid_counts(c, word_count)) return false;
  batch->parents = take(&words, c->trips);
  batch->share_ends = take(&words, c->trips);
  batch->share_rows = take(&words, c->shares);
  batch->shares = take(&words, c->shares);
  batch->option_ends = take(&words, c->labels);
  batch->options = (const cover_option *)take(&words, 4 * (int64_t)c->options);
  batch->arc_ends = take(&words, c->states);
  batch->arcs = (const cover_arc *)take(&words, 2 * (int64_t)c->arcs);
  batch->handling = take(&words, c->has_handling ? COVER_LANES * (int64_t)c->trips : 0);
  batch->paid = take(&words, COVER_LANES);
  batch->prices = words;
  return has_valid_indices(batch);
}
