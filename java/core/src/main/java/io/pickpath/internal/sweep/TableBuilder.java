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
  private static final int NANOS_PER_STATE = 50;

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
  private final int thereAndBack;

  /** For the present section, as {@link StepKind#findPossibleChoices} writes it. */
  private final int[] possible = new int[Choice.BOTH + 1];

  /** A group's room for the arcs of each state. */
  private int[] found = {};

  /** How many slots rotate after the present step. */
  private int rotated;

  private long arcCount;

  TableBuilder(Choices choices, int layers) {
    this.choices = choices;
    this.frontier = choices.frontier();
    this.layers = layers;
    thereAndBack = choices.traversal(0, Choice.START, 0);
  }

  /** For the steps of one column of a strip with so many rows. */
  SweepTables buildStrip(StepKind[] kinds, int rows) {
    List<StateSet> states = StripStates.of(rows, layers);
    int[] sizes = new int[layers];
    for (int layer = 0; layer < layers; layer++) {
      sizes[layer] = states.get(layer).size();
    }
    Transitions[] steps = new Transitions[kinds.length];
    Map<Integer, Transitions> known = new HashMap<>();
    for (int step = 0; step < steps.length; step++) {
      StepKind kind = kinds[step];
      if (!known.containsKey(kind.code())) {
        rotated = kind.opens() != 0 ? rows : 0;
        known.put(
            kind.code(),
            new Transitions(kind.traffic(), sizes, sizes, arcsOf(kind, states, states)));
      }
      steps[step] = known.get(kind.code());
    }
    return new SweepTables(choices, steps, layers);
  }

  /** Null if the tables would have more arcs than allowed. */
  @Nullable SweepTables build(StepKind[] kinds, long mostArcs) {
    Stage stage = stageOf(emptySets());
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

  /** The groups of choices that a layer has ends left for. */
  private int groups(int layer) {
    return choices.groupsUpTo(layers - 1 - layer);
  }

  /** Numbers the targets as they turn up, and again once their sets are sorted. */
  private void tabulate(Stage stage, StepKind kind) {
    List<StateSet> reached = emptySets();
    int[][][] arcs = arcsOf(kind, stage.layers, reached);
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

  private int[][][] arcsOf(StepKind kind, List<StateSet> from, List<StateSet> to) {
    int[][][] arcs = new int[layers][][];
    for (int layer = 0; layer < layers; layer++) {
      arcs[layer] = new int[groups(layer)][];
      for (int group = 0; group < groups(layer); group++) {
        arcs[layer][group] =
            arcsOf(kind, from.get(layer), layer, group, to.get(layer + choices.ends(group)));
      }
    }
    return arcs;
  }

  private int[] arcsOf(StepKind kind, StateSet from, int layer, int group, StateSet to) {
    if (found.length < from.size() * Choices.GROUP) {
      found = new int[from.size() * Choices.GROUP];
    }
    kind.findPossibleChoices(choices, group, possible);
    int fan = 1;
    for (int state = 0; state < from.size(); state++) {
      cancellation.spend(NANOS_PER_STATE);
      fan = Math.max(fan, findArcs(kind, from, state, layer, group, to));
    }
    arcCount += (long) from.size() * fan;
    return filledUp(from.size(), fan);
  }

  /** Writes a state's arcs, and after them a filler. Returns how many they are. */
  private int findArcs(
      StepKind kind, StateSet from, int number, int layer, int group, StateSet to) {
    long state = from.get(number);
    int first = number * Choices.GROUP;
    int end = first;
    for (int rest = follow(kind, state, layer, group); rest != 0; rest &= rest - 1) {
      int choice = Integer.numberOfTrailingZeros(rest);
      found[end++] = to.add(targets[choice]) << Choices.GROUP_BITS | choice;
    }
    // A filler leads to where its state does, so that it touches no memory of its own.
    found[end] = (end > first ? found[first] : 0) | Choices.NONE;
    return end - first;
  }

  private int[] filledUp(int states, int fan) {
    int[] arcs = new int[states * fan];
    for (int state = 0, to = 0; state < states; state++) {
      for (int from = state * Choices.GROUP, end = to + fan; to < end; to++) {
        arcs[to] = found[from];
        from += (Transitions.choice(found[from]) - Choices.NONE) >>> 31;
      }
    }
    return arcs;
  }

  private static void renumber(int[] arcs, int[] numbers) {
    for (int i = 0; i < arcs.length; i++) {
      arcs[i] =
          numbers[Transitions.target(arcs[i])] << Choices.GROUP_BITS | Transitions.choice(arcs[i]);
    }
  }

  /** Returns a bit for each choice of the group that leads on, and writes to which state. */
  private int follow(StepKind kind, long state, int layer, int group) {
    if (state == Frontier.EMPTY ? layer > 0 : state == Frontier.DONE && layer < layers - 1) {
      return 0;
    }
    boolean hasAllEnds = layer + choices.ends(group) == layers - 1;
    boolean mayRepeatAnEnd = hasAllEnds && choices.ends(group) == 1 && choices.modulus() > 2;
    int leading = 0;
    for (int rest = possible[kind.used(frontier, state)]; rest != 0; rest &= rest - 1) {
      int choice = Integer.numberOfTrailingZeros(rest);
      long target =
          kind.after(frontier, state, choices.get(group * Choices.GROUP + choice), hasAllEnds);
      targets[choice] = rotated > 0 ? frontier.rotate(target, rotated) : target;
      if (target != Frontier.NONE && (!mayRepeatAnEnd || frontier.isBalanced(target))) {
        leading |= 1 << choice;
      }
    }
    // Walking there and back is never cheaper than return trips that lead to the same state.
    if (group == 0 && kind.traffic() == Traffic.TWO_WAY && (leading >> thereAndBack & 1) != 0) {
      for (int used = Choice.TAIL; used <= Choice.BOTH; used++) {
        if ((leading >> used & 1) != 0 && targets[used] == targets[thereAndBack]) {
          return leading & ~(1 << thereAndBack);
        }
      }
    }
    return leading;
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
