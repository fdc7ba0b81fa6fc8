package io.pickpath.internal.cover;

import io.pickpath.internal.Budget;
import io.pickpath.internal.sweep.Choice;
import io.pickpath.internal.sweep.Frontier;
import io.pickpath.internal.sweep.Traffic;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Writes out the sweep over some {@link CutChains} as a {@link StateGraph}, a layer for each chain.
 *
 * <p>A state is a {@link Frontier} with three marks: the start is placed, the end is placed, the
 * route is finished. A junction is taken into the route, or not, at its first chain. If it may be a
 * start or an end it gets a layer for that after its last chain. An end that may be anywhere is
 * placed by a chain's choice.
 */
final class StateGraphBuilder {
  private static final long STARTED = 1L << 60;
  private static final long ENDED = 1L << 61;
  private static final long FINISHED = 1L << 62;

  private final CutChains chains;
  private final Frontier frontier;
  private final int[] slotOf;
  private final int[] lastChain;

  /** The marks that the chains' choices may set. */
  private final long freeEnds;

  private int takenSlots;
  private long[] layer = {0};
  private int layerBase;
  private final StateNumbers next = new StateNumbers();
  private int[] sources = new int[1024];
  private int[] targets = new int[1024];
  private int[] labels = new int[1024];
  private int arcs;

  private StateGraphBuilder(CutChains chains) {
    this.chains = chains;
    frontier = chains.choices.frontier();
    slotOf = new int[chains.junctions];
    Arrays.fill(slotOf, -1);
    lastChain = new int[chains.junctions];
    for (int chain = 0; chain < chains.count(); chain++) {
      lastChain[chains.tail[chain]] = chain;
      lastChain[chains.head[chain]] = chain;
    }
    freeEnds = (chains.starts.length == 0 ? STARTED : 0) | (chains.ends.length == 0 ? ENDED : 0);
  }

  /** Null if it would have too many arcs, or if the time runs out. */
  static @Nullable StateGraph build(CutChains chains, int mostArcs, Budget budget) {
    StateGraphBuilder builder = new StateGraphBuilder(chains);
    for (int chain = 0; chain < chains.count(); chain++) {
      if (!builder.addChain(chain) || builder.arcs > mostArcs || budget.isOutOfTime()) {
        return null;
      }
    }
    return builder.finish();
  }

  private boolean addChain(int chain) {
    int tail = chains.tail[chain];
    int head = chains.head[chain];
    int entering = open(tail) | open(head);
    if (takenSlots >= 1 << frontier.slots()) {
      return false;
    }
    int leaving = leavesAtOnce(tail, chain) | leavesAtOnce(head, chain);
    for (int source = 0; source < layer.length; source++) {
      // Each subset of the entering junctions, the empty one last.
      int taken = (layer[source] & FINISHED) != 0 ? 0 : entering;
      do {
        long state = layer[source];
        for (int rest = taken; rest != 0; rest &= rest - 1) {
          state = frontier.use(state, Integer.numberOfTrailingZeros(rest));
        }
        addChoices(chain, source, state, leaving);
        taken = (taken - 1) & entering;
      } while (taken != entering);
    }
    endLayer(leaving);
    addTerminals(tail, chain);
    if (head != tail) {
      addTerminals(head, chain);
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
    boolean leaves =
        lastChain[junction] == chain
            && indexOf(chains.starts, junction) < 0
            && indexOf(chains.ends, junction) < 0;
    return leaves ? 1 << slotOf[junction] : 0;
  }

  private void addChoices(int chain, int source, long state, int leaving) {
    int tail = slotOf[chains.tail[chain]];
    int head = slotOf[chains.head[chain]];
    for (int number = 0; number < chains.useful.length; number++) {
      Choice choice = chains.useful[number];
      long after = frontier.after(state, tail, head, choice);
      // Return trips to either side of any gap beat a double traversal that joins nothing.
      boolean isNeedless =
          choice.isTraversal()
              && choice.tailFlow() == 0
              && after == state
              && chains.traffic[chain] == Traffic.TWO_WAY;
      long marks = after == Frontier.NONE || isNeedless ? -1 : marks(choice, freeEnds & ~state);
      if (marks >= 0) {
        addArc(source, after | marks, leaving, chains.label(chain, number));
      }
    }
  }

  /** Which of the ends that are still open a choice places; -1 if it cannot. */
  private long marks(Choice choice, long open) {
    if (choice.ends() != 1) {
      return choice.ends() == 0 ? 0 : open == (STARTED | ENDED) ? open : -1;
    }
    int mask = chains.choices.modulus() - 1;
    int rise = (choice.headFlow() - choice.tailFlow()) & mask;
    if ((open & STARTED) != 0 && rise == (Choice.START & mask)) {
      return STARTED;
    }
    return (open & ENDED) != 0 && rise == (Choice.END & mask) ? ENDED : -1;
  }

  private void addTerminals(int junction, int chain) {
    int start = lastChain[junction] == chain ? indexOf(chains.starts, junction) : -1;
    int end = lastChain[junction] == chain ? indexOf(chains.ends, junction) : -1;
    int slot = slotOf[junction];
    if (start >= 0) {
      addTerminal(slot, STARTED, chains.startLabel(start), end < 0, chains.starts.length == 1);
    }
    if (end >= 0) {
      addTerminal(slot, ENDED, chains.endLabel(end), true, chains.ends.length == 1);
    }
  }

  private void addTerminal(int slot, long mark, int label, boolean leaves, boolean isTheOnly) {
    int leaving = leaves ? 1 << slot : 0;
    for (int source = 0; source < layer.length; source++) {
      long state = layer[source];
      if (frontier.isUsed(state, slot) && (state & mark) == 0) {
        int arrivals = mark == STARTED ? Choice.START : Choice.END;
        addArc(source, frontier.arrive(state, slot, arrivals) | mark, leaving, label);
      }
      if (!isTheOnly) {
        addArc(source, state, leaving, chains.plainLabel());
      }
    }
    endLayer(leaving);
  }

  private static int indexOf(int[] junctions, int junction) {
    int index = junctions.length - 1;
    while (index >= 0 && junctions[index] != junction) {
      index--;
    }
    return index;
  }

  private void addArc(int source, long reached, int leaving, int label) {
    long state = reached;
    for (int rest = leaving; rest != 0 && state != Frontier.NONE; rest &= rest - 1) {
      int slot = Integer.numberOfTrailingZeros(rest);
      if (frontier.isUsed(state, slot)) {
        long marks = state & (STARTED | ENDED);
        long closed = frontier.close(state - marks, slot, marks == (STARTED | ENDED));
        state = marks | (closed == Frontier.DONE ? FINISHED : closed);
      }
    }
    if (state != Frontier.NONE) {
      if (arcs == targets.length) {
        sources = Arrays.copyOf(sources, 2 * arcs);
        targets = Arrays.copyOf(targets, 2 * arcs);
        labels = Arrays.copyOf(labels, 2 * arcs);
      }
      sources[arcs] = layerBase + source;
      targets[arcs] = layerBase + layer.length + next.numberOf(state);
      labels[arcs++] = label;
    }
  }

  private void endLayer(int leaving) {
    takenSlots &= ~leaving;
    layerBase += layer.length;
    layer = next.drain();
  }

  /** With no junction open, only a finished route is still of use. */
  private StateGraph finish() {
    for (int source = 0; source < layer.length; source++) {
      if ((layer[source] & FINISHED) != 0) {
        addArc(source, layer[source], 0, chains.plainLabel());
      }
    }
    return StateGraph.withoutDeadEnds(layerBase + layer.length + 1, arcs, sources, targets, labels);
  }
}
