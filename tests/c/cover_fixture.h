/* Random batches for pp_cover_ascend: a row of states with two or three arcs to each next one. */
#ifndef PICKPATH_TESTS_COVER_FIXTURE_H
#define PICKPATH_TESTS_COVER_FIXTURE_H

#include <string.h>

#include "check.h"
#include "cover/batch.h"

enum { COVER_FIXTURE_STATES = 6, COVER_FIXTURE_WORDS = 2048 };

typedef struct {
  int32_t words[COVER_FIXTURE_WORDS];
  int32_t count, found_count;
} cover_fixture;

static inline void put(cover_fixture *f, int32_t word) {
  CHECK(f->count < COVER_FIXTURE_WORDS);
  f->words[f->count++] = word;
}

/* Each arc has a label of its own with two options, and each trip has one share. */
static inline void draw_cover_batch(uint64_t *seed, cover_fixture *f) {
  const int32_t states = 1 + random_below(seed, COVER_FIXTURE_STATES);
  const int32_t exits = 2 + random_below(seed, 2), arcs = states * exits;
  const int32_t rows = 1 + random_below(seed, 4), trips = 2 + random_below(seed, 12);
  const cover_header header = {.lanes = 1 + random_below(seed, COVER_LANES),
                               .passes = 1 + random_below(seed, 30),
                               .limit = 3000 * states,
                               .target = 3000 * states + 100,
                               .highest_price = 1000,
                               .stride = 200,
                               .rows = rows,
                               .trips = trips,
                               .shares = trips - 1,
                               .labels = arcs,
                               .options = 2 * arcs,
                               .states = states,
                               .arcs = arcs,
                               .has_handling = random_below(seed, 2)};
  memcpy(f->words, &header, sizeof header);
  f->count = sizeof header / sizeof(int32_t);
  f->found_count = COVER_LANES * (1 + rows + 2 * arcs) + 3 * arcs;
  for (int32_t trip = 0; trip < trips; trip++) put(f, trip ? random_below(seed, trip) : 0);
  for (int32_t trip = 0; trip < trips; trip++) put(f, trip);
  for (int32_t i = 1; i < trips; i++) put(f, random_below(seed, rows));
  for (int32_t i = 1; i < trips; i++) put(f, COVER_WHOLE / (1 + random_below(seed, 3)));
  for (int32_t label = 1; label <= arcs; label++) put(f, 2 * label);
  for (int32_t option = 0; option < 2 * arcs; option++) {
    put(f, random_below(seed, 9000));
    put(f, random_below(seed, trips));
    put(f, random_below(seed, 2) * random_below(seed, trips));
    put(f, random_below(seed, 1 << COVER_LANES) | random_below(seed, 1 << COVER_LANES));
  }
  for (int32_t state = 1; state <= states; state++) put(f, exits * state);
  for (int32_t arc = 0; arc < arcs; arc++) {
    put(f, arc / exits + 1);
    put(f, arc);
  }
  for (int32_t i = 0; i < header.has_handling * trips * COVER_LANES; i++) {
    put(f, random_below(seed, 500));
  }
  for (int32_t lane = 0; lane < COVER_LANES; lane++) put(f, random_below(seed, 100));
  for (int32_t i = 0; i < rows * COVER_LANES; i++) put(f, random_below(seed, 20) - 1);
}

#endif
