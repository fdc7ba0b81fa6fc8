package io.pickpath.internal.stock;

import io.pickpath.internal.Budget;
import io.pickpath.internal.sweep.Choices;
import io.pickpath.internal.sweep.Frontier;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Writes out the sweep over a {@link ChainView} as a {@link StateGraph}, a layer for each chain.
 *
 * <p>A state is a frontier with three marks: the start is placed, the end is placed, the route is
 * finished. A junction is taken into the route, or not, at its first chain. If it may be a start or
 * an end it gets a layer of its own after its last chain, which is all that several permitted
 * places cost.
 */
final class Unrolling {
  private static final Frontier FRONTIER = Choices.PARITY.frontier();
  private static final long STARTED = 1L << 60;
  private static final long ENDED = 1L << 61;
  private static final long FINISHED = 1L << 62;

  private static final double STATES_PER_JUNCTION = 4.7;
  private static final double OPEN_ENDS_FACTOR = 6;

  private final ChainView chains;
  private final Budget budget;
  private final int[] slotOf;
  private final int[] lastChain;
  private final int[] startAt;
  private final int[] endAt;
  private int takenSlots;
  private int startsLeft;
  private int endsLeft;

  private long[] layer = {0};
  private int layerSize = 1;
  private int layerBase;
  private final StateNumbers next = new StateNumbers();
  private int[] firstArc = new int[1024];
  private int[] targets = new int[1024];
  private int[] labels = new int[1024];
  private int arcs;

  private Unrolling(ChainView chains, Budget budget) {
    this.chains = chains;
    this.budget = budget;
    slotOf = new int[chains.junctions];
    Arrays.fill(slotOf, -1);
    lastChain = new int[chains.junctions];
    for (int chain = 0; chain < chains.count(); chain++) {
      lastChain[chains.tail[chain]] = chain;
      lastChain[chains.head[chain]] = chain;
    }
    startAt = indexByJunction(chains.starts);
    endAt = indexByJunction(chains.ends);
    startsLeft = chains.starts.length;
    endsLeft = chains.ends.length;
  }

  /** The graph, with dead ends still in it; null if it would be too large or take too long. */
  static @Nullable StateGraph of(ChainView chains, int mostArcs, Budget budget) {
    Unrolling unrolling = new Unrolling(chains, budget);
    for (int chain = 0; chain < chains.count(); chain++) {
      if (!unrolling.add(chain) || unrolling.arcs > mostArcs || budget.isSpent()) {
        return null;
      }
    }
    return unrolling.finish();
  }

  /** About how many arcs the graph would have, from the junctions that are open at each chain. */
  static double estimatedArcs(ChainView chains) {
    int[] left = new int[chains.junctions];
    for (int chain = 0; chain < chains.count(); chain++) {
      left[chains.tail[chain]]++;
      left[chains.head[chain]]++;
    }
    boolean[] isOpen = new boolean[chains.junctions];
    int width = 0;
    double arcs = 0;
    for (int chain = 0; chain < chains.count(); chain++) {
      arcs += Math.pow(STATES_PER_JUNCTION, width);
      for (int junction : new int[] {chains.tail[chain], chains.head[chain]}) {
        width += (isOpen[junction] ? 0 : 1) - (--left[junction] == 0 ? 1 : 0);
        isOpen[junction] = true;
      }
    }
    boolean isFixed = chains.starts.length == 1 && chains.ends.length == 1;
    return isFixed ? arcs : OPEN_ENDS_FACTOR * arcs;
  }

  private int[] indexByJunction(int[] terminals) {
    int[] index = new int[chains.junctions];
    Arrays.fill(index, -1);
    for (int i = 0; i < terminals.length; i++) {
      index[terminals[i]] = i;
    }
    return index;
  }

  private boolean add(int chain) {
    int tail = chains.tail[chain];
    int head = chains.head[chain];
    int entering = open(tail) | open(head);
    if (takenSlots >= 1 << FRONTIER.slots()) {
      return false;
    }
    int leaving = leavesAtOnce(tail, chain) | leavesAtOnce(head, chain);
    for (int i = 0; i < layerSize; i++) {
      beginState(i);
      // Each subset of the entering junctions, the empty one last.
      int taken = (layer[i] & FINISHED) != 0 ? 0 : entering;
      do {
        long state = layer[i];
        for (int rest = taken; rest != 0; rest &= rest - 1) {
          state = FRONTIER.use(state, Integer.numberOfTrailingZeros(rest));
        }
        addWays(chain, state, leaving);
        taken = (taken - 1) & entering;
      } while (taken != entering);
    }
    endLayer(leaving);
    addTerminal(tail, chain);
    if (head != tail) {
      addTerminal(head, chain);
    }
    return true;
  }

  private int open(int junction) {
    if (slotOf[junction] >= 0) {
      return 0;
    }
    slotOf[junction] = Integer.numberOfTrailingZeros(~takenSlots);
    takenSlots |= 1 << slotOf[junction];
    return 1 << slotOf[junction];
  }

  private int leavesAtOnce(int junction, int chain) {
    return lastChain[junction] == chain && !mayBeTerminal(junction) ? 1 << slotOf[junction] : 0;
  }

  private boolean mayBeTerminal(int junction) {
    return startAt[junction] >= 0
        || endAt[junction] >= 0
        || chains.starts.length == 0
        || chains.ends.length == 0;
  }

  private void addWays(int chain, long state, int leaving) {
    int tail = slotOf[chains.tail[chain]];
    int head = slotOf[chains.head[chain]];
    int base = chain * Ways.COUNT;
    int fromTail = FRONTIER.isUsed(state, tail) ? 2 : 0;
    int fromHead = FRONTIER.isUsed(state, head) ? 2 : 0;
    addArc(state, leaving, base + Ways.dips(fromTail, fromHead));
    if (fromTail > 0 && fromHead > 0 && !chains.isClosed[chain]) {
      long joined = FRONTIER.join(state, tail, head);
      addArc(
          FRONTIER.arrive(FRONTIER.arrive(joined, tail, -1), head, 1), leaving, base + Ways.ONCE);
      // Between joined junctions, dips to either side of any gap beat a second pass.
      if (joined != state) {
        addArc(joined, leaving, base + Ways.TWICE);
      }
    }
    if (chains.visitCount(chain) > 0) {
      long endsInTail = fromTail == 0 ? Frontier.NONE : withFreeEnd(state, tail);
      long endsInHead = fromHead == 0 ? Frontier.NONE : withFreeEnd(state, head);
      addArc(endsInTail, leaving, base + Ways.dips(1, fromHead));
      addArc(endsInHead, leaving, base + Ways.dips(fromTail, 1));
      if (endsInTail != Frontier.NONE && endsInHead != Frontier.NONE) {
        addArc(withFreeEnd(endsInTail, head), leaving, base + Ways.dips(1, 1));
      }
    }
  }

  private long withFreeEnd(long state, int slot) {
    if (chains.starts.length == 0 && (state & STARTED) == 0) {
      return FRONTIER.arrive(state, slot, 1) | STARTED;
    }
    return chains.ends.length == 0 && (state & ENDED) == 0
        ? FRONTIER.arrive(state, slot, 1) | ENDED
        : Frontier.NONE;
  }

  private void addTerminal(int junction, int chain) {
    if (lastChain[junction] != chain || !mayBeTerminal(junction)) {
      return;
    }
    int slot = slotOf[junction];
    int start = startAt[junction];
    int end = endAt[junction];
    // Past the last permitted start, a state without one is of no use; likewise for the ends.
    long due = (start >= 0 && --startsLeft == 0 ? STARTED : 0);
    due |= end >= 0 && --endsLeft == 0 ? ENDED : 0;
    long possible = start >= 0 || chains.starts.length == 0 ? STARTED : 0;
    possible |= end >= 0 || chains.ends.length == 0 ? ENDED : 0;
    for (int i = 0; i < layerSize; i++) {
      beginState(i);
      long state = layer[i];
      long open = FRONTIER.isUsed(state, slot) ? possible & ~state : 0;
      for (long marks = 0; marks <= (STARTED | ENDED); marks += STARTED) {
        if ((marks & ~open) == 0 && (due & ~(state | marks)) == 0) {
          addArc(
              (Long.bitCount(marks) == 1 ? FRONTIER.arrive(state, slot, 1) : state) | marks,
              1 << slot,
              chains.terminalLabel(
                  (marks & STARTED) == 0 ? -1 : start, (marks & ENDED) == 0 ? -1 : end));
        }
      }
    }
    endLayer(1 << slot);
  }

  private void addArc(long reached, int leaving, int label) {
    long state = reached;
    for (int rest = leaving; rest != 0 && state != Frontier.NONE; rest &= rest - 1) {
      int slot = Integer.numberOfTrailingZeros(rest);
      if (FRONTIER.isUsed(state, slot)) {
        long marks = state & (STARTED | ENDED);
        long closed = FRONTIER.close(state - marks, slot, marks == (STARTED | ENDED));
        state = marks | (closed == Frontier.DONE ? FINISHED : closed);
      }
    }
    if (state != Frontier.NONE) {
      if (arcs == targets.length) {
        targets = Arrays.copyOf(targets, 2 * arcs);
        labels = Arrays.copyOf(labels, 2 * arcs);
      }
      targets[arcs] = layerBase + layerSize + next.numberOf(state);
      labels[arcs++] = label;
    }
  }

  private void beginState(int index) {
    if (layerBase + index + 3 > firstArc.length) {
      firstArc = Arrays.copyOf(firstArc, 2 * firstArc.length);
    }
    firstArc[layerBase + index] = arcs;
  }

  private void endLayer(int leaving) {
    budget.spend(60L * layerSize);
    takenSlots &= ~leaving;
    layerBase += layerSize;
    layerSize = next.size();
    layer = next.drain();
  }

  /** With no junction open, only a finished route is still of use. */
  private StateGraph finish() {
    for (int i = 0; i < layerSize; i++) {
      beginState(i);
      if ((layer[i] & FINISHED) != 0) {
        addArc(layer[i], 0, chains.plainLabel());
      }
    }
    int last = layerBase + layerSize;
    int[] firsts = Arrays.copyOf(firstArc, last + 2);
    Arrays.fill(firsts, last, last + 2, arcs);
    return new StateGraph(firsts, Arrays.copyOf(targets, arcs), Arrays.copyOf(labels, arcs));
  }
}
