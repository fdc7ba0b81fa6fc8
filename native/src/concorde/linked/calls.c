/* The calls into Concorde, and the four of its own functions that the linker leads through here. */
#define _DEFAULT_SOURCE

#include "calls.h"

#include <concorde.h>

#include "cell.h"
#include "pickpath.h"
#include "tour_check.h"

/* The defaults of Concorde's linkern program for a matrix. */
#define NEIGHBOURS 8
#define NEVER_STALL 100000000
#define SILENT 1

/* Leaves linkern time to hand back its tour before the cell's deadline. */
#define KICK_TIME_SHARE 0.9
#define DISTANCES_BETWEEN_CLOCK_CHECKS 4096

#define PROVEN 1

static int distance(const concorde_job *job, int a, int b) {
  return job->distances[a > b ? a * (a + 1) / 2 + b : b * (b + 1) / 2 + a];
}

static int64_t length_of(const concorde_job *job, const int *tour) {
  int64_t length = 0;
  for (int i = 0; i < job->size; i++) {
    length += distance(job, tour[i], tour[(i + 1) % job->size]);
  }
  return length;
}

/* The job always holds the best tour so far, since the cell may be left at any moment. */
static void offer(concorde_job *job, const int *tour) {
  if (!is_tour(tour, job->size)) {
    cell_leave(PP_SOLVER_FAILED);
  }
  if (length_of(job, tour) <= length_of(job, job->order)) {
    memcpy(job->order, tour, (size_t)job->size * sizeof *tour);
  }
}

/* Concorde measures the processor time of the whole process, which other threads run up. */
double __wrap_CCutil_zeit(void) { return cell_seconds(); }

/* Called with each better tour that branching finds. */
int __wrap_CCtsp_dumptour(int size, const CCdatagroup *data, const int *numbers, const char *name,
                          const int *tour) {
  (void)data;
  (void)name;
  int *renumbered = cell_calloc((size_t)size, sizeof *renumbered);
  for (int i = 0; i < size; i++) {
    renumbered[i] = numbers[tour[i]];
  }
  offer(cell_current()->argument, renumbered);
  cell_free(renumbered);
  return 0;
}

static CClp **slot_of(const CClp *solver) {
  for (int i = 0; i < CELL_MAX_LP_SOLVERS; i++) {
    if (cell_current()->lp_solvers[i] == solver) {
      return &cell_current()->lp_solvers[i];
    }
  }
  cell_leave(PP_SOLVER_FAILED);
}

void __wrap_CClp_free(CClp **solver) {
  if (*solver != NULL) {
    *slot_of(*solver) = NULL;
    CClp_free(solver);
  }
}

int __wrap_CClp_init(CClp **solver) {
  __wrap_CClp_free(solver);
  CClp **slot = slot_of(NULL);
  int failed = CClp_init(solver);
  *slot = *solver;
  return failed;
}

void cell_free_lp_solvers(cell *self) {
  for (int i = 0; i < CELL_MAX_LP_SOLVERS; i++) {
    CClp *solver = self->lp_solvers[i];
    __wrap_CClp_free(&solver);
  }
}

/* Linkern allocates nothing while it works, so under a time limit the distances watch the clock. */
static int timed_distance(int a, int b, CCdatagroup *data) {
  if (++cell_current()->distances_read % DISTANCES_BETWEEN_CLOCK_CHECKS == 0) {
    cell_check_time();
  }
  return a > b ? data->adj[a][b] : data->adj[b][a];
}

static void require(int failed) {
  if (failed) {
    cell_leave(PP_SOLVER_FAILED);
  }
}

static void run_linkern(concorde_job *job, CCdatagroup data, CCrandstate *random) {
  int size = job->size, edge_count = 0, *edges = NULL;
  int *tour = cell_calloc((size_t)size, sizeof *tour);
  double length, seconds = 0, deadline = cell_deadline_seconds();
  if (deadline < HUGE_VAL) {
    data.edgelen = timed_distance;
  }
  require(CCedgegen_junk_k_nearest(size, NEIGHBOURS, &data, NULL, 1, &edge_count, &edges, SILENT));
  require(CCedgegen_junk_qboruvka_tour(size, &data, tour, &length, edge_count, edges, SILENT));
  offer(job, tour);
  if (deadline < HUGE_VAL) {
    /* One slow kick can pass the deadline and lose the run, so keep a local optimum first. */
    require(CClinkern_tour(size, &data, edge_count, edges, NEVER_STALL, 0, tour, tour, &length,
                           SILENT, 0, -1, NULL, CC_LK_WALK_KICK, random));
    offer(job, tour);
    seconds = KICK_TIME_SHARE * (deadline - cell_seconds());
  }
  require(CClinkern_tour(size, &data, edge_count, edges, NEVER_STALL, job->kicks, tour, tour,
                         &length, SILENT, seconds, -1, NULL, CC_LK_WALK_KICK, random));
  offer(job, tour);
}

static int32_t run_exact(concorde_job *job, CCdatagroup *data, CCrandstate *random) {
  size_t bytes = (size_t)job->size * sizeof *job->order;
  int *first = memcpy(cell_malloc(bytes), job->order, bytes), *tour = cell_malloc(bytes);
  int solved = 0, found = 0, timed_out = 0;
  double length;
  require(CCtsp_solve_dat(job->size, data, first, tour, NULL, &length, &solved, &found, NULL, NULL,
                          &timed_out, SILENT, random));
  require(!solved || !found);
  offer(job, tour);
  require((double)length_of(job, job->order) != length);
  return PROVEN;
}

static int32_t run(void *argument) {
  concorde_job *job = argument;
  CCrandstate random;
  CCutil_sprand(job->seed, &random);
  CCdatagroup data;
  CCutil_init_datagroup(&data);
  data.adjspace = (int *)job->distances; /* only read */
  data.adj = cell_calloc((size_t)job->size, sizeof *data.adj);
  for (int node = 0; node < job->size; node++) {
    data.adj[node] = data.adjspace + node * (node + 1) / 2;
  }
  require(CCutil_dat_setnorm(&data, CC_MATRIXNORM));
  run_linkern(job, data, &random);
  return job->exact ? run_exact(job, &data, &random) : PP_OK;
}

int32_t concorde_solve(concorde_job *job, const int64_t *deadline) {
  return cell_run(run, job, deadline);
}
