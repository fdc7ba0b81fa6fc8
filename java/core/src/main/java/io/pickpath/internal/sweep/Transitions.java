package io.pickpath.internal.sweep;

import org.jspecify.annotations.Nullable;

/**
 * The table of one step: for each state before it, the choices that it allows and the state that
 * each leads to. Immutable.
 *
 * <p>States stand in layers, by the number of the route's ends that lie behind, and are numbered
 * within their layer. A closed tour has one layer and an open route three. A choice that places
 * {@code ends} ends leads from {@code layer} to {@code layer + ends}.
 */
public final class Transitions {
  public static final int MAX_LAYERS = 3;

  /** In the first layer, the state in which the route has not begun. */
  public static final int EMPTY = 0;

  /** In the last layer, the state in which the route is complete. */
  public static final int DONE = 1;

  private final int[] states;
  private final int[] nextStates;
  private final int[][] arcs;

  /** For the Java kernel alone. Threads that race here build equal ones. */
  private final @Nullable ArcLists[] lists = new ArcLists[MAX_LAYERS * MAX_LAYERS];

  Transitions(int[] states, int[] nextStates, int[][] arcs) {
    this.states = states;
    this.nextStates = nextStates;
    this.arcs = arcs;
  }

  public int states(int layer) {
    return states[layer];
  }

  public int nextStates(int layer) {
    return nextStates[layer];
  }

  /** How many arcs each state has; those with fewer are filled up with {@link Choices#NONE}. */
  public int fan(int layer, int ends) {
    return arcs(layer, ends).length / states[layer];
  }

  /** The arcs of state 0, then those of state 1, and so on, by rising choice. Not a copy. */
  public int[] arcs(int layer, int ends) {
    return arcs[layer * MAX_LAYERS + ends];
  }

  ArcLists lists(int layer, int ends) {
    ArcLists known = lists[layer * MAX_LAYERS + ends];
    if (known == null) {
      known = new ArcLists(arcs(layer, ends), fan(layer, ends));
      lists[layer * MAX_LAYERS + ends] = known;
    }
    return known;
  }

  public static int target(int arc) {
    return arc >>> Choices.GROUP_BITS;
  }

  /** The arc's choice, counted within its group. */
  public static int choice(int arc) {
    return arc & Choices.NONE;
  }
}
