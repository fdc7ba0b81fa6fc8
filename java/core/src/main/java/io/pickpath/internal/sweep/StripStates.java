package io.pickpath.internal.sweep;

import java.util.ArrayList;
import java.util.List;

/**
 * Lists the states of a {@link Schedule#strip}, which are the same between any two steps. A strip
 * is planar, so the parts of a route never cross, and a part is odd only if it holds one end.
 */
final class StripStates {
  private static final Frontier FRONTIER = Choices.PARITY.frontier();

  private final int rows;
  private final List<StateSet> layers = new ArrayList<>();

  /** By slot: the first slot of its part, or -1 if it is unused. */
  private final int[] firsts;

  private StripStates(int rows) {
    this.rows = rows;
    firsts = new int[rows];
  }

  /** A sorted set for each layer. */
  static List<StateSet> of(int rows, int layerCount) {
    StripStates states = new StripStates(rows);
    for (int layer = 0; layer < layerCount; layer++) {
      states.layers.add(new StateSet());
    }
    states.addParts(Frontier.EMPTY, 0, 0);
    for (StateSet set : states.layers) {
      set.sortAppended();
    }
    return states.layers;
  }

  /** A slot that joins an earlier part shuts in all parts that began after that one. */
  private void addParts(long state, int slot, int openParts) {
    if (slot == rows) {
      addEnds(state, 0, 0);
      return;
    }
    firsts[slot] = -1;
    addParts(state, slot + 1, openParts);
    long used = FRONTIER.use(state, slot);
    for (int parts = openParts | 1 << slot; parts != 0; parts -= Integer.highestOneBit(parts)) {
      firsts[slot] = 31 - Integer.numberOfLeadingZeros(parts);
      addParts(FRONTIER.join(used, firsts[slot], slot), slot + 1, parts);
    }
  }

  /** Makes up to two parts odd. In the last layer both ends may also lie in one part. */
  private void addEnds(long state, int from, int ends) {
    addOddPairs(state, 0, layers.get(ends));
    if (ends == 0 && layers.size() > 1) {
      addOddPairs(state, 0, layers.get(2));
    }
    for (int slot = from; slot < rows && ends + 1 < layers.size(); slot++) {
      if (firsts[slot] == slot) {
        addEnds(FRONTIER.arrive(state, slot, 1), slot + 1, ends + 1);
      }
    }
  }

  /** Any slot may change its parity along with the first of its part. */
  private void addOddPairs(long state, int from, StateSet set) {
    if (state != Frontier.EMPTY) {
      set.append(state);
    }
    for (int slot = from; slot < rows; slot++) {
      if (firsts[slot] >= 0 && firsts[slot] != slot) {
        long flipped = FRONTIER.arrive(FRONTIER.arrive(state, slot, 1), firsts[slot], 1);
        addOddPairs(flipped, slot + 1, set);
      }
    }
  }
}
