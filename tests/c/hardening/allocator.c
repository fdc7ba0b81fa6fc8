#include "allocator.h"

#include <stdbool.h>
#include <stddef.h>

static _Thread_local bool is_watching;
static _Thread_local int64_t failing;
static _Thread_local allocation_counts counts;

void allocator_watch(int64_t failing_request) {
  is_watching = true;
  failing = failing_request;
  counts = (allocation_counts){0, 0};
}

allocation_counts allocator_stop(void) {
  is_watching = false;
  return counts;
}

static bool must_fail(void) { return is_watching && ++counts.requests == failing; }

static void *counted(void *block) {
  if (is_watching && block) counts.live++;
  return block;
}

void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_aligned_alloc(size_t alignment, size_t size);
void *__real_realloc(void *block, size_t size);
void __real_free(void *block);

void *__wrap_malloc(size_t size) { return must_fail() ? NULL : counted(__real_malloc(size)); }

void *__wrap_calloc(size_t count, size_t size) {
  return must_fail() ? NULL : counted(__real_calloc(count, size));
}

void *__wrap_aligned_alloc(size_t alignment, size_t size) {
  return must_fail() ? NULL : counted(__real_aligned_alloc(alignment, size));
}

void *__wrap_realloc(void *block, size_t size) {
  if (must_fail()) return NULL;
  return block ? __real_realloc(block, size) : counted(__real_realloc(NULL, size));
}

void __wrap_free(void *block) {
  if (is_watching && block) counts.live--;
  __real_free(block);
}
