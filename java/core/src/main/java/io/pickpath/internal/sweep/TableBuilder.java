package io.pickpath.internal.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds the tables of a sequence of steps by following every choice from the empty state, so only
 * states that the floor can reach get a number. Where a floor repeats itself the sets of states do
 * too, and their tables are built once.
 */
final class TableBuilder {
  /** The states between two steps, with the steps already taken from them. */
  private static final class Stage {
    final List<StateSet> layers;
    final Map<Integer, Transitions> tables = new HashMap<>();
    final Map<Integer, Stage> successors = new HashMap<>();

    Stage(List<StateSet> layers) {
      this.layers = layers;
    }
  }

  private final int layers;
  private final Map<List<StateSet>, Stage> stages = new HashMap<>();
  private final long[] targets = new long[Choices.GROUP];
  private long arcCount;

  TableBuilder(int layers) {
    this.layers = layers;
  }

  /**
   * Null if the tables would have more arcs than allowed.
   *
   * @param repeats whether the steps follow each other round and round
   */
  @Nullable SweepTables build(StepKind[] kinds, boolean repeats, long mostArcs) {
    Stage stage = stageOf(repeats ? steadyStates(kinds) : emptySets());
    Transitions[] steps = new Transitions[kinds.length];
    for (int step = 0; step < steps.length; step++) {
      int code = kinds[step].code();
      if (!stage.tables.containsKey(code)) {
        tabulate(stage, kinds[step]);
      }
      if (arcCount > mostArcs) {
        return null;
      }
      steps[step] = stage.tables.get(code);
      stage = stage.successors.getOrDefault(code, stage);
    }
    return new SweepTables(steps, layers);
  }

  /** All states that some number of whole rounds can reach. Each is followed only once. */
  private List<StateSet> steadyStates(StepKind[] kinds) {
    List<List<StateSet>> before = new ArrayList<>();
    for (int step = 0; step < kinds.length; step++) {
      before.add(emptySets());
    }
    int[][] followed = new int[kinds.length][layers];
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int step = 0; step < kinds.length; step++) {
        for (int layer = 0; layer < layers; layer++) {
          StateSet set = before.get(step).get(layer);
          for (; followed[step][layer] < set.size(); followed[step][layer]++) {
            long state = set.get(followed[step][layer]);
            reach(kinds[step], state, layer, before.get((step + 1) % kinds.length));
            grew = true;
          }
        }
      }
    }
    for (StateSet set : before.get(0)) {
      set.sort();
    }
    return before.get(0);
  }

  private void reach(StepKind kind, long state, int layer, List<StateSet> reached) {
    for (int ends = 0; layer + ends < layers; ends++) {
      follow(kind, state, layer, ends);
      for (int choice = 0; choice < Choices.PARITY.size(ends); choice++) {
        if (targets[choice] != Frontier.NONE) {
          reached.get(layer + ends).add(targets[choice]);
        }
      }
    }
  }

  /** Numbers the targets as they turn up, and again once their sets are sorted. */
  private void tabulate(Stage stage, StepKind kind) {
    List<StateSet> reached = emptySets();
    int[][] arcs = new int[Transitions.MAX_LAYERS * layers][];
    for (int layer = 0; layer < layers; layer++) {
      for (int ends = 0; layer + ends < layers; ends++) {
        arcs[layer * Transitions.MAX_LAYERS + ends] =
            arcsOf(kind, stage.layers.get(layer), layer, ends, reached.get(layer + ends));
      }
    }
    int[] states = new int[layers];
    int[] nextStates = new int[layers];
    for (int next = 0; next < layers; next++) {
      int[] numbers = reached.get(next).sort();
      for (int layer = 0; layer <= next; layer++) {
        renumber(arcs[layer * Transitions.MAX_LAYERS + next - layer], numbers);
      }
      states[next] = stage.layers.get(next).size();
      nextStates[next] = numbers.length;
    }
    stage.tables.put(kind.code(), new Transitions(states, nextStates, arcs));
    stage.successors.put(kind.code(), stageOf(reached));
  }

  private int[] arcsOf(StepKind kind, StateSet from, int layer, int ends, StateSet to) {
    int[] found = new int[from.size() * Choices.GROUP];
    int[] counts = new int[from.size()];
    int fan = 1;
    for (int state = 0; state < counts.length; state++) {
      follow(kind, from.get(state), layer, ends);
      for (int choice = 0; choice < Choices.PARITY.size(ends); choice++) {
        if (targets[choice] != Frontier.NONE) {
          int arc = to.add(targets[choice]) << Choices.GROUP_BITS | choice;
          found[state * Choices.GROUP + counts[state]++] = arc;
        }
      }
      fan = Math.max(fan, counts[state]);
    }
    int[] arcs = new int[counts.length * fan];
    for (int state = 0; state < counts.length; state++) {
      // A filler leads to where its state does, so that it touches no memory of its own.
      int filler = found[state * Choices.GROUP] | Choices.NONE;
      for (int i = 0; i < fan; i++) {
        arcs[state * fan + i] = i < counts[state] ? found[state * Choices.GROUP + i] : filler;
      }
    }
    arcCount += arcs.length;
    return arcs;
  }

  private static void renumber(int[] arcs, int[] numbers) {
    for (int i = 0; i < arcs.length; i++) {
      arcs[i] =
          numbers[Transitions.target(arcs[i])] << Choices.GROUP_BITS | Transitions.choice(arcs[i]);
    }
  }

  /** Fills {@code targets} for one group of choices. */
  private void follow(StepKind kind, long state, int layer, int ends) {
    boolean isReal =
        state == Frontier.EMPTY ? layer == 0 : state != Frontier.DONE || layer == layers - 1;
    for (int choice = 0; choice < Choices.PARITY.size(ends); choice++) {
      targets[choice] =
          isReal
              ? kind.after(
                  Choices.PARITY.frontier(),
                  state,
                  Choices.PARITY.get(ends * Choices.GROUP + choice),
                  layer + ends == layers - 1)
              : Frontier.NONE;
    }
    // Walking through twice is never cheaper than a return trip that leads to the same state.
    for (int trip = Choice.TAIL; trip <= Choice.BOTH && ends == 0; trip++) {
      if (targets[trip] == targets[Choices.TWICE]) {
        targets[Choices.TWICE] = Frontier.NONE;
      }
    }
  }

  private Stage stageOf(List<StateSet> sorted) {
    Stage stage = new Stage(sorted);
    Stage known = stages.putIfAbsent(sorted, stage);
    return known != null ? known : stage;
  }

  private List<StateSet> emptySets() {
    List<StateSet> sets = new ArrayList<>();
    for (int layer = 0; layer < layers; layer++) {
      sets.add(new StateSet());
    }
    return sets;
  }
}
