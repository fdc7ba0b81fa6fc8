package io.pickpath.internal.tsp.lk;

/**
 * The variable-depth move. Removing t1-t2 leaves a path from t2 to t1. A step adds t2-t3, removes
 * t3-t4, adds t4-t5 and removes t5-t6; it either closes with t6-t1 at a gain, or the most promising
 * one is made and the next starts from t6. {@link #along} is a node's distance along the path from
 * t2.
 */
final class Move {
  /** t4 before t3: two plain Lin-Kernighan exchanges. */
  private static final int TWO_FLIPS = 0;

  /** t4 after t3, t6 after t5: Or-opt, and the only shape that keeps directions. */
  private static final int SEGMENT_MOVED = 1;

  /** t4 after t3, t6 before t5. */
  private static final int SEGMENTS_TURNED = 2;

  private static final int ONE_FLIP = 3;

  /** A move goes on only while it could pay for its end's third candidate. */
  private static final int PROMISING_CANDIDATE = 2;

  final Trail trail;

  private final Run run;
  private final int size;
  private final long[] costs;
  private final char[] candidates;
  private final long[] candidateCosts;
  private final int maxDepth;
  private final Ring tour;
  private final Ring checkpoint;

  // The step chosen so far. Its gain is that of the path still open.
  private long stepGain;
  private int stepShape;
  private int stepT3;
  private int stepT4;
  private int stepT5;
  private int stepT6;

  Move(Run run, Candidates lists, Ring tour, int maxDepth) {
    this.run = run;
    this.tour = tour;
    this.maxDepth = maxDepth;
    size = run.size;
    costs = run.costs;
    candidates = lists.nodes;
    candidateCosts = lists.costs;
    checkpoint = new Ring(size);
    trail = new Trail(size, maxDepth);
  }

  /** Tries to replace an edge. Returns the gain, or 0 with the tour as it was. */
  long improve(int t1, int start) {
    int t2 = start;
    long gain = run.cost(t2, t1);
    trail.clear();
    for (int depth = 1; ; depth++) {
      run.work++;
      stepGain = 0;
      tour.pad();
      int direction = tour.beside(t2, -1) == t1 ? 1 : -1;
      if (run.directed ? findDirectedStep(t1, t2, gain) : findStep(t1, t2, direction, gain)) {
        make(t1, t2, direction);
        return stepGain - run.cost(stepT6, t1);
      }
      if (stepGain == 0 || depth == maxDepth) {
        if (depth > 1) {
          tour.copyFrom(checkpoint);
        }
        return 0;
      }
      if (depth == 1) {
        checkpoint.copyFrom(tour);
      }
      make(t1, t2, direction);
      t2 = stepT6;
      gain = stepGain;
    }
  }

  /** Returns whether the step found closes at a gain. If there is none at all, its gain stays 0. */
  private boolean findStep(int t1, int t2, int direction, long openGain) {
    int n = size;
    char[] nodes = tour.nodes;
    char[] positions = tour.positions;
    int origin = positions[t2];
    int toT1 = t1 * n;
    for (int i = t2 * Candidates.STRIDE; candidateCosts[i] < openGain; i++) {
      int t3 = candidates[i];
      int along3 = along(positions[t3], origin, direction, n);
      if (along3 == n - 1 || along3 == 1) {
        continue;
      }
      long g1 = openGain - candidateCosts[i];

      int t4 = nodes[positions[t3] + 1 - direction];
      long g2 = g1 + costs[t3 * n + t4];
      if (g2 > costs[toT1 + t4]) {
        choose(ONE_FLIP, t3, t4, t4, t4, g2);
        return true;
      }
      for (int j = t4 * Candidates.STRIDE; candidateCosts[j] < g2; j++) {
        int t5 = candidates[j];
        int along5 = along(positions[t5], origin, direction, n);
        if (along5 == along3 || along5 == along3 - 2 || along5 == n - 1) {
          continue;
        }
        int towardsT4 = (((along5 - along3) >>> 31) * 2 - 1) * direction;
        int t6 = nodes[positions[t5] + 1 + towardsT4];
        long g3 = g2 - candidateCosts[j] + costs[t6 * n + t5];
        if (offer(TWO_FLIPS, t3, t4, t5, t6, g3, costs[toT1 + t6])) {
          return true;
        }
      }

      // This t4 leaves a cycle from t2 to t3, which t5 has to open.
      t4 = nodes[positions[t3] + 1 + direction];
      g2 = g1 + costs[t3 * n + t4];
      for (int j = t4 * Candidates.STRIDE; candidateCosts[j] < g2; j++) {
        int t5 = candidates[j];
        int along5 = along(positions[t5], origin, direction, n);
        if (along5 >= along3) {
          continue;
        }
        long left = g2 - candidateCosts[j];
        int t6 = nodes[positions[t5] + 1 + direction];
        if (offer(SEGMENT_MOVED, t3, t4, t5, t6, left + costs[t5 * n + t6], costs[toT1 + t6])) {
          return true;
        }
        t6 = nodes[positions[t5] + 1 - direction];
        long g3 = left + costs[t5 * n + t6];
        if (along5 > 0 && offer(SEGMENTS_TURNED, t3, t4, t5, t6, g3, costs[toT1 + t6])) {
          return true;
        }
      }
    }
    return false;
  }

  /** As {@link #findStep}. The path runs against the arcs, so t2, t4 and t6 are their tails. */
  private boolean findDirectedStep(int t1, int t2, long openGain) {
    int n = size;
    char[] positions = tour.positions;
    int origin = positions[t2];
    for (int i = t2 * Candidates.STRIDE; candidateCosts[i] < openGain; i++) {
      int t3 = candidates[i];
      int along3 = along(positions[t3], origin, -1, n);
      if (along3 == n - 1) {
        continue;
      }
      int t4 = tour.nodes[positions[t3]];
      long g2 = openGain - candidateCosts[i] + costs[t4 * n + t3];
      for (int j = t4 * Candidates.STRIDE; candidateCosts[j] < g2; j++) {
        int t5 = candidates[j];
        if (along(positions[t5], origin, -1, n) < along3) {
          int t6 = tour.nodes[positions[t5]];
          long g3 = g2 - candidateCosts[j] + costs[t6 * n + t5];
          if (offer(SEGMENT_MOVED, t3, t4, t5, t6, g3, costs[t6 * n + t1])) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static int along(int position, int origin, int direction, int size) {
    int along = (position - origin) * direction;
    return along + ((along >> 31) & size);
  }

  /** Keeps the exchange if it is the most promising yet; returns whether it closes at a gain. */
  private boolean offer(int shape, int t3, int t4, int t5, int t6, long gain, long closing) {
    boolean closes = gain > closing;
    if (closes || (gain > stepGain && mayGoOn(t3, t4, t5, t6, gain))) {
      choose(shape, t3, t4, t5, t6, gain);
    }
    return closes;
  }

  private boolean mayGoOn(int t3, int t4, int t5, int t6, long gain) {
    return gain > candidateCosts[t6 * Candidates.STRIDE + PROMISING_CANDIDATE]
        && !trail.wasAdded(t5, t6)
        && !trail.wasAdded(t3, t4);
  }

  private void choose(int shape, int t3, int t4, int t5, int t6, long gain) {
    stepGain = gain;
    stepShape = shape;
    stepT3 = t3;
    stepT4 = t4;
    stepT5 = t5;
    stepT6 = t6;
  }

  private void make(int t1, int t2, int direction) {
    if (stepShape == SEGMENT_MOVED && direction > 0) {
      tour.swapSegments(t2, stepT6, stepT4);
    } else if (stepShape == SEGMENT_MOVED) {
      tour.swapSegments(t1, stepT3, stepT5);
    } else if (stepShape == SEGMENTS_TURNED) {
      tour.flip(t1, t2, stepT5, stepT6);
      tour.flip(t2, stepT5, stepT4, stepT3);
    } else {
      tour.flip(t1, t2, stepT3, stepT4);
      if (stepShape == TWO_FLIPS) {
        tour.flip(t1, stepT4, stepT5, stepT6);
      }
    }
    trail.add(t2, stepT3, stepT4, stepT5, stepT6);
  }
}
