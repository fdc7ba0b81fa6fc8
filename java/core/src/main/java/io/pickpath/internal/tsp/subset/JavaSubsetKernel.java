package io.pickpath.internal.tsp.subset;

/** The Java twin of {@code subset_kernel.inc}: the same tour, with ties to the lower node. */
final class JavaSubsetKernel {
  private final long[] cells;
  private final int firstCell;
  private final int stops;

  /** By set and stop: the shortest walk from that stop through the set and home to node 0. */
  private final long[] toGo;

  private JavaSubsetKernel(long[] cells, int firstCell, int size) {
    this.cells = cells;
    this.firstCell = firstCell;
    this.stops = size - 1;
    this.toGo = new long[(1 << stops) * stops];
  }

  static void solve(long[] matrices, int[] sizes, int[] orders) {
    int cell = 0;
    int node = 0;
    for (int size : sizes) {
      JavaSubsetKernel kernel = new JavaSubsetKernel(matrices, cell, size);
      kernel.fill();
      kernel.trace(orders, node);
      cell += size * size;
      node += size;
    }
  }

  private void fill() {
    int all = (1 << stops) - 1;
    for (int stop = 0; stop < stops; stop++) {
      toGo[stop] = distance(stop + 1, 0);
    }
    for (int set = 1; set < all; set++) {
      for (int outside = all & ~set; outside != 0; outside &= outside - 1) {
        int from = Integer.numberOfTrailingZeros(outside);
        long best = Long.MAX_VALUE;
        for (int rest = set; rest != 0; rest &= rest - 1) {
          best = Math.min(best, via(from + 1, Integer.numberOfTrailingZeros(rest), set));
        }
        toGo[set * stops + from] = best;
      }
    }
  }

  private void trace(int[] orders, int at) {
    int here = 0;
    for (int set = (1 << stops) - 1; set != 0; set ^= 1 << (here - 1)) {
      int best = Integer.numberOfTrailingZeros(set);
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int next = Integer.numberOfTrailingZeros(rest);
        best = via(here, next, set) < via(here, best, set) ? next : best;
      }
      here = best + 1;
      orders[++at] = here;
    }
  }

  private long via(int node, int nextStop, int set) {
    return distance(node, nextStop + 1) + toGo[(set ^ (1 << nextStop)) * stops + nextStop];
  }

  private long distance(int from, int to) {
    return cells[firstCell + from * (stops + 1) + to];
  }
}
