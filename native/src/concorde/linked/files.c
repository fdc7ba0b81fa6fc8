/* A cell's work files. They live in its memory, so runs cannot collide or leave anything behind. */
#define _DEFAULT_SOURCE

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/types.h>

#include "cell.h"

/* Concorde takes the descriptors below this for the standard streams. */
#define FIRST_DESCRIPTOR 3

typedef struct cell_file {
  struct cell_file *next;
  char *name, *bytes;
  size_t length, capacity;
} cell_file;

static int fail(int error) {
  errno = error;
  return -1;
}

/* The link that points to the file, or the null link at the end of the list. */
static cell_file **find(const char *name) {
  cell_file **link = &cell_current()->files;
  while (*link != NULL && strcmp((*link)->name, name) != 0) {
    link = &(*link)->next;
  }
  return link;
}

static void set_name(cell_file *file, const char *name) {
  size_t size = strlen(name) + 1;
  file->name = memcpy(cell_realloc(file->name, size), name, size);
}

static cell_file *create(const char *name) {
  cell_file **link = find(name);
  if (*link == NULL) {
    *link = cell_calloc(1, sizeof **link);
    set_name(*link, name);
  }
  (*link)->length = 0;
  return *link;
}

static cell_handle *handle_of(int descriptor) {
  int index = descriptor - FIRST_DESCRIPTOR;
  cell_handle *handles = cell_current()->handles;
  return index >= 0 && index < CELL_MAX_OPEN_FILES && handles[index].file != NULL ? &handles[index]
                                                                                  : NULL;
}

int cell_open(const char *name, int flags, ...) {
  cell_handle *handles = cell_current()->handles;
  for (int index = 0; index < CELL_MAX_OPEN_FILES; index++) {
    if (handles[index].file == NULL) {
      handles[index] = (cell_handle){(flags & O_CREAT) != 0 ? create(name) : *find(name), 0};
      return handles[index].file == NULL ? fail(ENOENT) : FIRST_DESCRIPTOR + index;
    }
  }
  return fail(EMFILE);
}

int cell_close(int descriptor) {
  cell_handle *handle = handle_of(descriptor);
  if (handle == NULL) {
    return fail(EBADF);
  }
  handle->file = NULL;
  return 0;
}

ssize_t cell_read(int descriptor, void *bytes, size_t wanted) {
  cell_handle *handle = handle_of(descriptor);
  if (handle == NULL) {
    return fail(EBADF);
  }
  if (handle->offset >= handle->file->length) {
    return 0;
  }
  size_t left = handle->file->length - handle->offset, count = wanted < left ? wanted : left;
  memcpy(bytes, handle->file->bytes + handle->offset, count);
  handle->offset += count;
  return (ssize_t)count;
}

ssize_t cell_write(int descriptor, const void *bytes, size_t count) {
  cell_handle *handle = handle_of(descriptor);
  if (handle == NULL) {
    return fail(EBADF);
  }
  cell_file *file = handle->file;
  size_t end = handle->offset + count;
  if (end >= file->capacity) {
    file->capacity = end + end / 2 + 1;
    file->bytes = cell_realloc(file->bytes, file->capacity);
  }
  if (end > file->length) {
    memset(file->bytes + file->length, 0, end - file->length);
    file->length = end;
  }
  memcpy(file->bytes + handle->offset, bytes, count);
  handle->offset = end;
  return (ssize_t)count;
}

off_t cell_lseek(int descriptor, off_t offset, int whence) {
  cell_handle *handle = handle_of(descriptor);
  if (handle == NULL || whence != SEEK_SET || offset < 0) {
    return fail(EINVAL);
  }
  handle->offset = (size_t)offset;
  return offset;
}

int cell_unlink(const char *name) {
  cell_file **link = find(name), *file = *link;
  if (file == NULL) {
    return fail(ENOENT);
  }
  *link = file->next;
  for (int index = 0; index < CELL_MAX_OPEN_FILES; index++) {
    if (cell_current()->handles[index].file == file) {
      return 0; /* still open: it goes with the cell */
    }
  }
  cell_free(file->name);
  cell_free(file->bytes);
  cell_free(file);
  return 0;
}

int cell_rename(const char *from, const char *to) {
  cell_file *file = *find(from);
  if (file == NULL) {
    return fail(ENOENT);
  }
  if (strcmp(from, to) != 0) {
    cell_unlink(to);
    set_name(file, to);
  }
  return 0;
}

/* Text files are logs and restart points that nobody reads, and all printing is dropped. */
void *cell_fopen(const char *name, const char *mode) {
  errno = ENOENT;
  return mode[0] == 'r' ? NULL : create(name);
}

int cell_fclose(const void *stream) {
  (void)stream;
  return 0;
}

/* The names that hardened builds of the C library give to the same calls. */
int cell___open_2(const char *name, int flags) { return cell_open(name, flags); }

ssize_t cell___read_chk(int descriptor, void *bytes, size_t wanted, size_t room) {
  return cell_read(descriptor, bytes, wanted < room ? wanted : room);
}
