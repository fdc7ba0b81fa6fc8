package io.pickpath.internal.tsp.lk;

/**
 * The outer loop: kick the tour, repair it, keep it unless it got longer, and start afresh once as
 * many kicks as there are nodes have gained nothing. This package mirrors {@code native/src/lk}
 * choice for choice, so that a seed gives one tour on both: change them together.
 */
final class Chain {
  private static final int MAX_SEGMENT = 50;
  private static final int CELLS_PER_WORK = 100;
  private static final int USUAL_DEPTH = 3;
  private static final int MAX_DEPTH = 12;
  private static final int NODES_PER_DEPTH = 16;

  private final Run run;
  private final int size;
  private final long budget;
  private final Candidates candidates;
  private final Ring tour;
  private final Move move;

  /** The local optimum that is being kicked. */
  private final Ring accepted;

  private final char[] queue;
  private final boolean[] queued;
  private final int[] offsets = new int[4];
  private int queueHead;
  private int queueSize;
  private long length;

  Chain(Run run, long budget) {
    this.run = run;
    this.budget = budget;
    size = run.size;
    candidates = new Candidates(run);
    tour = new Ring(size);
    accepted = new Ring(size);
    // Deep moves pay on large tours. A small budget keeps them shallow, and so the first descent
    // quick.
    int depth = Math.min(MAX_DEPTH, Math.max(USUAL_DEPTH, size / NODES_PER_DEPTH));
    move = new Move(run, candidates, tour, (int) Math.min(depth, 1 + budget / (4L * size)));
    queue = new char[size];
    queued = new boolean[size];
  }

  /** Builds, improves and kicks tours until the budget is spent, and returns the best. */
  int[] solve() {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[i] = i;
    }
    boolean canImprove = size > 3; // insertion is exact below that
    if ((run.directed && !new CostReduction(run).apply()) || (canImprove && !candidates.choose())) {
      return order;
    }
    Insertion insertion = new Insertion(run);
    long best = Long.MAX_VALUE;
    while ((length = insertion.build(tour)) >= 0) {
      if (canImprove) {
        run.work += size * size / CELLS_PER_WORK;
        for (int i = 0; i < size; i++) {
          enqueue(tour.at(i));
        }
        descend(false, 0);
        kickUntilStale();
      }
      if (length < best) {
        best = length;
        for (int i = 0; i < size; i++) {
          order[i] = tour.at(i);
        }
      }
      if (!canImprove || best == 0 || run.work >= budget) {
        break;
      }
    }
    return order;
  }

  private void kickUntilStale() {
    accepted.copyFrom(tour);
    for (int idle = 0; idle < size && run.work < budget && length > 0 && !run.expired(); ) {
      long before = length;
      kick();
      descend(true, before);
      idle = length < before ? 0 : idle + 1;
      // Equal tours are accepted: among many ties, that is how the search gets anywhere.
      if (length <= before) {
        accepted.copyFrom(tour);
      } else {
        tour.copyFrom(accepted);
        length = before;
      }
    }
  }

  /** The double bridge: segments A B C D become A D C B, and each keeps its direction. */
  private void kick() {
    int longest = Math.min((size - 1) / 3, MAX_SEGMENT);
    int start = run.randomBelow(size);
    for (int i = 1; i < 4; i++) {
      offsets[i] = offsets[i - 1] + 1 + run.randomBelow(longest);
    }
    for (int i = 0; i < 4; i++) {
      int tail = tour.at(start + offsets[i] - 1);
      int head = tour.at(start + offsets[i]);
      length += run.cost(tail, tour.at(start + offsets[i ^ 2])) - run.cost(tail, head);
      enqueue(tail);
      enqueue(head);
    }
    for (int i = 0; i < 3; i++) {
      tour.reverse(Ring.wrap(start + offsets[i], size), offsets[i + 1] - offsets[i]);
    }
    tour.reverse(start, offsets[3]);
    run.work++;
  }

  /**
   * Makes improving moves from the queued nodes until none is left. After a kick it tries only
   * edges that the accepted tour lacks, and gives up on coming back to that tour's length.
   */
  private void descend(boolean afterKick, long acceptedLength) {
    boolean stopped = false;
    while (queueSize > 0) {
      int node = queue[queueHead];
      queueHead = Ring.wrap(queueHead + 1, size);
      queueSize--;
      queued[node] = false;
      stopped = stopped || (afterKick && length == acceptedLength) || run.expired();
      if (!stopped && !improveBeside(node, 1, afterKick) && !run.directed) {
        improveBeside(node, -1, afterKick);
      }
    }
  }

  private boolean improveBeside(int t2, int direction, boolean afterKick) {
    int t1 = tour.beside(t2, direction);
    if (afterKick
        && (accepted.beside(t2, 1) == t1 || (!run.directed && accepted.beside(t2, -1) == t1))) {
      return false;
    }
    long gain = move.improve(t1, t2);
    if (gain == 0) {
      return false;
    }
    length -= gain;
    enqueue(t1);
    for (int i = 0; i < move.trail.size(); i++) {
      enqueue(move.trail.node(i));
    }
    return true;
  }

  private void enqueue(int node) {
    if (!queued[node]) {
      queued[node] = true;
      queue[Ring.wrap(queueHead + queueSize++, size)] = (char) node;
    }
  }
}
