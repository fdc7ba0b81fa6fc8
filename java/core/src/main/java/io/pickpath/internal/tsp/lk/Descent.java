package io.pickpath.internal.tsp.lk;

/** Improves a tour by moves from a queue of the nodes whose edges have changed. */
final class Descent {
  private final Run run;
  private final int size;
  private final Ring tour;
  private final Ring accepted;
  private final Move move;
  private final char[] queue;
  private final boolean[] queued;
  private int queueHead;
  private int queueSize;

  /** Of the tour. */
  long length;

  Descent(Run run, Ring tour, Ring accepted, Move move) {
    this.run = run;
    this.size = run.size;
    this.tour = tour;
    this.accepted = accepted;
    this.move = move;
    queue = new char[size];
    queued = new boolean[size];
  }

  void fromAll() {
    for (int i = 0; i < size; i++) {
      enqueue(tour.at(i));
    }
    descend(false, 0);
  }

  /**
   * Makes improving moves from the queued nodes until none is left. After a kick it tries only
   * edges that the accepted tour lacks, and gives up on coming back to that tour's length.
   */
  void descend(boolean afterKick, long acceptedLength) {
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

  void enqueue(int node) {
    if (!queued[node]) {
      queued[node] = true;
      queue[Ring.wrap(queueHead + queueSize++, size)] = (char) node;
    }
  }
}
