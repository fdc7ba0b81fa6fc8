package io.pickpath.internal.matrix;

import io.pickpath.internal.floor.Floor;
import io.pickpath.internal.problem.Phases;
import io.pickpath.internal.problem.Request;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;

/**
 * Joins the picks of a one-way stretch into one visit wherever that cannot lose the optimum.
 *
 * <p>Whoever enters a stretch walks all of it, and can take all its picks of the current phase in
 * that pass at no cost. Two passes are needed only if the phase's walk both begins and finishes
 * inside the stretch, so such stretches are left alone. If a single phase may start and end
 * anywhere, it gains most by beginning just after the stretch's largest gap and finishing just
 * before it, so the stretch is cut only there. O(n log n) time.
 */
final class OneWayRuns {
  private final Request request;
  private final ListVisits visits;
  private final int[] phases;
  private final int lastPhase;
  private final int[] stretch;
  private final long[] depth;
  private final Set<Long> occupied = new HashSet<>();

  private OneWayRuns(Request request, ListVisits visits) {
    this.request = request;
    this.visits = visits;
    phases = visits.phases();
    lastPhase = Phases.starts(phases).length - 2;
    stretch = new int[visits.count()];
    depth = new long[visits.count()];
    for (int visit = 0; visit < stretch.length; visit++) {
      stretch[visit] = request.floor().oneWayStretch(visits.entry(visit));
      depth[visit] = request.floor().depthInStretch(visits.entry(visit));
      occupied.add(key(stretch[visit], phases[visit]));
    }
  }

  static ListVisits join(Request request, ListVisits visits) {
    return request.floor().isSymmetric() ? visits : new OneWayRuns(request, visits).join();
  }

  private ListVisits join() {
    Integer[] sorted = new Integer[stretch.length];
    Arrays.setAll(sorted, visit -> visit);
    Arrays.sort(
        sorted,
        Comparator.<Integer>comparingLong(this::key).thenComparingLong(visit -> depth[visit]));
    int[] successor = new int[sorted.length];
    Arrays.fill(successor, ListVisits.NONE);
    long walked = 0;
    for (int from = 0, to = 0; from < sorted.length; from = to) {
      while (to < sorted.length && key(sorted[to]) == key(sorted[from])) {
        to++;
      }
      if (stretch[sorted[from]] >= 0) {
        walked += link(sorted, from, to, successor);
      }
    }
    return visits.joined(successor, walked);
  }

  /** Links what may be linked of one phase's picks in one stretch; returns the length between. */
  private long link(Integer[] sorted, int from, int to, int[] successor) {
    int here = stretch[sorted[from]];
    int phase = phases[sorted[from]];
    boolean mayBegin =
        phase == 0 ? mayBeIn(request.start(), here) : occupied.contains(key(here, phase - 1));
    boolean mayFinish =
        phase == lastPhase ? mayBeIn(request.end(), here) : occupied.contains(key(here, phase + 1));
    int cut = -1;
    if (mayBegin && mayFinish) {
      if (lastPhase > 0
          || request.start() != Request.ANYWHERE
          || request.end() != Request.ANYWHERE) {
        return 0;
      }
      for (int i = from; i + 1 < to; i++) {
        cut = cut < 0 || gapAfter(sorted, i) > gapAfter(sorted, cut) ? i : cut;
      }
    }
    long walked = 0;
    for (int i = from; i + 1 < to; i++) {
      if (i != cut) {
        successor[sorted[i]] = sorted[i + 1];
        walked += gapAfter(sorted, i);
      }
    }
    return walked;
  }

  private long gapAfter(Integer[] sorted, int i) {
    return depth[sorted[i + 1]] - depth[sorted[i]];
  }

  private boolean mayBeIn(long terminal, int here) {
    Floor floor = request.floor();
    return terminal == Request.ANYWHERE || floor.oneWayStretch(terminal) == here;
  }

  private long key(int visit) {
    return key(stretch[visit], phases[visit]);
  }

  private static long key(int stretch, int phase) {
    return (long) stretch << Integer.SIZE | phase;
  }
}
