/* One allocation for a whole search: lay everything out once to measure it, then again to place it.
 */
#ifndef PICKPATH_EXACT_ARENA_H
#define PICKPATH_EXACT_ARENA_H

#include <stddef.h>

typedef struct {
  char *block; /* NULL while measuring */
  size_t used;
} bb_arena;

/* Uninitialised room for `count` items, aligned for any type. */
static inline void *bb_take(bb_arena *arena, size_t count, size_t item_size) {
  size_t start = arena->used;
  arena->used += (count * item_size + 63) / 64 * 64;
  return arena->block == NULL ? NULL : arena->block + start;
}

#define BB_TAKE(arena, pointer, count) \
  ((pointer) = bb_take(arena, (size_t)(count), sizeof *(pointer)))

#endif
