/* Drivers of the entry points that take a distance matrix. */
#include <string.h>

#include "drivers.h"

#define MAX_DISTANCE (INT64_C(1) << 50)

void drive_subset(trial *t) {
  enum { MOST = 3 };
  int32_t count = draw_int(t, 1, MOST), sizes[MOST], cells = 0, nodes = 0;
  int64_t *matrices = scratch(t, MOST * PP_SUBSET_MAX_SIZE * PP_SUBSET_MAX_SIZE, sizeof(int64_t));
  for (int32_t i = 0; i < count; i++) {
    const int32_t size = sizes[i] = draw_size(t, 1, 10, 14, PP_SUBSET_MAX_SIZE);
    memcpy(matrices + cells, draw_matrix(t, size, MAX_DISTANCE, false),
           (size_t)(size * size) * sizeof(int64_t));
    cells += size * size;
    nodes += size;
  }
  const int64_t *matrix = pass_array(t, matrices, sizeof(int64_t), &cells);
  const int32_t *passed_sizes = pass_array(t, sizes, sizeof(int32_t), &count);
  int32_t *order = pass_array(t, NULL, sizeof(int32_t), &nodes);
  if (!CALL(t, pp_subset_solve(matrix, cells, passed_sizes, count, order, nodes))) return;
  for (int32_t i = 0; i < count; i++) {
    check_tour(t, matrix, sizes[i], order);
    matrix += sizes[i] * sizes[i];
    order += sizes[i];
  }
}

static int32_t *pass_first_tour(trial *t, int32_t *size) {
  int32_t *order = scratch(t, (size_t)*size, sizeof *order);
  for (int32_t i = 0; i < *size; i++) order[i] = i;
  return pass_array(t, order, sizeof *order, size);
}

void drive_exact(trial *t) {
  const int32_t size = draw_size(t, 3, 20, 80, PP_EXACT_MAX_SIZE);
  const int32_t work = t->is_large ? 100000000 : draw(t, 0, 3) ? 2000000 : draw_int(t, 0, 100000);
  int32_t cells = size * size, nodes = size;
  const int64_t *matrix =
      pass_array(t, draw_matrix(t, size, MAX_DISTANCE, draw(t, 0, 1)), sizeof(int64_t), &cells);
  int32_t *order = pass_first_tour(t, &nodes);
  const int64_t deadline = pass_long(t, INT64_MAX);
  int64_t bound = -1, *bound_out = pass_int(t, 1) == 1 ? &bound : NULL;
  if (!CALL(t, pp_exact_solve(matrix, cells, order, nodes, pass_at_most(t, work), &deadline,
                              bound_out)))
    return;
  CHECK(bound >= 0 && bound <= check_tour(t, matrix, size, order));
  if (size <= 12) {
    CHECK(pp_subset_solve(matrix, cells, &size, 1, order, size) == PP_OK);
    CHECK(bound <= check_tour(t, matrix, size, order));
  }
}

void drive_lk(trial *t) {
  const int32_t size = draw_size(t, 1, 20, 150, 1500);
  const int64_t seed = draw(t, INT64_MIN, INT64_MAX);
  const int32_t work = draw_int(t, 0, 5000);
  int32_t cells = size * size, nodes = size;
  const int64_t *matrix =
      pass_array(t, draw_matrix(t, size, MAX_DISTANCE, draw(t, 0, 1)), sizeof(int64_t), &cells);
  int32_t *order = pass_array(t, NULL, sizeof(int32_t), &nodes);
  const int64_t effort = pass_at_most(t, work);
  const int64_t deadline = pass_long(t, pp_deadline(pass_long(t, INT64_MAX)));
  if (CALL(t, pp_lk_solve(matrix, cells, seed, effort, &deadline, order, nodes)))
    check_tour(t, matrix, size, order);
}

void drive_concorde(trial *t) {
  const int32_t size = draw_size(t, PP_CONCORDE_MIN_SIZE, 16, 24, 60);
  const int64_t *matrix = draw_matrix(t, size, PP_CONCORDE_MAX_TOUR / size, true);
  int32_t *triangle = scratch(t, (size_t)(size * size), sizeof(int32_t)), count = 0, nodes = size;
  for (int32_t from = 0; from < size; from++) {
    for (int32_t to = 0; to <= from; to++) triangle[count++] = (int32_t)matrix[from * size + to];
  }
  const int32_t *distances = pass_array(t, triangle, sizeof(int32_t), &count);
  int32_t *order = pass_first_tour(t, &nodes);
  const int32_t kicks = pass_at_most(t, draw_int(t, 0, 20));
  const int32_t exact = pass_int(t, draw_int(t, 0, 1)), seed = pass_int(t, draw_int(t, 0, 255));
  const int64_t deadline = pass_long(t, INT64_MAX);
  t->may_refuse = !pp_concorde_linked();
  if (CALL(t, pp_concorde_solve(distances, count, order, nodes, kicks, exact, seed, &deadline))) {
    check_tour(t, matrix, size, order);
  }
}
