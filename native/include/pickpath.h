/* The native half of pickpath. The caller allocates every array and passes its length. No function
 * prints, exits or keeps state between calls, so all are safe from any number of threads. */
#ifndef PICKPATH_H
#define PICKPATH_H

#include <stdint.h>

#ifdef _WIN32
#define PP_API __declspec(dllexport)
#else
#define PP_API __attribute__((visibility("default")))
#endif

/* The release as major * 10000 + minor * 100 + patch; Java refuses any other. */
#define PP_VERSION 200

/* Raised whenever a signature or a data layout below changes; Java refuses any other value. */
#define PP_ABI_VERSION 8

enum pp_status {
  PP_OK = 0,
  PP_BAD_ARGUMENT = -1,
  PP_OUT_OF_MEMORY = -2,
  PP_UNSUPPORTED = -3,
  PP_SOLVER_FAILED = -4
};

PP_API int32_t pp_version(void);
PP_API int32_t pp_abi_version(void);

/* The moment that lies `nanos` ahead; INT64_MAX is never. A search takes the address of such a
 * deadline and reads it as it goes, so another thread can end the search by storing 0 there. */
PP_API int64_t pp_deadline(int64_t nanos);

/* The sweep. Its tables and problems are built in Java; src/sweep/tables.h and problem.h give their
 * layouts. */

/* Writes the shuffles for blocks of 8, 16 or 32 states, from a section's arcs into so many targets
 * or from those arcs turned round. Returns how many words they take. If that is more than
 * `capacity`, call again with more. */
PP_API int32_t pp_sweep_pack(const int32_t *arcs, int32_t arc_count, int32_t fan, int32_t targets,
                             int32_t block, int32_t is_inverse, int32_t *shuffles,
                             int32_t capacity);

/* Checks every index in the tables and marks them as checked. They must then not move or change. */
PP_API int32_t pp_sweep_seal_tables(int32_t *tables, int32_t size);

enum pp_sweep_kernel {
  PP_SWEEP_WIDEST = 0,
  PP_SWEEP_SCALAR = 1,
  PP_SWEEP_PORTABLE = 2,
  PP_SWEEP_AVX2 = 3,
  PP_SWEEP_AVX512 = 4
};

/* What a sweep returns in place of its answers if its deadline, which may be NULL, has passed. */
#define PP_SWEEP_STOPPED 1

/* The widest kernel that this processor runs; it runs all narrower ones too. */
PP_API int32_t pp_sweep_widest_kernel(void);

/* Solves `count` problems that stand one after another, one per vector lane where that pays. Every
 * kernel gives the same answers. Writes one length a problem (2^61 if it has no route) and, unless
 * `choice_count` is 0, one choice for each of its steps. */
PP_API int32_t pp_sweep_solve(const int32_t *tables, int32_t table_size, int32_t kernel,
                              const int64_t *problems, int32_t word_count, int64_t *lengths,
                              int32_t count, int8_t *choices, int32_t choice_count,
                              const int64_t *deadline);

/* For an open problem whose costs place the route's start but not its end. Writes 8 margins for
 * each record and group of choices: for a choice that places the end in that step, what all other
 * steps then cost at least, and 2^61 for every other choice. */
PP_API int32_t pp_sweep_margins(const int32_t *tables, int32_t table_size, int32_t kernel,
                                const int64_t *words, int32_t word_count, int64_t *margins,
                                int32_t margin_count, const int64_t *deadline);

/* Raises the Lagrangian bounds of up to 16 branches of the choice of bins; src/cover/batch.h gives
 * the layouts. Returns 1 if the deadline cut it short, and then only the first bound holds. */
PP_API int32_t pp_cover_ascend(const int32_t *words, int32_t word_count, const int64_t *deadline,
                               int32_t *found, int32_t found_count);

#define PP_SUBSET_MAX_SIZE 16

/* Finds the shortest tour from node 0 through each of `count` matrices, which may be directed. They
 * stand one after another, row by row, with sizes[i] nodes and distances from 0 to 2^50. The tours
 * are written one after another to `orders`. */
PP_API int32_t pp_subset_solve(const int64_t *matrices, int32_t cell_count, const int32_t *sizes,
                               int32_t count, int32_t *orders, int32_t node_count);

#define PP_EXACT_MAX_SIZE 500

/* Branch and bound on a matrix of 3 or more nodes, which may be directed, with distances from 0 to
 * 2^50. `order` holds a tour and receives the best one found. Work is counted in units of about a
 * nanosecond. The one value of `lower_bound` is the tour's length if it is proven shortest. */
PP_API int32_t pp_exact_solve(const int64_t *distances, int32_t cell_count, int32_t *order,
                              int32_t size, int64_t max_work, const int64_t *deadline,
                              int64_t *lower_bound);

#define PP_LK_MAX_SIZE 4000

/* Finds a short tour by chained Lin-Kernighan and writes its `size` nodes to `order`, from any one.
 * The matrix, which may be directed, stands row by row with distances from 0 to 2^50 and a zero
 * diagonal. The search always reaches a local optimum and goes on until `work` steps are spent,
 * unless the deadline ends it with the best tour so far. */
PP_API int32_t pp_lk_solve(const int64_t *matrix, int32_t cell_count, int64_t seed, int64_t work,
                           const int64_t *deadline, int32_t *order, int32_t size);

#define PP_CONCORDE_MIN_SIZE 12
#define PP_CONCORDE_MAX_SIZE 4000
#define PP_CONCORDE_MAX_DISTANCE ((1 << 28) - 1)
#define PP_CONCORDE_MAX_TOUR (1 << 30)

/* 1 if this library was linked with Concorde, else 0. */
PP_API int32_t pp_concorde_linked(void);

/* Runs Concorde's linkern with so many kicks and then, if `exact` is not 0, its exact solver. The
 * distances are the lower triangle of a symmetric matrix, row by row with the diagonal. `order`
 * holds a tour of at most PP_CONCORDE_MAX_TOUR and receives the best one found.
 * Returns 1 if the tour is proven shortest, else 0 or an error. */
PP_API int32_t pp_concorde_solve(const int32_t *distances, int32_t count, int32_t *order,
                                 int32_t size, int32_t kicks, int32_t exact, int32_t seed,
                                 const int64_t *deadline);

#endif
