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

  /** The arcs of state s are those from {@code starts[s]} up to {@code starts[s + 1]}. */
  private final int[] starts;

  private final int[] arcs;

  /** The blocks that the arcs of the present one lead to. */
  private final int[] targets;

  /** By target: a bit for each state with arcs still to cover, and for each state the first one. */
  private final int[] waitingStates;

  private final int[][] waitingArcs;

  /** By arc of the present block: the next of the same state and target, or -1. */
  private final int[] nextWaiting;

  private int targetCount;

  private int[] words = new int[64];
  private int size;

  private ShufflePacker(int block, int[] starts, int[] arcs) {
    this.block = block;
    this.starts = starts;
    this.arcs = arcs;
    int most = 0;
    for (int first = 0; first < states(); first += block) {
      most = Math.max(most, starts[Math.min(states(), first + block)] - starts[first]);
    }
    targets = new int[most];
    waitingStates = new int[most];
    waitingArcs = new int[most][block];
    nextWaiting = new int[most];
  }

  /**
   * The shuffles for one section of a table.
   *
   * @param isInverse whether to turn the arcs round, so that the blocks are those of their targets
   * @param states how many states the blocks hold
   */
  static int[] of(int block, int[] filled, int fan, boolean isInverse, int states) {
    int[] starts = new int[1 + states];
    for (int i = 0; i < filled.length; i++) {
      if (Transitions.choice(filled[i]) != Choices.NONE) {
        starts[isInverse ? Transitions.target(filled[i]) : i / fan]++;
      }
    }
    for (int state = 1; state < starts.length; state++) {
      starts[state] += starts[state - 1];
    }
    int[] arcs = new int[starts[starts.length - 1]];
    for (int i = 0; i < filled.length; i++) {
      int choice = Transitions.choice(filled[i]);
      if (choice != Choices.NONE && isInverse) {
        arcs[--starts[Transitions.target(filled[i])]] = (i / fan) << Choices.GROUP_BITS | choice;
      } else if (choice != Choices.NONE) {
        arcs[--starts[i / fan]] = filled[i];
      }
    }
    return new ShufflePacker(block, starts, arcs).pack();
  }

  private int states() {
    return starts.length - 1;
  }

  /** Blocks with as many shuffles stand together, so that the kernel's loop is predictable. */
  private int[] pack() {
    int blocks = (states() + block - 1) / block;
    int[] positions = new int[blocks + 1];
    long[] order = new long[blocks];
    for (int index = 0; index < blocks; index++) {
      packBlock(index);
      positions[index + 1] = size;
      order[index] = (long) (size - positions[index]) << Integer.SIZE | index;
    }
    Arrays.sort(order);
    int[] packed = new int[size];
    int at = 0;
    for (long key : order) {
      int length = (int) (key >>> Integer.SIZE);
      System.arraycopy(words, positions[(int) key], packed, at, length);
      at += length;
    }
    return packed;
  }

  private void packBlock(int index) {
    int first = index * block;
    targetCount = 0;
    for (int state = 0; state < block && first + state < states(); state++) {
      for (int arc = starts[first + state]; arc < starts[first + state + 1]; arc++) {
        int target = targetOf(Transitions.target(arcs[arc]) / block);
        boolean isFirst = (waitingStates[target] >> state & 1) == 0;
        nextWaiting[arc - starts[first]] = isFirst ? -1 : waitingArcs[target][state];
        waitingArcs[target][state] = arc;
        waitingStates[target] |= 1 << state;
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
    int at = reserve(2 + block / Integer.BYTES);
    words[at] = targets[lower] * block;
    words[at + 1] = targets[upper] * block;
    boolean lowerFirst =
        Integer.bitCount(waitingStates[lower]) <= Integer.bitCount(waitingStates[upper]);
    int fromLower = waitingStates[lower] & (lowerFirst ? -1 : ~waitingStates[upper]);
    for (int state = 0; state < block; state++) {
      int target = (fromLower >> state & 1) != 0 ? lower : upper;
      int entry = Choices.NONE << CHOICE_SHIFT;
      if ((waitingStates[target] >> state & 1) != 0) {
        int arc = arcs[waitingArcs[target][state]];
        waitingArcs[target][state] = nextWaiting[waitingArcs[target][state] - starts[first]];
        waitingStates[target] &= waitingArcs[target][state] < 0 ? ~(1 << state) : -1;
        entry = Transitions.choice(arc) << CHOICE_SHIFT | Transitions.target(arc) % block;
        entry += target == lower ? 0 : block;
      }
      words[at + 2 + state / Integer.BYTES] |= entry << (Byte.SIZE * (state % Integer.BYTES));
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
