package io.pickpath.internal.sweep;

import org.jspecify.annotations.Nullable;

/**
 * The table of one step: for each state before it, the choices that it allows and the state that
 * each leads to. Immutable.
 *
 * <p>States stand in layers, by the number of the route's ends that lie behind, and are numbered
 * within their layer. A closed tour has one layer and an open route three. The arcs from a layer
 * stand in sections, one for each group of {@link Choices}, and lead as many layers on as that
 * group places ends.
 */
final class Transitions {
  static final int MAX_LAYERS = 3;

  /** In the first layer, the state in which the route has not begun. */
  static final int EMPTY = 0;

  /** In the last layer, the state in which the route is complete. */
  static final int DONE = 1;

  final Traffic traffic;

  private final int[] states;
  private final int[] nextStates;

  /** By layer and then group. */
  private final int[][][] arcs;

  /** For the Java kernel alone. Threads that race here build equal ones. */
  private final @Nullable ArcLists[][] lists;

  Transitions(Traffic traffic, int[] states, int[] nextStates, int[][][] arcs) {
    this.traffic = traffic;
    this.states = states;
    this.nextStates = nextStates;
    this.arcs = arcs;
    lists = new ArcLists[arcs.length][arcs[0].length];
  }

  int states(int layer) {
    return states[layer];
  }

  int nextStates(int layer) {
    return nextStates[layer];
  }

  /** The groups of choices that a layer has ends left for. */
  int groups(int layer) {
    return arcs[layer].length;
  }

  /** How many arcs each state has; those with fewer are filled up with {@link Choices#NONE}. */
  int fan(int layer, int group) {
    return arcs[layer][group].length / states[layer];
  }

  /** The arcs of state 0, then those of state 1, and so on, by rising choice. Not a copy. */
  int[] arcs(int layer, int group) {
    return arcs[layer][group];
  }

  ArcLists lists(int layer, int group) {
    ArcLists known = lists[layer][group];
    if (known == null) {
      known = new ArcLists(arcs(layer, group), fan(layer, group));
      lists[layer][group] = known;
    }
    return known;
  }

  static int target(int arc) {
    return arc >>> Choices.GROUP_BITS;
  }

  /** The arc's choice, counted within its group. */
  static int choice(int arc) {
    return arc & Choices.NONE;
  }
}
