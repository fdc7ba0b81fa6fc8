#include "cover_fixture.h"
#include "pickpath.h"

static const int64_t NO_DEADLINE = INT64_MAX;

static int64_t prize(const cover_batch *b, const int32_t *prices, int32_t lane, int32_t deepest) {
  int64_t sum = 0;
  for (int32_t trip = deepest; trip > 0; trip = b->parents[trip]) {
    const int32_t price = prices[COVER_LANES * b->share_rows[trip - 1] + lane];
    const int32_t own = (price < 0 ? 0 : price) * b->shares[trip - 1] -
                        (b->count.has_handling ? b->handling[COVER_LANES * trip + lane] : 0);
    sum += own > 0 ? own : 0;
  }
  return sum;
}

/* The fixture's steps are independent, so the cheapest walk takes the best option of each. */
static int64_t bound_at(const cover_batch *b, const int32_t *prices, int32_t lane) {
  int64_t bound = b->paid[lane];
  for (int32_t row = 0; row < b->count.rows; row++) {
    const int32_t price = prices[COVER_LANES * row + lane];
    bound += price < 0 ? 0 : COVER_WHOLE * price;
  }
  for (int32_t state = 0, i = 0; state < b->count.states; state++) {
    int64_t least = COVER_BARRED;
    for (; i < 2 * b->arc_ends[state]; i++) {
      const cover_option o = b->options[i];
      const int64_t cost =
          o.cost - prize(b, prices, lane, o.tail_trip) - prize(b, prices, lane, o.head_trip);
      if (o.allowed_lanes >> lane & 1 && cost < least) least = cost;
    }
    bound += least;
  }
  return bound;
}

/* Returns how many lanes rose and stayed within the limit. */
static int every_width_gives_the_bound_of_its_prices(uint64_t *seed) {
  cover_fixture f;
  cover_batch b;
  draw_cover_batch(seed, &f);
  CHECK(cover_read_batch(f.words, f.count, &b));
  int32_t narrow[COVER_FIXTURE_WORDS], found[COVER_FIXTURE_WORDS];
  CHECK(cover_ascend(f.words, f.count, &NO_DEADLINE, narrow, f.found_count, 4) == PP_OK);
  const int32_t marks = COVER_LANES * (1 + b.count.rows);
  int risen = 0;
  for (int32_t widest = 8; widest <= 16; widest *= 2) {
    CHECK(cover_ascend(f.words, f.count, &NO_DEADLINE, found, f.found_count, widest) == PP_OK);
    CHECK(!memcmp(narrow + marks, found + marks, sizeof *found * (size_t)(f.found_count - marks)));
    for (int32_t lane = 0; lane < b.count.lanes; lane++) {
      CHECK((found[lane] <= b.count.limit) == (narrow[lane] <= b.count.limit));
      if (found[lane] > b.count.limit) continue;
      CHECK(found[lane] == narrow[lane]);
      CHECK(found[lane] == bound_at(&b, found + COVER_LANES, lane));
      CHECK(found[lane] >= bound_at(&b, b.prices, lane));
      risen += found[lane] > bound_at(&b, b.prices, lane);
    }
  }
  return risen;
}

static void rejects_bad_arguments_and_keeps_its_deadline(uint64_t *seed) {
  cover_fixture f;
  draw_cover_batch(seed, &f);
  int32_t found[COVER_FIXTURE_WORDS];
  const int64_t passed = 0;
  CHECK(pp_cover_ascend(f.words, f.count, &passed, found, f.found_count) == 1);
  CHECK(pp_cover_ascend(f.words, f.count - 1, &NO_DEADLINE, found, f.found_count) < 0);
  CHECK(pp_cover_ascend(f.words, f.count, &NO_DEADLINE, found, f.found_count - 1) < 0);
  CHECK(pp_cover_ascend(f.words, f.count, NULL, found, f.found_count) < 0);
  cover_batch b;
  CHECK(cover_read_batch(f.words, f.count, &b));
  f.words[&b.arcs[0].target - f.words] = 0;
  CHECK(pp_cover_ascend(f.words, f.count, &NO_DEADLINE, found, f.found_count) == PP_BAD_ARGUMENT);
}

int main(void) {
  uint64_t seed = 1;
  int risen = 0;
  for (int i = 0; i < 500; i++) risen += every_width_gives_the_bound_of_its_prices(&seed);
  CHECK(risen > 500);
  rejects_bad_arguments_and_keeps_its_deadline(&seed);
  return 0;
}
