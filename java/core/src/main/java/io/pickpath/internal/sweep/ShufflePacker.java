package io.pickpath.internal.sweep;

import java.util.Arrays;

/**
 * Rewrites arcs as vector shuffles, so that a kernel can take a block of states at once without a
 * gather. A shuffle gives each state of the block at most one arc, into either of two blocks of the
 * next step. Neighbouring states lead to neighbouring states, so a few shuffles cover a block; they
 * are chosen greedily. {@code tables.h} gives the layout.
 */
final class ShufflePacker {
  private static final int CHOICE_SHIFT = 5;

  private final int block;
  private final int[] arcs;
  private final int fan;

  /** The blocks that the arcs of the present one lead to. */
  private final int[] targets;

  /** By target: a bit for each state with arcs still to cover, and for each state a bit an arc. */
  private final int[] waitingStates;

  private final int[][] waitingArcs;
  private int targetCount;

  private int[] words = new int[64];
  private int size;

  ShufflePacker(int block, int[] arcs, int fan) {
    this.block = block;
    this.arcs = arcs;
    this.fan = fan;
    targets = new int[block * fan];
    waitingStates = new int[targets.length];
    waitingArcs = new int[targets.length][block];
  }

  /** Blocks with as many shuffles stand together, so that the kernel's loop is predictable. */
  int[] pack() {
    int blocks = (arcs.length / fan + block - 1) / block;
    int[] starts = new int[blocks + 1];
    long[] order = new long[blocks];
    for (int index = 0; index < blocks; index++) {
      packBlock(index);
      starts[index + 1] = size;
      order[index] = (long) (size - starts[index]) << Integer.SIZE | index;
    }
    Arrays.sort(order);
    int[] packed = new int[size];
    int at = 0;
    for (long key : order) {
      int length = (int) (key >>> Integer.SIZE);
      System.arraycopy(words, starts[(int) key], packed, at, length);
      at += length;
    }
    return packed;
  }

  private void packBlock(int index) {
    int first = index * block;
    targetCount = 0;
    for (int arc = first * fan; arc < Math.min(arcs.length, (first + block) * fan); arc++) {
      if (Transitions.choice(arcs[arc]) != Choice.NONE) {
        int target = targetOf(Transitions.target(arcs[arc]) / block);
        waitingStates[target] |= 1 << (arc / fan - first);
        waitingArcs[target][arc / fan - first] |= 1 << (arc % fan);
      }
    }
    int header = reserve(2);
    words[header] = first;
    while (addShuffle(first)) {
      words[header + 1]++;
    }
  }

  private int targetOf(int targetBlock) {
    int target = 0;
    while (target < targetCount && targets[target] != targetBlock) {
      target++;
    }
    targets[target] = targetBlock;
    targetCount = Math.max(targetCount, target + 1);
    return target;
  }

  /** Takes the two blocks that serve the most states. False if no arc is left. */
  private boolean addShuffle(int first) {
    int most = 0;
    int lower = 0;
    int upper = 0;
    for (int a = 0; a < targetCount; a++) {
      for (int b = a; b < targetCount && waitingStates[a] != 0; b++) {
        int served = Integer.bitCount(waitingStates[a] | waitingStates[b]);
        if (served > most) {
          most = served;
          lower = a;
          upper = b;
        }
      }
    }
    if (most == 0) {
      return false;
    }
    int laneWords = block / Integer.BYTES;
    int at = reserve(2 + laneWords);
    words[at] = targets[lower] * block;
    words[at + 1] = targets[upper] * block;
    boolean lowerFirst =
        Integer.bitCount(waitingStates[lower]) <= Integer.bitCount(waitingStates[upper]);
    int fromLower = waitingStates[lower] & (lowerFirst ? -1 : ~waitingStates[upper]);
    for (int state = 0; state < block; state++) {
      int target = (fromLower >> state & 1) != 0 ? lower : upper;
      int entry = Choice.NONE << CHOICE_SHIFT;
      int waiting = waitingArcs[target][state];
      if (waiting != 0) {
        int arc = arcs[(first + state) * fan + Integer.numberOfTrailingZeros(waiting)];
        waitingArcs[target][state] = waiting & (waiting - 1);
        waitingStates[target] &= Integer.bitCount(waiting) == 1 ? ~(1 << state) : -1;
        entry = Transitions.choice(arc) << CHOICE_SHIFT | Transitions.target(arc) % block;
        entry += target == lower ? 0 : block;
      }
      words[at + 2 + state % laneWords] |= entry << (Byte.SIZE * (state / laneWords));
    }
    return true;
  }

  private int reserve(int count) {
    if (size + count > words.length) {
      words = Arrays.copyOf(words, 2 * words.length);
    }
    size += count;
    return size - count;
  }
}
