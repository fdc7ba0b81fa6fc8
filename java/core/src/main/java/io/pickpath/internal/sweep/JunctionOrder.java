package io.pickpath.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Orders the junctions of a graph so that few are open at once: placed, with a neighbour still to
 * come. It looks at the graph alone, since storeys share coordinates.
 *
 * <p>The least such width is the graph's pathwidth, which is NP-hard to find. This is a beam search
 * that charges each position the states of its width, run from a far corner and then from where the
 * last run ended. It is repeatable. A poor order costs time but never changes a length.
 */
final class JunctionOrder {
  /** Beyond this width the search gives up. */
  static final int WIDEST = 24;

  private static final double STATES_PER_JUNCTION = 5.5;

  /** For how many more positions a partial order is expected to keep its width. */
  private static final int LOOK_AHEAD = 12;

  private static final int RUNS = 3;
  private static final int WIDEST_BEAM = 16;
  private static final int POSITIONS_PER_RUN = 32_000;

  /** An order with so many states, on a floor that can still be swept, repays a wider beam. */
  private static final double COSTLY_STATES = 200_000;

  private static final double HOPELESS_STATES = 50_000_000;
  private static final int COSTLY_BEAM = 64;

  private static final double[] STATES =
      DoubleStream.iterate(1, states -> states * STATES_PER_JUNCTION).limit(WIDEST + 2).toArray();

  private static final int NANOS_PER_CANDIDATE = 200;

  private final Cancellation cancellation = new Cancellation();
  private final int[][] neighbours;

  /** An order so far, as a list linked backwards. */
  private static final class Partial implements Comparable<Partial> {
    final @Nullable Partial before;
    final int junction;
    final int width;
    final double cost;
    final long hash;

    /** Filled in for those that stay in the beam: the open junctions, oldest first. */
    int[] open = {};

    int[] waitingFor = {};
    long[] placed = {};

    Partial(@Nullable Partial before, int junction, int width) {
      this.before = before;
      this.junction = junction;
      this.width = width;
      this.cost = (before == null ? 0 : before.cost) + STATES[width];
      long mixed = (junction + 1) * 0x9E3779B97F4A7C15L;
      this.hash = (before == null ? 0 : before.hash) + (mixed ^ mixed >>> 29) * mixed;
    }

    boolean has(int other) {
      return (placed[other >> 6] >> other & 1) != 0;
    }

    @Override
    public int compareTo(Partial other) {
      return Double.compare(
          cost + LOOK_AHEAD * STATES[width], other.cost + LOOK_AHEAD * STATES[other.width]);
    }
  }

  private JunctionOrder(int[][] neighbours) {
    this.neighbours = neighbours;
  }

  /**
   * The junctions in order, or null if no order within {@link #WIDEST} was found.
   *
   * @param neighbours of each junction, without repeats or itself
   */
  static int @Nullable [] of(int[][] neighbours) {
    JunctionOrder search = new JunctionOrder(neighbours);
    int[] order = new int[neighbours.length];
    boolean[] seen = new boolean[order.length];
    int[] queue = new int[order.length];
    for (int root = 0, count = 0; root < order.length; root++) {
      if (seen[root]) {
        continue;
      }
      int size = search.explore(root, seen, queue);
      Partial best = size == 1 ? new Partial(null, root, 0) : search.best(queue, size);
      if (best == null) {
        return null;
      }
      count += size;
      for (int at = count; best != null; best = best.before) {
        order[--at] = best.junction;
      }
    }
    return order;
  }

  /** Lists a connected part by rising distance from the root, and returns its size. */
  private int explore(int root, boolean[] seen, int[] queue) {
    int size = 0;
    queue[size++] = root;
    seen[root] = true;
    for (int next = 0; next < size; next++) {
      for (int other : neighbours[queue[next]]) {
        if (!seen[other]) {
          seen[other] = true;
          queue[size++] = other;
        }
      }
    }
    return size;
  }

  private @Nullable Partial best(int[] members, int size) {
    Partial best = null;
    int start = members[size - 1];
    for (int run = 0; run < RUNS; run++) {
      boolean isCostly = best != null && best.cost > COSTLY_STATES && best.cost < HOPELESS_STATES;
      Partial found = run(start, size, isCostly ? COSTLY_BEAM : WIDEST_BEAM);
      if (found != null && (best == null || found.cost < best.cost)) {
        best = found;
      }
      start = found != null ? found.junction : members[size * run / RUNS];
    }
    return best;
  }

  private @Nullable Partial run(int start, int size, int widestBeam) {
    int beamWidth = Math.max(1, Math.min(widestBeam, POSITIONS_PER_RUN / size));
    Partial first = new Partial(null, start, 1);
    first.open = new int[] {start};
    first.waitingFor = new int[] {neighbours[start].length};
    first.placed = new long[(neighbours.length + 63) >> 6];
    first.placed[start >> 6] = 1L << start;
    List<Partial> beam = List.of(first);
    for (int position = 1; position < size && !beam.isEmpty(); position++) {
      List<Partial> candidates = new ArrayList<>();
      for (Partial partial : beam) {
        extend(partial, candidates);
      }
      cancellation.spend((long) NANOS_PER_CANDIDATE * candidates.size());
      Collections.sort(candidates);
      List<Partial> kept = new ArrayList<>();
      Set<Long> hashes = new HashSet<>();
      for (int i = 0; i < candidates.size() && kept.size() < beamWidth; i++) {
        Partial candidate = candidates.get(i);
        if (candidate.before != null && hashes.add(candidate.hash)) {
          kept.add(fill(candidate, candidate.before));
        }
      }
      for (Partial partial : beam) {
        partial.placed = first.placed;
      }
      beam = kept;
    }
    return beam.isEmpty() ? null : beam.get(0);
  }

  private void extend(Partial partial, List<Partial> candidates) {
    for (int open : partial.open) {
      for (int next : neighbours[open]) {
        if (partial.has(next)) {
          continue;
        }
        int width = partial.width;
        boolean staysOpen = false;
        for (int other : neighbours[next]) {
          staysOpen |= !partial.has(other);
          width -=
              partial.has(other) && partial.waitingFor[indexOf(partial.open, other)] == 1 ? 1 : 0;
        }
        width += staysOpen ? 1 : 0;
        if (width <= WIDEST) {
          candidates.add(new Partial(partial, next, width));
        }
      }
    }
  }

  private Partial fill(Partial partial, Partial before) {
    int[] open = Arrays.copyOf(before.open, before.width + 1);
    int[] waitingFor = Arrays.copyOf(before.waitingFor, open.length);
    open[before.width] = partial.junction;
    for (int other : neighbours[partial.junction]) {
      if (before.has(other)) {
        waitingFor[indexOf(open, other)]--;
      } else {
        waitingFor[before.width]++;
      }
    }
    partial.open = new int[partial.width];
    partial.waitingFor = new int[partial.width];
    for (int i = 0, count = 0; i < open.length; i++) {
      if (waitingFor[i] > 0) {
        partial.open[count] = open[i];
        partial.waitingFor[count++] = waitingFor[i];
      }
    }
    partial.placed = before.placed.clone();
    partial.placed[partial.junction >> 6] |= 1L << partial.junction;
    return partial;
  }

  private static int indexOf(int[] values, int value) {
    int index = 0;
    while (values[index] != value) {
      index++;
    }
    return index;
  }
}
