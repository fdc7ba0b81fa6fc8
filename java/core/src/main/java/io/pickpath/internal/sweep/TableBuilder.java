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
  private static final int NANOS_PER_STATE = 100;

  /** The states between two steps, with the steps already taken from them. */
  private static final class Stage {
    final List<StateSet> layers;
    final Map<Integer, Transitions> tables = new HashMap<>();
    final Map<Integer, Stage> successors = new HashMap<>();

    Stage(List<StateSet> layers) {
      this.layers = layers;
    }
  }

  private final Choices choices;
  private final Frontier frontier;
  private final int layers;
  private final Map<List<StateSet>, Stage> stages = new HashMap<>();
  private final long[] targets = new long[Choices.GROUP];
  private final Cancellation cancellation = new Cancellation();
  private long arcCount;

  TableBuilder(Choices choices, int layers) {
    this.choices = choices;
    this.frontier = choices.frontier();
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
    return new SweepTables(choices, steps, layers);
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
    for (int group = 0; group < groups(layer); group++) {
      follow(kind, state, layer, group);
      for (int choice = 0; choice < choices.size(group); choice++) {
        if (targets[choice] != Frontier.NONE) {
          reached.get(layer + choices.ends(group)).add(targets[choice]);
        }
      }
    }
  }

  /** The groups of choices that a layer has ends left for. */
  private int groups(int layer) {
    return choices.groupsUpTo(layers - 1 - layer);
  }

  /** Numbers the targets as they turn up, and again once their sets are sorted. */
  private void tabulate(Stage stage, StepKind kind) {
    List<StateSet> reached = emptySets();
    int[][][] arcs = new int[layers][][];
    for (int layer = 0; layer < layers; layer++) {
      arcs[layer] = new int[groups(layer)][];
      for (int group = 0; group < groups(layer); group++) {
        StateSet to = reached.get(layer + choices.ends(group));
        arcs[layer][group] = arcsOf(kind, stage.layers.get(layer), layer, group, to);
      }
    }
    int[] states = new int[layers];
    int[] nextStates = new int[layers];
    int[][] numbers = new int[layers][];
    for (int layer = layers - 1; layer >= 0; layer--) {
      numbers[layer] = reached.get(layer).sort();
      states[layer] = stage.layers.get(layer).size();
      nextStates[layer] = numbers[layer].length;
      for (int group = 0; group < groups(layer); group++) {
        renumber(arcs[layer][group], numbers[layer + choices.ends(group)]);
      }
    }
    stage.tables.put(kind.code(), new Transitions(kind.traffic(), states, nextStates, arcs));
    stage.successors.put(kind.code(), stageOf(reached));
  }

  private int[] arcsOf(StepKind kind, StateSet from, int layer, int group, StateSet to) {
    int[] found = new int[from.size() * Choices.GROUP];
    int[] counts = new int[from.size()];
    int fan = 1;
    for (int state = 0; state < counts.length; state++) {
      follow(kind, from.get(state), layer, group);
      for (int choice = 0; choice < choices.size(group); choice++) {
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
  private void follow(StepKind kind, long state, int layer, int group) {
    cancellation.spend(NANOS_PER_STATE);
    boolean isReal =
        state == Frontier.EMPTY ? layer == 0 : state != Frontier.DONE || layer == layers - 1;
    boolean hasAllEnds = layer + choices.ends(group) == layers - 1;
    for (int choice = 0; choice < choices.size(group); choice++) {
      Choice taken = choices.get(group * Choices.GROUP + choice);
      long target = isReal ? kind.after(frontier, state, taken, hasAllEnds) : Frontier.NONE;
      boolean hasTwoStartsOrEnds =
          choices.modulus() > 2 && hasAllEnds && taken.ends() == 1 && !frontier.isBalanced(target);
      targets[choice] = hasTwoStartsOrEnds ? Frontier.NONE : target;
    }
    // Walking there and back is never cheaper than return trips that lead to the same state.
    if (group == 0 && kind.traffic() == Traffic.TWO_WAY) {
      int thereAndBack = choices.traversal(0, Choice.START, 0);
      for (int used = Choice.TAIL; used <= Choice.BOTH; used++) {
        if (targets[used] == targets[thereAndBack]) {
          targets[thereAndBack] = Frontier.NONE;
        }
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
