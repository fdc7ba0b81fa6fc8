/* The dense loops, for vectors of WIDTH doubles. loops.c includes this once for each width. */
#define NAMED(name) PP_INSTANCE(name, WIDTH)

typedef double NAMED(doubles) __attribute__((vector_size(8 * WIDTH), may_alias));
typedef int64_t NAMED(bits) __attribute__((vector_size(8 * WIDTH), may_alias));
#define AT(pointer) (*(NAMED(doubles) *)(pointer))
#define READ(pointer) (*(const NAMED(doubles) *)(pointer))

TARGET static int NAMED(list_blocks)(double *line, int slots, int *blocks) {
  int count = 0;
  for (int block = 0; block < slots; block += BB_BLOCK) {
    NAMED(bits) any = {0};
    for (int i = 0; i < BB_BLOCK; i += WIDTH) {
      NAMED(bits) entries = (NAMED(bits))READ(line + block + i);
      entries &= (NAMED(bits))((NAMED(doubles))(entries & INT64_MAX) > BB_NEGLIGIBLE);
      AT(line + block + i) = (NAMED(doubles))entries;
      any |= entries;
    }
    blocks[count] = block;
    count += ANY(any);
  }
  return count;
}

TARGET static inline void NAMED(clear_slot)(double *line, const double *pivot, int slot,
                                            const int *blocks, int count) {
  double factor = line[slot], entry = -factor * pivot[slot];
  for (int b = 0; b < count; b++) {
    for (int i = 0, block = blocks[b]; i < BB_BLOCK; i += WIDTH) {
      AT(line + block + i) -= factor * READ(pivot + block + i);
    }
  }
  line[slot] = entry;
}

TARGET static void NAMED(eliminate)(bb_lp *lp, int position, int slot) {
  const int *blocks = lp->blocks, count = lp->block_count;
  double *pivot = bb_line(lp, position), scale = 1 / pivot[slot];
  for (int b = 0; b < count; b++) {
    for (int i = 0, block = blocks[b]; i < BB_BLOCK; i += WIDTH) {
      AT(pivot + block + i) *= scale;
    }
  }
  pivot[slot] = scale;
  NAMED(clear_slot)(lp->reduced, pivot, slot, blocks, count);
  for (int i = 0; i < lp->moved_count; i++) {
    lp->norm[lp->moved[i]] = 0;
    if (lp->moved[i] != position) {
      NAMED(clear_slot)(bb_line(lp, lp->moved[i]), pivot, slot, blocks, count);
    }
  }
}

TARGET static void NAMED(add_multiple)(double *to, const double *from, double factor, int slots) {
  for (int i = 0; i < slots; i += WIDTH) {
    AT(to + i) += factor * READ(from + i);
  }
}

TARGET static void NAMED(take_multiples)(double *line, const double *const *vectors,
                                         const double *multiples, int count, int slots) {
  int at = 0;
  for (; at + 4 * WIDTH <= slots; at += 4 * WIDTH) {
    NAMED(doubles) a = READ(line + at), b = READ(line + at + WIDTH);
    NAMED(doubles) c = READ(line + at + 2 * WIDTH), d = READ(line + at + 3 * WIDTH);
    for (int i = 0; i < count; i++) {
      a -= multiples[i] * READ(vectors[i] + at);
      b -= multiples[i] * READ(vectors[i] + at + WIDTH);
      c -= multiples[i] * READ(vectors[i] + at + 2 * WIDTH);
      d -= multiples[i] * READ(vectors[i] + at + 3 * WIDTH);
    }
    AT(line + at) = a;
    AT(line + at + WIDTH) = b;
    AT(line + at + 2 * WIDTH) = c;
    AT(line + at + 3 * WIDTH) = d;
  }
  for (int i = 0; i < count; i++) {
    NAMED(add_multiple)(line + at, vectors[i] + at, -multiples[i], slots - at);
  }
}

/* A running sum for each place in a block, so that the additions need not wait for each other. */
TARGET static double NAMED(squared_norm)(const double *line, const double *weights, int slots) {
  NAMED(doubles) sums[BB_BLOCK / WIDTH] = {{0}};
  for (int block = 0; block < slots; block += BB_BLOCK) {
    for (int i = 0; i < BB_BLOCK; i += WIDTH) {
      sums[i / WIDTH] +=
          READ(line + block + i) * READ(line + block + i) * READ(weights + block + i);
    }
  }
  double sum[BB_BLOCK];
  for (int i = 0; i < BB_BLOCK; i++) {
    sum[i] = sums[i / WIDTH][i % WIDTH];
  }
  return ((sum[0] + sum[4]) + (sum[2] + sum[6])) + ((sum[1] + sum[5]) + (sum[3] + sum[7]));
}

static const bb_loops NAMED(loops) = {NAMED(list_blocks), NAMED(eliminate), NAMED(add_multiple),
                                      NAMED(take_multiples), NAMED(squared_norm)};

#undef NAMED
#undef AT
#undef READ
#undef WIDTH
#undef TARGET
#undef ANY
