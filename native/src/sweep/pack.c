/* Rewrites arcs as the shuffles of tables.h, so that a kernel can take a block of states at once
 * without a gather. A shuffle gives each state of the block at most one arc, into either of two
 * blocks of the next step. Neighbouring states lead to neighbouring states, so a few shuffles cover
 * a block; they are chosen greedily. */
#include <stdlib.h>
#include <string.h>

#include "pickpath.h"
#include "sweep/tables.h"

enum { NO_ARC = -1, VECTOR_WORDS = 16 };

/* A block of the next step, and the arcs into it that no shuffle has yet. */
typedef struct {
  int32_t first;
  uint32_t waiting;              /* a bit for each state with such an arc */
  int32_t arcs[SWEEP_MAX_BLOCK]; /* by state, the first of them */
} target;

typedef struct {
  int32_t block, shift, states;
  int32_t *starts, *arcs; /* those of state s stand from starts[s] up to starts[s + 1] */
  int32_t *next_arc;      /* by arc: the next of the same state and target */
  int32_t *target_of;     /* by block of the next step: its place among `targets` plus 1, or 0 */
  target *targets;
  int32_t target_count;
  int32_t *words; /* at first each shuffle has its entry right behind it */
  int64_t shuffles;
  int64_t size, capacity; /* words beyond the capacity are only counted */
} packer;

/* The baseline processor has no instruction for this. */
static inline int bit_count(uint32_t bits) {
  bits -= bits >> 1 & 0x55555555;
  bits = (bits & 0x33333333) + (bits >> 2 & 0x33333333);
  return (int)(((bits + (bits >> 4)) & 0x0f0f0f0f) * 0x01010101 >> 24);
}

static void list_arcs(packer *p, const int32_t *arcs, int32_t count, int32_t fan, bool is_inverse) {
  for (int32_t state = 0, i = 0; i < count; state++) {
    for (const int32_t end = i + fan; i < end; i++)
      p->starts[is_inverse ? arcs[i] / SWEEP_GROUP : state] +=
          arcs[i] % SWEEP_GROUP != SWEEP_NO_CHOICE;
  }
  for (int32_t state = 1; state <= p->states; state++) p->starts[state] += p->starts[state - 1];
  for (int32_t state = 0, i = 0; i < count; state++) {
    for (const int32_t end = i + fan; i < end; i++) {
      const int32_t choice = arcs[i] % SWEEP_GROUP;
      if (choice == SWEEP_NO_CHOICE) continue;
      const int32_t at = --p->starts[is_inverse ? arcs[i] / SWEEP_GROUP : state];
      p->arcs[at] = is_inverse ? state * SWEEP_GROUP + choice : arcs[i];
    }
  }
}

static void find_targets(packer *p, int32_t first) {
  p->target_count = 0;
  for (int32_t state = 0; state < p->block && first + state < p->states; state++) {
    for (int32_t arc = p->starts[first + state]; arc < p->starts[first + state + 1]; arc++) {
      const int32_t block = p->arcs[arc] / SWEEP_GROUP >> p->shift;
      if (!p->target_of[block]) {
        p->targets[p->target_count].first = block << p->shift;
        p->targets[p->target_count].waiting = 0;
        p->target_of[block] = ++p->target_count;
      }
      target *to = &p->targets[p->target_of[block] - 1];
      p->next_arc[arc - p->starts[first]] = to->waiting >> state & 1 ? to->arcs[state] : NO_ARC;
      to->arcs[state] = arc;
      to->waiting |= UINT32_C(1) << state;
    }
  }
  for (int32_t i = 0; i < p->target_count; i++) p->target_of[p->targets[i].first >> p->shift] = 0;
}

/* The target that serves the most states beside those, or NULL if none has an arc left. */
static target *best_partner(const packer *p, uint32_t served) {
  target *best = NULL;
  int most = 0;
  for (target *t = p->targets; t < p->targets + p->target_count; t++) {
    const int count = t->waiting ? bit_count(served | t->waiting) : 0;
    best = count > most ? t : best;
    most = count > most ? count : most;
  }
  return best;
}

static void take_arcs(packer *p, int32_t first, target *from, uint32_t states, int32_t offset,
                      uint32_t *entries) {
  for (; states; states &= states - 1) {
    const int state = __builtin_ctz(states);
    const uint32_t arc = (uint32_t)p->arcs[from->arcs[state]];
    entries[state] = arc % SWEEP_GROUP << sweep_choice_shift(p->block) |
                     (arc / SWEEP_GROUP - (uint32_t)from->first + (uint32_t)offset);
    from->arcs[state] = p->next_arc[from->arcs[state] - p->starts[first]];
    from->waiting ^= (uint32_t)(from->arcs[state] == NO_ARC) << state;
  }
}

static void add_shuffle(packer *p, int32_t first, target *lower, target *upper) {
  uint32_t entries[SWEEP_MAX_BLOCK];
  for (int state = 0; state < SWEEP_MAX_BLOCK; state++)
    entries[state] = (uint32_t)SWEEP_NO_CHOICE << sweep_choice_shift(p->block);
  const uint32_t from_upper = upper->waiting, from_lower = lower->waiting & ~from_upper;
  take_arcs(p, first, upper, from_upper, p->block, entries);
  take_arcs(p, first, lower, from_lower, 0, entries);
  const int64_t at = p->size;
  p->size += 2 + sweep_entry_words(p->block);
  p->shuffles++;
  if (p->size > p->capacity) return;
  p->words[at] = lower->first;
  p->words[at + 1] = upper->first;
  uint32_t *word = (uint32_t *)p->words + at + 2;
  for (const uint32_t *e = entries; e < entries + p->block;
       e += p->block == SWEEP_MAX_BLOCK ? 2 : 4)
    *word++ = p->block == SWEEP_MAX_BLOCK ? e[0] | e[1] << 16
                                          : e[0] | e[1] << 8 | e[2] << 16 | e[3] << 24;
}

static void pack_block(packer *p, int32_t first) {
  find_targets(p, first);
  const int64_t header = p->size;
  int32_t count = 0;
  p->size += 2;
  for (target *fullest; (fullest = best_partner(p, 0)); count++)
    add_shuffle(p, first, fullest, best_partner(p, fullest->waiting));
  if (p->size > p->capacity) return;
  p->words[header] = first;
  p->words[header + 1] = count;
}

/* Moves the entries to the end. Blocks with as many shuffles come to stand together, so that the
 * kernel's loop is predictable. */
static bool arrange(const packer *p, int32_t first_entry) {
  int32_t *unsorted = malloc((size_t)p->size * sizeof *unsorted);
  if (!unsorted) return false;
  memcpy(unsorted, p->words, (size_t)p->size * sizeof *unsorted);
  int32_t *to = memset(p->words, 0, (size_t)first_entry * sizeof *to), *entry = to + first_entry;
  *to++ = first_entry;
  const int entry_words = sweep_entry_words(p->block);
  for (int32_t count = 0, next = 0; count < INT32_MAX; count = next) {
    next = INT32_MAX;
    for (const int32_t *at = unsorted; at < unsorted + p->size;
         at += 2 + (ptrdiff_t)at[1] * (2 + entry_words)) {
      next = at[1] > count && at[1] < next ? at[1] : next;
      if (at[1] != count) continue;
      *to++ = at[0];
      *to++ = count;
      const int32_t *from = at + 2;
      for (int32_t i = 0; i < count; i++) {
        *to++ = *from++;
        *to++ = *from++;
        for (int word = 0; word < entry_words; word++) *entry++ = *from++;
      }
    }
  }
  free(unsorted);
  return true;
}

static int32_t pack(packer *p, int32_t target_blocks) {
  int32_t most_arcs = 1;
  for (int32_t first = 0; first < p->states; first += p->block) {
    const int32_t end = p->states - first < p->block ? p->states : first + p->block;
    if (p->starts[end] - p->starts[first] > most_arcs)
      most_arcs = p->starts[end] - p->starts[first];
  }
  p->next_arc = malloc((size_t)most_arcs * sizeof *p->next_arc);
  p->targets =
      calloc((size_t)(most_arcs < target_blocks ? most_arcs : target_blocks), sizeof(target));
  if (!p->next_arc || !p->targets) return PP_OUT_OF_MEMORY;
  for (int32_t first = 0; first < p->states; first += p->block) pack_block(p, first);
  const int64_t entries = p->shuffles * sweep_entry_words(p->block);
  const int64_t first_entry = (p->size - entries + VECTOR_WORDS) / VECTOR_WORDS * VECTOR_WORDS;
  const int64_t size = first_entry + entries;
  if (size > INT32_MAX || (size <= p->capacity && !arrange(p, (int32_t)first_entry)))
    return PP_OUT_OF_MEMORY;
  return (int32_t)size;
}

int32_t pp_sweep_pack(const int32_t *arcs, int32_t arc_count, int32_t fan, int32_t targets,
                      int32_t block, int32_t is_inverse, int32_t *shuffles, int32_t capacity) {
  if (!arcs || !shuffles || capacity < 0 || fan < 1 || fan > SWEEP_GROUP || arc_count < 1 ||
      arc_count % fan != 0 || arc_count / fan > SWEEP_MAX_STATES || targets < 1 ||
      targets > SWEEP_MAX_STATES || (block != 8 && block != 16 && block != SWEEP_MAX_BLOCK)) {
    return PP_BAD_ARGUMENT;
  }
  bool fits = true;
  for (int32_t i = 0; i < arc_count; i++)
    fits &= (uint32_t)arcs[i] < (uint32_t)targets * SWEEP_GROUP;
  if (!fits) return PP_BAD_ARGUMENT;
  packer p = {.block = block,
              .shift = __builtin_ctz((unsigned)block),
              .words = shuffles,
              .capacity = capacity};
  p.states = is_inverse ? targets : arc_count / fan;
  const int32_t target_blocks = ((is_inverse ? arc_count / fan : targets) + block - 1) / block;
  p.starts = calloc((size_t)p.states + 1, sizeof *p.starts);
  p.arcs = malloc((size_t)arc_count * sizeof *p.arcs);
  p.target_of = calloc((size_t)target_blocks, sizeof *p.target_of);
  int32_t status = PP_OUT_OF_MEMORY;
  if (p.starts && p.arcs && p.target_of) {
    list_arcs(&p, arcs, arc_count, fan, is_inverse);
    status = pack(&p, target_blocks);
  }
  free(p.starts);
  free(p.arcs);
  free(p.target_of);
  free(p.next_arc);
  free(p.targets);
  return status;
}
