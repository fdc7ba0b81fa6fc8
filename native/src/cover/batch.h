/* The Lagrangian bounds of up to 16 branches of the choice of bins. AscentBatch.java explains the
 * fields, and JavaAscent.java is the twin.
 *
 * The words are the fields of `cover_header` and then the arrays of `cover_batch`, each in the
 * order below. What is found stands in the order of `cover_found`. */
#ifndef PICKPATH_COVER_BATCH_H
#define PICKPATH_COVER_BATCH_H

#include <stdbool.h>
#include <stdint.h>

enum {
  COVER_LANES = 16,
  COVER_WHOLE = 60,
  COVER_BARRED = 1 << 29,
  COVER_MOST_PASSES = 1000, /* the squares of so many passes add up within 31 bits */
  COVER_MOST_ARCS_OF_STATE = 255
};

typedef struct {
  int32_t lanes, passes, limit, target, highest_price, stride;
  int32_t rows, trips, shares, labels, options, states, arcs; /* the last state is not counted */
  int32_t has_handling;
} cover_header;

typedef struct {
  int32_t cost, tail_trip, head_trip, allowed_lanes;
} cover_option;

typedef struct {
  int32_t target, label;
} cover_arc;

typedef struct {
  cover_header count;
  const int32_t *parents, *share_ends; /* by trip */
  const int32_t *share_rows, *shares;  /* by share */
  const int32_t *option_ends;          /* by label */
  const cover_option *options;
  const int32_t *arc_ends; /* by state */
  const cover_arc *arcs;
  const int32_t *handling; /* by trip and lane, if there is any */
  const int32_t *paid;     /* by lane */
  const int32_t *prices;   /* by row and lane */

  /* Not among the words: a power of two less one, and no arc leads further ahead. A pass keeps its
   * states in a ring of this size, which stays in the cache. */
  int32_t ring;
} cover_batch;

typedef struct {
  int32_t *bounds;       /* by lane */
  int32_t *prices;       /* by row and lane */
  int32_t *arc_lanes;    /* by arc */
  int32_t *option_lanes; /* by option */
  int32_t *weights;      /* by option and lane */
} cover_found;

/* Checks every size and index, so that a kernel can trust them. Costs may be any numbers. */
bool cover_read_batch(const int32_t *words, int32_t word_count, cover_batch *batch);

/* As pp_cover_ascend, in vectors of at most so many lanes. */
int32_t cover_ascend(const int32_t *words, int32_t word_count, const int64_t *deadline,
                     int32_t *found, int32_t found_count, int32_t widest);

#endif
